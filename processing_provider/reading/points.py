"""Points from whatever was given, by the quickest way that is sure to give the right rows."""

from __future__ import annotations

from collections.abc import Sequence

from ...core_ext.progress import Progress, silent
from ..invocation import Invocation
from .features import open_source, read_point_features
from .table import PointTable


def read_points(call: Invocation, parameter: str, columns: Sequence[str], progress: Progress = silent) -> PointTable:
    """The places of a layer or table, in its own CRS, and those ``columns`` as numbers. The name "" is Z."""
    return read_point_features(open_source(call, parameter), columns, progress)
