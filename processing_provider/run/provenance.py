"""What a run keeps about itself: its log for the report, and its settings for the files' metadata."""

from __future__ import annotations

import configparser
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from .command_line import settings
from .invocation import Invocation
from .paths import PLUGIN_FOLDER


@dataclass(frozen=True)
class RecordedInvocation(Invocation):
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, call: Invocation) -> RecordedInvocation:
        return cls(call.algorithm, call.parameters, call.context, call.feedback, call.reached)

    def note(self, message: str) -> None:
        self.notes.append(message)
        super().note(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)
        super().warn(message)


class Stopwatch:
    """The seconds in each stage, as the line that the benchmarks read."""

    def __init__(self) -> None:
        self._last = time.perf_counter()
        self._laps: list[str] = []

    def lap(self, name: str) -> None:
        now = time.perf_counter()
        self._laps.append(f"{name}={now - self._last:.2f}")
        self._last = now

    def __str__(self) -> str:
        return f"Seconds: {' '.join(self._laps)}"


def plugin_version() -> str:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
    return parser["general"]["version"]


def run_metadata(call: Invocation, results: Sequence[dict[str, Any]]) -> dict[str, str]:
    """The method, the settings that were given, and each field's ``results``. Where the outputs went is left out."""
    algorithm = call.algorithm
    found = {"ALGORITHM": algorithm.id(), "VERSION": plugin_version()}
    for name, texts in settings(algorithm, call.parameters, call.context).items():
        if not algorithm.parameterDefinition(name).isDestination():
            found[name] = ";".join(texts)
    for position, numbers in enumerate(results, 1):
        prefix = f"FIELD{position}_" if position > 1 else ""
        found.update({prefix + name: str(value) for name, value in numbers.items() if value is not None})
    return {f"LAMINA_{name}": text for name, text in found.items()}
