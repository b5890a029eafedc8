from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterField, QgsProcessingParameterString, QgsWkbTypes

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import InputError
from .. import parameters
from ..algorithm import Group
from ..parameters.mesh import mesh_parameters, mesh_settings
from ..parameters.slice_heights import parse_levels, round_levels
from ..radial_algorithm import kernel_names
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.model.method import Method
    from ...core_ext.runtime.progress import Progress
    from ..reading.survey import Survey


class VolumeSplineAlgorithm(SurfaceAlgorithm):
    algorithm_id = "volumespline"
    toolbox_group = Group.SPLINES
    takes_weights = True
    takes_lines = False
    takes_anisotropy = False
    returns = (
        "POINTS_OUTSIDE",
        "CV_RMSE",
        "SMOOTHING_USED",
        "MESH_SIZE_USED",
        "EFFECTIVE_DF",
        "ROUGHNESS",
        "ITERATIONS",
    )

    def displayName(self) -> str:
        return tr("Spline through a volume")

    def keywords(self) -> str:
        return tr("interpolation,3D,volume,borehole,depth,water column,slice,voxel")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for values measured at several heights or depths, as in boreholes or water columns. It "
            "fits one thin plate spline through the volume and writes a band for each level. Finite elements "
            "take any number of points; radial functions follow finer detail among a few thousand."
        )

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.described(
                QgsProcessingParameterField("HEIGHT_FIELD", tr("Height or depth"), None, "INPUT", optional=True),
                tr("The third coordinate. Empty takes the geometry's Z."),
            ),
            parameters.described(
                QgsProcessingParameterString("LEVELS", tr("Levels"), optional=True),
                tr("The height or depth of each band, such as '0, 2.5, 10'. Empty takes round levels across the data."),
            ),
            parameters.number(
                "VERTICAL_SCALE",
                tr("Vertical scale"),
                tr("The map distance that counts the same as one unit of height. Empty estimates it from the data."),
                advanced=True,
            ),
            parameters.choice(
                "METHOD",
                tr("Method"),
                tr("How the spline is computed."),
                [tr("Finite element"), tr("Radial basis")],
                advanced=True,
            ),
            parameters.choice(
                "KERNEL",
                tr("Kernel"),
                tr("For radial functions. The default bends least in a volume. The cubic and quintic are smoother."),
                [tr("Least bending"), *kernel_names()],
                advanced=True,
            ),
            *parameters.smoothing(),
            *mesh_parameters(advanced=True),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {"VERTICAL_SCALE_USED": tr("Vertical scale used"), "NODES": tr("Mesh nodes")}

    def read_survey(self, call: Invocation, progress: Progress) -> Survey:
        from ..fitting.inputs import read_fields

        if not any(call.raw(name) for name in ("HEIGHT_FIELD", "FIELD", "FIELDS", "VALUE_COLUMN")):
            raise InputError(tr("Z cannot be both the value and the height. Choose a FIELD or a HEIGHT_FIELD."))
        source = None if call.raw("HEIGHT_FIELD") else self.parameterAsSource(call.parameters, "INPUT", call.context)
        if source is not None and source.wkbType() in (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.MultiPoint):
            raise InputError(tr("'{layer}' has no Z values. Choose a HEIGHT_FIELD.").format(layer=source.sourceName()))
        return read_fields(call, progress, height=call.text("HEIGHT_FIELD"))

    def method(self, call: Invocation) -> Method:
        from ...core_ext.methods.radial import Kernel
        from ...core_ext.methods.volume_spline import VolumeForm, VolumeSpline

        form = VolumeForm(call.choice("METHOD"))
        kernel, scale = [None, *Kernel][call.choice("KERNEL")], call.number("VERTICAL_SCALE")
        return VolumeSpline(form=form, vertical_scale=scale, kernel=kernel, **mesh_settings(call))

    def levels(self, call: Invocation, survey: Survey) -> list[float]:
        samples = survey.variables[0].samples
        low, high = (float(corner[2]) for corner in samples.bounds)
        if low == high:
            raise InputError(tr("All the points are at one height. Choose another height field, or 'Smooth surface'."))
        if not call.text("LEVELS").strip():
            levels = round_levels(low, high)
            call.note(tr("Chose the levels {levels}.").format(levels=", ".join(f"{level:g}" for level in levels)))
            return levels
        levels = parse_levels(call.text("LEVELS"))
        if min(levels) < low - (high - low) / 10 or max(levels) > high + (high - low) / 10:
            call.warn(
                tr("The points' heights run from {low:g} to {high:g}. Levels beyond that are extrapolated.").format(
                    low=low, high=high
                )
            )
        return levels


ALGORITHM = VolumeSplineAlgorithm
