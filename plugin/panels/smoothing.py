"""The smoothing slider: a factor on the automatic choice."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QSlider, QWidget

from ...core_ext.messages import tr
from ...processing_provider.run.invocation import is_empty
from ..runs.leaving_out import LEAVE_OUT, with_left_out
from ..runs.runner import Run
from ..widgets import column, figure, paragraph, tool_button

STEPS_A_DECADE = 10
DECADES_EACH_WAY = 4
#: For an automatic surface that all but interpolates, where the first decades change nothing that can be seen.
DECADES_FROM_INTERPOLATION = 8
SUFFIX = "_USED"
GIVEN_ANISOTROPY = 3


def choices_made(algorithm: QgsProcessingAlgorithm, results: dict[str, Any]) -> dict[str, Any]:
    """The parameters that repeat a run's automatic choices with no search. X is returned as X_USED."""
    choices = {
        name.removesuffix(SUFFIX): value
        for name, value in results.items()
        if name.endswith(SUFFIX) and not is_empty(value) and algorithm.parameterDefinition(name.removesuffix(SUFFIX))
    }
    choices.pop("CONTOUR_INTERVAL", None)
    if choices.get("ANISOTROPY_RATIO", 1) != 1:
        return {**choices, "ANISOTROPY": GIVEN_ANISOTROPY}
    return {name: value for name, value in choices.items() if not name.startswith("ANISOTROPY")}


class SmoothingPanel(QWidget):
    #: The user moved the slider.
    moved = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        #: The ``choices_made`` by a run with the slider in the middle, if there has been one.
        self.automatic: dict[str, Any] | None = None
        #: Stands for the present data and settings, so that a run of earlier ones is not learnt from.
        self.token = object()
        self._typed = self._busy = False
        self.label = paragraph()
        # A second line would move the slider from under the pointer.
        self.label.setWordWrap(False)
        self.live = QCheckBox(tr("Preview"))
        self.live.setToolTip(tr("Draw a coarse surface on the map whenever a setting changes"))
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self._set_reach(DECADES_EACH_WAY * STEPS_A_DECADE)
        self.slider.setPageStep(STEPS_A_DECADE)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setAccessibleName(tr("Smoothing"))
        self.slider.setToolTip(tr("Left is closer to the points, right is smoother, and the middle is automatic"))
        self.centre = tool_button("/mActionUndo.svg", tr("Go back to the automatic smoothing"))
        self.verdict = paragraph()
        self.verdict.hide()
        row = QHBoxLayout()
        row.addWidget(self.live)
        row.addWidget(self.slider, 1)
        row.addWidget(self.centre)
        layout = column(self)
        layout.addWidget(self.label)
        layout.addLayout(row)
        layout.addWidget(self.verdict)
        self.centre.clicked.connect(lambda: self.slider.setValue(0))
        self.live.toggled.connect(self.verdict.hide)
        self.slider.valueChanged.connect(self._describe)
        self.slider.valueChanged.connect(self.moved)

    @property
    def is_waiting(self) -> bool:
        """Whether the slider stands for a multiple of a number that is not known yet."""
        return self.slider.value() != 0 and self.automatic is None

    def reset(self, has_smoothing: bool, typed: bool) -> None:
        """Forget the automatic choice, which belonged to other data or settings."""
        self.automatic, self.token, self._typed = None, object(), typed
        self.label.setVisible(has_smoothing)
        self.slider.setVisible(has_smoothing)
        self.centre.setVisible(has_smoothing)
        self.slider.setEnabled(not typed)
        self.place(0)
        self._set_reach(DECADES_EACH_WAY * STEPS_A_DECADE)

    def learn(self, run: Run) -> None:
        """Take the first run's choices as the slider's middle."""
        if run.token is not self.token or self.automatic is not None or self._typed:
            return
        if (run.results.get("EFFECTIVE_DF") or 0) > 0.95 * run.results.get("POINTS_USED", 0):
            self._set_reach(DECADES_FROM_INTERPOLATION * STEPS_A_DECADE)
        choices = choices_made(run.algorithm, run.results)
        # A run that is given its smoothing sets nothing aside, and the blunders would come back.
        if run.dots.set_aside and run.parameters.get("OUTLIERS") is None:
            choices[LEAVE_OUT] = with_left_out(run.parameters, run.dots.set_aside)
        self._centre_on(choices)

    def _set_reach(self, steps: int) -> None:
        self.slider.setRange(-steps, steps)
        self.slider.setTickInterval(steps)

    def _centre_on(self, automatic: dict[str, Any]) -> None:
        self.automatic = automatic
        if not automatic.get("SMOOTHING"):
            # No multiple of zero smooths anything.
            self.slider.setEnabled(False)
            self.place(0)
        self._describe()

    def show_busy(self, busy: bool) -> None:
        self._busy = busy
        self._describe()

    def show_verdict(self, results: dict[str, Any]) -> None:
        """How the preview does, by the best measure that it gave."""
        measures = {
            "CV_RMSE": tr("Preview's held-out error: {number}"),
            "RMSE": tr("Preview's RMSE at the points: {number}"),
        }
        known = [text.format(number=figure(results[key])) for key, text in measures.items() if results.get(key)]
        self.verdict.setText(known[0] if known else "")
        self.verdict.setVisible(bool(known))

    def place(self, position: int) -> None:
        """Move the slider as the program, not the user."""
        self.slider.blockSignals(True)
        self.slider.setValue(position)
        self.slider.blockSignals(False)
        self._describe()

    def parameters(self) -> dict[str, Any]:
        """Nothing in the middle. Elsewhere, the other choices are held, so that only the smoothing changes."""
        if self.automatic is None or self.slider.value() == 0:
            return {}
        return {**self.automatic, "SMOOTHING": float(f"{self.automatic['SMOOTHING'] * self._factor():.4g}")}

    def state(self) -> dict[str, Any]:
        if not self.parameters():
            return {}
        return {"position": self.slider.value(), "reach": self.slider.maximum(), "automatic": self.automatic}

    def restore(self, state: dict[str, Any]) -> None:
        if state.get("automatic"):
            self._set_reach(int(state["reach"]))
            self.place(int(state["position"]))
            self._centre_on(state["automatic"])

    def _factor(self) -> float:
        return 10 ** (self.slider.value() / STEPS_A_DECADE)

    def _describe(self) -> None:
        self.centre.setEnabled(self.slider.value() != 0)
        if self._typed:
            text = tr("Smoothing: as typed in the settings")
        elif self.slider.value() != 0:
            text = tr("Smoothing: {factor} x automatic").format(factor=figure(self._factor(), 2))
        else:
            text = tr("Smoothing: automatic")
        self.label.setText(f"{text} …" if self._busy else text)
        if not self._typed and self.automatic and "SMOOTHING" in self.automatic:
            self.label.setToolTip(f"SMOOTHING={self.automatic['SMOOTHING'] * self._factor():.4g}")
        else:
            self.label.setToolTip("")
