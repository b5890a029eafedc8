"""Tables for the pages of docs/published, each kept between its own marks."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .. import ROOT
from ..manual.sections import with_section


def table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    """A Markdown table. A float gets three significant digits, and NaN is left blank."""

    def text(cell: object) -> str:
        if not isinstance(cell, float):
            return str(cell)
        return "" if math.isnan(cell) else f"{cell:.1e}".replace("e-0", "e-") if abs(cell) < 1e-3 else f"{cell:#.3g}"

    lines = [headings, ["---"] + ["---:"] * (len(headings) - 1), *rows]
    return "\n".join(f"| {' | '.join(map(text, line))} |" for line in lines)


def rewrite(name: str, **tables: str) -> None:
    path = ROOT / "docs" / "published" / f"{name}.md"
    page = path.read_text("utf-8")
    for section, text in tables.items():
        page = with_section(page, section, text)
        print(text, end="\n\n")
    path.write_text(page, "utf-8")
