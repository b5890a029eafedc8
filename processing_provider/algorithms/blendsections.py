from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFeatureSource

from ...core_ext.messages import tr
from .. import parameters
from ..algorithm import Group
from ..parameters.dips import dip_parameters
from ..parameters.layers import POINTS, layer_output, line_input
from ..run.invocation import Invocation
from ..surface_algorithm import SurfaceAlgorithm

if TYPE_CHECKING:
    from ...core_ext.data.slopes import GivenSlopes
    from ...core_ext.model.method import Method
    from ...core_ext.runtime.progress import Progress
    from ..gis.projection import Projection
    from ..reading.survey import Survey
    from ..writing.outputs import Outputs


class BlendSectionsAlgorithm(SurfaceAlgorithm):
    algorithm_id = "blendsections"
    toolbox_group = Group.CLASSICAL
    takes_fields = False
    takes_lines = False
    takes_transform = False
    takes_anisotropy = False

    def displayName(self) -> str:
        return tr("Blend crossing sections")

    def keywords(self) -> str:
        return tr("interpolation,survey lines,cross sections,tie lines,Gordon,Coons,transfinite,mis-tie,crossover")

    def shortHelpString(self) -> str:
        return tr(
            "Choose this for two families of survey lines with Z that cross each other, such as sections and tie "
            "lines. The surface follows every line and blends between them, and the mismatch at each crossing is "
            "reported. The lines may bend. Cells beyond the outermost lines are NoData."
        )

    def input_parameters(self) -> list[parameters.Parameter]:
        return [line_input("INPUT", tr("Lines with Z"), tr("Each line of one family crosses every line of the other."))]

    def method_parameters(self) -> list[parameters.Parameter]:
        return [
            parameters.choice(
                "BLENDING",
                tr("Blending"),
                tr("The spline is smoothest. Hermite keeps each line's effect local. Linear creases along the lines."),
                [tr("Cubic spline"), tr("Linear"), tr("Hermite")],
            ),
            parameters.described(
                QgsProcessingParameterFeatureSource("DIPS", tr("Dips on the lines"), [POINTS], optional=True),
                tr("Points on the lines with a measured dip. The surface follows each across its line."),
                advanced=True,
            ),
            *dip_parameters(parent="DIPS"),
            layer_output(
                "OUTPUT_CROSSINGS", tr("Crossings"), tr("A point at each crossing, with the lines' mismatch."), POINTS
            ),
        ]

    def method_numbers(self) -> dict[str, str]:
        return {
            "CROSSINGS": tr("Crossings"),
            "MISMATCH_RMSE": tr("RMS mismatch at the crossings"),
            "MAX_MISMATCH": tr("Largest mismatch"),
        }

    def read_survey(self, call: Invocation, progress: Progress) -> Survey:
        import numpy as np

        from ...core_ext.data.samples import Samples
        from ..reading.graticule import along_graticule
        from ..reading.lines import read_lines
        from ..reading.survey import Survey, Variable

        lines = read_lines(call, "INPUT", field="", progress=progress)
        vertices, self._names = np.concatenate(lines.paths), tuple(lines.ids)
        self._sizes = tuple(map(len, lines.paths))
        samples = Samples(vertices[:, :2], vertices[:, 2])
        variable = Variable("Z", samples, np.repeat(self._names, self._sizes), lines.skipped)
        return along_graticule(Survey(lines.name, lines.projection, [variable]))

    def method(self, call: Invocation, given_slopes: GivenSlopes | None = None) -> Method:
        from ...core_ext.methods.sections.method import Blending, BlendSections

        return BlendSections(self._sizes, list(Blending)[call.choice("BLENDING")], self._names, given_slopes)

    def method_for(self, call: Invocation, survey: Survey) -> Method:
        from ..reading.dips import read_dips

        return self.method(call, read_dips(call, survey.projection, "DIPS"))

    def method_outputs(self, outputs: Outputs, surface: Any, projection: Projection) -> dict[str, Any]:
        from ..writing.layers import write_points

        line_1, line_2, z_1, z_2 = surface.crossings[:, 2:].T
        columns = {"line_1": line_1.astype(int), "line_2": line_2.astype(int), "z_1": z_1, "z_2": z_2}
        places = surface.crossings[:, :2]
        return write_points(outputs, "OUTPUT_CROSSINGS", projection, places, {**columns, "mismatch": z_1 - z_2})


ALGORITHM = BlendSectionsAlgorithm
