"""How much rougher or noisier each place is than the average, from the leave-one-out errors around it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ....geometry.sampling import some_rows
from ....numerics.arrays import Floats, Indices, bounding_box

# A neighbourhood's variance is shrunk towards that of the next larger one, as if by this many points.
PRIOR_POINTS = 20.0
# The finest grid has about a cell for each point, up to this many halvings of the sites' box.
MOST_HALVINGS = 8
#: The intervals that are calibrated: their share of the values, and their half width in standard deviations.
COVERAGE, DEVIATIONS = 0.95, 1.96
# They are checked on this many folds or, among many points, on one fold of the second number. What the check finds
# counts for half if it rests on the last number.
FOLDS, ENOUGH_CHECKED, HALF_TRUSTED = 4, 5000, 100


@dataclass(frozen=True, eq=False)
class LocalScale:
    """A factor on standard deviations, at the centres of a square grid's cells and linear between them."""

    origin: Floats
    size: float
    factors: Floats

    def __post_init__(self) -> None:
        if self.origin.shape != (2,) or self.factors.ndim != 2 or not self.factors.size or not self.size > 0:
            raise ValueError("the local scale of errors is a grid")

    @classmethod
    def of(cls, sites: Floats, squares: Floats) -> LocalScale:
        """From the squared errors at ``sites``, each over the variance that the model expects of it.

        A hot spot raises the mean square far around it. So the factors are scaled to hold their share of unseen errors.
        """
        whole, scores = cls._smoothing(sites, squares), []
        for held in _folds(sites, squares):
            others = cls._smoothing(np.delete(sites, held, axis=0), np.delete(squares, held))
            scores.append(squares[held] / others.at(sites[held]) ** 2)
        count = sum(map(len, scores))
        needed = math.sqrt(np.quantile(np.concatenate(scores), COVERAGE)) / DEVIATIONS if count else 1.0
        return replace(whole, factors=whole.factors * np.float32((needed or 1.0) ** (count / (count + HALF_TRUSTED))))

    @classmethod
    def _smoothing(cls, sites: Floats, squares: Floats) -> LocalScale:
        low, high = bounding_box(sites)
        halvings = min(math.ceil(math.log2(len(sites)) / 2), MOST_HALVINGS)
        side = 1 << halvings
        size = float(np.max(high - low)) / side or 1.0
        origin = (low + high - side * size) / 2
        # Each point is shared among its four nearest cells, so that moving it a little changes little.
        totals = np.zeros((2, side * side))
        for cells, shares in _neighbours((sites - origin) / size, (side, side)):
            totals += [np.bincount(cells, shares, side * side), np.bincount(cells, shares * squares, side * side)]
        pyramid = [totals.reshape(2, side, side)]
        for _ in range(halvings):
            side //= 2
            pyramid.append(pyramid[-1].reshape(2, side, 2, side, 2).sum(axis=(2, 4)))
        variances = np.full((1, 1), (squares.sum() + PRIOR_POINTS) / (len(squares) + PRIOR_POINTS))
        for counts, sums in pyramid[-2::-1]:
            coarser = _blurred(np.kron(variances, np.ones((2, 2))), "edge") / 4
            variances = (_blurred(sums, "constant") + PRIOR_POINTS * coarser) / (
                _blurred(counts, "constant") + PRIOR_POINTS
            )
        return cls(origin, size, np.sqrt(variances).astype(np.float32))

    def at(self, points: Floats) -> Floats:
        neighbours = _neighbours((points - self.origin) / self.size, self.factors.shape[::-1])
        return np.asarray(sum(self.factors.ravel()[cells] * shares for cells, shares in neighbours))


def _folds(sites: Floats, squares: Floats) -> list[Indices]:
    """Rows to hold out, the same for any order of the rows."""
    if len(sites) > FOLDS * ENOUGH_CHECKED:
        return [some_rows(sites, ENOUGH_CHECKED)]
    order = np.lexsort((squares, *sites.T))
    return [order[fold::FOLDS] for fold in range(FOLDS)] if len(sites) > FOLDS else []


def _neighbours(places: Floats, shape: tuple[int, ...]) -> list[tuple[Floats, Floats]]:
    """The four cells around each place, and their bilinear shares."""
    sides = []
    for along, count in zip(places.T, shape):
        along = np.clip(along - 0.5, 0, count - 1)
        first = along.astype(np.int64)
        sides.append([(first, 1 - (along - first)), (np.minimum(first + 1, count - 1), along - first)])
    return [(row * shape[0] + column, across * up) for column, across in sides[0] for row, up in sides[1]]


def _blurred(grid: Floats, beyond: str) -> Floats:
    """Each cell plus half of each neighbour, along both axes."""
    padded = np.pad(grid, 1, beyond)  # type: ignore[call-overload]
    padded = padded[1:-1] + (padded[:-2] + padded[2:]) / 2
    return padded[:, 1:-1] + (padded[:, :-2] + padded[:, 2:]) / 2
