from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
)

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from .. import parameters
from ..algorithm import Group, LaminaAlgorithm
from ..parameters import field_data, shared
from ..parameters import optional as job
from ..parameters.first_guess import offer_only_layer
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

#: The options of METHODS. Models store positions, so a new method goes at the end.
METHODS = (
    "smoothsurface",
    "thinplatespline",
    "radialbasis",
    "finitewindowspline",
    "naturalneighbourspline",
    "finiteelementspline",
    "leastsquaresmultiquadric",
    "movingleastsquares",
    "triangulation",
    "trendsurface",
    "kriging",
    "nearestneighbour",
    "inversedistance",
)
DEFAULT_METHODS = ("smoothsurface", "thinplatespline", "movingleastsquares", "trendsurface", "kriging")


class CompareMethodsAlgorithm(LaminaAlgorithm):
    algorithm_id = "comparemethods"
    toolbox_group = Group.TOOLS

    def displayName(self) -> str:
        return tr("Compare methods")

    def keywords(self) -> str:
        return tr("interpolation,cross-validation,accuracy,error,rank,best method")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this to learn which method predicts your data best. Each is fitted to part of the points and "
            "scored on the rest, with the same folds for all and its tuning repeated inside each fold. For points "
            "along tracks or in clusters, give a block size."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        kinds = QgsProcessing.SourceType
        names = [_algorithm(name).displayName() for name in METHODS]
        defaults = [METHODS.index(name) for name in DEFAULT_METHODS]
        outlines = [kinds.TypeVectorLine, kinds.TypeVectorPolygon]
        for parameter in (
            shared.points_input(optional=True),
            shared.value_field(),
            shared.weight_field(),
            *shared.table_parameters(),
            parameters.described(shared.mask(), tr("Only the points inside these polygons are used.")),
            parameters.described(
                QgsProcessingParameterEnum("METHODS", tr("Methods"), names, True, defaults),
                tr("Each runs with its default settings."),
            ),
            parameters.integer(
                "FOLDS", tr("Folds"), tr("The number of parts that are held out in turn."), default=5, minimum=2
            ),
            parameters.number(
                "BLOCK_SIZE",
                tr("Block size"),
                tr("Squares of this side are held out whole, as a test across gaps. Empty holds out points at random."),
            ),
            parameters.described(
                QgsProcessingParameterFeatureSource("BARRIERS", tr("Barriers"), outlines, optional=True),
                tr("Faults or other lines across which nothing passes, for the methods that take them."),
                advanced=True,
            ),
            *_constraints(),
            field_data.outliers(),
            field_data.keep_sign(),
            field_data.mask_role(),
            *job.lines(),
            job.covariates(),
            job.transform(),
            *job.anisotropy(),
            parameters.described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Ranking"), kinds.TypeVector),
                tr("A row for each method, best first. A method that fails is listed with the reason."),
            ),
            job.report_output(by_default=True),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputString("BEST_METHOD", tr("Best method")))
        for name in ("CV_RMSE", "POINTS_USED"):
            self.addOutput(QgsProcessingOutputNumber(name, shared.number_labels()[name]))
        offer_only_layer(self)

    def execute(self, call: Invocation) -> dict[str, Any]:
        from ..jobs.comparison import run_comparison

        chosen = sorted(set(self.parameterAsEnums(call.parameters, "METHODS", call.context)))
        if not chosen:
            raise InputError(tr("Choose at least one method (METHODS)."))
        algorithms = [_algorithm(METHODS[index]) for index in chosen]
        for algorithm in algorithms:
            algorithm.initAlgorithm()
        return run_comparison(call, algorithms)


def _constraints() -> list[parameters.Parameter]:
    """Smooth surface's own parameters for the value on the shore and for the bounds."""
    wanted = ("BOUNDARY_VALUE", "LOWER_BOUND", "UPPER_BOUND")
    remark = tr("A method that cannot use it is fitted without, and the ranking says so.")
    own = _algorithm("smoothsurface").method_parameters()
    return [parameters.described(it, f"{it.help()} {remark}", advanced=True) for it in own if it.name() in wanted]


def _algorithm(name: str) -> SurfaceAlgorithm:
    algorithm: SurfaceAlgorithm = import_module(f".{name}", __package__).ALGORITHM()
    return algorithm


ALGORITHM = CompareMethodsAlgorithm
