"""The data that a method fits: sites, values and weights."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..messages import tr
from ..numerics.arrays import Floats, Indices, bounding_box
from ..runtime.errors import InputError
from .array_input import as_columns, as_numbers, masked_rows

# Sites closer than this fraction of the data's span are one site.
COINCIDENT = 1e-9
# Sites whose spread across a line is below this fraction of their spread along it lie on that line.
COLLINEAR = 1e-7
# That is first tested on about this many of the sites.
SPREAD_PROBES = 2000
# Rows with equal values in one bin of this side, as a fraction of the point spacing, are copies of one another.
# It is not a round number, so that the sites of a lattice do not fall on the edges of the bins.
NEAR_COPY = np.pi / 1000


class Samples:
    """Values observed at sites: what a method fits.

    Each argument may be a list, a pandas column or frame, or an array of any real type and memory order. A row with
    a masked entry in any of them is left out. All the rest must be finite.

    Parameters
    ----------
    sites : array_like of shape (n, 2), or (n, 3) for a volume
        Coordinates in a plane, with one unit of length for both axes.
    values : array_like of shape (n,)
        In any unit.
    weights : array_like of shape (n,), optional
        Positive factors of the squared residuals, best the inverse variances of the values. The default is 1.
    covariates : array_like of shape (n, k) or (n,), optional
        Further linear terms, for the methods that take them.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Samples
    >>> depths = np.ma.masked_equal([4, 6, -99, 5], -99)
    >>> samples = Samples([(0, 0), (10, 0), (5, 5), (0, 10)], depths)
    >>> samples.values.tolist(), samples.span
    ([4.0, 6.0, 5.0], 10.0)
    """

    def __init__(
        self,
        sites: ArrayLike,
        values: ArrayLike,
        weights: ArrayLike | None = None,
        covariates: ArrayLike | None = None,
    ) -> None:
        self.sites = as_numbers(sites, "sites")
        self.values = as_numbers(values, "values")
        count = len(self.values)
        self.weights = np.ones(count) if weights is None else as_numbers(weights, "weights")
        self.covariates = np.empty((count, 0)) if covariates is None else as_columns(covariates, "covariates")
        if (
            self.sites.shape not in ((count, 2), (count, 3))
            or not self.values.shape == self.weights.shape == (count,)
            or self.covariates.shape[:-1] != (count,)
        ):
            shapes = ", ".join(str(array.shape) for array in self._arrays[: 2 if weights is covariates is None else 4])
            message = tr(
                "Give one row of coordinates, one value and one weight for each point. The shapes are {shapes}."
            )
            raise InputError(message.format(shapes=shapes))
        masked = masked_rows(count, sites, values, weights, covariates)
        if masked.any():
            self.sites, self.values, self.weights, self.covariates = (array[~masked] for array in self._arrays)
        if not all(np.isfinite(array).all() for array in self._arrays):
            raise InputError(tr("Some coordinates, values or weights are NaN or infinite. Leave those points out."))
        if (self.weights <= 0).any():
            raise InputError(tr("Some weights are zero or negative. Leave those points out, or correct them."))

    def __len__(self) -> int:
        return len(self.values)

    @property
    def _arrays(self) -> tuple[Floats, Floats, Floats, Floats]:
        return self.sites, self.values, self.weights, self.covariates

    @property
    def dimension(self) -> int:
        return int(self.sites.shape[1])

    @cached_property
    def bounds(self) -> tuple[Floats, Floats]:
        """The lowest and highest corner of the sites' box."""
        return bounding_box(self.sites)

    @property
    def span(self) -> float:
        """The longest side of the sites' box."""
        low, high = self.bounds
        return float(np.max(high - low))

    @property
    def spacing(self) -> float:
        """The distance between sites, were they spread evenly over their box."""
        return even_spacing(*self.bounds, len(self))

    def take(self, rows: Indices) -> Samples:
        """The samples that an index array or a boolean mask picks."""
        return Samples(self.sites[rows], self.values[rows], self.weights[rows], self.covariates[rows])

    def with_sites(self, sites: Floats) -> Samples:
        return Samples(sites, self.values, self.weights, self.covariates)

    def with_values(self, values: Floats) -> Samples:
        return Samples(self.sites, values, self.weights, self.covariates)

    def sorted(self) -> tuple[Samples, Indices]:
        """The samples in an order that depends on their content alone, and where each row went."""
        order = np.argsort(self.sites[:, 0])
        if (np.diff(self.sites[order, 0]) == 0).any():
            order = np.lexsort((self.weights, self.values, *self.sites.T[::-1]))
        destination = np.empty_like(order)
        destination[order] = np.arange(len(order))
        return self.take(order), destination

    def merged(self) -> tuple[Samples, Indices]:
        """Coincident sites as one, with their weighted mean and total weight, and where each row went."""
        groups = coincident_groups(self.sites, COINCIDENT * self.span)
        if groups.max() + 1 == len(self):
            return self, np.arange(len(self))
        weights = np.bincount(groups, self.weights)
        first = np.unique(groups, return_index=True)[1]
        columns = np.column_stack([self.values, self.covariates])
        means = np.column_stack([np.bincount(groups, self.weights * column) / weights for column in columns.T])
        return Samples(self.sites[first], means[:, 0], weights, means[:, 1:]), groups

    def with_copies_joined(self) -> Samples:
        """The samples, with rows that have one value and almost one site moved to exactly one site."""
        bins = ((self.sites - self.bounds[0]) / (NEAR_COPY * self.spacing)).astype(np.int64)
        keys = np.ravel_multi_index(tuple(bins.T), bins.max(axis=0) + 1)
        order = np.argsort(keys)
        repeats = np.diff(keys[order]) == 0
        rows = order[np.append(repeats, False) | np.append(False, repeats)]
        if not len(rows):
            return self
        rows = rows[np.lexsort((*self.sites[rows].T, self.values[rows], keys[rows]))]
        first = np.append(True, (np.diff(keys[rows]) != 0) | (np.diff(self.values[rows]) != 0))
        sites = self.sites.copy()
        sites[rows] = sites[rows[first][np.cumsum(first) - 1]]
        return self.with_sites(sites)

    def require_spread(self) -> None:
        """Raise unless the sites determine a plane (in three dimensions, a linear function)."""
        if len(self) <= self.dimension:
            raise InputError(
                tr("Too few points: {count} usable, and a surface needs at least {needed}. Add more points.").format(
                    count=len(self), needed=self.dimension + 1
                )
            )
        if self.span == 0:
            raise InputError(tr("All the points are at one place. Check the coordinates, or add points elsewhere."))
        # Far from the origin, rounding alone moves points off their line.
        rounding = 4 * np.spacing(np.abs(self.bounds).max()) / self.span
        # More sites can only add to a spread, and none exceeds 1, so a few of them usually settle the matter.
        if self._spreads(1 + len(self) // SPREAD_PROBES)[0] > max(COLLINEAR, rounding) ** 2:
            return
        spreads = self._spreads(1)
        flat = spreads <= max(COLLINEAR**2 * spreads[-1], rounding**2)
        if flat[-2]:
            raise InputError(
                tr(
                    "All the points lie on one line (they are collinear), so the slope across it is unknown. "
                    "Add points off the line, or use 'Fit a curve along a line'."
                )
            )
        if flat[0]:
            raise InputError(tr("All the points lie in one plane, so they span no volume. Add points off it."))

    def _spreads(self, step: int) -> Floats:
        """The principal sums of squares of every ``step``th site, over the number of all and the span squared."""
        centred = np.array([(axis - axis.mean()) / self.span for axis in self.sites[::step].T])
        return np.linalg.eigvalsh(centred @ centred.T / len(self))


def even_spacing(low: Floats, high: Floats, count: int) -> float:
    """The distance between ``count`` sites spread evenly over a box, or along it if it is thinner than that."""
    return float(max((np.prod(high - low) / count) ** (1 / len(low)), np.max(high - low) / count))


def coincident_groups(sites: Floats, tolerance: float) -> Indices:
    """Labels 0, 1, ... shared by sites that no gap wider than ``tolerance`` separates along any axis."""
    groups = np.zeros(len(sites), dtype=np.int64)
    undecided = np.arange(len(sites))
    for axis in sites.T:
        rows = undecided[np.lexsort((axis[undecided], groups[undecided]))]
        apart = (np.diff(axis[rows]) > tolerance) | (np.diff(groups[rows]) != 0)
        groups[rows] = groups.max() + 1 + np.concatenate([[0], np.cumsum(apart)])
        undecided = rows[~(np.append(apart, True) & np.insert(apart, 0, True))]
        if len(undecided) == 0:
            break
    return (np.cumsum(np.bincount(groups) > 0) - 1)[groups]
