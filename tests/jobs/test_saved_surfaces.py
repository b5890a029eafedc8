import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.jobs import SCATTERED, SITES, VALUES, columns, quick_survey, sampled, survey
from support.layers import box, make_layer, point_layer, polygon_layer
from support.plane import transformed
from support.processing import run

SLOPE, ASPECT, CURVATURE = 1, 2, 3


def dome(points):
    return 50 - 0.004 * (points[:, 0] - 50) ** 2 - 0.002 * (points[:, 1] - 40) ** 2


@pytest.fixture
def saved_dome(tmp_path):
    mask = polygon_layer([*box(0, 0, 100, 100), *box(70, 70, 90, 90)])
    points = point_layer(SITES, z=dome(SITES))
    return survey("trendsurface", INPUT=points, DEGREE=2, MASK=mask, OUTPUT_SURFACE=tmp_path / "dome.lamina")


def again(first, **parameters):
    return run("rasterisesurface", SURFACE=first["OUTPUT_SURFACE"], DATA_TYPE=1, **parameters).raster


@pytest.mark.parametrize("algorithm", SCATTERED)
def test_a_saved_surface_repeats_the_first_run(algorithm, tmp_path):
    outputs = {"OUTPUT_SURFACE": tmp_path / "s.lamina", "OUTPUT_RESIDUALS": "memory:"}
    first = quick_survey(algorithm, PIXEL_SIZE=7, TRANSFORM=1, ANISOTROPY_RATIO=1.5, ANISOTROPY_ANGLE=20, **outputs)
    second = again(first)
    np.testing.assert_array_equal(second.values, first.raster.values)
    assert (second.geotransform, second.crs, second.names) == (first.raster.geotransform, first.raster.crs, ["z"])
    found = sampled(first["OUTPUT_SURFACE"], point_layer(SITES))
    np.testing.assert_allclose(found["value"], columns(first.layer("OUTPUT_RESIDUALS"))["fitted"], rtol=1e-12)


def test_another_grid_is_as_if_fitted_on_it(saved_dome):
    finer = again(saved_dome, PIXEL_SIZE=2)
    assert finer.values.shape == (50, 50)
    assert np.isnan(finer.values).sum() == 100
    np.testing.assert_allclose(np.nanmax(np.abs(finer.values.ravel() - dome(finer.centres))), 0, atol=1e-9)
    assert again(saved_dome, EXTENT="0,40,0,20").values.shape == (5, 10)
    degrees = again(saved_dome, TARGET_CRS="EPSG:4326")
    expected = dome(transformed(degrees.centres[::997], "EPSG:4326", "EPSG:32615"))
    assert np.nanmax(np.abs(degrees.values.ravel()[::997] - expected)) < 1e-6


def test_larger_cells_past_an_unmasked_window_are_as_in_a_first_run(tmp_path):
    fine = quick_survey("smoothsurface", PIXEL_SIZE=1, OUTPUT_SURFACE=tmp_path / "s.lamina")
    coarse = quick_survey("smoothsurface", PIXEL_SIZE=90).raster.values
    assert np.isfinite(coarse).all()
    np.testing.assert_array_equal(again(fine, PIXEL_SIZE=90).values, coarse)
    assert np.isnan(again(fine, EXTENT="0,300,0,100").at([(250, 50)]))


def test_slope_aspect_and_curvature_are_exact_on_any_cells(saved_dome):
    slope, aspect, curvature = (again(saved_dome, QUANTITY=each, PIXEL_SIZE=33) for each in (SLOPE, ASPECT, CURVATURE))
    known = np.isfinite(slope.values.ravel())
    east, north = ((slope.centres - (50, 40)) * (0.008, 0.004))[known].T
    np.testing.assert_allclose(slope.values.ravel()[known], np.degrees(np.arctan(np.hypot(east, north))))
    np.testing.assert_allclose(aspect.values.ravel()[known], np.degrees(np.arctan2(east, north)) % 360)
    np.testing.assert_allclose(curvature.values.ravel()[known], 0.012)


def test_degrees_give_slopes_by_the_metre_and_aspects_from_true_north(tmp_path):
    sites = (10, 60) + SITES / (10, 25)
    points = point_layer(sites, "EPSG:4326", z=11_140 * sites[:, 1])
    first = survey("trendsurface", INPUT=points, DEGREE=5, PIXEL_SIZE=0.5, OUTPUT_SURFACE=tmp_path / "s.lamina")
    np.testing.assert_array_equal(again(first).values, first.raster.values)
    np.testing.assert_allclose(again(first, QUANTITY=ASPECT).values, 180, atol=0.01)
    np.testing.assert_allclose(again(first, QUANTITY=SLOPE).values, np.degrees(np.arctan(0.1)), rtol=0.01)


def test_sampling_keeps_every_feature_and_field(saved_dome):
    geometries = ["MultiPoint((50 40), (60 40))", "MultiPoint((80 80))", None]
    layer = make_layer("MultiPoint", geometries, value=["a", "b", "c"])
    done = run("samplesurface", SURFACE=saved_dome["OUTPUT_SURFACE"], INPUT=layer)
    found = columns(done.layer("OUTPUT"))
    assert found["value"].tolist() == ["a", "a", "b", "c"]
    np.testing.assert_allclose(found["value_2"], [50, 49.6, np.nan, np.nan])
    assert found["aspect"][1] == pytest.approx(90)
    assert done["POINTS_OUTSIDE"] == 2


def test_points_in_another_crs_are_sampled_in_place(saved_dome):
    layer = point_layer(transformed([(10, 20)], "EPSG:32615", "EPSG:4326"), "EPSG:4326")
    done = run("samplesurface", SURFACE=saved_dome["OUTPUT_SURFACE"], INPUT=layer)
    assert columns(done.layer("OUTPUT"))["value"] == pytest.approx(dome(np.array([(10, 20)])))
    assert done.layer("OUTPUT").crs().authid() == "EPSG:4326"


def test_a_table_is_sampled_with_its_columns(saved_dome, tmp_path):
    (tmp_path / "wells.csv").write_text("Planned wells\nname;x;y\nA;50;40\nB;60;40\n")
    done = run("samplesurface", SURFACE=saved_dome["OUTPUT_SURFACE"], INPUT=tmp_path / "wells.csv")
    found = columns(done.layer("OUTPUT"))
    assert found["name"].tolist() == ["A", "B"]
    np.testing.assert_allclose(found["value"], [50, 49.6])


def test_every_field_is_saved(tmp_path):
    points = point_layer(SITES, z=VALUES, twice=2 * VALUES)
    first = survey("trendsurface", INPUT=points, FIELDS=["twice"], OUTPUT_SURFACE=tmp_path / "s.lamina")
    assert again(first).names == ["z", "twice"]
    found = sampled(first["OUTPUT_SURFACE"], points)
    np.testing.assert_allclose(found["twice_value"], 2 * found["value"])


def test_a_damaged_file_is_an_error_of_the_run(saved_dome, tmp_path):
    (tmp_path / "cut.lamina").write_bytes((tmp_path / "dome.lamina").read_bytes()[:-200])
    with pytest.raises(QgsProcessingException, match=r"cut\.lamina' is damaged"):
        run("rasterisesurface", SURFACE=tmp_path / "cut.lamina")
