"""Results as Markdown tables."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any


def figure(value: float | None) -> str:
    """Three significant digits, without an exponent unless the number is tiny."""
    if value is None or math.isnan(value):
        return ""
    if 0 < abs(value) < 1e-3:
        return f"{value:.1e}".replace("e-0", "e-")
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def markdown(table: Mapping[str, Any], with_cpu: bool = False) -> str:
    rows = table["rows"]
    first = rows[0]

    def seconds(row: Mapping[str, Any]) -> str:
        return {"": figure(row["seconds"]), "stopped": f"over {row['seconds']}", "failed": "failed"}[row["failure"]]

    def ratio(row: Mapping[str, Any]) -> str:
        comparable = first["seconds"] and row["seconds"] and not first["failure"] and row["failure"] != "failed"
        if row is first or not table["ratios"] or not comparable:
            return ""
        return "under " * bool(row["failure"]) + f"{first['seconds'] / row['seconds']:.3g}"

    columns = {
        "run": [row["name"] for row in rows],
        "seconds": [seconds(row) for row in rows],
        "CPU seconds": [figure(row["cpu_seconds"]) * with_cpu for row in rows],
        "time ratio": [ratio(row) for row in rows],
        "peak MB": [figure(row["peak_mb"]) for row in rows],
        "error": [figure(row["error"]) for row in rows],
        **{name: [figure(other["figures"].get(name)) for other in rows] for row in rows for name in row["figures"]},
    }
    columns = {heading: cells for heading, cells in columns.items() if any(cells)}
    lines = [list(columns), ["---"] + ["---:"] * (len(columns) - 1), *zip(*columns.values())]
    body = "\n".join(f"| {' | '.join(line)} |" for line in lines)
    return "\n\n".join(filter(None, [f"### {table['title']}", table["note"], body])) + "\n"
