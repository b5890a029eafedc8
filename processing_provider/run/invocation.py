"""One run of an algorithm: its parameters as plain values, its log and its progress."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback, QgsProperty
from qgis.PyQt.QtCore import QVariant

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import Cancelled, InputError
from .advice import Advice
from .layer_snapshots import RASTER_KINDS, LayerSnapshot, items_of, snapshots_for


def is_empty(value: Any) -> bool:
    """Whether a value is any of QGIS's spellings of nothing."""
    if isinstance(value, QVariant):
        return bool(value.isNull())
    return value is None or (isinstance(value, (str, list)) and not value)


@dataclass
class _Reached:
    """The furthest that a run has got. The feedback cannot tell us: in a model it still holds the last step's 100%."""

    fraction: float = 0.0


@dataclass(frozen=True)
class Invocation:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    #: Copies of an invocation share it, so that the progress bar never moves backwards.
    reached: _Reached = field(default_factory=_Reached, repr=False)

    def raw(self, name: str) -> Any:
        """The value as it was given, else the default; None if empty or not a parameter of the algorithm."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return None
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if is_empty(value):
            value = definition.defaultValue()
        return None if is_empty(value) else value

    def number(self, name: str) -> float | None:
        """None if empty. ``parameterAsDouble`` would give 0, which means something here."""
        value = self.raw(name)
        try:
            return None if value is None else float(value)
        except (TypeError, ValueError):
            raise InputError(tr("{name} must be a number, not '{value}'.").format(name=name, value=value)) from None

    def integer(self, name: str) -> int | None:
        return None if self.raw(name) is None else self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def switch(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        return "" if self.raw(name) is None else self.algorithm.parameterAsString(self.parameters, name, self.context)

    def texts(self, name: str) -> list[str]:
        # Newer QGIS deprecates parameterAsFields, and 3.22 has nothing else.
        read = getattr(self.algorithm, "parameterAsStrings", None) or self.algorithm.parameterAsFields
        return [] if self.raw(name) is None else list(read(self.parameters, name, self.context))

    def layer(self, name: str) -> LayerSnapshot | None:
        """The layer that a parameter names, as it was when the run began. A vector file that is not loaded is None."""
        return next(iter(self.layers(name)), None)

    def layers(self, name: str) -> list[LayerSnapshot | None]:
        """The same for each layer of a list."""
        snapshots, definition = snapshots_for(self.algorithm, self.context), self.algorithm.parameterDefinition(name)
        items = items_of(self.raw(name), self.context)
        return [snapshots.find(item, open_raster=definition.type() in RASTER_KINDS) for item in items]

    def progress(self, fraction: float) -> None:
        """The core's progress callback."""
        self.reached.fraction = max(fraction, self.reached.fraction)
        self.feedback.setProgress(100 * self.reached.fraction)
        if self.feedback.isCanceled():
            raise Cancelled(tr("Cancelled."))

    def note(self, message: str) -> None:
        self.feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self.feedback.pushWarning(message)
        self.offer(message)

    def offer(self, message: object) -> None:
        """Pass a warning or an error that carries remedies to whoever listens for them."""
        listener = getattr(self.algorithm, "advice_listener", None)
        if listener and isinstance(message, Advice):
            listener(message)
