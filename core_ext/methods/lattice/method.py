"""Finding the lattice that the sites lie on, and the derivatives at its nodes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from functools import partial
from typing import Callable, ClassVar

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.spatial import ConvexHull

from ...data.samples import COINCIDENT, Samples
from ...data.slopes import GivenSlopes, unused_slopes_warnings
from ...data.window import Window
from ...messages import tr
from ...model.surface import Diagnostics
from ...numerics.arrays import Floats, Indices
from ...numerics.frame import Frame
from ...runtime.errors import InputError
from ...runtime.progress import Progress, silent, stage
from ..with_slopes import WithSlopes
from .elements import Element
from .known_slopes import spread_along_splines
from .surface import LatticeSurface

# Coordinates are often rounded, so a site may be this fraction of the mean spacing off its line.
SLACK = 5e-3
NODES_AT_ONCE = 200_000


class Ends(Enum):
    """A cubic spline's end condition, by SciPy's name. Not-a-knot reproduces cubics; natural has no curvature."""

    NOT_A_KNOT = "not-a-knot"
    NATURAL = "natural"


@dataclass(frozen=True)
class LatticeSpline(WithSlopes):
    """Interpolation of values at every node of a rectilinear lattice, which may be uneven and at any bearing.

    Parameters
    ----------
    element : Element or str
        The patch on each cell. The local ones take each derivative from the parabola through three adjacent nodes.
    ends : Ends or str
        The bicubic spline's end condition.
    given_slopes : GivenSlopes, optional
        Gradients measured at some of the sites, in value units for each map unit.

    References
    ----------
    Lancaster and Salkauskas, *Curve and Surface Fitting* (1986), chapters 8 and 9.

    Examples
    --------
    >>> from lamina.core_ext import LatticeSpline, Samples
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = LatticeSpline().fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(1.5, 0.5)]).round(4).tolist()
    [2.75]
    """

    needs_sorting: ClassVar[bool] = False
    max_points: ClassVar[int] = 20_000_000

    element: Element = Element.BICUBIC_SPLINE
    ends: Ends = Ends.NOT_A_KNOT
    given_slopes: GivenSlopes | None = None

    def __post_init__(self) -> None:
        if self.element is Element.BILINEAR:
            self._refuse_slopes()

    @property
    def interpolates(self) -> bool:
        return True

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> LatticeSurface:
        frame = Frame.around(samples.sites)
        local = frame.to_local(samples.sites)
        turn, (columns, column), (rows, row) = _find_lattice(local, stage(progress, 0, 0.5))
        heights = np.empty((len(columns), len(rows)))
        heights[column, row] = samples.values
        if self.element is Element.BICUBIC_SPLINE:
            nodes = spline_nodes(columns, rows, heights, self.ends, stage(progress, 0.5, 1))
        else:
            nodes = _nodes(columns, rows, heights, _parabola_slopes, stage(progress, 0.5, 1))
        margin = float(np.abs(local @ turn - np.column_stack([columns[column], rows[row]])).max()) + COINCIDENT
        note = tr("The points form a lattice of {columns} by {rows}.").format(columns=len(columns), rows=len(rows))
        diagnostics = Diagnostics(notes=[note])
        if self.given_slopes is not None:
            gradients, unused = self.given_slopes.at(samples.sites)
            given = np.empty((*heights.shape, 2))
            given[column, row] = gradients @ turn * frame.scale
            nodes += self._changes(columns, rows, given - nodes[..., 1:3])
            diagnostics.warnings += unused_slopes_warnings(unused)
        return LatticeSurface(diagnostics, self.element, frame.origin, turn / frame.scale, columns, rows, nodes, margin)

    def _changes(self, columns: Floats, rows: Floats, lacking: Floats) -> Floats:
        """What the nodal values gain if the slopes change by ``lacking``, which is NaN where no slope is given."""
        if self.element is Element.BICUBIC_SPLINE:
            natural, slopes = self.ends is Ends.NATURAL, partial(_spline_slopes, ends=self.ends)
            along_x = spread_along_splines(columns, lacking[..., 0], natural)
            along_y = spread_along_splines(rows, lacking[..., 1].T, natural).T
            twists = slopes(rows, along_x.T).T + slopes(columns, along_y)
        else:
            along_x, along_y = np.moveaxis(np.nan_to_num(lacking), 2, 0)
            twists = _parabola_slopes(rows, along_x.T).T + _parabola_slopes(columns, along_y)
        return np.stack([np.zeros_like(twists), along_x, along_y, twists], axis=-1)


def spline_nodes(columns: Floats, rows: Floats, heights: Floats, ends: Ends, progress: Progress = silent) -> Floats:
    """The nodal values of the bicubic spline through ``heights``."""
    return _nodes(columns, rows, heights, partial(_spline_slopes, ends=ends), progress)


def _spline_slopes(lines: Floats, values: Floats, ends: Ends) -> Floats:
    return CubicSpline(lines, values, bc_type=ends.value)(lines, 1)


def _parabola_slopes(lines: Floats, values: Floats) -> Floats:
    return np.gradient(values, lines, axis=0, edge_order=2 if len(lines) > 2 else 1)


def _nodes(
    columns: Floats, rows: Floats, heights: Floats, slopes: Callable[[Floats, Floats], Floats], progress: Progress
) -> Floats:
    nodes = np.empty((*heights.shape, 4))
    nodes[..., 0] = heights
    turned = nodes.swapaxes(0, 1)
    for step, (lines, table, source, target) in enumerate(
        [(columns, nodes, 0, 1), (rows, turned, 0, 2), (rows, turned, 1, 3)]
    ):
        width = 1 + NODES_AT_ONCE // len(lines)
        for start in range(0, table.shape[1], width):
            progress((step + start / table.shape[1]) / 3)
            table[:, start : start + width, target] = slopes(lines, table[:, start : start + width, source])
    return nodes


def _find_lattice(local: Floats, progress: Progress) -> tuple[Floats, tuple[Floats, Indices], tuple[Floats, Indices]]:
    """The rotation that squares the lattice up; then for each axis, its lines and the line of each site."""
    count, missing = len(local), None
    for turn in _rotations(local):
        for tolerance in (COINCIDENT, SLACK * 2 / math.sqrt(count)):
            found: list[tuple[Floats, Indices]] = []
            for axis in (local @ turn).T:
                progress(len(found) / 2)
                found.append(_lines(axis, tolerance))
            (columns, column), (rows, row) = found
            size = len(columns) * len(rows)
            if size <= 4 * count and np.bincount(column * len(rows) + row).max() == 1:
                if size == count and min(len(columns), len(rows)) > 1:
                    return turn, found[0], found[1]
                missing = size - count
    advice = tr("Use 'Triangulated surface' or 'Smooth surface', which take scattered points.")
    if missing:
        cause = tr("The points do not fill a lattice: {count} of its nodes have no value.").format(count=missing)
    else:
        cause = tr("The points are not on a lattice of straight rows and columns in their CRS.")
    raise InputError(f"{cause} {advice}")


def _rotations(local: Floats) -> Iterator[Floats]:
    """None at all; then the one that squares up the hull, whose edges are a lattice's outer lines."""
    yield np.eye(2)
    corners = local[ConvexHull(local).vertices] @ (1, 1j)
    edges = np.roll(corners, 1) - corners
    # Four times an edge's angle is the same on all four sides.
    angle = np.angle(np.sum(edges**4)) / 4
    yield np.array([(np.cos(angle), -np.sin(angle)), (np.sin(angle), np.cos(angle))])


def _lines(places: Floats, tolerance: float) -> tuple[Floats, Indices]:
    ordered = np.sort(places)
    starts = np.flatnonzero(np.diff(ordered, prepend=-np.inf) > tolerance)
    lines = (ordered[starts] + ordered[np.append(starts[1:], 0) - 1]) / 2
    return lines, np.searchsorted(ordered[starts], places, side="right") - 1
