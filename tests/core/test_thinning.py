"""Moving neighbourhoods beside a dense cluster."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from lamina.core_ext import Samples
from lamina.core_ext.geometry import thinning
from lamina.core_ext.methods.kriging import Kriging, Model
from lamina.core_ext.methods.moving_least_squares import MovingLeastSquares, Weighting
from support.data import franke, random_sites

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
