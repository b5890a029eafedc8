"""Put the records in ``build/bench`` into docs/benchmarks.md, its chart, and the README's headline.

A benchmark with no record keeps the figures that it has, so benchmarks can be run one at a time.
"""

from __future__ import annotations

import argparse
import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from benchmarks.harness.records import RESULTS
from benchmarks.harness.tables import figure, markdown
from benchmarks.surveys import ERROR_RATIO, TIME_RATIO

from .. import ROOT
from .sections import sections, with_section

Table = Mapping[str, Any]

OURS, THEIRS = "#21918c", "#b0b0b0"


def section(name: str, record: Mapping[str, Any]) -> str:
    title, _, method = record["about"].strip().partition("\n")
    source = f"Measured by `make bench BENCHMARKS={name}` on {record['machine']}."
    chart = "![Seconds and error of each tool](images/benchmarks.png)" if name == "headline" else ""
    parts = [f"## {title.rstrip('.')}", chart, method.strip().replace("``", "`"), source]
    return "\n\n".join([*filter(None, parts), *(markdown(table).strip() for table in record["tables"])])


def contents(page: str) -> str:
    titles = [text.partition("\n")[0][3:] for text in sections(page).values() if text.startswith("## ")]
    anchors = [re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles]
    return "\n".join(f"- [{title}](#{anchor})" for title, anchor in zip(titles, anchors))


def headline(records: Mapping[str, Any]) -> str:
    """Lamina's error and time over those of its strongest rival, real data first."""
    surveys = records["surveys"]["tables"][0]["rows"][-1]["figures"]
    lines: list[tuple[Any, ...]] = [
        (
            "Six large real surveys",
            "the better of GMT and SAGA; SAGA's time",
            surveys[ERROR_RATIO],
            surveys[TIME_RATIO],
        ),
        ("Satellite temperatures", "the best entry of a published competition", *_ratios(records["real_fields"], 0)),
        (
            "39 small real fields",
            "Matérn kriging",
            records["real_fields"]["tables"][1]["rows"][0]["figures"]["geometric mean"],
            None,
        ),
        ("A million points of rough terrain", "GMT", *_ratios(records["terrain"], 0)),
        ("A million noisy points, smooth truth", "GMT, with blocks chosen by hand", *_ratios(records["headline"], 1)),
    ]
    rows = [f"| {case} | {rival} | {figure(error)} | {figure(time)} |" for case, rival, error, time in lines]
    return "\n".join(
        ["| data | rival | error over the rival's | time over the rival's |", "| --- | --- | ---: | ---: |", *rows]
    )


def _ratios(record: Mapping[str, Any], table: int) -> list[float | None]:
    """The error and the time of a table's first row, over those of its second."""
    ours, rival = record["tables"][table]["rows"][:2]
    return [ours[of] / rival[of] if ours[of] and rival[of] else None for of in ("error", "seconds")]


def draw_bars(axes: Axes, table: Table, column: str) -> None:
    rows = [row for row in table["rows"] if not row["failure"]]
    colours = [OURS if row["name"].startswith("Lamina") else THEIRS for row in rows]
    names = [row["name"].replace("`", "") for row in rows]
    bars = axes.barh(names, [row[column] for row in rows], color=colours)
    axes.bar_label(bars, [figure(row[column]) for row in rows], padding=3)
    axes.set_title(f"{table['title']}: {column}", loc="left", fontsize=10)
    axes.margins(x=0.2)
    axes.set_xticks([])
    axes.set_ylim(len(rows) - 0.5, -0.5)
    axes.spines[["top", "right", "bottom"]].set_visible(False)


def draw_chart(tables: list[Table], path: Path) -> None:
    chart = Figure(figsize=(9, 2 * len(tables) + 0.4), layout="constrained")
    chart.suptitle("A million points to 1000 x 1000 cells (shorter is better)")
    for table, pair in zip(tables, chart.subplots(len(tables), 2, sharey="row")):
        for axes, column in zip(pair, ("seconds", "error")):
            draw_bars(axes, table, column)
    path.parent.mkdir(exist_ok=True)
    chart.savefig(path, dpi=100)


def publish(results: Path, root: Path) -> None:
    page, readme = root / "docs/benchmarks.md", root / "README.md"
    records = {path.stem: json.loads(path.read_text()) for path in sorted(results.glob("*.json"))}
    text = page.read_text("utf-8")
    for name, record in records.items():
        if record["tables"]:
            text = with_section(text, name, section(name, record))
    page.write_text(with_section(text, "contents", contents(text)), "utf-8")
    if "headline" in records:
        compared = [table for table in records["headline"]["tables"] if table["ratios"]]
        draw_chart(compared, root / "docs/images/benchmarks.png")
    if all(records.get(name, {}).get("tables") for name in ("surveys", "real_fields", "terrain", "headline")):
        readme.write_text(with_section(readme.read_text("utf-8"), "headline", headline(records)), "utf-8")
    print(f"Published {', '.join(records) or 'nothing'} in {page}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--results", type=Path, default=RESULTS, help="the folder of records")
    parser.add_argument("--root", type=Path, default=ROOT, help="the folder that holds README.md and docs/")
    options = parser.parse_args()
    publish(options.results, options.root)
