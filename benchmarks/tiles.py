"""Natural neighbour spline and triangulated surface

Franke's function at uniform random sites, interpolated to a 1000 x 1000 raster. The error is the RMSE against
the function at the cells that have a value. The triangulations have none outside the hull.
"""

from __future__ import annotations

from .harness import Bench, lamina, main, tools


def run(bench: Bench) -> None:
    spline = lamina("naturalneighbourspline", SMOOTHING=0)
    cubic, linear = lamina("triangulation"), lamina("triangulation", ELEMENT=1)
    million, tenth = bench.franke(1_000_000), bench.franke(100_000)
    bench.compare("A million points", million, spline, tools.SCIPY_CLOUGH_TOCHER, cubic)
    bench.compare("100,000 points", tenth, spline, tools.SAGA_NATURAL_NEIGHBOUR)
    bench.compare("Linear triangulation of 100,000 points", tenth, linear, tools.QGIS_TIN)


if __name__ == "__main__":
    main(run)
