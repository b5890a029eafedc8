"""The base of every algorithm: its place in the toolbox, and our errors turned into Processing's."""

from __future__ import annotations

from enum import Enum
from typing import TYPE_CHECKING, Any, Callable, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..core_ext.messages import tr
from ..core_ext.runtime.errors import LaminaError
from .run.advice import Advice
from .run.invocation import Invocation
from .run.layer_snapshots import LayerSnapshots
from .run.paths import ICON
from .run.requirements import missing_package_advice
from .tables.files import without_table_file

if TYPE_CHECKING:
    from ..core_ext.numerics.arrays import Indices
    from ..core_ext.recipe.residuals import Residuals


class Group(Enum):
    RECOMMENDED = "recommended"
    SPLINES = "splines"
    CLASSICAL = "classical"
    TOOLS = "tools"

    @property
    def title(self) -> str:
        return {
            Group.RECOMMENDED: tr("1. Start here"),
            Group.SPLINES: tr("2. Other splines"),
            Group.CLASSICAL: tr("3. Classical methods"),
            Group.TOOLS: tr("4. Check and reuse"),
        }[self]


class LaminaAlgorithm(QgsProcessingAlgorithm):
    """A subclass gives ``displayName``, ``shortHelpString``, ``keywords``, ``initAlgorithm`` and ``execute``."""

    algorithm_id: ClassVar[str]
    toolbox_group: ClassVar[Group]
    #: Set on an instance, to be given the first field's feature ids and residuals without the cost of a layer.
    residuals_listener: Callable[[Indices, Residuals], None] | None = None
    #: Set on an instance, to be given each warning or error that carries remedies. Called on the worker thread.
    advice_listener: Callable[[Advice], None] | None = None
    #: Set by the plugin in QGIS Desktop: makes the toolbox's dialog for an algorithm and a parent widget.
    make_dialog: ClassVar[Callable[[Any, Any], Any] | None] = None
    #: What the worker thread may know of the input layers, from ``prepareAlgorithm`` until the end of the work.
    layer_snapshots: LayerSnapshots | None = None
    #: The parameters and the results, from the end of the work until ``postProcessAlgorithm``.
    _finished: tuple[dict[str, Any], dict[str, Any]] | None = None

    def name(self) -> str:
        return self.algorithm_id

    def group(self) -> str:
        return self.toolbox_group.title

    def groupId(self) -> str:
        return self.toolbox_group.value

    def keywords(self) -> str:
        """Search words for the toolbox, separated by commas."""
        raise NotImplementedError

    def tags(self) -> list[str]:
        return [word.strip() for word in self.keywords().split(",")]

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def helpUrl(self) -> str:
        from .manual import page_url

        return page_url(f"algorithms/{self.algorithm_id}")

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        make = LaminaAlgorithm.make_dialog
        return None if make is None else make(self, parent)

    def createInstance(self) -> LaminaAlgorithm:
        return type(self)()

    def execute(self, call: Invocation) -> dict[str, Any]:
        """Do the work and return the outputs. Raise a ``LaminaError`` for anything a user can mend."""
        raise NotImplementedError

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        return super().checkParameterValues(without_table_file(self, parameters), context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """QGIS calls this on the main thread, which owns the project's layers."""
        self.layer_snapshots = LayerSnapshots.of_inputs(self, parameters, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        outcome = self._attempt(Invocation(self, _without_blank_outputs(parameters), context, feedback))
        # The snapshots hold raster files open.
        self.layer_snapshots = None
        if isinstance(outcome, dict):
            self._finished = parameters, outcome
            return outcome
        # Only an exception makes Processing count the run as failed. QGIS never frees it, so it must leave with no
        # traceback, which would keep our arrays, and the callers' too: the batch dialog's task would never end.
        try:
            raise QgsProcessingException(outcome)
        except QgsProcessingException as error:
            error.__traceback__ = None
            raise

    def _attempt(self, call: Invocation) -> dict[str, Any] | str:
        """The results, or the reason why there are none."""
        advice = missing_package_advice()
        if advice:
            return advice
        from ..core_ext.kernels import advising

        try:
            with advising(call.warn):
                return self.execute(call)
        except (LaminaError, QgsProcessingException) as error:
            call.offer(error.args[0] if error.args else None)
            return str(error)
        except MemoryError:
            return tr("There is not enough memory. Close other programs, or use fewer points or a larger pixel size.")

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        finished, self._finished = self._finished, None
        if finished and context.layersToLoadOnCompletion():
            from .styling.presentation import present

            present(self, *finished, context)
        # An empty answer keeps the results of processAlgorithm.
        return {}


def _without_blank_outputs(parameters: dict[str, Any]) -> dict[str, Any]:
    """The batch dialog gives an output that was left empty as a destination with no name."""
    return {
        name: value
        for name, value in parameters.items()
        if not (isinstance(value, QgsProcessingOutputLayerDefinition) and value.sink.staticValue() == "")
    }
