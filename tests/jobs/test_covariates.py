import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from lamina.processing_provider.reading import covariates
from support.jobs import SCATTERED, SITES, sampled, survey, write_raster
from support.layers import point_layer
from support.plane import plane, transformed
from support.processing import find_algorithm, run


def saddle(points):
    """Bilinear, and so read back exactly between the centres of cells."""
    return (points[:, 0] - 50) * (points[:, 1] - 50) / 100


def rain(points):
    return plane(points) + 0.3 * saddle(points)


def fit(covariate, algorithm="trendsurface", **parameters):
    degree = {"DEGREE": 1} if algorithm == "trendsurface" else {}
    return survey(algorithm, INPUT=point_layer(SITES, z=rain(SITES)), COVARIATES=[covariate], **degree, **parameters)


@pytest.mark.parametrize("algorithm", [name for name in SCATTERED if find_algorithm(name).takes_covariates])
def test_the_coefficient_is_found_and_its_term_mapped(algorithm, tmp_path):
    done = fit(write_raster(tmp_path / "elevation.tif", saddle), algorithm)
    assert float(done["COVARIATE_COEFFICIENTS"]) == pytest.approx(0.3, abs=1e-5)
    assert "Coefficient of 'elevation': 0.3" in done.notes
    assert done["RMSE"] < 1e-4
    np.testing.assert_allclose(done.raster.values.ravel(), rain(done.raster.centres), atol=1e-3)


def test_a_raster_in_degrees_read_in_many_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(covariates, "BLOCK_SIDE", 16)
    corner = transformed([(-30, 130)], "EPSG:32615", "EPSG:4326")[0]

    def in_degrees(points):
        return saddle(transformed(points, "EPSG:4326", "EPSG:32615"))

    done = fit(write_raster(tmp_path / "c.tif", in_degrees, corner, 2.2e-5, crs="EPSG:4326"))
    np.testing.assert_allclose(done.raster.values.ravel(), rain(done.raster.centres), atol=1e-4)


@pytest.mark.parametrize("marking", ["value", "float32", "nan", "user"])
def test_gaps_skip_points_and_blank_cells(tmp_path, marking):
    gap = {"user": 77777.0}.get(marking, np.nan)
    options = {"float32": {"nodata": -3.4e38, "kind": gdal.GDT_Float32}, "value": {}}.get(marking, {"nodata": None})
    path = write_raster(tmp_path / "c.tif", lambda points: np.where(points[:, 0] < 20, gap, saddle(points)), **options)
    layer = QgsRasterLayer(path, "c")
    if marking == "user":
        layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(gap, gap)])
    done = fit(layer)
    assert done["POINTS_SKIPPED"] == (SITES[:, 0] < 20).sum() == len(SITES) - done["POINTS_USED"]
    assert "where a covariate has no value" in done.warnings
    np.testing.assert_array_equal(np.isnan(done.raster.values.ravel()), done.raster.centres[:, 0] < 20)
    assert done["RMSE"] < 0.05


def test_a_raster_elsewhere_or_missing_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match="'far' has no value at the points"):
        fit(write_raster(tmp_path / "far.tif", saddle, corner=(5000, 5000)))
    with pytest.raises(QgsProcessingException, match="COVARIATES"):
        fit(str(tmp_path / "nothing.tif"))


def test_a_saved_surface_finds_its_covariate_or_asks(tmp_path):
    (tmp_path / "old").mkdir()
    first = fit(write_raster(tmp_path / "old/c.tif", saddle), OUTPUT_SURFACE=tmp_path / "old/s.lamina")
    moved = Path(shutil.move(tmp_path / "old", tmp_path / "new"))
    second = run("rasterisesurface", SURFACE=moved / "s.lamina", DATA_TYPE=1)
    np.testing.assert_array_equal(second.raster.values, first.raster.values)

    renamed = str((moved / "c.tif").rename(moved / "d.tif"))
    with pytest.raises(QgsProcessingException, match=r"needs the covariate.*c\.tif"):
        run("rasterisesurface", SURFACE=moved / "s.lamina")
    with pytest.raises(QgsProcessingException, match="fitted with 1 covariates"):
        run("rasterisesurface", SURFACE=moved / "s.lamina", COVARIATES=[renamed, renamed])
    found = sampled(moved / "s.lamina", point_layer(SITES), COVARIATES=[renamed])
    gradients = (0.025, 0.0125) + 0.003 * (SITES[:, ::-1] - 50)
    np.testing.assert_allclose(found["slope"], np.degrees(np.arctan(np.hypot(*gradients.T))))


def test_reusing_a_surface_does_not_overwrite_the_covariate_that_it_names(tmp_path):
    covariate = write_raster(tmp_path / "elevation.tif", saddle)
    saved = fit(covariate, OUTPUT_SURFACE=str(tmp_path / "rain.lamina"))["OUTPUT_SURFACE"]
    with pytest.raises(QgsProcessingException, match="input"):
        run("rasterisesurface", SURFACE=saved, OUTPUT=str(covariate))
