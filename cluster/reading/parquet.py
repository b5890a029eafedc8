"""Parquet files with columns of coordinates, and GeoParquet files of points."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import shapely
from pyproj import CRS

from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError
from ...processing_provider.tables.columns import find_column, plain
from .crs import crs_beside
from .point_file import CHUNK_POINTS, Columns, PointFile, Rows, even_cuts

#: Rows are decoded this many at a time, so that a huge row group is never in memory whole.
BATCH_ROWS = 1 << 17


@dataclass(frozen=True)
class ParquetFile(PointFile):
    """Its cuts count rows."""

    #: The columns that give x, y and the value, in that order. One of geometry gives two of those, or all three.
    names: tuple[str, ...]
    geometry: str | None
    class_column: str | None

    @classmethod
    def open(cls, path: Path, columns: Columns) -> ParquetFile:
        with pq.ParquetFile(path) as file:
            names, count = file.schema_arrow.names, file.metadata.num_rows
            geo = json.loads((file.metadata.metadata or {}).get(b"geo", "null"))
        class_column = next((name for name in names if plain(name) == "classification"), None)
        if geo and not (columns.x or columns.y):
            geometry = geo["primary_column"]
            # GeoParquet means longitude and latitude where it gives no CRS, and an unknown one by null.
            stated = geo["columns"][geometry].get("crs", "OGC:CRS84")
            crs = CRS.from_user_input(stated) if stated else None
            value = columns.z or next((name for name in names if plain(name) == "z"), "")
            taken = (geometry, names[find_column(value, names, str(path))]) if value else (geometry,)
        else:
            axes = columns.request.require_axes(names, str(path))
            value_index = columns.request.indices_in(names, axes, str(path))[columns.z]
            geometry, taken = None, tuple(names[index] for index in (axes.x, axes.y, value_index))
            crs = crs_beside(path, axes.named_as_degrees)
        return cls(path, crs, even_cuts(0, count, CHUNK_POINTS), taken, geometry, class_column)

    def _read(self, start: int, stop: int) -> Rows:
        table = self._table(start, stop)
        if self.geometry is None:
            points = np.column_stack([self._numbers(table[name], name) for name in self.names])
        else:
            points = self._coordinates(table[self.geometry])
            if len(self.names) > 1:
                points[:, 2] = self._numbers(table[self.names[1]], self.names[1])
            elif np.isnan(points[:, 2]).all():
                raise InputError(f"The points of '{self.path}' have no Z. Name the column of values (--field).")
        return Rows(points, self._numbers(table[self.class_column], self.class_column) if self.class_column else None)

    def _table(self, start: int, stop: int) -> pa.Table:
        wanted = list(dict.fromkeys(filter(None, (*self.names, self.class_column))))
        with pq.ParquetFile(self.path, page_checksum_verification=True, buffer_size=1 << 20) as file:
            sizes = [file.metadata.row_group(group).num_rows for group in range(file.num_row_groups)]
            firsts = np.cumsum([0, *sizes])
            groups = np.flatnonzero((firsts[:-1] < stop) & (firsts[1:] > start)).tolist()
            row, batches = int(firsts[groups[0]]), []
            for batch in file.iter_batches(BATCH_ROWS, groups, wanted, use_threads=False):
                if row + len(batch) > start:
                    batches.append(batch[max(start - row, 0) : stop - row])
                row += len(batch)
                if row >= stop:
                    return pa.Table.from_batches(batches)
        raise ValueError(f"it ends after {row:,} rows")

    def _numbers(self, column: pa.ChunkedArray, name: str) -> Floats:
        try:
            return column.cast(pa.float64(), safe=False).to_numpy()
        except (pa.ArrowInvalid, pa.ArrowNotImplementedError):
            raise InputError(f"The column '{name}' of '{self.path}' does not hold numbers. Choose another.") from None

    def _coordinates(self, column: pa.ChunkedArray) -> Floats:
        """Rows of x, y and Z from points in WKB, or in GeoArrow's structure."""
        points = np.full((len(column), 3), np.nan)
        if pa.types.is_struct(column.type):
            for axis, (field, values) in enumerate(zip(column.type, column.flatten())):
                if field.name in "xyz":
                    points[:, axis] = self._numbers(values, field.name)
            return points
        shapes = shapely.from_wkb(column.to_numpy())
        if (shapely.get_type_id(shapes) > shapely.GeometryType.POINT).any():
            raise InputError(f"'{self.path}' holds geometries that are not single points. Convert them to points.")
        coordinates, rows = shapely.get_coordinates(shapes, include_z=True, return_index=True)
        points[rows] = coordinates
        return points
