"""The Dyn-Levin series: the biharmonic polynomials ``Re(conj(z) f(z) + g(z))``, with ``z = x + iy``.

Stone (*Bivariate Splines*, section 1.2.2) takes powers of ``z`` for ``f`` and ``g``. Here they are polynomials that
are orthonormal along the window's edge. The first n terms span the same functions, but stay well conditioned.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Floats
from ...numerics.matrix_product import product


def as_complex(points: Floats) -> Floats:
    return points[:, 0] + 1j * points[:, 1]


class Jet(NamedTuple):
    """A real function ``u`` and its Wirtinger derivatives. ``b`` stands for the conjugate of ``z``."""

    u: Floats
    u_z: Floats
    u_zz: Floats
    u_zb: Floats
    u_zzb: Floats

    @property
    def gradient(self) -> Floats:
        """``u_x + i u_y``."""
        return 2 * self.u_z.conj()

    def moment(self, normal: Floats) -> Floats:
        """The derivative of ``gradient`` along the complex ``normal``."""
        return 2 * (normal * self.u_zb + (normal * self.u_zz).conj())

    def shear(self, normal: Floats) -> Floats:
        """The derivative of the Laplacian along the complex ``normal``."""
        return 8 * (normal * self.u_zzb).real


@dataclass(frozen=True, eq=False)
class Series:
    """A function for each column of ``f`` and ``g``, which hold coefficients of polynomials ``q``.

    ``q_0 = 1``, and ``z q_k`` is the sum of ``recurrence[j, k] q_j`` up to ``j = k + 1``.
    """

    recurrence: Floats
    f: Floats
    g: Floats

    def __post_init__(self) -> None:
        if not (
            self.f.ndim == 2
            and self.f.shape == self.g.shape
            and self.recurrence.shape == (len(self.f), len(self.f) - 1)
            and self.recurrence.diagonal(-1).all()
        ):
            raise ValueError("The arrays of a series do not agree.")

    @classmethod
    def along(cls, ring: Floats, terms: int) -> Series:
        """The first ``terms`` functions, in Stone's order, for the window whose outer edge is ``ring``."""
        degree = (terms + 8) // 4
        f, g = np.zeros((2, degree + 1, 4 * degree - 5), dtype=complex)
        f[1, 0], g[2, 1:3] = 1, (-1j, 1)
        for power in range(3, degree + 1):
            first = 4 * power - 9
            f[power - 1, first : first + 2] = g[power, first + 2 : first + 4] = -1j, 1
        return cls(_arnoldi(_spread_along(ring, 40 * degree), degree), f[:, :terms], g[:, :terms])

    @property
    def degree(self) -> int:
        return len(self.f) - 1

    @property
    def size(self) -> int:
        return int(self.f.shape[1])

    def combined(self, weights: Floats) -> Series:
        """A function for each column of ``weights``."""
        return Series(self.recurrence, self.f @ weights, self.g @ weights)

    def values(self, places: Floats) -> Floats:
        """A row for each of the complex ``places``."""
        basis = self._basis(places)
        return (places.conj()[:, None] * _times(basis, self.f) + _times(basis, self.g)).real

    def jet(self, places: Floats) -> Jet:
        basis, conjugates = self._basis(places), places.conj()[:, None]
        f, f1, f2, g, g1, g2 = (_times(basis, coefficients) for coefficients in self._derivatives)
        return Jet(
            (conjugates * f + g).real.copy(),
            (conjugates * f1 + g1 + f.conj()) / 2,
            (conjugates * f2 + g2) / 2,
            f1.real,
            f2 / 2,
        )

    def _basis(self, places: Floats) -> Floats:
        rows = np.ones((self.degree + 1, len(places)), dtype=complex)
        for k, column in enumerate(self.recurrence.T):
            rows[k + 1] = (places * rows[k] - column[: k + 1] @ rows[: k + 1]) / column[k + 1]
        return rows.T.copy()

    @cached_property
    def _derivatives(self) -> list[Floats]:
        """The coefficients of f, f', f'', g, g' and g'', from the derivative of the recurrence."""
        derive = np.zeros((self.degree + 1,) * 2, dtype=complex)
        for k, column in enumerate(self.recurrence.T):
            derive[k, k + 1] = 1
            derive[:, k + 1] += self.recurrence @ derive[:-1, k] - derive[:, : k + 1] @ column[: k + 1]
            derive[:, k + 1] /= column[k + 1]
        return [power @ part for part in (self.f, self.g) for power in (np.eye(len(derive)), derive, derive @ derive)]


def _times(left: Floats, right: Floats) -> Floats:
    """The product of two complex matrices, as one of real ones."""
    pairs = np.stack([right, 1j * right], axis=1).reshape(2 * len(right), right.shape[1])
    return product(left.view(np.float64), pairs.view(np.float64)).view(np.complex128)


def _spread_along(ring: Floats, count: int) -> Floats:
    corners = as_complex(np.vstack([ring, ring[:1]]))
    distances = np.append(0, np.cumsum(np.abs(np.diff(corners))))
    return np.interp(np.linspace(0, distances[-1], count, endpoint=False), distances, corners)


def _arnoldi(places: Floats, degree: int) -> Floats:
    """The recurrence of the polynomials that are orthonormal over ``places``."""
    rows = np.ones((degree + 1, len(places)), dtype=complex)
    recurrence = np.zeros((degree + 1, degree), dtype=complex)
    for k in range(degree):
        row = places * rows[k]
        # A second pass removes what rounding left after the first.
        for _ in range(2):
            overlaps = rows[: k + 1].conj() @ row / len(places)
            row -= overlaps @ rows[: k + 1]
            recurrence[: k + 1, k] += overlaps
        recurrence[k + 1, k] = np.sqrt(np.mean(np.abs(row) ** 2))
        rows[k + 1] = row / recurrence[k + 1, k]
    return recurrence
