"""Rough terrain of any size, in bounded memory, and lidar tiles of points on it.

Its amplitude falls as 1/k^2, as that of real ground does, from wavelengths of 16 km down to 1 m. One table of that
many samples would not fit in memory, so the long waves and the short ones have a periodic table each.
"""

from __future__ import annotations

from functools import cache
from pathlib import Path

import laspy
import numpy as np
from pyproj import CRS
from scipy import fft
from scipy.ndimage import map_coordinates, spline_filter

from lamina.core_ext.numerics.arrays import Floats

TABLE_SIDE = 2048
#: The spacings of the two tables and the wavelength at which they meet, in metres.
COARSE, FINE, CROSSOVER = 8.0, 0.5, 64.0
#: The slope's standard deviation in each octave, and the standard deviation of the points' noise in metres.
SLOPE_PER_OCTAVE, NOISE = 0.08, 0.05
#: The corner of the terrain, in EPSG:32615, and its mean height.
ORIGIN, DATUM = np.array([500_000.0, 5_000_000.0]), 1000.0


@cache
def _table(spacing: float, shortest: float, longest: float) -> Floats:
    frequencies = np.hypot(fft.fftfreq(TABLE_SIDE, spacing)[:, None], fft.rfftfreq(TABLE_SIDE, spacing))
    within = (frequencies >= 1 / longest) & (frequencies < 1 / shortest)
    white = fft.rfft2(np.random.default_rng(int(longest)).standard_normal((TABLE_SIDE, TABLE_SIDE)))
    scale = SLOPE_PER_OCTAVE / (spacing * np.sqrt(8 * np.pi**3 * np.log(2)))
    heights = fft.irfft2(white * scale / np.where(within, frequencies**2, np.inf))
    return spline_filter(heights, 2, mode="grid-wrap")


def height(sites: Floats) -> Floats:
    """The true surface."""
    local = (sites - ORIGIN).T
    bands = (COARSE, CROSSOVER, COARSE * TABLE_SIDE), (FINE, 2 * FINE, CROSSOVER)
    broad, fine = (
        map_coordinates(_table(*band), local / band[0], order=2, mode="grid-wrap", prefilter=False) for band in bands
    )
    return DATUM + broad + fine


def random_points(count: int, corner: Floats, side: float, seed: int) -> Floats:
    """Rows of x, y and a noisy height in a square, to the millimetre as in a LAS file."""
    random = np.random.default_rng(seed)
    sites = np.round(ORIGIN + corner + side * random.random((count, 2)), 3)
    return np.column_stack([sites, np.round(height(sites) + random.normal(0, NOISE, count), 3)])


def write_las(path: Path, points: Floats, classes: Floats | int = 2, crs: str | None = "EPSG:32615") -> Path:
    """A LAS 1.4 file, or LAZ if its name says so."""
    header = laspy.LasHeader(version="1.4", point_format=6)
    header.scales, header.offsets = np.full(3, 0.001), np.array([*ORIGIN, 0])
    if crs:
        header.add_crs(CRS(crs))
    cloud = laspy.LasData(header)
    cloud.x, cloud.y, cloud.z = points.T
    cloud.classification = np.broadcast_to(classes, len(points))
    cloud.write(path)
    return path


def write_survey(folder: Path, side: int, suffix: str = ".las", tile: int = 1000) -> None:
    """A point to each square metre of a square, in tiles. Those that exist already are kept."""
    across = max(round(side / tile), 1)
    folder.mkdir(parents=True, exist_ok=True)
    for number, place in enumerate(np.ndindex(across, across)):
        path = folder / f"tile_{place[0]}_{place[1]}{suffix}"
        if not path.exists():
            points = random_points(side**2 // across**2, np.array(place) * side / across, side / across, number)
            write_las(path.with_name(f".{path.name}"), points).rename(path)
