"""The raster is cloud-optimised and right, and is never partly there."""

import numpy as np
import pytest
import rasterio
from pyproj import CRS

from lamina.cluster.geotiff import staged, write_cog
from lamina.core_ext import Grid, InputError

GRID = Grid(100.0, 900.0, 0.5, 1100, 600)
VALUES = np.add.outer(np.arange(600) * 2.0, np.arange(1100)) - 10_000


def write(output, blocks):
    with staged(output) as path:
        write_cog(path, GRID, CRS("EPSG:32615"), "float32", blocks, {"POINTS": "7"})


def test_blocks_in_any_order(tmp_path):
    (tmp_path / "out.tif.aux.xml").write_text("<PAMDataset/>")
    *places, missing = GRID.tiles()
    write(tmp_path / "out.tif", ((place, VALUES[place]) for place in reversed(places)))
    assert [path.name for path in tmp_path.iterdir()] == ["out.tif"]
    with rasterio.open(tmp_path / "out.tif") as dataset:
        assert dataset.tags(ns="IMAGE_STRUCTURE")["LAYOUT"] == "COG" and dataset.overviews(1) == [2, 4]
        assert (dataset.crs.to_epsg(), dataset.bounds, dataset.tags()["POINTS"]) == (32615, (100, 600, 650, 900), "7")
        read = dataset.read(1, masked=True)
    # One pixel has the NoData value, and must not be taken for NoData.
    assert read.mask[missing].all() and read.mask.sum() == VALUES[missing].size
    assert np.abs(read - VALUES).max() < 0.02


def test_a_failure_leaves_the_old_file(tmp_path):
    def failing():
        yield next(GRID.tiles()), VALUES[:512, :512]
        raise KeyboardInterrupt

    (tmp_path / "out.tif").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write(tmp_path / "out.tif", failing())
    with pytest.raises(InputError, match="No pixel has a value"):
        write(tmp_path / "out.tif", [])
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out.tif": "old"}
    with pytest.raises(InputError, match=r"Cannot write.*missing"):
        write(tmp_path / "missing/out.tif", [])
