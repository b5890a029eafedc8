"""A cloud-optimised GeoTIFF, written in bounded memory, that appears at its path only when it is whole."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import rasterio
import rasterio.shutil
from pyproj import CRS
from rasterio._err import CPLE_BaseError
from rasterio.errors import RasterioError
from rasterio.windows import Window

from ..core_ext.data.grid import TILE_SIDE, Grid
from ..core_ext.numerics.arrays import Floats
from ..core_ext.runtime.errors import InputError
from ..core_ext.shortcuts.geotiff import NODATA

#: The rows and columns of a block of pixels, and its values with NaN for NoData.
Block = tuple[tuple[slice, slice], Floats]
#: GDAL would otherwise take a twentieth of the machine's memory.
CACHE_BYTES = 128 << 20
# The lowest level of deflate is twice as fast as the default, and floats hardly shrink more at any other.
COG_OPTIONS = {"compress": "deflate", "level": 1, "predictor": "yes", "resampling": "average", "bigtiff": "if_safer"}


@contextmanager
def staged(output: Path) -> Iterator[Path]:
    """A path in a hidden folder beside ``output``. Its file becomes ``output`` if the block ends without an error."""
    if output.is_dir():
        raise InputError(f"The output '{output}' is a folder. Give the name of a file.")
    with _writing(output):
        folder = tempfile.TemporaryDirectory(prefix=".lamina-", dir=output.parent)
    with folder:
        path = Path(folder.name, output.name)
        yield path
        with _writing(output):
            with path.open("rb+") as file:
                os.fsync(file.fileno())
            os.replace(path, output)
            # GDAL would take these for the new raster's statistics and overviews.
            for suffix in (".aux.xml", ".ovr"):
                output.with_name(output.name + suffix).unlink(missing_ok=True)


def write_cog(
    path: Path, grid: Grid, crs: CRS | None, dtype: str, blocks: Iterable[Block], metadata: Mapping[str, str]
) -> None:
    """``blocks`` may come in any order, and pixels that none covers are NoData.

    They go into a plain tiled file first, because the cloud-optimised layout puts the overviews before the pixels.
    """
    plain = path.with_name(f"plain-{path.name}")
    profile = {
        "width": grid.columns,
        "height": grid.rows,
        "count": 1,
        "dtype": dtype,
        "nodata": NODATA,
        "crs": None if crs is None else crs.to_wkt(),
        "transform": rasterio.Affine(grid.cell, 0, grid.left, 0, -grid.cell, grid.top),
    }
    layout = {"tiled": True, "blockxsize": TILE_SIDE, "blockysize": TILE_SIDE, "sparse_ok": True, "bigtiff": "yes"}
    has_values = False
    with _writing(path.parent.parent / path.name), rasterio.Env(GDAL_CACHEMAX=CACHE_BYTES):
        with rasterio.open(plain, "w", "GTiff", **profile, **layout) as dataset:
            dataset.update_tags(**metadata)
            for place, values in blocks:
                has_values = has_values or not np.isnan(values).all()
                dataset.write(_stored(values, dtype), 1, window=Window.from_slices(*place))
        if not has_values:
            raise InputError("No pixel has a value. Check that the extent meets the mask, or use a smaller cell size.")
        rasterio.shutil.copy(plain, path, "COG", num_threads="all_cpus", **COG_OPTIONS)


def _stored(values: Floats, dtype: str) -> Floats:
    if (np.abs(values) > np.finfo(dtype).max).any():
        raise InputError("The surface has values too large for Float32. Write Float64 (--data-type).")
    # GDAL takes a value within a millionth of the NoData value for it, so such a value is raised just clear.
    gap = 1e-6 * abs(NODATA)
    return np.nan_to_num(np.where(np.abs(values - NODATA) < gap, NODATA + gap, values), nan=NODATA).astype(dtype)


@contextmanager
def _writing(output: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, RasterioError, CPLE_BaseError) as error:
        cause = getattr(error, "strerror", None) or error.__cause__ or error
        raise InputError(f"Cannot write '{output}': {cause}. Check its folder, and the space on the disk.") from None
