"""The region in which a surface lives: polygons with holes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..messages import tr
from ..numerics.arrays import Flags, Floats, Indices, as_floats, bounding_box
from ..runtime.errors import InputError
from .edge_index import EdgeIndex
from .samples import Samples


@dataclass(frozen=True, eq=False)
class Window:
    """Valid polygons that do not overlap. Build one with ``from_polygons``, ``rectangle`` or ``around``.

    Ring ``i`` is ``vertices[ring_starts[i]:ring_starts[i + 1]]``, not closed, and belongs to part
    ``ring_parts[i]``. A part's outer ring comes first. The inside is on the left of every edge.
    """

    vertices: Floats
    ring_starts: Indices
    ring_parts: Indices

    @classmethod
    def from_polygons(cls, polygons: Iterable[Sequence[ArrayLike]]) -> Window:
        """Each polygon is its outer ring and then its holes: (n, 2) arrays, closed or not, either way round."""
        rings: list[Floats] = []
        ring_parts: list[int] = []
        for polygon in polygons:
            part = ring_parts[-1] + 1 if ring_parts else 0
            for position, given in enumerate(polygon):
                ring = as_floats(given)[:, :2]
                if not np.isfinite(ring).all():
                    raise InputError(tr("The mask has coordinates that are NaN or infinite. Check its CRS."))
                ring = ring[(ring != np.roll(ring, -1, axis=0)).any(axis=1)]
                area = signed_area(ring)
                if area != 0:
                    rings.append(ring if (area > 0) == (position == 0) else ring[::-1])
                    ring_parts.append(part)
                elif position == 0:
                    break
        if not rings:
            raise InputError(tr("The mask has no area. Choose a layer of polygons, or leave the mask empty."))
        return cls(np.concatenate(rings), np.cumsum([0, *map(len, rings)]), np.array(ring_parts))

    @classmethod
    def rectangle(cls, low: ArrayLike, high: ArrayLike) -> Window:
        (left, bottom), (right, top) = as_floats(low), as_floats(high)
        return cls.from_polygons([[[(left, bottom), (right, bottom), (right, top), (left, top)]]])

    @classmethod
    def around(cls, samples: Samples) -> Window:
        """The window where there is no mask: the sites' box, padded by half a point spacing."""
        low, high = samples.bounds
        return cls.rectangle(low[:2] - samples.spacing / 2, high[:2] + samples.spacing / 2)

    @cached_property
    def bounds(self) -> tuple[Floats, Floats]:
        return bounding_box(self.vertices)

    @cached_property
    def rings(self) -> list[Floats]:
        return np.split(self.vertices, self.ring_starts[1:-1])

    @cached_property
    def area(self) -> float:
        return sum(signed_area(ring) for ring in self.rings)

    @cached_property
    def edges(self) -> Floats:
        """One row ``x0, y0, x1, y1`` for each edge."""
        following = np.arange(1, len(self.vertices) + 1)
        following[self.ring_starts[1:] - 1] = self.ring_starts[:-1]
        return np.hstack([self.vertices, self.vertices[following]])

    @cached_property
    def polygons(self) -> list[list[Floats]]:
        """The rings of each part."""
        polygons: list[list[Floats]] = [[] for _ in range(self.ring_parts[-1] + 1)]
        for part, ring in zip(self.ring_parts, self.rings):
            polygons[part].append(ring)
        return polygons

    @cached_property
    def parts(self) -> list[Window]:
        return [Window.from_polygons([polygon]) for polygon in self.polygons]

    @property
    def has_holes(self) -> bool:
        return len(self.rings) > len(self.polygons)

    def contains(self, points: ArrayLike) -> Flags:
        """Which of the (n, 2) ``points`` are inside. Points on the edge are."""
        return self._edge_index.contains(as_floats(points))

    def mapped(self, transform: Callable[[Floats], Floats]) -> Window:
        """The window with ``transform`` applied to its (n, 2) vertices."""
        moved = Window(transform(self.vertices), self.ring_starts, self.ring_parts)
        return Window.from_polygons(moved.polygons)

    @cached_property
    def _edge_index(self) -> EdgeIndex:
        return EdgeIndex(self.edges)


def signed_area(ring: Floats) -> float:
    """Positive for a ring that runs anticlockwise."""
    if len(ring) < 3:
        return 0.0
    x, y = (ring - ring[0]).T
    return float(np.sum(x[:-1] * y[1:] - x[1:] * y[:-1])) / 2
