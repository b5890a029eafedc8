"""The kriged surface: a drift, plus ordinary kriging of what the drift leaves.

With the drift from generalised least squares and every site a neighbour, that is exactly universal kriging.
The nugget counts as noise, so the surface is continuous, and passes through the data only when the nugget is 0.

A plain moving neighbourhood jumps wherever a site enters or leaves it. Here its radius varies smoothly (see
``nearest``), and a site in its outer part is given extra noise, which grows without bound towards the rim.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy.linalg import cho_solve, cholesky, solve_triangular
from scipy.spatial import cKDTree

from ...geometry.nearest import MEAN_TAPER, at_points, enough_sites, nearest_sites, spread_rows, typical_spacing
from ...geometry.thinning import Subset, across_gaps, thinned
from ...kernels import kernel
from ...model.surface import Surface, differentiate
from ...numerics.arrays import Floats, Indices, as_floats
from ...numerics.polynomial import PolynomialBasis
from .variogram import Variogram, empirical_variogram

MAX_GLOBAL_POINTS = 4000
MAX_NEIGHBOURS = 256
PAIRS_AT_ONCE = 1 << 18
EMPIRICAL_POINTS = 2000


@dataclass(frozen=True, eq=False)
class KrigedSurface(Surface):
    kind: ClassVar[str] = "kriging"

    variogram: Variogram
    basis: PolynomialBasis
    #: The polynomial drift's coefficients.
    drift: Floats
    #: The error covariance of the drift's coefficients after the constant, and then of the covariates'.
    drift_covariance: Floats
    sites: Floats
    weights: Floats
    covariates: Floats
    #: The values less the drift and the covariates' terms.
    residuals: Floats
    #: 0 for every site.
    neighbours: int

    def __post_init__(self) -> None:
        count, terms = self.residuals.size, self.basis.size - 1 + sum(self.covariates.shape[1:])
        if not (
            self.sites.shape == (count, 2)
            and self.weights.shape == self.residuals.shape == self.covariates.shape[:-1] == (count,)
            and self.drift.shape == (self.basis.size,)
            and self.drift_covariance.shape == (terms, terms)
            and self.basis.origin.shape == (2,)
            and np.isfinite(self.sites).all()
            and (self.weights > 0).all()
            and (
                0 < self.neighbours < min(count, MAX_NEIGHBOURS + 1) if self.neighbours else count <= MAX_GLOBAL_POINTS
            )
        ):
            raise ValueError("inconsistent kriged surface")

    def values(self, points: Floats) -> Floats:
        return self._local_values(points - self.basis.origin)

    def gradients(self, points: Floats) -> Floats:
        return differentiate(self._local_values, points - self.basis.origin, 1e-4 * self._spacing)

    def hessians(self, points: Floats) -> Floats:
        step = 3e-3 * self._spacing
        return differentiate(
            lambda near: differentiate(self._local_values, near, step), points - self.basis.origin, step
        )

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        """With no ``covariates``, as if they had the values that kriging gives them."""
        known = np.empty((len(points), 0)) if covariates is None else covariates

        def errors(rows: Floats) -> Floats:
            local = as_floats(rows[:, :2])
            estimates, variances = self._krige(local, self._drift_terms)
            terms = np.column_stack([self._basis.design(local)[:, 1:], rows[:, 2:]])
            count = terms.shape[1]
            gaps = terms - estimates[:, :count]
            from_drift = np.sum(gaps @ self.drift_covariance[:count, :count] * gaps, axis=1)
            return np.sqrt(np.maximum(self.variogram.sill * variances + from_drift, 0))

        return at_points(errors, np.column_stack([self._to_ranges(points), known]), self.chunk)

    def semivariances(self) -> Floats:
        """Rows of (lag, empirical semivariance of the residuals, pairs, the model's semivariance)."""
        rows = spread_rows(self.tree, EMPIRICAL_POINTS)
        table = empirical_variogram(self.sites[rows], self.residuals[rows])
        return np.column_stack([table, self.variogram.semivariances(table[:, 0])])

    def held_out_errors(self, rows: Indices) -> Floats:
        """Each value less its prediction from the others, by the same variogram.

        From all the sites it is Dubrule's formula, which refits the drift too. In a neighbourhood the drift is kept.
        """
        if self.neighbours:
            others = as_floats(self._sites[rows]), self.residuals[:, None]
            return self.residuals[rows] - self._krige_locally(*others, blind=True)[0][:, 0]
        units = np.zeros((len(rows), len(self.sites)))
        units[np.arange(len(rows)), rows] = 1
        white = solve_triangular(self._factor, units.T, lower=True, overwrite_b=True, check_finite=False)
        diagonal = np.sum(white**2, axis=0)
        precision = diagonal - np.sum((self._white_drift.T @ white) ** 2, axis=0)
        return self._dual[0][rows] / np.where(precision > 1e-9 * diagonal, precision, np.nan)

    @property
    def chunk(self) -> int:
        return max(PAIRS_AT_ONCE // (self.neighbours**2 // 4 or len(self.sites)), 64)

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self._sites, balanced_tree=False)

    def _local_values(self, offsets: Floats) -> Floats:
        def values(local: Floats) -> Floats:
            if self.neighbours:
                kriged = self._krige(local, self.residuals[:, None])[0][:, 0]
            else:
                coefficients, mean = self._dual
                kriged = mean + self.variogram.shape.between(local, self._sites) @ coefficients
            return kriged + self._basis.evaluate(self.drift, local)

        return at_points(values, offsets / self.variogram.range, self.chunk)

    def _krige_locally(self, local: Floats, columns: Floats, blind: bool = False) -> tuple[Floats, Floats]:
        """As ``_krige``. If ``blind``, a site at the point itself is left out."""

        def work(subset: Subset, rows: Indices) -> tuple[Floats, Floats]:
            points, count = as_floats(local[rows]), min(enough_sites(self.neighbours), len(subset.rows))
            near = subset.rows[nearest_sites(subset.tree, points, count)]
            if blind:
                on_site = (self._sites[near[:, 0]] == points).all(axis=1, keepdims=True)
                near = np.where(on_site, near[:, 1:], near[:, :-1])
            estimates, (variances, remoteness) = np.empty((len(rows), columns.shape[1])), np.empty((2, len(rows)))
            kernel("moving").krige(
                self.variogram.shape.value, points, self._sites, self._noise, as_floats(columns), near,
                max(self.neighbours * MEAN_TAPER - 1, 0.5), count == len(subset.rows), estimates, variances, remoteness,
            )  # fmt: skip
            return np.column_stack([estimates, variances]), remoteness

        blended = across_gaps(self._subsets, self.neighbours, local, columns.shape[1] + 1, work)
        return blended[:, :-1], blended[:, -1]

    def _krige(self, local: Floats, columns: Floats) -> tuple[Floats, Floats]:
        """Ordinary kriging of each column, and its variance in sills."""
        if self.neighbours:
            return self._krige_locally(local, columns)
        shape = self.variogram.shape
        right = np.vstack([np.ones(len(self.sites)), columns.T, shape.between(local, self._sites)])
        white = solve_triangular(self._factor, right.T, lower=True, overwrite_b=True, check_finite=False).T
        (ones,), white_columns, towards = np.split(white, [1, 1 + columns.shape[1]])
        lagrange = (1 - towards @ ones) / (ones @ ones)
        estimates = towards @ white_columns.T + np.outer(lagrange, white_columns @ ones)
        return estimates, shape.at_zero - np.einsum("ij,ij->i", towards, towards) + lagrange**2 * (ones @ ones)

    def _to_ranges(self, points: Floats) -> Floats:
        return as_floats((points - self.basis.origin) / self.variogram.range)

    @cached_property
    def _basis(self) -> PolynomialBasis:
        return PolynomialBasis(np.zeros(2), self.basis.axes * self.variogram.range, self.basis.degree)

    @cached_property
    def _sites(self) -> Floats:
        return self._to_ranges(self.sites)

    @cached_property
    def _subsets(self) -> list[Subset]:
        return thinned(self.tree)

    @cached_property
    def _noise(self) -> Floats:
        return self.variogram.noise(self.weights)

    @cached_property
    def _drift_terms(self) -> Floats:
        return as_floats(np.column_stack([self.basis.design(self.sites)[:, 1:], self.covariates]))

    @cached_property
    def _spacing(self) -> float:
        return typical_spacing(self.tree) * self.variogram.range

    @cached_property
    def _factor(self) -> Floats:
        return cholesky(self.variogram.shape.among(self._sites, self._noise).T, lower=True, overwrite_a=True)

    @cached_property
    def _white_drift(self) -> Floats:
        """An orthonormal basis of the decorrelated drift."""
        terms = np.column_stack([np.ones(len(self.sites)), self._drift_terms])
        return np.linalg.qr(solve_triangular(self._factor, terms, lower=True, check_finite=False))[0]

    @cached_property
    def _dual(self) -> tuple[Floats, float]:
        """The surface as a spline (the book's section 11.3): a multiple of each site's correlation, and a constant."""
        of_ones, of_values = cho_solve(
            (self._factor, True), np.column_stack([np.ones(len(self.sites)), self.residuals])
        ).T
        mean = of_values.sum() / of_ones.sum()
        return of_values - mean * of_ones, float(mean)
