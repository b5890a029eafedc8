"""A weak pull towards the nearest site's value, which keeps free knots from swinging where there are no sites.

It is a prior belief: at a few places for each knot, the surface differs from the nearest site's value
by about as much as adjacent sites differ. Its weight is in proportion to the misfit, so an exact fit feels none.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.nearest import spread_rows
from ...numerics.arrays import Floats
from .problem import Fit, Problem

ANCHORS_ACROSS = 20
PLACES_PER_KNOT = 4


@dataclass(frozen=True, eq=False)
class Anchors:
    places: Floats
    values: Floats
    #: The mean squared difference between adjacent sites' values.
    variance: float

    @classmethod
    def over(cls, tree: cKDTree, values: Floats) -> Anchors:
        """On a lattice over the sites' box."""
        axes = np.linspace(tree.mins, tree.maxes, ANCHORS_ACROSS).T
        places = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        rows = spread_rows(tree, 1000)
        steps = values[rows] - values[tree.query(tree.data[rows], 2)[1][:, 1]]
        # Dense sites differ little, which would make the pull too strong far from them. So the variance is at least a
        # hundredth of that of the values, which is 1.
        return cls(places, values[tree.query(places)[1]], max(float(np.mean(steps**2)), 0.01))

    def added_to(self, data: Problem, fit: Fit) -> Problem:
        """``data`` and the anchors, weighted for the misfit that ``fit`` leaves."""
        share = self._strength(data, fit) * data.misfit(fit)
        weights = np.full(len(self.places), share * data.weights.sum() / len(self.places))
        return replace(
            data,
            sites=np.vstack([data.sites, self.places]),
            values=np.append(data.values, self.values),
            weights=np.append(data.weights, weights),
        )

    def cost(self, data: Problem, fit: Fit) -> float:
        """What the pull adds to the logarithm of the misfit."""
        return self._strength(data, fit) * float(np.mean((fit.values(self.places) - self.values) ** 2))

    def _strength(self, data: Problem, fit: Fit) -> float:
        knots, points = int(fit.knots.multiplicities.sum()), len(data.sites)
        return PLACES_PER_KNOT * knots / max(points - 3 * knots, points / 10) / self.variance
