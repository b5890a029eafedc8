"""Slopes as data: gradients measured at sites, such as the dips of a horizon at wells and outcrops."""

from __future__ import annotations

from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..messages import tr
from ..numerics.affine import linear_part
from ..numerics.arrays import Floats, as_floats
from ..runtime.errors import InputError

# A slope belongs to a place within this fraction of the span of the places. It allows for a change of projection.
SAME_PLACE = 1e-7


class GivenSlopes:
    """``gradients`` (n, 2), the rise for a unit step along x and along y, measured at ``sites`` (n, 2)."""

    def __init__(self, sites: ArrayLike, gradients: ArrayLike) -> None:
        self.sites, self.gradients = as_floats(sites), as_floats(gradients)
        if not (self.sites.ndim == 2 and self.sites.shape == self.gradients.shape == (len(self.sites), 2)):
            raise InputError(tr("Give one row of two coordinates and one row of two slopes for each measured slope."))
        if not (len(self.sites) and np.isfinite(self.sites).all() and np.isfinite(self.gradients).all()):
            raise InputError(tr("There are no slopes, or some are NaN or infinite. Leave those out."))

    @classmethod
    def from_dips(cls, sites: ArrayLike, dips: ArrayLike, directions: ArrayLike) -> GivenSlopes:
        """``dips`` are degrees below the horizontal. ``directions`` point downhill, in degrees clockwise from north."""
        steepness, bearings = np.tan(np.radians(dips)), np.radians(directions)
        return cls(sites, np.column_stack([-steepness * np.sin(bearings), -steepness * np.cos(bearings)]))

    def __len__(self) -> int:
        return len(self.sites)

    def moved(self, transform: Callable[[Floats], Floats]) -> GivenSlopes:
        """The same slopes in the plane that the affine ``transform`` leads to."""
        return GivenSlopes(transform(self.sites), self.gradients @ np.linalg.inv(linear_part(transform, self.sites)).T)

    def at(self, places: Floats) -> tuple[Floats, int]:
        """The mean gradient measured at each place, or NaN; and the number of slopes that are at none of them."""
        from scipy.spatial import cKDTree

        reach = SAME_PLACE * float(np.ptp(places, axis=0).max()) + 4 * float(np.spacing(np.abs(places).max()))
        distances, nearest = cKDTree(places, balanced_tree=False).query(self.sites, distance_upper_bound=reach)
        found = np.isfinite(distances)
        counts = np.bincount(nearest[found], minlength=len(places))
        sums = [np.bincount(nearest[found], axis[found], len(places)) for axis in self.gradients.T]
        return np.column_stack(sums) / np.where(counts > 0, counts, np.nan)[:, None], int(np.sum(~found))


def unused_slopes_warnings(count: int) -> list[str]:
    message = tr("{count} dips are not used, because no value was measured at their places.")
    return [message.format(count=count)] if count else []
