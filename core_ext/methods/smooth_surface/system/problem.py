"""What is to be fitted, apart from any mesh."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Callable, NamedTuple, Protocol, TypeVar

import numpy as np

from ....data.samples import Samples
from ....data.slopes import GivenSlopes
from ....geometry.binning import rows_in_box
from ....numerics.arrays import Flags, Floats, Indices
from ..space.domain import Domain

Result = TypeVar("Result")
Adder = Callable[[Result, Result], Result]
Corners = tuple[Floats, Floats]

# A measured slope is trusted as much as the rise between two values this many point spacings apart would be.
SLOPE_REACH = 0.35


class Points(NamedTuple):
    """Some of a problem's points. The ``columns`` are the values of each field, and then each covariate."""

    sites: Floats
    weights: Floats
    columns: tuple[Floats, ...]
    #: Where each point is among all the problem's points, if that is known.
    rows: Indices | None = None

    @classmethod
    def joined(cls, parts: Sequence[Points]) -> Points:
        if len(parts) == 1:
            return parts[0]
        sites, weights, columns, rows = zip(*parts)
        known = None if any(own is None for own in rows) else np.concatenate(rows)
        return cls(np.concatenate(sites), np.concatenate(weights), tuple(map(np.concatenate, zip(*columns))), known)

    def take(self, rows: Indices | Flags | slice) -> Points:
        if not isinstance(rows, slice) and rows.dtype == bool:
            rows = np.flatnonzero(rows)
        # np.take is several times faster than indexing for rows of two coordinates.
        sites = self.sites[rows] if isinstance(rows, slice) else np.take(self.sites, rows, axis=0)
        columns = tuple(column[rows] for column in self.columns)
        return Points(sites, self.weights[rows], columns, None if self.rows is None else self.rows[rows])

    def within(self, corners: Corners) -> Points:
        inside = rows_in_box(self.sites, *corners)
        return self if len(inside) == len(self.sites) else self.take(inside)

    def map(self, work: Callable[[Points], Result], corners: Corners | None = None) -> Iterable[Result]:
        return [work(self if corners is None else self.within(corners))]

    def total(self, work: Callable[[Points], Result], add: Adder[Result], corners: Corners | None = None) -> Result:
        return reduce(add, self.map(work, corners))


class PointSource(Protocol):
    """Points that need not be in memory together. The engine only sums or joins what ``work`` makes of them."""

    def map(self, work: Callable[[Points], Result], corners: Corners | None = None) -> Iterable[Result]:
        """``work`` on one or more batches, which together are the points in the box (``in_box``), or all of them."""

    def total(self, work: Callable[[Points], Result], add: Adder[Result], corners: Corners | None = None) -> Result:
        """What ``map`` gives, added up."""


class Slopes(NamedTuple):
    """Measured gradients (n, 2) of the first field. ``weights`` multiply their squared errors, in map units."""

    sites: Floats
    gradients: Floats
    weights: Floats

    @classmethod
    def of(cls, given: GivenSlopes, problem: Problem) -> Slopes:
        """Those in the window."""
        inside = problem.domain.window.contains(given.sites)
        reach = SLOPE_REACH * problem.domain.length / np.sqrt(problem.count)
        return cls(given.sites[inside], given.gradients[inside], np.full(inside.sum(), reach**2 * problem.unit_weight))


@dataclass(frozen=True, eq=False)
class Problem:
    """One or more fields that share their sites, weights and covariates.

    The equations hold each column less its ``offset`` and over its ``scale``, and the weights over ``unit_weight``.
    """

    domain: Domain
    points: PointSource
    count: int
    field_count: int
    offsets: Floats
    scales: Floats
    unit_weight: float = 1.0
    #: Whether the surface is held at the offset along the shore.
    holds_shore: bool = False
    slopes: Slopes | None = None

    @classmethod
    def of(cls, fields: Sequence[Samples], domain: Domain, boundary_value: float | None = None) -> Problem:
        first = fields[0]
        columns = (*(samples.values for samples in fields), *map(np.ascontiguousarray, first.covariates.T))
        unit_weight = float(np.median(first.weights) if np.ptp(first.weights) else first.weights[0])
        offsets = np.full(len(columns), boundary_value or 0.0)
        blank = cls(domain, Points(first.sites, first.weights, columns), 0, len(fields), offsets, offsets, unit_weight)
        return replace(blank, holds_shore=boundary_value is not None).with_points(blank.gather())

    def with_points(self, points: Points) -> Problem:
        """The problem of other points, such as those of a patch, centred on their own values."""
        offsets = self.offsets if self.holds_shore else np.array([column.mean() for column in points.columns])
        scales = [max(column.max() - mean, mean - column.min()) or 1.0 for column, mean in zip(points.columns, offsets)]
        return replace(self, points=points, count=len(points.sites), offsets=offsets, scales=np.array(scales))

    @property
    def covariate_count(self) -> int:
        return len(self.offsets) - self.field_count

    def gather(self, corners: Corners | None = None) -> Points:
        return gathered(self.points, corners)

    def scaled_bounds(self, field: int, lower: float | None, upper: float | None) -> tuple[float, float]:
        offset, scale = self.offsets[field], self.scales[field]
        return -np.inf if lower is None else (lower - offset) / scale, np.inf if upper is None else (
            upper - offset
        ) / scale

    def scaled(self, points: Points, column: int) -> Floats:
        return (points.columns[column] - self.offsets[column]) / self.scales[column]


def gathered(source: PointSource, corners: Corners | None = None) -> Points:
    return Points.joined(list(source.map(lambda points: points, corners)))


def in_box(sites: Floats, corners: Corners) -> Flags:
    """The lower edges belong to the box, and the upper ones do not."""
    (left, bottom), (right, top), (x, y) = *corners, sites.T
    return (x >= left) & (x < right) & (y >= bottom) & (y < top)
