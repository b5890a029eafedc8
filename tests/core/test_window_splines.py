"""The window splines beside the thin plate spline, and beside the smooth surface."""

import numpy as np
import pytest

from lamina.core_ext import Samples, Window
from lamina.core_ext.methods.finite_element import FiniteElementSpline
from lamina.core_ext.methods.finite_window import FiniteWindowSpline
from lamina.core_ext.methods.radial import ThinPlateSpline
from lamina.core_ext.methods.smooth_surface import SmoothSurface
from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, lattice, random_sites
from support.windows import saddle, sites_inside


@pytest.mark.parametrize("method", [FiniteWindowSpline(0), FiniteElementSpline(0)], ids=["window", "element"])
@pytest.mark.parametrize("seed", range(4))
def test_recovers_a_saddle_better_than_the_thin_plate(method, seed):
    sites, probes = random_sites(50, seed) - 0.5, lattice(50, -0.5, 0.5)
    samples, square = Samples(sites, saddle(sites)), Window.rectangle((-0.5, -0.5), (0.5, 0.5))
    ours, plate = (each.fit(samples, square).values(probes) - saddle(probes) for each in (method, ThinPlateSpline(0)))
    assert root_mean_square(ours) < 0.8 * root_mean_square(plate)


@pytest.mark.parametrize("alpha", [1e-5, 1e-2])
def test_the_series_and_the_smooth_surface_agree_on_a_convex_window(alpha):
    window = Window.from_polygons([[[(0, 0.2), (0.5, 0), (1, 0.1), (1.1, 0.7), (0.6, 1), (0.1, 0.8)]]])
    sites, probes = sites_inside(window, 40), sites_inside(window, 2000, seed=1)
    samples = Samples(sites, franke(sites))
    series, plate = FiniteWindowSpline(alpha, terms=119).fit(samples, window), ThinPlateSpline(alpha).fit(samples)
    coarse, mesh = (SmoothSurface(alpha, tension=0, mesh_size=size).fit(samples, window) for size in (0.02, 0.01))
    edge_effect = root_mean_square(plate.values(probes) - mesh.values(probes))
    assert root_mean_square(series.values(probes) - mesh.values(probes)) < 0.02 * edge_effect
    # The mesh's roughness errs as the square of its size, which two sizes remove.
    limit = (4 * mesh.diagnostics.roughness - coarse.diagnostics.roughness) / 3
    assert series.diagnostics.roughness == pytest.approx(limit, rel=1e-3)
    assert np.isfinite(series.values(window.vertices)).all()
