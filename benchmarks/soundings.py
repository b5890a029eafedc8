"""Smooth surface: ship soundings off Baja California

82,970 soundings from NOAA's NCEI, projected to UTM for every tool, and gridded at 2 km. The tracks are cut into
stretches, and one stretch in five is held out. The error is the RMSE, in metres, of the raster at the held-out
soundings inside the hull of the rest. The data are not in this repository: they are read from `../shared/data`.
"""

from __future__ import annotations

import numpy as np
from osgeo import osr
from scipy.spatial import ConvexHull

from lamina.core_ext import Grid, Samples
from lamina.core_ext.numerics.arrays import Floats
from tests.support.data import SHARED

from .harness import Bench, Job, lamina, main, tools
from .harness.jobs import against_points

SOUNDINGS = SHARED / "data/baja_soundings.csv"
UTM_12_NORTH = 32612


def projected(degrees: Floats) -> Floats:
    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.SetWellKnownGeogCS("CRS84")
    target.ImportFromEPSG(UTM_12_NORTH)
    return np.array(osr.CoordinateTransformation(source, target).TransformPoints(degrees.tolist()))[:, :2]


def holding_out(bench: Bench, soundings: Samples, stretch: int, cell: float) -> Job:
    """The rows are in the order in which the ships sailed, so consecutive rows are a stretch of track."""
    stretches = np.arange(len(soundings)) // stretch
    held_out = np.random.default_rng(0).permutation(stretches[-1] + 1)[stretches] % 5 == 0
    # Some peers refuse repeated sites.
    kept, tested = soundings.take(~held_out).merged()[0], soundings.take(held_out)
    # Triangulations have no value outside the hull.
    sides = ConvexHull(kept.sites).equations
    tested = tested.take((tested.sites @ sides[:, :2].T + sides[:, 2]).max(axis=1) < -2 * cell)
    (left, bottom), (right, top) = (np.round(corner / cell) * cell for corner in soundings.bounds)
    grid = Grid.covering(left - cell, bottom - cell, right + cell, top + cell, cell)
    return bench.job(kept.sites, kept.values, grid, against_points(tested.sites, tested.values), epsg=UTM_12_NORTH)


def run(bench: Bench) -> None:
    if not SOUNDINGS.exists():
        print(f"Skipped: {SOUNDINGS} is absent.")
        return
    table = np.loadtxt(SOUNDINGS, delimiter=",", skiprows=1)[: bench.size(82_970) * 4]
    soundings = Samples(projected(table[:, :2] - (360, 0)), table[:, 2])
    cell = 10_000 if bench.quick else 2000
    quick_tools = [lamina("smoothsurface"), tools.GMT, tools.gmt(0.35), tools.SAGA_B_SPLINE, tools.SCIPY_CLOUGH_TOCHER]
    slow_tools = [tools.SAGA_NATURAL_NEIGHBOUR, tools.GRASS_RST]
    bench.compare("Stretches of 200 soundings", holding_out(bench, soundings, 200, cell), *quick_tools, *slow_tools)
    bench.compare("Stretches of 20 soundings", holding_out(bench, soundings, 20, cell), *quick_tools)


if __name__ == "__main__":
    main(run)
