"""Smooth surface: a million points on a smooth function

Franke's function at uniform random sites, from a GeoPackage to 1000 x 1000 cells, with nothing tuned. GMT reads
text, as most of its users do, and also raw doubles, which is its fastest way. SAGA reads a Shapefile. On noisy
values GMT's fair showing is with large blocks, whose size was chosen against the true surface.
"""

from __future__ import annotations

from dataclasses import replace

from .harness import Bench, Row, lamina, main, tools

POINTS = 1_000_000
# The blocks, in cells, with which GMT comes nearest the truth on the noisy values.
BEST_BLOCK = 27


def by_stage(row: Row, name: str) -> Row:
    rest = (row.seconds or 0) - sum(row.stages.values())
    return replace(row, name=name, error=None, peak_mb=None).having({"start-up": rest, **row.stages})


def run(bench: Bench) -> None:
    stages = []
    for title, noise in (("Clean values", 0.0), ("Noise of 0.05", 0.05)):
        job = bench.franke(POINTS, noise)
        contenders = [lamina("smoothsurface"), tools.GMT, tools.gmt(binary=True), tools.SAGA_B_SPLINE]
        if noise:
            contenders.insert(1, tools.gmt(block=3 if bench.quick else BEST_BLOCK))
        rows = [bench.run(tool, job, repeats=2) for tool in contenders]
        bench.table(title, rows)
        stages.append(by_stage(rows[0], title))
    note = "In seconds. Start-up is the rest of the process: QGIS's start and exit, and the first imports."
    bench.table("Where Lamina's time goes", stages, note, ratios=False)


if __name__ == "__main__":
    main(run)
