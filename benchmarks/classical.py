"""Shepard's method and least squares multiquadrics

Franke's function at uniform random sites. Shepard's method and QGIS's IDW both weight every point by its inverse
square distance, so their errors agree. The rasters are 1000 x 1000.
"""

from __future__ import annotations

from .harness import Bench, lamina, main, tools


def run(bench: Bench) -> None:
    shepard = lamina("movingleastsquares", "Lamina `movingleastsquares`, degree 0", DEGREE=0)
    bench.compare("Inverse distance weighting of 2,000 points", bench.franke(2000), shepard, tools.QGIS_IDW)

    knots = lamina("leastsquaresmultiquadric", KNOTS=50)
    bench.table("100,000 points with 50 knots", [bench.run(knots, bench.franke(100_000))], ratios=False)


if __name__ == "__main__":
    main(run)
