"""LAS and LAZ files, through laspy."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import laspy
import numpy as np

from ...core_ext.numerics.arrays import Floats, bounding_box
from ...core_ext.runtime.errors import InputError
from ...processing_provider.tables.columns import find_column
from .point_file import CHUNK_POINTS, Columns, PointFile, Rows, damaged, even_cuts

#: Damaged LAZ can decode without an error, to points far outside the header's box. This share of the box's size
#: is allowed beyond it, for a writer that rounded the box.
BOX_ALLOWANCE = 0.01


@dataclass(frozen=True)
class LasFile(PointFile):
    """Its cuts count points."""

    #: The dimension that holds the values.
    dimension: str

    @classmethod
    def open(cls, path: Path, columns: Columns) -> LasFile:
        with _reader(path) as reader:
            header = reader.header
        if not header.are_points_compressed:
            held = (path.stat().st_size - header.offset_to_point_data) // header.point_format.size
            if held < header.point_count:
                raise damaged(path, f"it is truncated, with {max(held, 0):,} of its {header.point_count:,} points")
        names = ["z", *list(header.point_format.dimension_names)[3:]]
        dimension = names[find_column(columns.z or "z", names, str(path))]
        # Chunks of one size, so that the workers finish together.
        size = math.ceil(header.point_count / math.ceil(header.point_count / CHUNK_POINTS)) if header.point_count else 1
        return cls(path, header.parse_crs(), even_cuts(0, header.point_count, size), dimension)

    def _read(self, start: int, stop: int) -> Rows:
        with _reader(self.path) as reader:
            if start:
                reader.seek(start)
            records, header = reader.read_points(stop - start), reader.header
        if len(records) != stop - start:
            raise damaged(self.path, f"it is truncated after {start + len(records):,} points")
        points = np.column_stack([np.asarray(records[name], float) for name in ("x", "y", "z")])
        self._check_box(points, header)
        if self.dimension != "z":
            points[:, 2] = records[self.dimension]
        # The format defines a withheld point as deleted.
        kept = ~np.asarray(records["withheld"], bool)
        return Rows(points[kept], np.asarray(records["classification"])[kept])

    def _check_box(self, points: Floats, header: laspy.LasHeader) -> None:
        # Some writers leave the box at zero.
        size = np.max(header.maxs - header.mins)
        low, high = bounding_box(points)
        allowance = BOX_ALLOWANCE * size + header.scales
        if size > 0 and ((low < header.mins - allowance) | (high > header.maxs + allowance)).any():
            raise InputError(
                f"'{self.path}' has points outside the box in its header, so it is corrupt or its header is stale. "
                "Replace the file, or repair its header."
            )


def _reader(path: Path) -> laspy.LasReader:
    # The decoder that uses one thread, since Dask keeps the other cores busy.
    return laspy.open(path, laz_backend=laspy.LazBackend.Lazrs)
