"""What the dock's buttons do: runs, previews, comparisons and commands."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessing, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject

from ..core_ext.messages import tr
from ..processing_provider.run.advice import Remedy
from .panels.form import Form
from .result_actions import ResultActions
from .results.crowding import MapFix
from .results.preview import Preview
from .runs.commands import python_command, shell_command
from .runs.dock_outputs import with_dock_outputs
from .runs.leaving_out import LEAVE_OUT, reminders, with_left_out
from .runs.runner import Run, Runner
from .saved_settings import store_settings, stored_settings
from .widgets.notices import Notices

COMPARISON = "lamina:comparemethods"


class Controller(QObject):
    def __init__(self, canvas: QgsMapCanvas, notices: Notices, parent: QObject) -> None:
        super().__init__(parent)
        self.form = Form(canvas)
        self.runner = Runner(self)
        self.preview = Preview(canvas, self)
        self.actions = ResultActions(self.form, notices, self)
        self._notices = notices
        #: Run was pressed before the preview had found the smoothing that the slider multiplies.
        self._run_is_waiting = False
        self._restore()

        footer = self.form.footer
        footer.run.clicked.connect(self.run)
        footer.cancel.clicked.connect(self.cancel)
        footer.compare.clicked.connect(self.compare)
        footer.copy_shell.triggered.connect(lambda: self._copy(shell_command))
        footer.copy_python.triggered.connect(lambda: self._copy(python_command))
        self.form.changed.connect(self._preview_afresh)
        self.form.smoothing.moved.connect(self._preview_smoothing)
        self.form.smoothing.live.toggled.connect(self._preview_afresh)
        self.form.overlays_changed.connect(self._preview_overlays)
        self.form.groups.style_changed.connect(self._preview_overlays)
        self.form.quality.advice.chosen.connect(self._apply)
        self.form.quality.picked.left_out.connect(self._leave_out)
        self.runner.busy_changed.connect(footer.show_busy)
        self.runner.progressed.connect(footer.show_progress)
        self.runner.succeeded.connect(self._deliver)
        self.runner.failed.connect(self._fail)
        self.runner.interrupted.connect(self._explain_interruption)
        self.preview.shown.connect(self._learn_from_preview)
        self.preview.runner.failed.connect(self._fail_preview)
        self.preview.runner.busy_changed.connect(self.form.smoothing.show_busy)
        for signal, slot in self._project_connections():
            signal.connect(slot)

    def _project_connections(self) -> list[tuple[Any, Any]]:
        project = QgsProject.instance()
        return [
            (project.cleared, self._restore),
            (project.readProject, self._restore),
            (project.writeProject, self._store),
        ]

    def shut_down(self) -> None:
        for signal, slot in self._project_connections():
            signal.disconnect(slot)
        self._store()
        self.actions.shut_down()
        self.preview.shut_down()
        self.runner.shut_down()
        self.form.shut_down()

    def run(self) -> None:
        if not self._has_data():
            return
        if self.form.smoothing.is_waiting:
            self._run_is_waiting = True
            self.form.footer.show_busy(True)
            return
        algorithm = self.form.algorithm
        parameters = with_dock_outputs(algorithm, self.form.parameters())
        self.preview.pause()
        self._store()
        self.runner.start(algorithm, parameters, self.form.smoothing.token)

    def compare(self) -> None:
        if not self._has_data():
            return
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(COMPARISON)
        shared = {name: value for name, value in self.form.parameters().items() if algorithm.parameterDefinition(name)}
        outputs = dict.fromkeys(("OUTPUT", "OUTPUT_REPORT"), QgsProcessing.TEMPORARY_OUTPUT)
        self.runner.start(algorithm, {**shared, **outputs}, self.form.groups.ignored_by(algorithm))

    def cancel(self) -> None:
        self._stop_waiting()
        self.runner.cancel()

    def _has_data(self) -> bool:
        self._notices.clear()
        inputs = self.form.inputs
        if not self.form.has_data:
            self._notices.error(tr("Choose a layer of points first, or press 'Load sample data'."))
        elif inputs.uses_selection and not inputs.points.currentLayer().selectedFeatureCount():
            self._notices.error(tr("Nothing is selected. Select some points, or untick 'Selected features only'."))
        else:
            return True
        return False

    def _deliver(self, run: Run) -> None:
        if run.algorithm.id() == COMPARISON:
            self.form.quality.show_ranking(run, [*run.warnings, *_ignored_settings(run.token)])
            self.actions.other_report = run.results["OUTPUT_REPORT"]
            self.actions.show_state()
        else:
            self.form.smoothing.learn(run)
            self.form.smoothing.live.setChecked(False)
            about_the_map = self.actions.show(run)
            self.form.quality.show_fit(run, [*run.warnings, *reminders(self.form.groups.parameters()), *about_the_map])
        self.form.reveal_quality()

    def _fail(self, message: str) -> None:
        self._notices.error(message)
        self.form.quality.show_failure(message)
        self.form.reveal_quality()

    def _apply(self, remedy: Remedy) -> None:
        if isinstance(remedy, MapFix):
            remedy.apply()
            advice = self.form.quality.advice
            advice.show_messages(each for each in advice.messages if remedy not in getattr(each, "remedies", ()))
            return
        self.form.apply_fix(remedy.values)
        self.run()

    def _leave_out(self, feature_id: int) -> None:
        self.form.apply_fix({LEAVE_OUT: with_left_out(self.form.groups.parameters(), [feature_id])})
        self.run()

    def _explain_interruption(self) -> None:
        self._notices.warning(tr("The run was cancelled, because one of its layers was removed."))

    def _preview_smoothing(self) -> None:
        if not self.form.smoothing.live.isChecked():
            self.form.smoothing.live.setChecked(True)
        elif not (self.form.smoothing.is_waiting and self.preview.busy):
            self._request_preview(same_colours=True)

    def _preview_overlays(self) -> None:
        if self.form.smoothing.live.isChecked() and self.form.has_data:
            self._request_preview(same_colours=True)

    def _preview_afresh(self) -> None:
        smoothing = self.form.smoothing
        if smoothing.live.isChecked() and self.form.has_data:
            self._request_preview(same_colours=False)
        else:
            self.preview.clear()
            self._give_up_slider()

    def _request_preview(self, same_colours: bool) -> None:
        # In the middle too, the choices that are known spare the preview the search for them.
        parameters = {**(self.form.smoothing.automatic or {}), **self.form.parameters()}
        self.preview.overlays = self.form.overlays
        self.preview.request(self.form.algorithm, parameters, self.form.smoothing.token, same_colours)

    def _learn_from_preview(self, run: Run) -> None:
        self._notices.clear()
        self.form.smoothing.show_verdict(run.results)
        was_waiting = self.form.smoothing.is_waiting
        self.form.smoothing.learn(run)
        if self._run_is_waiting:
            self._stop_waiting()
            self.run()
        elif was_waiting:
            self._request_preview(same_colours=True)

    def _fail_preview(self, message: str) -> None:
        self.preview.clear()
        self.form.smoothing.verdict.hide()
        self._give_up_slider()
        self._notices.error(message)

    def _give_up_slider(self) -> None:
        """With no preview on its way, the automatic smoothing will stay unknown."""
        self._stop_waiting()
        if self.form.smoothing.is_waiting:
            self.form.smoothing.place(0)

    def _stop_waiting(self) -> None:
        if self._run_is_waiting:
            self._run_is_waiting = False
            self.form.footer.show_busy(False)

    def _copy(self, command_for: Callable[..., tuple[str, list[str]]]) -> None:
        if not self._has_data():
            return
        command, caveats = command_for(self.form.algorithm, self.form.parameters())
        QgsApplication.clipboard().setText(command)
        tell = self._notices.warning if caveats else self._notices.success
        tell(" ".join([tr("The command is on the clipboard."), *caveats]))

    def _store(self) -> None:
        store_settings(self.form.state())

    def _restore(self) -> None:
        self.cancel()
        self._notices.clear()
        self.form.restore(stored_settings())
        self.actions.other_report = ""
        self.actions.show_state()


def _ignored_settings(labels: list[str]) -> list[str]:
    text = tr("Compare runs each method with its own defaults, and did not use: {settings}.")
    return [text.format(settings=", ".join(labels))] if labels else []
