"""Smooth surface: rough terrain

Uniform random points on a fractal surface whose amplitude falls as 1/k^2, with detail down to half a cell and slight
noise. The error is the RMSE against the true surface at the cells' centres.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import fft
from scipy.ndimage import map_coordinates

from lamina.core_ext import Grid
from lamina.core_ext.numerics.arrays import Floats

from .harness import Bench, Job, lamina, main, tools
from .harness.jobs import against_function

#: The terrain's standard deviation, and the noise's.
RELIEF, NOISE = 100.0, 0.05


def fractal(cells: int) -> Callable[[Floats], Floats]:
    """Heights over a square of side ``cells``, interpolated from a lattice half a cell apart."""
    side = 2 * cells
    wavenumbers = np.hypot(fft.fftfreq(side)[:, None], fft.rfftfreq(side)).astype(np.float32)
    wavenumbers[0, 0] = np.inf
    white = np.random.default_rng(1).standard_normal((side, side), dtype=np.float32)
    heights = fft.irfft2(fft.rfft2(white) / wavenumbers**2)
    heights *= RELIEF / heights.std()
    return lambda points: map_coordinates(heights, 2 * points.T, order=1, mode="grid-wrap", output=float)


def terrain_job(bench: Bench, count: int, cells: int) -> Job:
    count, cells = bench.size(count), cells // 10 if bench.quick else cells
    height, random = fractal(cells), np.random.default_rng(0)
    sites = cells * random.random((count, 2))
    values = height(sites) + random.normal(0, NOISE, count)
    return bench.job(sites, values, Grid(0.0, float(cells), 1.0, cells, cells), against_function(height))


def run(bench: Bench) -> None:
    smooth = lamina("smoothsurface")
    million = terrain_job(bench, 1_000_000, 1000)
    bench.compare("A million points to 1000 x 1000", million, smooth, tools.GMT, repeats=3)
    bench.compare("Ten million points to 3000 x 3000", terrain_job(bench, 10_000_000, 3000), smooth)


if __name__ == "__main__":
    main(run)
