"""Less weight for points whose detail is finer than their cell.

That detail is an error which the points of a cell have in common. Left at full weight, they would force the spline
through it, and the spline would swing in the gaps beside them.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....numerics.arrays import Floats
from ..space.hierarchy import Space
from .penalty import Settings
from .sums import Sums

# A cell with few points can follow most of their detail, and the fitted smoothing already allows for some of the rest.
# This share stops the swings where the data have no noise, and cost rough terrain under 1% of its accuracy.
UNCROWDED_SHARE = 0.125


class Damping(NamedTuple):
    """For each piece, the unresolved variance over that of the noise, and the share of its weight that stays."""

    variances: Floats
    shares: Floats

    @classmethod
    def of(cls, space: Space, settings: Settings, sums: Sums, crowd: float) -> Damping:
        """The pieces that hold a ``crowd`` of points are damped in full."""
        sides, level = np.unique(space.pieces.sides, return_inverse=True)
        variances = np.array([settings.unresolved(space.size * side) for side in sides])[level]
        variances *= np.where(sums.counts >= crowd, 1, UNCROWDED_SHARE)
        return cls(variances, 1 / (1 + sums.moments[:, 0, 0] * variances))
