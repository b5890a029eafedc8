"""Warnings come where a map is probably wrong, and only there."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.layers import line_layer, point_layer
from support.plane import SITES, fit, plane, plane_layer

HEIGHTS = np.linspace(0, 3000, len(SITES) - 2)


def warnings_for(values, sites=SITES):
    return fit(INPUT=point_layer(sites, z=values), PIXEL_SIZE=1e5, DATA_TYPE=1).warnings


def test_clean_data_bring_no_warning():
    assert fit(PIXEL_SIZE=5).warnings == ""


@pytest.mark.parametrize("sentinel", [-9999, -999, -999.25, np.float32(-9999.9), -32768, 99999, 1.70141e38, -3.4e38])
def test_sentinels_are_named(sentinel):
    assert "at features 35, 36, far from" in warnings_for([*HEIGHTS, sentinel, sentinel])


@pytest.mark.parametrize("values", [[*HEIGHTS / 40, 99, 80], [*HEIGHTS * -3, -9999, -9500], [-9999] * len(SITES)])
def test_the_same_numbers_pass_where_they_belong(values):
    assert "missing value" not in warnings_for(values)


def test_a_point_at_the_origin_is_named():
    sites = np.vstack([SITES + np.array([600_000, 5_000_000]), (0, 0)])
    assert "Features 37 are at 0, 0" in warnings_for(np.ones(37), sites)


def test_weights_of_zero_are_skipped_and_negative_ones_refused():
    weights = np.r_[0, np.nan, np.ones(len(SITES) - 2)]
    assert fit(INPUT=plane_layer(w=weights), WEIGHT_FIELD="w", PIXEL_SIZE=20)["POINTS_SKIPPED"] == 2
    with pytest.raises(QgsProcessingException, match=r"negative weights, at features 1\."):
        fit(INPUT=plane_layer(w=weights - 0.5), WEIGHT_FIELD="w")


def test_metres_labelled_as_degrees_are_refused():
    with pytest.raises(QgsProcessingException, match="not longitudes and latitudes"):
        fit(INPUT=point_layer(SITES + 500, "EPSG:4326", z=plane(SITES)))


def test_lines_are_not_points():
    with pytest.raises(QgsProcessingException, match="'lines' holds lines or polygons"):
        fit(INPUT=line_layer([SITES], z=[1]))
