"""Paths of text files and spreadsheets, which Lamina reads itself because QGIS rejects or misreads many."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProperty

TEXT = (".csv", ".tsv", ".psv", ".txt", ".text", ".xyz", ".dat", ".pts", ".prn", ".asc")
SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True)
class TableFile:
    path: Path
    sheet: str | None = None

    @property
    def is_text(self) -> bool:
        return self.path.suffix.lower() in TEXT


def table_file(value: Any) -> TableFile | None:
    """The file that a parameter's raw value names, as ``path`` or ``path|layername=sheet``, if it is a table."""
    match = re.fullmatch(r"(.+?)(?:\|layername=([^|]*))?", value) if isinstance(value, str) else None
    if match and Path(match[1]).suffix.lower() in TEXT + SPREADSHEETS and os.path.isfile(match[1]):
        return TableFile(Path(match[1]), match[2])
    return None


def without_table_file(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> dict[str, Any]:
    """``parameters`` for QGIS to check. It accepts an expression unseen, so one stands in for a table's path."""
    if algorithm.parameterDefinition("X_COLUMN") is not None and table_file(parameters.get("INPUT")):
        return {**parameters, "INPUT": QgsProperty.fromExpression("''")}
    return parameters
