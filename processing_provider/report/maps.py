"""Maps in the fitting plane: a surface as a picture, and errors as dots."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from qgis.PyQt.QtCore import QBuffer
from qgis.PyQt.QtGui import QImage

from ...core_ext.data.grid import Grid, round_size
from ...core_ext.data.window import Window
from ...core_ext.numerics.arrays import Flags, Floats, as_floats, root_mean_square
from ...core_ext.runtime.progress import Progress, silent
from ..styling.styles import BLUE_TO_RED, VIRIDIS
from .charts import MOST_DOTS, WIDTH, Axis, dots, drawing, polyline, shown_rows, text
from .markup import Markup, tag

TALLEST = 400
LEGEND_HEIGHT = 50
COLOUR_CLASSES = 14
MOST_VERTICES = 8000


@dataclass(frozen=True, eq=False)
class MapView:
    """The box from ``low`` to ``high``, drawn with one cell for each pixel."""

    low: Floats
    high: Floats
    mask: Window | None

    @property
    def grid(self) -> Grid:
        width, height = self.high - self.low
        (left, bottom), (right, top) = self.low, self.high
        return Grid.covering(left, bottom, right, top, max(width / (WIDTH - 4), height / TALLEST))

    def surface(
        self, values: Callable[[Floats], Floats], sites: Floats, label: str, progress: Progress = silent
    ) -> Markup:
        """Filled contours of ``values``, with the ``sites`` if they are few enough to see through."""
        grid = self.grid
        cells = np.full((grid.rows, grid.columns), np.nan)
        for rows, columns in grid.tiles(256):
            progress(rows.start / grid.rows)
            points = grid.centres(rows, columns)
            inside = np.ones(len(points), bool) if self.mask is None else self.mask.contains(points)
            if inside.any():
                cells[rows, columns][inside.reshape(cells[rows, columns].shape)] = values(as_floats(points[inside]))
        marks = self._outline()
        if len(sites) <= MOST_DOTS:
            marks.append(dots(*self._pixels(sites), 1.1, fill="#000", fill_opacity=0.6))
        known = np.isfinite(cells)
        if not known.any():
            return self._drawing(label, *marks)
        edges = _class_edges(cells[known])
        colours = _ramp(VIRIDIS, len(edges) - 1)
        pixels = np.full((*cells.shape, 4), 255, np.uint8)
        pixels[..., :3] = colours[np.clip(np.searchsorted(edges, cells) - 1, 0, len(colours) - 1)]
        pixels[~known] = 0
        picture = tag("image", href=_png(pixels), x=self._left, y=2, width=grid.columns, height=grid.rows)
        return self._drawing(label, picture, *marks, *self._legend(edges, colours))

    def errors(self, sites: Floats, errors: Floats, outliers: Flags, label: str) -> Markup:
        """Red where the point is above the surface, and larger the farther it is. Outliers are ringed."""
        rows = shown_rows(errors)
        step = round_size(root_mean_square(errors[np.isfinite(errors)]) or 1.0)
        edges = step * np.array([-3, -2, -0.5, 0.5, 2, 3])
        classes = np.searchsorted(edges[1:-1], errors[rows])
        size = 1.0 if len(rows) < 800 else 0.65
        marks = self._outline()
        for index, radius in ((2, 2.2), (1, 3.2), (3, 3.2), (0, 4.6), (4, 4.6)):
            x, y = self._pixels(sites[rows[classes == index]])
            marks.append(dots(x, y, size * radius, fill=BLUE_TO_RED[index], stroke="#57606a", stroke_width=0.4))
        marks.append(dots(*self._pixels(sites[rows[outliers[rows]]]), 7.0, fill="none", stroke="#000"))
        return self._drawing(label, *marks, *self._legend(edges, _ramp(BLUE_TO_RED, 5), open_ended=True))

    @property
    def _left(self) -> float:
        return (WIDTH - self.grid.columns) / 2

    def _pixels(self, points: Floats) -> tuple[Floats, Floats]:
        """For those of ``points`` that are in view."""
        seen = ((points[:, :2] >= self.low) & (points[:, :2] <= self.high)).all(axis=1)
        return self._placed(points[seen])

    def _placed(self, points: Floats) -> tuple[Floats, Floats]:
        grid = self.grid
        return self._left + (points[:, 0] - grid.left) / grid.cell, 2 + (grid.top - points[:, 1]) / grid.cell

    def _outline(self) -> list[Markup]:
        window = self.mask or Window.rectangle(self.low, self.high)
        stride = 1 + len(window.vertices) // MOST_VERTICES
        rings = [np.vstack([ring[::stride], ring[:1]]) for ring in window.rings if len(ring) > 2 * stride]
        lines = [polyline(*self._placed(ring), "#57606a", stroke_width=0.8) for ring in rings]
        # An inner drawing crops a mask that is larger than the raster.
        box = {"x": self._left - 1, "y": 1, "width": self.grid.columns + 2, "height": self.grid.rows + 2}
        return [tag("svg", *lines, viewBox=" ".join(map(str, box.values())), **box)]

    def _legend(self, edges: Floats, colours: Floats, open_ended: bool = False) -> list[Markup]:
        top = self.grid.rows + 12.0
        places = np.linspace(40, WIDTH - 40, len(edges)).tolist()
        marks = [
            tag("rect", x=left, y=top, width=right - left + 0.3, height=10, fill="rgb({},{},{})".format(*colour))
            for left, right, colour in zip(places, places[1:], colours)
        ]
        labelled = range(1, len(edges) - 1) if open_ended else range(0, len(edges), 1 + len(edges) // 7)
        digits = max(6, 3 + int(np.log10(np.abs(edges).max() / (edges[1] - edges[0]))))
        return marks + [text(f"{edges[index]:.{digits}g}", places[index], top + 25) for index in labelled]

    def _drawing(self, label: str, *marks: Markup) -> Markup:
        return drawing(label, *marks, height=self.grid.rows + LEGEND_HEIGHT)


def _class_edges(values: Floats) -> Floats:
    span = Axis.around(values, 0, 1)
    step = round_size((span.high - span.low) / COLOUR_CLASSES)
    first = np.floor(values.min() / step)
    return step * np.arange(first, max(np.ceil(values.max() / step), first + 1) + 1) + 0.0


def _ramp(stops: tuple[str, ...], count: int) -> Floats:
    """(count, 3) bytes."""
    channels = np.array([list(bytes.fromhex(stop[1:])) for stop in stops]).T
    along = np.linspace(0, len(stops) - 1, count)
    return np.column_stack([np.interp(along, np.arange(len(stops)), channel) for channel in channels]).astype(np.uint8)


def _png(pixels: Floats) -> str:
    rows, columns, _ = pixels.shape
    data, buffer = pixels.tobytes(), QBuffer()
    QImage(data, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888).save(buffer, "PNG")
    return "data:image/png;base64," + bytes(buffer.data().toBase64()).decode()
