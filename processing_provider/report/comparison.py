"""The report of a comparison of methods."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Flags, Floats
from ...core_ext.recipe.validation import Score
from ..run.provenance import RecordedInvocation
from . import charts
from .markup import table, tag
from .page import panel, panels, write_page
from .rounding import figure


def write_comparison_report(
    path: Path,
    call: RecordedInvocation,
    title: str,
    rows: Sequence[Mapping[str, Any]],
    scores: Sequence[Score],
    observed: Floats,
    scored: Flags,
) -> None:
    """``rows`` are those of the ranked table, one for each of ``scores``."""
    columns = {
        "rank": "",
        "method": tr("Method"),
        "rmse": tr("Held-out RMSE"),
        "rmse_margin": tr("Margin of error"),
        "mae": tr("Mean absolute error"),
        "bias": tr("Bias"),
        "seconds": tr("Seconds"),
    }
    cells = [[*(_cell(row[name]) for name in columns), row["failure"] or row["note"] or ""] for row in rows]
    ranked = [(row["method"], score) for row, score in zip(rows, scores) if not score.failure]
    label, unmarked = tr("Held-out RMSE"), np.zeros(len(observed), dtype=bool)
    bars = charts.ranking([name for name, _ in ranked], [score.rmse or 0.0 for _, score in ranked], label)
    scatters = [
        panel(
            name,
            "",
            charts.scatter(
                np.where(scored, observed, np.nan), score.predicted, unmarked, tr("Held-out prediction"), tr("Observed")
            ),
        )
        for name, score in ranked
    ]
    explanation = tr(
        "Every method is scored on the same {count} held-out points. A method whose RMSE is within its margin of "
        "the best may be just as good."
    ).format(count=int(scored.sum()))
    sections = [
        tag("h2", tr("Ranking")),
        tag("p", explanation),
        table(cells, [*columns.values(), ""]),
        tag("h2", tr("Held-out prediction")),
        panels([panel(label, "", bars), *scatters]),
    ]
    write_page(path, call, title, sections)


def _cell(value: object) -> str:
    return "" if value is None else figure(value) if isinstance(value, float) else str(value)
