"""``grid``, and what its result can be turned into."""

import numpy as np
import pytest

import lamina
from lamina.core_ext import InputError, Triangulation, grid
from scripts import ROOT
from support.data import franke, random_sites

X, Y = 100 * random_sites(80).T
Z = franke(np.column_stack([X, Y]) / 100)
QUICK = {"cell": 5, "smoothing": 1, "mesh_size": 10, "tension": 0}
TRIANGLE = {"type": "Polygon", "coordinates": [[(0, 0), (100, 0), (0, 100)]]}


def test_a_plane_fills_every_pixel_north_up():
    raster = grid(X.tolist(), Y, 2 * X - Y, cell=7)
    assert raster.x[0] < X.min() + 3.5 and raster.y[0] > Y.max() - 3.5
    np.testing.assert_allclose(raster.values, 2 * raster.x - raster.y[:, None], atol=1e-6)
    np.testing.assert_allclose(raster.surface.values([(10, 30)]), -10, atol=1e-6)


def test_pixels_outside_the_mask_are_nan():
    raster = grid(X, Y, Z, mask=TRIANGLE, **QUICK)
    assert raster.values.shape == (20, 20)
    np.testing.assert_array_equal(np.isnan(raster.values), raster.x + raster.y[:, None] > 100)


def test_a_part_of_the_mask_with_no_points_is_nan():
    islet = {"type": "Polygon", "coordinates": [[(120, 0), (140, 0), (120, 20)]]}
    with pytest.warns(UserWarning, match="no points are NoData: 1 of 2"):
        raster = grid(X, Y, Z, mask=[islet, TRIANGLE], **QUICK)
    assert np.isnan(raster.values[:, 20:]).all()
    np.testing.assert_array_equal(raster.values[:, :20], grid(X, Y, Z, mask=TRIANGLE, **QUICK).values)


def test_nothing_passes_round_a_barrier_that_crosses_all_the_points():
    fault = {"type": "LineString", "coordinates": [(50, Y.min()), (50, Y.max())]}
    raster = grid(X, Y, X > 50, barriers=fault, **QUICK)
    np.testing.assert_allclose(raster.values, np.broadcast_to(raster.x > 50, raster.values.shape), atol=1e-6)


def test_masked_and_missing_rows_are_left_out():
    values = np.ma.masked_array(np.r_[np.nan, 1e9, Z[2:]], np.arange(len(Z)) == 1)
    with pytest.warns(UserWarning, match="Skipped 1 rows"):
        raster = grid(X, Y, values, **QUICK)
    np.testing.assert_array_equal(raster.values, grid(X[2:], Y[2:], Z[2:], **QUICK).values)


def test_settings_reach_the_method_and_the_recipe():
    raster = grid(X, Y, np.exp(X / 50), cell=5, method=Triangulation(), element="linear", transform="log")
    known = np.isfinite(raster.values)
    assert known.mean() > 0.5
    np.testing.assert_allclose(raster.values[known], np.broadcast_to(np.exp(raster.x / 50), known.shape)[known])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"z": Z[1:]}, r"one shape.*z \(79,\)"),
        ({"z": Z[:, None]}, "one shape"),
        ({"smooting": 1}, "no setting 'smooting'.*smoothing"),
        ({"method": "kriging"}, "such as Kriging"),
        ({"cell": 0}, "pixel size"),
        ({"extent": (0, 0, 1)}, "four numbers"),
        ({"extent": (80, 80, 100, 100), "mask": TRIANGLE}, "No cell has a value"),
        ({"y": X}, "one line"),
    ],
)
def test_bad_input_is_explained(changes, message):
    with pytest.raises(InputError, match=message):
        grid(**{"x": X, "y": Y, "z": Z, **QUICK, **changes})


def test_a_data_frame_to_xarray():
    pandas, _ = pytest.importorskip("pandas"), pytest.importorskip("xarray")
    table = pandas.DataFrame({"x": X, "y": Y, "depth": X + 10 * Y})
    array = grid(table.x, table.y, table.depth, extent=(0, 0, 100, 50), **QUICK).to_xarray()
    assert (array.name, array.dims, array.shape) == ("depth", ("y", "x"), (10, 20))
    assert float(array.sel(x=12.5, y=47.5)) == pytest.approx(487.5)


@pytest.mark.parametrize(("dtype", "crs", "level"), [("float32", "EPSG:32615", 0), ("float64", None, -9999)])
def test_gdal_reads_the_geotiff(tmp_path, dtype, crs, level):
    gdal = pytest.importorskip("osgeo.gdal")
    raster = grid(X, Y, level + Z, mask=TRIANGLE, **{**QUICK, "cell": 0.25})
    raster.to_geotiff(tmp_path / "out.tif", crs, dtype)
    assert [path.name for path in tmp_path.iterdir()] == ["out.tif"]
    dataset = gdal.Open(str(tmp_path / "out.tif"))
    assert dataset.GetGeoTransform() == (0, 0.25, 0, 100, 0, -0.25)
    assert ('"32615"' in dataset.GetProjection()) == bool(crs)
    band = dataset.GetRasterBand(1)
    read = np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), np.nan)
    np.testing.assert_array_equal(read, raster.values.astype(dtype))
    with pytest.raises(InputError, match="EPSG code"):
        raster.to_geotiff(tmp_path / "out.tif", "+proj=utm +zone=15")


def test_the_version_is_the_plugin_s():
    assert f"\nversion={lamina.__version__}\n" in (ROOT / "metadata.txt").read_text("utf-8")
