"""Points that the user has left out of the fit. They stay in their layer."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from ...core_ext.messages import tr
from ...processing_provider.run.advice import Advice, Remedy

LEAVE_OUT = "LEAVE_OUT"


def with_left_out(parameters: Mapping[str, Any], feature_ids: Iterable[int]) -> str:
    """The value of LEAVE_OUT that adds ``feature_ids`` to those that ``parameters`` leave out."""
    return ", ".join(filter(None, [parameters.get(LEAVE_OUT), *map(str, feature_ids)]))


def reminders(parameters: Mapping[str, Any]) -> list[Advice]:
    if not parameters.get(LEAVE_OUT):
        return []
    text = tr("These features are left out at your request: {ids}.").format(ids=parameters[LEAVE_OUT])
    return [Advice(text, Remedy(tr("Put them back"), {LEAVE_OUT: None}))]
