"""The kriged surface: a drift, plus ordinary kriging of what the drift leaves.

With the drift from generalised least squares and every site a neighbour, that is exactly universal kriging.
The nugget counts as noise, so the surface is continuous, and passes through the data only when the nugget is 0.

A moving neighbourhood beside a dense cluster sees that cluster alone, and the surface would have a ramp where the
sparse sites come within reach. So uneven data are kriged in two steps: first an evenly thinned copy of the sites, and
then what that leaves at the others. With every site a neighbour, the two steps would sum to the same surface as one.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.nearest import at_points, at_rows, spread_rows, typical_spacing
from ...geometry.thinning import Subset, thinned
from ...model.surface import Surface, differentiate
from ...numerics.arrays import Floats, Indices, as_floats
from ...numerics.polynomial import PolynomialBasis
from .dense import DenseKriging
from .local import LocalKriging
from .variogram import Variogram, empirical_variogram

MAX_GLOBAL_POINTS = 4000
MAX_NEIGHBOURS = 256
PAIRS_AT_ONCE = 1 << 18
EMPIRICAL_POINTS = 2000
# Up to this many thinned sites, a sum over all of them costs less than a neighbourhood.
GLOBAL_COARSE_POINTS = 1000


@dataclass(frozen=True, eq=False)
class Rival:
    """Another variogram that the data allow, with its probability and the drift's error covariance under it."""

    variogram: Variogram
    probability: float
    drift_covariance: Floats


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
    #: The evenly thinned sites that are kriged first, if the data are uneven.
    coarse_rows: Indices | None = None
    #: They enter the standard error alone. ``variogram`` has the probability that they leave.
    rivals: tuple[Rival, ...] = ()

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
            and (self.coarse_rows is None or 0 <= self.coarse_rows.min() <= self.coarse_rows.max() < count)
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
        """With no ``covariates``, as if they had the values that kriging gives them.

        Under a rival variogram, the squared error is that variogram's own variance plus the squared difference between
        the two surfaces. The result is the mean over the variograms, weighted by their probabilities.
        """
        own = 1 - sum(rival.probability for rival in self.rivals)
        squares = own * self._variances(points, covariates) if own > 1e-9 else np.zeros(len(points))
        values = self.values(points) if self.rivals else 0
        for rival, surface in zip(self.rivals, self._rival_surfaces):
            squares += rival.probability * (
                surface._variances(points, covariates) + (surface.values(points) - values) ** 2
            )
        return np.sqrt(squares)

    def semivariances(self) -> Floats:
        """Rows of (lag, empirical semivariance of the residuals, pairs, the model's semivariance)."""
        rows = spread_rows(self.tree, EMPIRICAL_POINTS)
        table = empirical_variogram(self.sites[rows], self.residuals[rows])
        return np.column_stack([table, self.variogram.semivariances(table[:, 0])])

    def held_out_errors(self, rows: Indices) -> Floats:
        """Each value less its prediction from the others, by the same variogram.

        From all the sites, the drift is refitted too. In a neighbourhood it is kept, and there is no first step.
        """
        return self._held_out(rows)[0]

    def standardised_errors(self) -> Floats:
        """Leave-one-out errors of a sample of the sites, each over its predicted standard deviation."""

        def scores(rows: Indices) -> Floats:
            errors, variances = self._held_out(rows)
            return errors / np.sqrt(self.variogram.sill * variances)

        found = at_rows(scores, spread_rows(self.tree, EMPIRICAL_POINTS), self.chunk)
        return found[np.isfinite(found)]

    @property
    def chunk(self) -> int:
        """How many points make one task."""
        return max(PAIRS_AT_ONCE // (self.neighbours**2 // 8 or len(self.sites)), 64)

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self._sites, balanced_tree=False)

    @cached_property
    def subsets(self) -> list[Subset]:
        return thinned(self.tree)

    def _local_values(self, offsets: Floats) -> Floats:
        def values(local: Floats) -> Floats:
            return self._kriged(local) + self._basis.evaluate(self.drift, local)

        # Made here, or each thread would make its own.
        self._kriged(self._sites[:1])
        return at_points(values, offsets / self.variogram.range, self.chunk)

    def _kriged(self, local: Floats) -> Floats:
        """The surface less the drift."""
        if not self.neighbours:
            return self._dense.values(local)
        if self._coarse is None:
            return self._local.at(local, self.residuals[:, None])[0][:, 0]
        return self._coarse._kriged(local) + self._local.at(local, self._detail[:, None])[0][:, 0]

    def _variances(self, points: Floats, covariates: Floats | None) -> Floats:
        known = np.empty((len(points), 0)) if covariates is None else covariates
        kriging = self._local if self.neighbours else self._dense

        def variances(rows: Floats) -> Floats:
            local = as_floats(rows[:, :2])
            estimates, in_sills = kriging.at(local, self._drift_terms)
            terms = np.column_stack([self._basis.design(local)[:, 1:], rows[:, 2:]])
            count = terms.shape[1]
            gaps = terms - estimates[:, :count]
            from_drift = np.sum(gaps @ self.drift_covariance[:count, :count] * gaps, axis=1)
            return np.maximum(self.variogram.sill * in_sills + from_drift, 0)

        return at_points(variances, np.column_stack([self._to_ranges(points), known]), self.chunk)

    def _held_out(self, rows: Indices) -> tuple[Floats, Floats]:
        """Leave-one-out errors, and their variances in sills."""
        if not self.neighbours:
            return self._dense.held_out(rows, self._drift_terms)
        estimates, variances = self._local.at(self._sites[rows], self.residuals[:, None], leave_out=True)
        return self.residuals[rows] - estimates[:, 0], variances + self._noise[rows]

    def _to_ranges(self, points: Floats) -> Floats:
        return as_floats((points - self.basis.origin) / self.variogram.range)

    @cached_property
    def _basis(self) -> PolynomialBasis:
        return PolynomialBasis(np.zeros(2), self.basis.axes * self.variogram.range, self.basis.degree)

    @cached_property
    def _sites(self) -> Floats:
        return self._to_ranges(self.sites)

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
    def _dense(self) -> DenseKriging:
        return DenseKriging(self.variogram.shape, self._sites, self._noise, self.residuals)

    @cached_property
    def _local(self) -> LocalKriging:
        return LocalKriging(self.variogram.shape, self.subsets, self._noise, self.neighbours)

    @cached_property
    def _coarse(self) -> KrigedSurface | None:
        rows = self.coarse_rows
        if rows is None:
            return None
        taken = {name: getattr(self, name)[rows] for name in ("sites", "weights", "covariates", "residuals")}
        neighbours = self.neighbours if len(rows) > GLOBAL_COARSE_POINTS else 0
        return replace(self, **taken, neighbours=neighbours, coarse_rows=None, rivals=())

    @cached_property
    def _detail(self) -> Floats:
        """What the first step leaves. At its own sites that is nothing, since it has allowed for their noise."""
        coarse = self._coarse
        assert coarse is not None
        detail = self.residuals - at_points(coarse._kriged, self._sites, coarse.chunk)
        detail[self.coarse_rows] = 0
        return detail

    @cached_property
    def _rival_surfaces(self) -> list[KrigedSurface]:
        return [
            replace(self, variogram=rival.variogram, drift_covariance=rival.drift_covariance, rivals=())
            for rival in self.rivals
        ]
