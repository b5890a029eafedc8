"""``grid`` with no settings gives the raster of ``lamina:smoothsurface`` with none."""

import numpy as np
import pytest

from lamina.core_ext import grid
from support.data import random_sites

pytest.importorskip("qgis")


@pytest.mark.parametrize("ring", [None, [(0, 0), (900, 0), (1000, 1000), (500, 700), (0, 1000)]], ids=["box", "mask"])
def test_the_rasters_are_equal(ring, qgis_processing):
    from support.layers import point_layer, polygon_layer
    from support.processing import run

    sites = 1000 * random_sites(150)
    # Ridges for the anisotropy, a blunder for the screen, and dry ground for the rule on signs.
    values = np.maximum(np.sin((sites[:, 0] + 0.5 * sites[:, 1]) / 80) + 0.7, 0) + 90 * (np.arange(150) == 7)
    mask = {"MASK": polygon_layer([ring])} if ring else {}
    done = run("smoothsurface", INPUT=point_layer(sites, z=values), FIELD="z", PIXEL_SIZE=30, DATA_TYPE=1, **mask)
    raster = grid(*sites.T, values, 30, ring and {"type": "Polygon", "coordinates": [ring]})
    np.testing.assert_allclose(raster.values, done.raster.values, atol=1e-6)
