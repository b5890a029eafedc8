"""The region in which a surface lives: polygons with holes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from ..messages import tr
from ..numerics.arrays import Flags, Floats, Indices, as_floats, bounding_box
from ..runtime.errors import InputError
from .array_input import as_numbers, as_points
from .edge_index import EdgeIndex
from .geo_interface import is_geometry, polygons_of
from .samples import Samples, even_spacing


@dataclass(frozen=True, eq=False)
class Window:
    """The region of a fit: valid polygons, with holes, that do not overlap.

    Build one with ``from_geometry``, ``from_polygons``, ``rectangle`` or ``around``. Wherever a window is asked
    for, anything that ``from_geometry`` takes will do.

    Attributes
    ----------
    vertices : ndarray of shape (n, 2)
        In the units of the sites. The inside is on the left of every edge.
    ring_starts : ndarray
        Ring ``i`` is ``vertices[ring_starts[i]:ring_starts[i + 1]]``, and is not closed.
    ring_parts : ndarray
        The polygon to which each ring belongs. A polygon's outer ring comes first.

    Examples
    --------
    >>> from lamina.core_ext import Window
    >>> shore, island = [(0, 0), (10, 0), (10, 10), (0, 10)], [(4, 4), (6, 4), (6, 6), (4, 6)]
    >>> lake = Window.from_geometry({"type": "Polygon", "coordinates": [shore, island]})
    >>> lake.area, lake.contains([(1, 1), (5, 5)]).tolist()
    (96.0, [True, False])
    """

    vertices: Floats
    ring_starts: Indices
    ring_parts: Indices

    @classmethod
    def from_geometry(cls, geometry: Any) -> Window:
        """The union of the polygons in a GeoJSON mapping, anything with ``__geo_interface__``, or a list of those.

        Polygons that overlap, share an edge or cross themselves are dissolved, which needs Shapely.
        """
        if isinstance(geometry, Window):
            return geometry
        if not is_geometry(geometry):
            message = tr(
                "A mask must be a Window or have __geo_interface__, and this is a {kind}. "
                "For rings of coordinates, use Window.from_polygons."
            )
            raise InputError(message.format(kind=type(geometry).__name__))
        polygons = polygons_of(geometry)
        window = cls.from_polygons(polygons)
        return window if window._edge_index.is_valid() else cls.from_polygons(polygons_of(_dissolved(polygons)))

    @classmethod
    def from_polygons(cls, polygons: Iterable[Sequence[ArrayLike]]) -> Window:
        """Each polygon is its outer ring and then its holes: (n, 2) arrays, closed or not, either way round."""
        rings: list[Floats] = []
        ring_parts: list[int] = []
        for polygon in polygons:
            part = ring_parts[-1] + 1 if ring_parts else 0
            for position, given in enumerate(polygon):
                ring = as_numbers(given, "ring")
                ring = as_points(ring[:, :2] if ring.ndim == 2 else ring)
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
        return cls.around_box(*samples.bounds, len(samples))

    @classmethod
    def around_box(cls, low: Floats, high: Floats, count: int) -> Window:
        """``around``, for ``count`` sites of which only the box is known."""
        padding = even_spacing(low, high, count) / 2
        return cls.rectangle(low[:2] - padding, high[:2] + padding)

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
        return self._edge_index.contains(as_points(points))

    def mapped(self, transform: Callable[[Floats], Floats]) -> Window:
        """The window with ``transform`` applied to its (n, 2) vertices."""
        moved = Window(transform(self.vertices), self.ring_starts, self.ring_parts)
        return Window.from_polygons(moved.polygons)

    @cached_property
    def _edge_index(self) -> EdgeIndex:
        return EdgeIndex(self.edges)


def as_window(given: Any) -> Window | None:
    """``given`` as a window. None stays None."""
    return None if given is None else Window.from_geometry(given)


def _dissolved(polygons: list[list[Any]]) -> Any:
    try:
        from shapely import Polygon, make_valid, union_all
    except ImportError:
        raise InputError(
            tr(
                "The mask's polygons overlap, share an edge or cross themselves. "
                "Dissolve them first, or install Shapely 2 to have that done."
            )
        ) from None
    # A buffer of no width drops the lines and points that a repair can leave.
    return union_all([make_valid(Polygon(rings[0], rings[1:])).buffer(0) for rings in polygons if rings])


def signed_area(ring: Floats) -> float:
    """Positive for a ring that runs anticlockwise."""
    if len(ring) < 3:
        return 0.0
    x, y = (ring - ring[0]).T
    return float(np.sum(x[:-1] * y[1:] - x[1:] * y[:-1])) / 2
