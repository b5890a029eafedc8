"""The small files in ../shared/inputs/field, each with its right result."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.data import shared_path
from support.field import ORIGIN, error_of, field_file
from support.jobs import columns
from support.processing import run


def case(name, field=None, pixel=2000, crs="EPSG:32633", **parameters):
    if "MASK" in parameters:
        parameters["MASK"] = field_file(parameters["MASK"])
    return run("smoothsurface", INPUT=field_file(name), FIELD=field, SOURCE_CRS=crs, PIXEL_SIZE=pixel, **parameters)


def test_lost_bottom():
    lake = {"field": "depth", "pixel": 4, "MASK": "lake.geojson", "BOUNDARY_VALUE": 0}
    assert "features 411, 412, 413, 414, 415, 416, 417, 418 " in case("lost_bottom.csv", **lake).warnings
    done = case("lost_bottom.csv", OUTLIERS=2, **lake)
    assert done.raster.at([(500001, 4999973)])[0] == pytest.approx(9.77, abs=0.3)


def test_typo():
    done = case("typo.csv", "t")
    assert error_of(done) < 0.3 and "features 8 (values 114" in done.warnings and done["POINTS_SET_ASIDE"] == 1


def test_rain_with_a_code():
    done = case("rain_minus_99.csv", "rain", 500)
    assert done.raster.at([(589113, 5070565)])[0] == pytest.approx(58, abs=3)
    assert "-99 at features 4, 8," in done.warnings


def test_mostly_dry_rain():
    done = case("rain_mostly_dry.csv", "rain_mm")
    assert done.raster.values.min() == 0 and done["POINTS_SET_ASIDE"] == 0


def test_below_detection():
    done = case("below_detection.csv", "benzene", 10, EXTENT="500000,500500,5000000,5000500")
    assert done["POINTS_USED"] == 80 and done.raster.values.mean() == pytest.approx(11.8, abs=1.5)


def test_wind():
    warnings = case("wind.csv", "wind_dir").warnings
    assert "VALUE_KIND" in warnings and "beyond the data" not in warnings
    (found,) = case("wind.csv", "wind_dir", VALUE_KIND=1).raster.at([(550000, 5050000)])
    assert min(found, 360 - found) < 10


def test_gauges_around_a_basin():
    assert "38 of the 45 points are outside" in case("gauges.csv", "rain", MASK="basin.geojson").warnings
    done = case("gauges.csv", "rain", MASK="basin.geojson", MASK_ROLE=1)
    assert done["POINTS_USED"] == 45 and np.isnan(done.raster.values).any() and not done.warnings
    with pytest.raises(QgsProcessingException, match=r"mask holds 2 .* 43 are outside.*MASK_ROLE"):
        case("gauges_two_inside.csv", "rain", MASK="basin.geojson")


def test_lost_digit():
    assert "Features 8 lie far" in case("lost_digit.csv", "t", 50_000).warnings


def test_point_numbers():
    with pytest.raises(QgsProcessingException, match="COLUMN_ORDER"):
        case("pnezd_repeated_number.csv", crs="EPSG:2232")
    raster = case("pnezd_repeated_number.csv", None, 20, "EPSG:2232", COLUMN_ORDER=3).raster
    assert abs(raster.geotransform[0] - 3_140_000) < 100 and 98 < raster.values.min() < raster.values.max() < 115


def test_axes_and_units():
    assert "if x and y were swapped" in case("x_is_northing.csv", "H", 20, "EPSG:2178").warnings
    assert "if their units were feet" in case("feet.csv", "z", 20, "EPSG:26954").warnings
    assert -105.2 < case("longitude_west.csv", "z", 0.1, None).raster.geotransform[0] < -104.5
    with pytest.raises(QgsProcessingException, match=r"30 degrees.*give 0\.00027"):
        case("degrees.csv", "z", 30, None)


def test_fiji():
    raster = case("fiji.csv", "z", 50_000, None, TARGET_CRS="EPSG:3857").raster
    assert 2.2e6 < raster.values.shape[1] * 50_000 < 2.6e6 and np.isfinite(raster.values).all()


def test_grid_names_and_cloud():
    assert case("grid.asc", pixel=10)["POINTS_USED"] == 900
    done = case("cyrillic_names.csv", "depth", 50, OUTPUT_RESIDUALS="TEMPORARY_OUTPUT")
    assert columns(done.layer("OUTPUT_RESIDUALS"))["name"][0] == "Скв-0" and "cp1251" in done.notes
    done = case("plane.las", pixel=10)
    assert done["POINTS_USED"] == 100 and error_of(done, lambda at: (at - ORIGIN) @ (0.01, 0.03)) < 0.01


@pytest.mark.parametrize(
    ("points", "field", "mask", "pixel"),
    [("meuse", "zinc", "meuse_area", 40), ("sic97_train", "rain", "sic97_border", 3)],
)
def test_real_fields_keep_their_sign(points, field, mask, pixel):
    given = {"INPUT": shared_path(f"{points}.csv"), "MASK": shared_path(f"{mask}.csv"), "PIXEL_SIZE": pixel}
    done = run("smoothsurface", FIELD=field, **given)
    assert np.nanmin(done.raster.values) >= 0 and done["POINTS_SET_ASIDE"] == 0
