"""Multiquadrics ``phi = sqrt(x^2 + y^2 + c^2)`` at simple, double and triple knots.

As two knots meet, their span tends to that of phi and its first derivatives; as three meet, to that of its second
derivatives too. With d the offset from the knot, all are spanned by ``phi``, ``d / phi`` and ``d d' / phi^3``
together with ``1 / phi``, which each diagonal second derivative carries.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial.distance import cdist

from ...numerics.arrays import Floats, Indices

MAX_MULTIPLICITY = 3


@dataclass(frozen=True, eq=False)
class Knots:
    """The terms are: phi at every knot; phi_x, then phi_y, at the repeated; phi_xx, phi_xy, phi_yy at the triple."""

    places: Floats
    multiplicities: Indices
    shape: float

    def __post_init__(self) -> None:
        allowed = np.isin(self.multiplicities, (1, 2, 3)).all()
        if not (self.places.shape == (*self.multiplicities.shape, 2) and self.places.ndim == 2 and allowed):
            raise ValueError("inconsistent knots")

    @property
    def size(self) -> int:
        """How many terms there are."""
        return int(np.sum(self.multiplicities * (self.multiplicities + 1) // 2))

    def terms(self, points: Floats) -> Floats:
        """Shape (size, n)."""
        phi = np.sqrt(cdist(self.places, points, "sqeuclidean") + self.shape**2)
        repeated = self.multiplicities > 1
        if not repeated.any():
            return phi
        along_x, along_y = self._offsets(points, repeated) / phi[repeated]
        triple = self.multiplicities[repeated] > 2
        x, y, bend = along_x[triple], along_y[triple], 1 / phi[repeated][triple]
        return np.concatenate([phi, along_x, along_y, (1 - x * x) * bend, -x * y * bend, (1 - y * y) * bend])

    def slopes(self, points: Floats, coefficients: Floats) -> tuple[Floats, Floats]:
        """Each knot's part of the sum, differentiated: by x and y, shape (2, knots, n), and by c, shape (knots, n)."""
        count, repeated, triple = len(self.places), self.multiplicities > 1, self.multiplicities > 2
        plain, first, second = np.split(coefficients, [count, count + 2 * repeated.sum()])
        offsets = self._offsets(points, slice(None))
        inverse = 1 / np.sqrt(offsets[0] ** 2 + offsets[1] ** 2 + self.shape**2)
        # The derivative through phi alone, over phi.
        radial = plain[:, None] * inverse
        first = first.reshape(2, -1, 1)
        radial[repeated] -= np.sum(first * offsets[:, repeated], axis=0) * inverse[repeated] ** 3
        (xx, xy, yy), (x, y), near = second.reshape(3, -1, 1), offsets[:, triple], inverse[triple]
        radial[triple] += (3 * (xx * x * x + xy * x * y + yy * y * y) * near**2 - xx - yy) * near**3
        gradient = radial * offsets
        gradient[:, repeated] += first * inverse[repeated]
        gradient[:, triple] -= np.array([2 * xx * x + xy * y, xy * x + 2 * yy * y]) * near**3
        return gradient, radial * self.shape

    def with_knot(self, place: Floats) -> Knots:
        return Knots(np.vstack([self.places, place]), np.append(self.multiplicities, 1), self.shape)

    def coalesced(self, tolerance: float) -> Knots:
        """Knots nearer than ``tolerance`` as one, closest first. The same object if there are none."""
        apart = cdist(self.places, self.places)
        apart[np.tril_indices(len(apart))] = np.inf
        apart[np.add.outer(self.multiplicities, self.multiplicities) > MAX_MULTIPLICITY] = np.inf
        if apart.min() >= tolerance:
            return self
        pair = np.array(np.unravel_index(apart.argmin(), apart.shape))
        place = np.average(self.places[pair], axis=0, weights=self.multiplicities[pair])
        return replace(
            self,
            places=np.vstack([np.delete(self.places, pair, axis=0), place]),
            multiplicities=np.append(np.delete(self.multiplicities, pair), self.multiplicities[pair].sum()),
        ).coalesced(tolerance)

    def _offsets(self, points: Floats, which: Indices | slice) -> Floats:
        return np.ascontiguousarray(points.T)[:, None, :] - self.places[which].T[:, :, None]
