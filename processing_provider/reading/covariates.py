"""Rasters as functions of position in the fitting plane."""

from __future__ import annotations

import threading
from collections.abc import Sequence

import numpy as np
from qgis.core import Qgis, QgsRasterLayer, QgsRectangle

from ...core_ext.messages import tr
from ...core_ext.model.surface import differentiate
from ...core_ext.numerics.arrays import Floats, bounding_box
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, silent, stage
from ..gis.crs import note_assumed_crs
from ..gis.projection import Projection, wrapped
from ..run.invocation import Invocation
from ..run.layer_snapshots import LayerSnapshot

# Pixels on a side of the largest block that is read at once.
BLOCK_SIDE = 1024


class Covariate:
    """The first band of a raster, bilinear between the centres of its pixels. NaN in NoData and beyond the edge."""

    def __init__(self, layer: LayerSnapshot, projection: Projection) -> None:
        self.name, self.source = layer.name, layer.source
        if layer.raster is None or not layer.raster.has_grid:
            raise InputError(
                tr("The covariate '{layer}' is not a raster with a grid of its own. Choose a raster file.").format(
                    layer=self.name
                )
            )
        self._projection, self._crs, extent = projection, layer.crs, layer.raster.extent
        self._provider, self._lock = layer.raster.provider, threading.Lock()
        self._shape = np.array([layer.raster.columns, layer.raster.rows])
        self._corner = np.array([extent.xMinimum(), extent.yMaximum()])
        self._cell = np.array([extent.width(), -extent.height()]) / self._shape

    @property
    def cell_size(self) -> float:
        """In the fitting plane, at the raster's middle."""
        middle = self._corner + self._cell * (self._shape / 2 + np.array([[0, 0], [1, 0], [0, 1]]))
        placed = self._projection.to_plane(middle, self._crs)
        return float(np.hypot(*(placed[1:] - placed[0]).T).max())

    def at(self, points: Floats, progress: Progress = silent) -> Floats:
        places = self._projection.from_plane(points[:, :2], self._crs)
        if self._crs.isGeographic():
            places = wrapped(places, self._crs, self._corner[0] + self._cell[0] * self._shape[0] / 2)
        cells = (places - self._corner) / self._cell
        inside = np.flatnonzero(((cells >= -1e-6) & (cells <= self._shape + 1e-6)).all(axis=1))
        blocks = (np.abs(cells[inside]) // BLOCK_SIDE) @ (1, self._shape[0])
        order = np.argsort(blocks, kind="stable")
        groups = np.split(inside[order], np.flatnonzero(np.diff(blocks[order])) + 1) if len(inside) else []
        values = np.full(len(points), np.nan)
        for done, rows in enumerate(groups):
            progress(done / len(groups))
            values[rows] = self._interpolate(np.clip(cells[rows] - 0.5, 0, self._shape - 1))
        return values

    def _interpolate(self, centres: Floats) -> Floats:
        """At positions counted in pixels from the first pixel's centre. NoData neighbours are left out of the mean."""
        below = centres.astype(np.int64)
        above = np.minimum(below + 1, self._shape - 1)
        start = bounding_box(below)[0]
        block = self._read(start, bounding_box(above)[1] + 1)
        across, down = (centres - below).T
        total, weight = np.zeros((2, len(centres)))
        for columns, share_across in ((below[:, 0], 1 - across), (above[:, 0], across)):
            for rows, share_down in ((below[:, 1], 1 - down), (above[:, 1], down)):
                corner = block[rows - start[1], columns - start[0]]
                share = np.where(np.isnan(corner), 0, share_across * share_down)
                total += share * np.nan_to_num(corner)
                weight += share
        own = block[tuple((np.where(centres - below < 0.5, below, above) - start).T[::-1])]
        return total / np.where(np.isnan(own), np.nan, weight)

    def _read(self, start: Floats, stop: Floats) -> Floats:
        (left, top), (right, bottom) = self._corner + self._cell * start, self._corner + self._cell * stop
        columns, rows = map(int, stop - start)
        with self._lock:
            block = self._provider.block(1, QgsRectangle(left, bottom, right, top), columns, rows)
        nodata = block.noDataValue() if block.hasNoDataValue() else None
        if not block.isValid() or not block.convert(Qgis.DataType.Float64):
            raise InputError(tr("The covariate '{layer}' cannot be read as numbers.").format(layer=self.name))
        cells = np.frombuffer(bytes(block.data()), np.float64).reshape(rows, columns).copy()
        if nodata is not None:
            cells[cells == nodata] = np.nan
        elif block.hasNoData():
            # QGIS then keeps a bitmap, which it shows only pixel by pixel.
            cells.ravel()[[block.isNoData(*divmod(index, columns)) for index in range(cells.size)]] = np.nan
        return np.where(np.isfinite(cells), cells, np.nan)


class Covariates:
    """Any number of them, none included."""

    def __init__(self, layers: Sequence[LayerSnapshot | QgsRasterLayer], projection: Projection) -> None:
        """A layer itself may be given only if this thread opened it."""
        snapshots = [layer if isinstance(layer, LayerSnapshot) else LayerSnapshot.of(layer) for layer in layers]
        self.rasters = [Covariate(snapshot, projection) for snapshot in snapshots]
        self._latest = np.empty((0, 2)), np.empty((0, len(layers)))

    def __len__(self) -> int:
        return len(self.rasters)

    def at(self, points: Floats, progress: Progress = silent) -> Floats:
        """Shape (n, k). Each band of a tile asks for the same points, so the latest answer is kept."""
        values = np.empty((len(points), len(self)))
        if not self.rasters:
            return values
        asked, answer = self._latest
        if np.array_equal(asked, points):
            return answer
        for index, raster in enumerate(self.rasters):
            values[:, index] = raster.at(points, stage(progress, index / len(self), (index + 1) / len(self)))
        self._latest = points, values
        return values

    def derivatives(self, points: Floats, order: int) -> list[Floats | None]:
        """The values and then each derivative up to ``order``, by differences over a pixel."""
        if not self.rasters:
            return [None] * (order + 1)
        found = [
            np.stack([_derivative(raster, points, rank) for raster in self.rasters], 1) for rank in range(order + 1)
        ]
        return [*found]


def _derivative(raster: Covariate, points: Floats, order: int) -> Floats:
    if order == 0:
        return raster.at(points)
    return differentiate(lambda moved: _derivative(raster, moved, order - 1), points, raster.cell_size / 2)


def given_covariates(call: Invocation, projection: Projection) -> Covariates:
    layers = []
    for layer in call.layers("COVARIATES"):
        if layer is None or layer.raster is None:
            raise InputError(tr("A covariate cannot be opened as a raster. Check each of COVARIATES."))
        if not layer.crs.isValid():
            note_assumed_crs(call, layer.name, projection.source_crs)
        if layer.raster.band_count > 1:
            call.warn(tr("Only the first band of '{layer}' is used as a covariate.").format(layer=layer.name))
        layers.append(layer)
    return Covariates(layers, projection)
