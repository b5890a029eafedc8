"""Layers that have no CRS, though QGIS or their format gives them one."""

import numpy as np
from osgeo import gdal

from support.data import random_sites
from support.layers import point_layer
from support.processing import run

SITES = 50 * random_sites(40)


def test_a_temporary_output_of_points_with_no_crs_has_none(tmp_path):
    table = tmp_path / "points.csv"
    np.savetxt(table, np.column_stack([SITES, SITES.sum(axis=1)]), delimiter=",", header="x,y,z", comments="")
    assert not run("suggestwindow", INPUT=str(table)).layer("OUTPUT").crs().isValid()


def test_a_geopackage_s_undefined_crs_is_taken_to_be_the_others(tmp_path):
    text, mask = tmp_path / "mask.csv", tmp_path / "mask.gpkg"
    text.write_text('id,WKT\n1,"POLYGON ((0 0,50 0,50 50,0 50,0 0))"\n')
    gdal.VectorTranslate(str(mask), str(text))
    done = run("smoothsurface", INPUT=point_layer(SITES, z=SITES[:, 0]), FIELD="z", MASK=str(mask), PIXEL_SIZE=5)
    np.testing.assert_allclose(done.raster.values.ravel(), done.raster.centres[:, 0], atol=1e-4)
