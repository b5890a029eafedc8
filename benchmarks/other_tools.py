"""Smooth surface: beside the other tools

Franke's function without noise, at sizes that the slower tools can finish. All keep their default settings.
"""

from __future__ import annotations

from .harness import Bench, lamina, main, tools


def run(bench: Bench) -> None:
    ours = lamina("smoothsurface")
    bench.compare(
        "100,000 points to 1000 x 1000 cells",
        bench.franke(100_000),
        ours,
        tools.GMT,
        tools.SAGA_B_SPLINE,
        tools.SAGA_NATURAL_NEIGHBOUR,
        tools.GRASS_RST,
        tools.SCIPY_CLOUGH_TOCHER,
        tools.FERREUS,
    )
    few = bench.franke(2000, cells=400)
    bench.compare("2,000 points to 400 x 400 cells", few, ours, tools.QGIS_TIN, tools.QGIS_IDW, tools.SCIPY_RBF)


if __name__ == "__main__":
    main(run)
