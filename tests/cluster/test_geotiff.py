"""The raster is cloud-optimised and right, and is never partly there."""

import numpy as np
import pytest
import rasterio
from pyproj import CRS
from rasterio.enums import Resampling

from lamina.cluster.writing import directories
from lamina.cluster.writing.cog import write_cog
from lamina.cluster.writing.pyramid import Block, Pyramid
from lamina.cluster.writing.staging import staged
from lamina.core_ext import Grid, InputError

GRID = Grid(100.0, 900.0, 0.5, 2101, 600)
VALUES = np.add.outer(np.arange(600) * 2.0, np.arange(2101)) - 10_000
VALUES[:512, 1024:2048] = VALUES[5:8, 3:40] = np.nan


def blocks_of(values, side=1024, dtype="float32"):
    places = reversed(list(GRID.tiles(side)))
    return (
        Pyramid(GRID, dtype).pack(Block(0, rows.start, across.start, values[rows, across])) for rows, across in places
    )


def write(output, blocks, dtype="float32", crs="EPSG:32615"):
    with staged(output) as path:
        write_cog(path, Pyramid(GRID, dtype), crs and CRS(crs), blocks, {"POINTS": "7"})


@pytest.mark.parametrize(("side", "dtype", "is_big"), [(1024, "float32", False), (256, "float64", True)])
def test_blocks_in_any_order(tmp_path, monkeypatch, side, dtype, is_big):
    if is_big:
        monkeypatch.setattr(directories, "MOST_CLASSIC_BYTES", 1000)
    (tmp_path / "out.tif.aux.xml").write_text("<PAMDataset/>")
    write(tmp_path / "out.tif", blocks_of(VALUES, side, dtype), dtype)
    assert [path.name for path in tmp_path.iterdir()] == ["out.tif"]
    assert (tmp_path / "out.tif").read_bytes().startswith(b"II+" if is_big else b"II*")
    with rasterio.open(tmp_path / "out.tif") as dataset:
        assert dataset.tags(ns="IMAGE_STRUCTURE")["LAYOUT"] == "COG" and dataset.overviews(1) == [2, 4, 8]
        assert (dataset.crs.to_epsg(), dataset.bounds) == (32615, (100, 600, 1150.5, 900))
        assert (dataset.tags()["POINTS"], dataset.dtypes) == ("7", (dtype,))
        read = dataset.read(1, masked=True).filled(np.nan)
    # One pixel has the NoData value, and must not be taken for NoData.
    np.testing.assert_allclose(read, VALUES, rtol=0, atol=0.02)


def test_the_overviews_are_gdal_s_and_come_first(tmp_path):
    write(tmp_path / "out.tif", blocks_of(VALUES))
    offsets = []
    for level in (2, 1, 0, None):
        with rasterio.open(tmp_path / "out.tif", overview_level=level) as dataset:
            places = (f"BLOCK_OFFSET_{column}_{row}" for (row, column), _ in dataset.block_windows(1))
            offsets += [int(dataset.get_tag_item(place, "TIFF", 1)) for place in places]
    assert 0 < offsets[0] < 4096 and (np.diff(offsets) > 0).all()

    # GDAL would stretch an odd number of pixels, so it is given an even number.
    even = {"width": 2096, "height": 600, "count": 1, "dtype": "float64", "transform": rasterio.Affine.scale(2)}
    with rasterio.open(tmp_path / "plain.tif", "w", nodata=np.nan, **even) as dataset:
        dataset.write(VALUES[:, :2096], 1)
        dataset.build_overviews([2, 4, 8], Resampling.average)
    for level in range(3):
        ours, theirs = (rasterio.open(tmp_path / name, overview_level=level) for name in ("out.tif", "plain.tif"))
        with ours, theirs:
            found = ours.read(1, masked=True).filled(np.nan)[:, : theirs.width]
            np.testing.assert_allclose(found, theirs.read(1), rtol=0, atol=0.02)


@pytest.mark.parametrize("crs", [None, "EPSG:26915+5703", "+proj=laea +lat_0=12 +lon_0=34 +ellps=GRS80 +units=us-ft"])
def test_any_crs_is_kept(tmp_path, crs):
    write(tmp_path / "out.tif", blocks_of(VALUES), crs=crs)
    with rasterio.open(tmp_path / "out.tif") as dataset:
        assert dataset.crs is None if crs is None else CRS(dataset.crs.to_wkt()).equals(crs)


def test_a_failure_leaves_the_old_file(tmp_path):
    def failing():
        yield next(blocks_of(VALUES))
        raise KeyboardInterrupt

    (tmp_path / "out.tif").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write(tmp_path / "out.tif", failing())
    with pytest.raises(InputError, match="No pixel has a value"):
        write(tmp_path / "out.tif", blocks_of(VALUES * np.nan))
    with pytest.raises(InputError, match="too large for Float32"):
        write(tmp_path / "out.tif", blocks_of(VALUES * 1e36))
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out.tif": "old"}
    with pytest.raises(InputError, match=r"Cannot write.*missing"):
        write(tmp_path / "missing/out.tif", [])
