"""Maps in the raster's CRS: a surface as a picture with its contours, and errors as dots."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from qgis.PyQt.QtCore import QBuffer
from qgis.PyQt.QtGui import QImage
from scipy.ndimage import distance_transform_edt

from ...core_ext.data.grid import round_size
from ...core_ext.data.window import Window
from ...core_ext.derived.contours import Contour
from ...core_ext.numerics.arrays import Flags, Floats, as_floats, root_mean_square
from ...core_ext.runtime.pacing import Paced
from ...core_ext.runtime.progress import Progress
from ..gis.projection import Projection
from ..gis.wkb import LINE, line_geometry, parts_of
from ..styling.colour_scale import BLUE_TO_RED, ColourScale, tick_text
from ..styling.vector_styles import INK
from .charts import MOST_DOTS, dots, shown_rows
from .map_frame import MapFrame
from .markup import Markup, tag

#: Lengths on the page: detail that cannot be seen, the shortest contour that is labelled, and the gap between labels.
UNSEEN, SHORTEST_LABELLED, LABEL_GAP = 0.2, 90, 45
#: Each map's clipping path needs a name of its own in the page.
_clip_numbers = itertools.count()


@dataclass(frozen=True, eq=False)
class MapView:
    frame: MapFrame
    projection: Projection
    #: In the fitting plane.
    mask: Window | None
    #: The mask's rings and the barriers, in the frame's CRS.
    shore: Sequence[Floats]
    barriers: Sequence[Floats]

    def pixels(self, values: Callable[[Floats], Floats], count: int, progress: Progress) -> Floats:
        """``values`` on about ``count`` pixels that fill the frame. NaN outside the mask."""
        frame = self.frame
        columns, rows = np.ceil(frame.size * min(math.sqrt(count / frame.size.prod()), 1)).astype(int)
        across, down = np.meshgrid((np.arange(columns) + 0.5) / columns, 1 - (np.arange(rows) + 0.5) / rows)
        places = frame.low + np.column_stack([across.ravel(), down.ravel()]) * (frame.high - frame.low)
        points = self.projection.to_plane(places, frame.crs)
        inside = np.isfinite(points[:, 0]) if self.mask is None else self.mask.contains(points)
        found = np.full(len(points), np.nan)
        found[inside] = Paced(values)(as_floats(points[inside]), progress)
        return found.reshape(rows, columns)

    def surface(
        self, pixels: Floats, scale: ColourScale, title: str, sites: Floats, contours: Sequence[Contour] = ()
    ) -> Markup:
        """The ``sites`` are shown if they are few enough to see through."""
        lines = [
            tag("path", d=self._path([line.vertices for line in contours if line.is_index == is_index]), **style)
            for is_index, style in ((False, _pen(0.5, 0.6)), (True, _pen(1.1, 0.7)))
        ]
        marks = [*self._picture(pixels, scale), *lines, *self._walls()]
        if len(sites) <= MOST_DOTS:
            marks.append(dots(*self._placed(sites), 1.5 if len(sites) < 300 else 1.1, fill="#000", fill_opacity=0.7))
        return self.frame.drawing(title, [*marks, *self._labels(contours)], self.frame.colour_bar(scale, title))

    def errors(self, sites: Floats, errors: Floats, outliers: Flags, title: str) -> Markup:
        """Red where the point is above the surface, and larger the farther it is. Outliers are ringed."""
        rows = shown_rows(errors)
        edges = round_size(root_mean_square(errors[np.isfinite(errors)]) or 1.0) * np.array([-2, -0.5, 0.5, 2])
        classes = np.searchsorted(edges, errors[rows])
        size = 1.0 if len(rows) < 500 else 0.65
        marks = self._walls()
        for index, radius in ((2, 2.2), (1, 3.2), (3, 3.2), (0, 4.6), (4, 4.6)):
            x, y = self._placed(sites[rows[classes == index]])
            marks.append(dots(x, y, size * radius, fill=BLUE_TO_RED[index], stroke="#57606a", stroke_width=0.4))
        marks.append(dots(*self._placed(sites[rows[outliers[rows]]]), 7.0 * size, fill="none", stroke="#000"))
        return self.frame.drawing(
            title, marks, self.frame.legend(list(BLUE_TO_RED), ["", *map(tick_text, edges), ""], title)
        )

    def _placed(self, sites: Floats) -> tuple[Floats, Floats]:
        places = self.projection.from_plane(as_floats(sites[:, :2]), self.frame.crs) if len(sites) else sites
        return self.frame.placed(places[np.isfinite(places).all(axis=1)])

    def _picture(self, pixels: Floats, scale: ColourScale) -> list[Markup]:
        known = np.isfinite(pixels)
        if not known.any():
            return []
        # The colours run a little past the shore, which then cuts them off cleanly.
        distances, nearest = distance_transform_edt(~known, return_indices=True)
        opacity = np.where(distances <= (2 if self.shore else 0), 255, 0).astype(np.uint8)
        source = _png(np.dstack([scale(pixels[tuple(nearest)]), opacity]))
        image = tag("image", href=source, preserveAspectRatio="none", **self.frame.box)
        if not self.shore:
            return [image]
        name = f"shore{next(_clip_numbers)}"
        clip = tag("clipPath", tag("path", d=self._path(self.shore), clip_rule="evenodd"), id=name)
        return [clip, tag("g", image, clip_path=f"url(#{name})")]

    def _walls(self) -> list[Markup]:
        pens = (self.shore, _pen(1.0, 1.0)), (self.barriers, _pen(1.8, 1.0))
        return [tag("path", d=self._path(paths), **pen) for paths, pen in pens if paths]

    def _path(self, lines: Sequence[Floats]) -> str:
        on_page = (line_geometry(np.column_stack(self.frame.placed(line))).simplify(UNSEEN) for line in lines)
        kept = (rings[0] for line in on_page if line.length() > 10 * UNSEEN for rings in parts_of(line, LINE))
        return "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in line.tolist()) for line in kept)

    def _labels(self, contours: Sequence[Contour]) -> list[Markup]:
        """A label on each long line, on the straightest stretch that is clear of the others. Index lines go first."""
        marks, taken, box = [], np.empty((0, 2)), self.frame.box
        for contour in sorted(contours, key=lambda line: (not line.is_index, -len(line.vertices))):
            x, y = self.frame.placed(contour.vertices)
            along = np.concatenate([[0], np.cumsum(np.hypot(np.diff(x), np.diff(y)))])
            if along[-1] < SHORTEST_LABELLED:
                continue
            stations = along[-1] * np.linspace(0.15, 0.85, 15)[:, None] + (-12, 0, 12)
            starts, middles, ends = np.stack(
                [np.interp(stations, along, x), np.interp(stations, along, y)], -1
            ).swapaxes(0, 1)
            gaps = np.linalg.norm(middles[:, None] - taken, axis=2).min(axis=1, initial=np.inf)
            offsets = middles - (box["x"], box["y"])
            is_clear = (gaps > LABEL_GAP) & ((offsets > 16) & (offsets < self.frame.size - 16)).all(axis=1)
            if is_clear.any():
                best = np.argmax(np.hypot(*(ends - starts).T) * is_clear)
                angle = (math.degrees(math.atan2(*(ends - starts)[best, ::-1])) + 90) % 180 - 90
                turn = "translate({:.1f} {:.1f}) rotate({:.0f})".format(*middles[best], angle)
                marks.append(
                    tag("text", tick_text(contour.level), y=3.5, text_anchor="middle", transform=turn, class_="halo")
                )
                taken = np.vstack([taken, middles[best]])
        return marks


def _pen(width: float, opacity: float) -> dict[str, object]:
    return {"fill": "none", "stroke": INK, "stroke_width": width, "stroke_opacity": opacity, "stroke_linejoin": "round"}


def _png(pixels: Floats) -> str:
    rows, columns, _ = pixels.shape
    data, buffer = pixels.tobytes(), QBuffer()
    QImage(data, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888).save(buffer, "PNG")
    return "data:image/png;base64," + bytes(buffer.data().toBase64()).decode()
