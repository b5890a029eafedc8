"""Kriging from every site, with one Cholesky factor of their covariance."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import cho_solve, cholesky, qr, solve_triangular

from ...numerics.arrays import Floats, Indices
from ...numerics.matrix_product import product
from .variogram import Shape


class DenseKriging:
    """Ordinary kriging of ``values``. Lengths are in ranges, and variances in sills."""

    def __init__(self, shape: Shape, sites: Floats, noise: Floats, values: Floats) -> None:
        self.shape, self.sites, self._values = shape, sites, values
        self._factor = cholesky(shape.among(sites, noise).T, lower=True, overwrite_a=True)

    def values(self, points: Floats) -> Floats:
        coefficients, mean = self._dual
        return mean + self.shape.between(points, self.sites) @ coefficients

    def at(self, points: Floats, columns: Floats) -> tuple[Floats, Floats]:
        """The estimate of each of other ``columns`` at the sites, and the kriging variance."""
        white = self._whiten(np.vstack([np.ones(len(self.sites)), columns.T, self.shape.between(points, self.sites)]).T)
        (ones,), white_columns, towards = np.split(white.T, [1, 1 + columns.shape[1]])
        lagrange = (1 - towards @ ones) / (ones @ ones)
        estimates = product(towards, white_columns.T) + np.outer(lagrange, white_columns @ ones)
        return estimates, self.shape.at_zero - np.einsum("ij,ij->i", towards, towards) + lagrange**2 * (ones @ ones)

    def held_out(self, rows: Indices, drift_terms: Floats) -> tuple[Floats, Floats]:
        """Leave-one-out errors and their variances, noise included, by Dubrule's formula. It refits the drift too."""
        units = np.zeros((len(rows), len(self.sites)))
        units[np.arange(len(rows)), rows] = 1
        white = self._whiten(units.T)
        drift = qr(self._whiten(np.column_stack([np.ones(len(self.sites)), drift_terms])), mode="economic")[0]
        diagonal = np.sum(white**2, axis=0)
        precision = diagonal - np.sum(product(drift.T, white) ** 2, axis=0)
        # A site that the drift cannot do without has a precision of 0, but for rounding.
        variances = 1 / np.where(precision > 1e-9 * diagonal, precision, np.nan)
        return self._dual[0][rows] * variances, variances

    def _whiten(self, columns: Floats) -> Floats:
        return solve_triangular(self._factor, columns, lower=True, overwrite_b=True, check_finite=False)

    @cached_property
    def _dual(self) -> tuple[Floats, float]:
        """The surface as a spline (the book's section 11.3): a multiple of each site's correlation, and a constant."""
        right = np.column_stack([np.ones(len(self.sites)), self._values])
        of_ones, of_values = cho_solve((self._factor, True), right).T
        mean = of_values.sum() / of_ones.sum()
        return of_values - mean * of_ones, float(mean)
