"""Runs Processing algorithms as background tasks, and stops them before what they read goes away."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsApplication,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsMessageLog,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterNumber,
    QgsProject,
    QgsTask,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...core_ext.messages import tr
from ...processing_provider.run.advice import Advice
from .dots import Dots

if TYPE_CHECKING:
    from ...core_ext.methods.kriging import VariogramChart

#: How long to wait for a cancelled run to let go of its layers. It normally takes under a second.
PATIENCE_SECONDS = 30


def project_context() -> QgsProcessingContext:
    project = QgsProject.instance()
    context = QgsProcessingContext()
    context.setProject(project)
    context.setExpressionContext(QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(None)))
    return context


class Transcript(QgsProcessingFeedback):
    """Keeps a run's warnings for the dock to show."""

    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.warnings.append(error)


class Run(QgsTask):
    """One task. Unlike ``QgsProcessingAlgRunnerTask`` it can be waited for, and logs no error when cancelled.

    It holds its own algorithm, context and feedback, so they last as long as the task manager needs them.
    """

    #: Emitted in the main thread, however the run ended.
    ended = pyqtSignal()

    def __init__(self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], token: object) -> None:
        # A newer QGIS would announce a cancelled task to the desktop as one that failed.
        flags = QgsTask.Flag.CanCancel
        super().__init__(algorithm.displayName(), flags | getattr(QgsTask.Flag, "Silent", flags))
        self.algorithm = algorithm.create()
        self.parameters = parameters
        #: Whatever the caller needs to know about the run when it is done.
        self.token: Any = token
        self.context, self.transcript = project_context(), Transcript()
        self.results: dict[str, Any] = {}
        self.error = ""
        self.dots = Dots()
        self.variogram: VariogramChart | None = None
        self.algorithm.residuals_listener = self.dots.choose
        #: The warnings and errors that carry remedies, by their text.
        self.advice: dict[str, Advice] = {}
        advice = self.advice
        self.algorithm.advice_listener = lambda message: advice.update({message.strip(): message})
        self._working = threading.Lock()
        self.transcript.progressChanged.connect(self.setProgress, Qt.ConnectionType.DirectConnection)

    @property
    def warnings(self) -> list[str]:
        return [self.advice.get(warning.strip(), warning) for warning in self.transcript.warnings]

    def prepare(self) -> bool:
        valid, complaint = self.algorithm.checkParameterValues(self.parameters, self.context)
        self.error = _number_complaint(self.algorithm, self.parameters) or ("" if valid else complaint)
        return bool(valid and not self.error and self.algorithm.prepare(self.parameters, self.context, self.transcript))

    def run(self) -> bool:
        with self._working:
            try:
                if not self.isCanceled():
                    self.results = self.algorithm.runPrepared(self.parameters, self.context, self.transcript)
                    self.variogram = _variogram(self.algorithm, self.results)
            except QgsProcessingException as error:
                self.error = str(error)
        return bool(self.results)

    def finished(self, successful: bool) -> None:
        if successful and not self.isCanceled():
            self.algorithm.postProcess(self.context, self.transcript)
        self.ended.emit()

    def cancel(self) -> None:
        self.transcript.cancel()
        super().cancel()

    def stop(self) -> None:
        """Cancel, and return once the worker thread has left the algorithm."""
        self.cancel()
        if self._working.acquire(timeout=PATIENCE_SECONDS):
            self._working.release()

    def layer(self, name: str) -> QgsMapLayer | None:
        """The project's layer that a parameter names."""
        return QgsProject.instance().mapLayer(next(iter(self.layer_ids(name)), ""))

    def layer_ids(self, name: str | None = None) -> list[str]:
        """The project's layers that one parameter names, or any."""
        values = self.parameters.values() if name is None else [self.parameters.get(name)]
        return [text for text in texts_in(values) if QgsProject.instance().mapLayer(text) is not None]


class Runner(QObject):
    """Follows one run at a time. Starting another cancels the last, whose result is then never delivered."""

    busy_changed = pyqtSignal(bool)
    progressed = pyqtSignal(float)
    #: Carries the ``Run``, which is deleted soon after.
    succeeded = pyqtSignal(object)
    #: Carries the message, which may be ``Advice``.
    failed = pyqtSignal(object)
    #: The run was cancelled because a layer that it reads was removed.
    interrupted = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._current: Run | None = None
        #: Includes cancelled runs whose threads have not yet noticed.
        self._unfinished: list[Run] = []
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._release)

    @property
    def busy(self) -> bool:
        return self._current is not None

    def start(self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], token: object = None) -> None:
        self.cancel()
        run = Run(algorithm, parameters, token)
        if not run.prepare():
            self._fail(run)
            return
        run.ended.connect(self._finish)
        run.progressChanged.connect(self._progress)
        self._current = run
        self._unfinished.append(run)
        self.busy_changed.emit(True)
        QgsApplication.taskManager().addTask(run)

    def cancel(self) -> None:
        run, self._current = self._current, None
        if run is not None:
            run.cancel()
            self.busy_changed.emit(False)

    def stop(self) -> None:
        """Cancel, and wait for every worker thread."""
        self.cancel()
        for run in self._live_runs():
            run.stop()

    def shut_down(self) -> None:
        self.stop()
        for run in self._live_runs():
            run.ended.disconnect(self._finish)
        self._unfinished.clear()
        QgsProject.instance().layersWillBeRemoved["QStringList"].disconnect(self._release)

    def _live_runs(self) -> list[Run]:
        return [run for run in self._unfinished if not sip.isdeleted(run)]

    def _release(self, layer_ids: list[str]) -> None:
        for run in self._live_runs():
            if not set(layer_ids).isdisjoint(run.layer_ids()):
                if run is self._current:
                    self.cancel()
                    self.interrupted.emit()
                run.stop()

    def _progress(self, percent: float) -> None:
        if self._current is not None and self.sender() is self._current:
            self.progressed.emit(percent)

    def _finish(self) -> None:
        run: Run = self.sender()
        self._unfinished = [other for other in self._live_runs() if other is not run]
        if run is not self._current:
            return
        self._current = None
        self.busy_changed.emit(False)
        if run.isCanceled():
            return
        if run.results:
            self.succeeded.emit(run)
        else:
            self._fail(run)

    def _fail(self, run: Run) -> None:
        message = run.error.strip()
        if not message or message.startswith("Traceback"):
            QgsMessageLog.logMessage(message or "\n".join(run.transcript.warnings), "Lamina")
            message = tr("Lamina met an unexpected error. The Log Messages panel has the details for a bug report.")
        self.failed.emit(run.advice.get(message, message))


def _variogram(algorithm: QgsProcessingAlgorithm, results: dict[str, Any]) -> VariogramChart | None:
    if algorithm.parameterDefinition("OUTPUT_VARIOGRAM") is None or not results.get("OUTPUT_SURFACE"):
        return None
    from ...core_ext.methods.kriging import variogram_chart
    from ...core_ext.surface_file import load_surface

    return variogram_chart(load_surface(results["OUTPUT_SURFACE"]).fields[0].surface)


def _number_complaint(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> str:
    """Processing says only that a value is incorrect."""
    for name, value in parameters.items():
        definition = algorithm.parameterDefinition(name)
        if not isinstance(definition, QgsProcessingParameterNumber):
            continue
        label, low, high = definition.description(), definition.minimum(), definition.maximum()
        if isinstance(value, str):
            return tr("{name} must be a number, not '{value}'.").format(name=label, value=value)
        if value < low:
            return tr("{name} must be at least {limit:g}.").format(name=label, limit=low)
        if value > high:
            return tr("{name} must be at most {limit:g}.").format(name=label, limit=high)
    return ""


def texts_in(values: Iterable[Any]) -> Iterator[str]:
    """Every string among parameter values, which includes the ids of the layers that they name."""
    for value in values:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            yield str(value.source.staticValue())
        elif isinstance(value, list):
            yield from texts_in(value)
        elif isinstance(value, str):
            yield value


def is_temporary(destination: Any) -> bool:
    if isinstance(destination, QgsProcessingOutputLayerDefinition):
        destination = destination.sink.staticValue()
    return bool(destination == QgsProcessing.TEMPORARY_OUTPUT)
