"""Every algorithm runs for those who install from the official repository, and gives the same raster."""

import numpy as np
import pytest

from lamina.processing_provider.algorithms import all_algorithms
from lamina.processing_provider.surface_algorithm import SurfaceAlgorithm
from support.data import franke
from support.layers import line_layer, point_layer, polygon_layer
from support.processing import run

NAMES = sorted(each.algorithm_id for each in all_algorithms() if issubclass(each, SurfaceAlgorithm))
LATTICE = np.stack(np.meshgrid(*[np.linspace(0, 100, 7)] * 2), axis=-1).reshape(-1, 2)
SCATTERED = 100 * np.random.default_rng(1).random((70, 2))
NOTCHED = "POLYGON((0 0, 100 0, 100 100, 60 100, 55 45, 45 100, 0 100, 0 0))"
SETTINGS = {
    "volumespline": {"METHOD": 1, "LEVELS": "5", "HEIGHT_FIELD": "h", "VERTICAL_SCALE": 1},
    "leastsquaresmultiquadric": {"KNOTS": 6},
}


def data_for(name):
    sites = LATTICE if name in ("latticespline", "blendsections") else SCATTERED
    if name == "blendsections":
        net = np.column_stack([sites, franke(sites / 100)]).reshape(7, 7, 3)
        return line_layer([*net, *net.swapaxes(0, 1)])
    return point_layer(sites, z=franke(sites / 100), h=np.arange(len(sites)) * 7 % 11)


@pytest.mark.parametrize("name", NAMES)
def test_the_twins_give_the_same_raster(name, monkeypatch):
    given = {"INPUT": data_for(name), "FIELD": "z", "MASK": polygon_layer(NOTCHED), "PIXEL_SIZE": 4, "DATA_TYPE": 1}
    compiled = run(name, **given, **SETTINGS.get(name, {}))
    monkeypatch.setenv("LAMINA_KERNELS", "off")
    twins = run(name, **given, **SETTINGS.get(name, {}))
    assert "without compiled kernels" in twins.warnings
    np.testing.assert_allclose(twins.raster.values, compiled.raster.values, rtol=0, atol=1e-5)
