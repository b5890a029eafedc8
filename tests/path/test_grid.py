"""The raster's cells and CRS."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.layers import UTM, box, point_layer, polygon_layer
from support.plane import SITES, assert_plane, fit, plane, plane_layer, transformed


def test_default_grid_is_the_padded_box_in_round_cells():
    done = fit()
    left, cell, _, top, _, _ = done.raster.geotransform
    assert cell == 0.25
    assert -25 < left < 0 and 100 < top < 125
    assert 400 < max(done.raster.values.shape) < 650
    assert done.raster.crs.authid() == UTM
    assert (done["POINTS_USED"], done["POINTS_SKIPPED"]) == (len(SITES), 0)
    assert done["RMSE"] <= done["MAX_RESIDUAL"] < 1e-9
    assert_plane(done)


def test_cells_are_exact_and_grow_right_and_down():
    done = fit(EXTENT="0,10.05,0,7.03", PIXEL_SIZE=0.1)
    assert done.raster.geotransform == (0, 0.1, 0, 7.03, 0, -0.1)
    assert done.raster.values.shape == (71, 101)
    assert_plane(done)


def test_mask_gives_the_extent_and_clips_by_cell_centres():
    done = fit(MASK=polygon_layer("POLYGON((0 0, 100 0, 0 91, 0 0))"), PIXEL_SIZE=10)
    assert done.raster.geotransform == (0, 10, 0, 91, 0, -10)
    x, y = done.raster.centres.T
    np.testing.assert_array_equal(np.isfinite(done.raster.values).ravel(), (x / 100 + y / 91 < 1) & (y > 0))


def test_many_tiles_join_up():
    assert_plane(fit(EXTENT="0,110,0,60", PIXEL_SIZE=0.1))


@pytest.mark.parametrize("geotransform", [(3, 7, 0, 95, 0, -4), (3, 7, 0, 5, 0, 4), (10, 6, 2, 80, 2, -6)])
def test_template_is_copied_even_if_oblong_south_up_or_rotated(tmp_path, geotransform):
    template = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "template.tif"), 11, 13)
    template.SetGeoTransform(geotransform)
    template.SetProjection(UTM)
    del template
    done = fit(TEMPLATE=tmp_path / "template.tif")
    assert (done.raster.geotransform, done.raster.values.shape) == (geotransform, (13, 11))
    assert_plane(done)


@pytest.mark.parametrize("clash", [{"PIXEL_SIZE": 1}, {"EXTENT": "0,1,0,1"}, {"TARGET_CRS": UTM}])
def test_template_excludes_the_other_three(clash):
    with pytest.raises(QgsProcessingException, match=f"leave {next(iter(clash))} empty"):
        fit(TEMPLATE=fit(PIXEL_SIZE=20)["OUTPUT"], **clash)


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"EXTENT": "0,22000,0,45000", "PIXEL_SIZE": 0.5}, r"44000 x 90000 cells, past the limit .* larger pixel"),
        ({"PIXEL_SIZE": 0}, "greater than 0"),
        ({"PIXEL_SIZE": 1e-300}, "past the limit"),
        ({"EXTENT": "5,5,0,10"}, "no area"),
    ],
)
def test_impossible_grids_are_refused(tmp_path, parameters, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        fit(OUTPUT=tmp_path / "out.tif", **parameters)
    assert not list(tmp_path.iterdir())


def test_points_mask_extent_and_raster_in_four_crss():
    origin = np.array([600_000, 5_000_000])
    ring = np.array([(10, 10), (90, 10), (50, 90)]) + origin
    (left, bottom), (right, top) = transformed(origin + np.array([(-10, -10), (110, 110)]), UTM, "EPSG:3857")
    done = fit(
        INPUT=point_layer(SITES + origin, z=plane(SITES)),
        MASK=polygon_layer([transformed(ring, UTM, "EPSG:4326")], crs="EPSG:4326"),
        EXTENT=f"{left},{right},{bottom},{top} [EPSG:3857]",
        TARGET_CRS="EPSG:32616",
        PIXEL_SIZE=1,
    )
    assert done.raster.crs.authid() == "EPSG:32616"
    inside = np.isfinite(done.raster.values.ravel())
    assert inside.sum() == pytest.approx(3200, rel=0.01)
    places = transformed(done.raster.centres[inside], "EPSG:32616", UTM) - origin
    np.testing.assert_allclose(done.raster.values.ravel()[inside], plane(places), atol=1e-5)


def test_no_crs_is_taken_to_be_the_others():
    points_lack = fit(INPUT=plane_layer(crs=None), MASK=polygon_layer(box(0, 0, 100, 100)), PIXEL_SIZE=10)
    mask_lacks = fit(MASK=polygon_layer(box(0, 0, 100, 100), crs=None), PIXEL_SIZE=10)
    for done, name in ((points_lack, "points"), (mask_lacks, "mask")):
        assert f"'{name}' has no usable CRS, and is taken to be in {UTM}" in done.notes
        assert done.raster.crs.authid() == UTM
        assert_plane(done)


def test_no_crs_anywhere_gives_a_raster_with_none():
    done = fit(INPUT=plane_layer(crs=None), PIXEL_SIZE=10)
    assert not done.raster.crs.isValid()
    assert_plane(done)
