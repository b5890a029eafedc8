"""The shared path through real ``qgis_process``, which checks parameters before an algorithm sees them."""

import numpy as np

from support.layers import UTM, read_raster
from support.plane import SITES, plane


def test_a_file_that_qgis_rejects(installed, tmp_path):
    rows = [f"{x}\t{y}\t{z}".replace(".", ",") for (x, y), z in zip(SITES, plane(SITES))]
    (tmp_path / "relevé.txt").write_text("\r\n".join(["Relevé", "X\tY\tHöhe", *rows, "5\t5\tNA"]), "utf-16")
    given = {"INPUT": tmp_path / "relevé.txt", "FIELD": "Höhe", "SOURCE_CRS": UTM, "PIXEL_SIZE": 10}
    results = installed.run("lamina:trendsurface", OUTPUT=tmp_path / "lac d'été.gpkg", **given)
    raster = read_raster(results["OUTPUT"])
    assert (results["POINTS_USED"], results["POINTS_SKIPPED"], raster.crs.authid()) == (36, 1, UTM)
    np.testing.assert_allclose(raster.values.ravel(), plane(raster.centres), atol=1e-5)
