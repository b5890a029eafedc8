"""Moving neighbourhoods beside a dense cluster."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.spatial import cKDTree

from lamina.core_ext import Samples
from lamina.core_ext.geometry import thinning
from lamina.core_ext.geometry.nearest import SiteSearch
from lamina.core_ext.methods.kriging import Kriging, Model
from lamina.core_ext.methods.moving_least_squares import MovingLeastSquares, Weighting
from support.data import franke, lattice, random_sites

SITES = np.vstack([random_sites(30), 0.45 + 0.1 * random_sites(1000, seed=1)])
METHODS = [MovingLeastSquares(2, Weighting.INVERSE_SQUARE, 27), Kriging(Model.EXPONENTIAL, 0, 24, 1.0, 1.0, 0.0)]


@pytest.mark.parametrize("method", METHODS, ids=lambda method: type(method).__name__)
def test_the_surface_interpolates_and_thinning_softens_its_seams(method, monkeypatch):
    surface, line = method.fit(Samples(SITES, franke(SITES))), np.linspace((0.05, 0.5), (0.95, 0.5), 1801)
    assert_allclose(surface.values(SITES), franke(SITES), atol=1e-7)
    values = surface.values(line)
    with monkeypatch.context() as patch:
        patch.setattr(thinning, "FEWEST_SITES", len(SITES))
        unthinned = method.fit(Samples(SITES, franke(SITES))).values(line)
    assert np.abs(np.diff(values, 2)).max() < 0.25 * np.abs(np.diff(unthinned, 2)).max()
    monkeypatch.setenv("LAMINA_KERNELS", "off")
    assert_allclose(surface.values(line[::20]), values[::20], atol=1e-7)


@pytest.mark.parametrize("coarse_points", [0, 1000], ids=["local first step", "global first step"])
def test_kriging_has_no_ramp_beside_the_cluster(coarse_points, monkeypatch):
    monkeypatch.setattr("lamina.core_ext.methods.kriging.surface.GLOBAL_COARSE_POINTS", coarse_points)
    samples, cells = Samples(SITES, franke(SITES)), lattice(101, 0.3, 0.7)
    whole, local = (Kriging(Model.EXPONENTIAL, 0, count, 1.0, 1.0, 0.0).fit(samples) for count in (0, 24))
    exact, found = (surface.values(cells).reshape(101, 101) for surface in (whole, local))
    assert np.abs(found - exact).max() < 0.01
    assert np.hypot(*np.gradient(found)).max() < 1.1 * np.hypot(*np.gradient(exact)).max()


@pytest.mark.parametrize("sites", [SITES, lattice(30)], ids=["cluster", "lattice"])
@pytest.mark.parametrize("count", [1, 40, 900])
def test_the_search_finds_scipys_neighbours_in_any_order_of_the_points(sites, count, either_kernels):
    tree, points = cKDTree(sites), np.vstack([lattice(15, -0.2, 1.2), sites[:20], [(1e6, 3.0)]])
    found = SiteSearch(tree).nearest(points, count)
    distances = np.linalg.norm(sites[found] - points[:, None], axis=2)
    assert_allclose(distances, tree.query(points, count)[0].reshape(found.shape), rtol=1e-12)
    assert (SiteSearch(tree).nearest(points[::-1], count)[::-1] == found).all()
