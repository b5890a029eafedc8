"""Shepard's method, least squares multiquadrics and kriging

Franke's function at uniform random sites. Shepard's method and QGIS's IDW both weight every point by its inverse
square distance, so their errors agree. The rasters are 1000 x 1000, except in the last table.
"""

from __future__ import annotations

from .harness import Bench, lamina, main, tools


def run(bench: Bench) -> None:
    shepard = lamina("movingleastsquares", "Lamina `movingleastsquares`, degree 0", DEGREE=0)
    bench.compare("Inverse distance weighting of 2,000 points", bench.franke(2000), shepard, tools.QGIS_IDW)

    knots = lamina("leastsquaresmultiquadric", KNOTS=50)
    bench.table("100,000 points with 50 knots", [bench.run(knots, bench.franke(100_000))], ratios=False)

    noisy = bench.franke(20_000, noise=0.05, cells=500)
    rows = [bench.run(lamina(name), noisy) for name in ("kriging", "movingleastsquares")]
    bench.table("Moving neighbourhoods: 20,000 points with noise of 0.05, 500 x 500 cells", rows, ratios=False)


if __name__ == "__main__":
    main(run)
