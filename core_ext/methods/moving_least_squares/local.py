"""The fit at one point, and the choice of its settings.

At each point, a polynomial is fitted with the weights ``w (1 - d^2 / R^2)^3 / d^power`` and evaluated there.
R is the smooth radius of ``nearest``. Where the neighbours barely determine a term, as beside one straight track,
that term is damped towards 0. Callers subtract a global polynomial first, so that damping costs no reproduction.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.nearest import MEAN_TAPER, enough_sites, spread_rows
from ...geometry.thinning import Subset, across_gaps, thinned
from ...kernels import kernel
from ...numerics.arrays import Floats, Indices, as_floats, root_mean_square
from ...numerics.polynomial import exponents
from ...runtime.parallel import map_tasks
from ...runtime.progress import Progress

MAX_DEGREE = 3
MAX_NEIGHBOURS = 1000
# Below the least power the surface is a spike on each site, and past the greatest it is the nearest site's value.
MIN_POWER, MAX_POWER = 0.5, 16.0
NEIGHBOUR_CHOICES = (6, 9, 12, 18, 27, 40, 60, 90, 135, 200)
# A term is damped if, once the lower terms are fitted, its weighted mean square in radii is below this. By degree.
WEAK = np.array([0.0, 2e-2, 1.5e-2, 5e-4])
# The most sites that one cross-validation trial leaves out.
MOST_HIDDEN = 100
# The search returns up to this many more sites than a neighbourhood usually holds.
SPARE_SITES = 64
PAIRS_AT_ONCE = 1 << 18
TRIAL_POINTS = 1000


class Weighting(Enum):
    """The power of distance that divides the weights. Any but 0 makes the surface pass through the data."""

    INVERSE_SQUARE = 2
    INVERSE_FOURTH = 4
    SMOOTH = 0


@dataclass(frozen=True)
class Scheme:
    degree: int
    weighting: Weighting
    #: About how many sites are within the radius. 0 sets no radius.
    neighbours: int
    #: Replaces the power of an inverse ``weighting``.
    power: float | None = None

    def __post_init__(self) -> None:
        sizes_allowed = 0 <= self.degree <= MAX_DEGREE and 0 <= self.neighbours <= MAX_NEIGHBOURS
        if not (sizes_allowed and 0 <= self.distance_power <= MAX_POWER):
            raise ValueError("inconsistent scheme")

    @property
    def distance_power(self) -> float:
        return self.power or self.weighting.value


@dataclass(frozen=True, eq=False)
class LocalFit:
    """``values`` at distinct ``sites``, which lie within -1 to 1."""

    sites: Floats
    values: Floats
    weights: Floats
    #: The taper's mean over a neighbourhood, which is larger where the sites lie along a line.
    mean_taper: float = MEAN_TAPER

    def __post_init__(self) -> None:
        count = self.values.size
        shapes = self.sites.shape, self.values.shape, self.weights.shape
        if shapes != ((count, 2), (count,), (count,)) or count < 2 or not np.isfinite(self.sites).all():
            raise ValueError("inconsistent local fit")

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.sites, balanced_tree=False)

    @cached_property
    def subsets(self) -> list[Subset]:
        return thinned(self.tree)

    def chunk(self, scheme: Scheme) -> int:
        return max(PAIRS_AT_ONCE // (3 * scheme.neighbours or len(self.sites) // (1 if scheme.degree else 16) + 1), 16)

    def at(self, points: Floats, scheme: Scheme, blind: Floats | None = None) -> Floats:
        """The fit at ``points``, without the sites that are within each one's ``blind`` distance."""
        if scheme.degree == scheme.neighbours == 0 and blind is None:
            result = np.empty(len(points))
            kernel("moving").shepard(points, self.sites, self.values, self.weights, scheme.distance_power, result)
            return result

        def work(subset: Subset, rows: Indices) -> tuple[Floats, Floats]:
            return self._fit(subset, points[rows], scheme, None if blind is None else blind[rows])

        return across_gaps(self.subsets, scheme.neighbours or len(self.sites), points, 1, work)[:, 0]

    def held_out(self, rows: Indices, scheme: Scheme) -> Floats:
        return self.at(self.sites[rows], scheme, np.zeros(len(rows)))

    def _fit(self, subset: Subset, points: Floats, scheme: Scheme, blind: Floats | None) -> tuple[Floats, Floats]:
        total = len(subset.rows)
        # More than 1, or the radius would shrink to nothing at a site.
        target = max(min(scheme.neighbours * self.mean_taper, 0.7 * total), 1.25) if scheme.neighbours else 0.0
        weak = WEAK[exponents(2, scheme.degree).sum(axis=1)] * (1 if scheme.neighbours else 1e-9)
        if scheme.weighting is Weighting.SMOOTH:
            # Inverse distances make the other weightings' sums several times larger, so the limits here are lower.
            weak /= 4
        # Search for more sites than needed. If the radius had to stop at the last of them, it would leave a crease.
        count = (
            enough_sites(scheme.neighbours) + min(enough_sites(scheme.neighbours), SPARE_SITES)
            if scheme.neighbours
            else total
        )
        if blind is not None:
            count += MOST_HIDDEN if blind.any() else 1
        near = subset.nearest(points, count) if count < total else np.tile(subset.rows, (len(points), 1))
        if blind is not None:
            x, y = self.sites.T
            near[(x[near] - points[:, :1]) ** 2 + (y[near] - points[:, 1:]) ** 2 <= blind[:, None] ** 2] = -1
        result, remoteness = np.empty((2, len(points)))
        kernel("moving").least_squares(
            as_floats(points), self.sites, self.values, self.weights, near, scheme.distance_power, target,
            count >= total, weak, result, remoteness,
        )  # fmt: skip
        return result, remoteness


def candidates(
    degrees: Sequence[int], weightings: Sequence[Weighting], neighbours: int | None, count: int, dimension: int = 2
) -> list[Scheme]:
    """The schemes worth trying on ``count`` sites, simplest first."""
    schemes = []
    for degree in degrees:
        least = 3 * len(exponents(dimension, degree)) + 4 * (dimension - 1)
        sizes = [size for size in NEIGHBOUR_CHOICES if least <= size <= 2 * count] or [least]
        for size in sizes if neighbours is None else [neighbours]:
            schemes += [Scheme(degree, weighting, size) for weighting in weightings]
    return sorted(schemes, key=lambda scheme: scheme.neighbours)


def best_scheme(fits: dict[int, LocalFit], schemes: Sequence[Scheme], gaps: Floats, progress: Progress) -> Scheme:
    """The simplest scheme that predicts the sites within a standard error of the best. ``fits`` are by degree.

    Leaving out one site at a time would reward following a track, where a map must bridge the tracks. So each trial
    also leaves out the sites within one of the ``gaps`` that the map's own cells face.
    """
    if len(schemes) == 1:
        return schemes[0]
    tree = fits[schemes[0].degree].tree
    rows = spread_rows(tree, TRIAL_POINTS)
    points = as_floats(tree.data[rows])
    # Short enough to leave sites to predict from.
    reach = tree.query(points, [max(min(tree.n // 3, MOST_HIDDEN), 1)])[0][:, 0] * (1 - 1e-6)
    blind = np.clip(np.quantile(gaps, (np.arange(len(rows)) + 0.5) * math.sqrt(2) % 1), 0, reach)

    def squared_errors(scheme: Scheme) -> Floats:
        fit = fits[scheme.degree]
        parts = np.array_split(np.arange(len(rows)), math.ceil(len(rows) / fit.chunk(scheme)))
        found = np.concatenate([fit.at(points[part], scheme, blind[part]) for part in parts])
        return (np.nan_to_num(found) - fit.values[rows]) ** 2

    errors = np.array(map_tasks(squared_errors, schemes, progress))
    excess = errors - errors[errors.mean(axis=1).argmin()]
    # Schemes that fit exactly differ only by rounding, and count as equally good.
    rounding = (1e-10 * max(root_mean_square(fit.values) for fit in fits.values())) ** 2
    return schemes[int(np.argmax(excess.mean(axis=1) <= excess.std(axis=1) / math.sqrt(len(rows)) + rounding))]
