"""The equations of a radial spline, ``(K + alpha W^-1) c + T d = z`` with ``T' c = 0``."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...messages import tr
from ...numerics.arrays import Floats, Indices, as_floats
from ...runtime.memory import require_memory
from ...runtime.progress import Progress, silent
from ...solvers.dense_smoothing import DenseSmoother
from ...solvers.multipole.morton import morton_keys
from ...solvers.radial_function import RadialFunction
from ...solvers.smooth_fit import EPSILON, SmoothFit, independent

#: The most points for which the whole of K is stored: 800 MB, and several times that while it is factorised.
DENSE_LIMIT = 10_000
# Up to this many adjacent sites are merged into one site of the next coarser problem.
CLUSTER = 16


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything but the values and alpha, in a frame in which the sites lie between -1 and 1."""

    function: RadialFunction
    sites: Floats
    weights: Floats
    #: ``T``: the monomials, and then the covariates.
    terms: Floats

    def __len__(self) -> int:
        return len(self.sites)

    def take(self, rows: Indices) -> Problem:
        return Problem(self.function, self.sites.take(rows, axis=0), self.weights[rows], self.terms.take(rows, axis=0))

    def dense(self, progress: Progress = silent) -> DenseSmoother:
        require_memory(40 * len(self) ** 2, remedy=tr("Use fewer points, or the automatic solver."))
        return DenseSmoother(self.function.matrix(self.sites, self.sites, progress), self.terms, self.weights)

    def largest_residual(self, fit: SmoothFit, values: Floats) -> float:
        """The largest residual of the equations, from a direct sum."""
        sums = self.function.sum(self.sites, self.sites, fit.coefficients) + self.terms @ fit.trend
        return float(np.abs(values - sums - fit.smoothing * fit.coefficients / self.weights).max())

    def rounding(self, coefficients: Floats) -> float:
        """About the error that rounding leaves in a sum with these coefficients."""
        largest = np.abs(self.function.at(np.array([0.0, 4.0 * self.sites.shape[1]]))).max()
        return float(EPSILON * largest * np.linalg.norm(coefficients))

    @cached_property
    def keys(self) -> Indices:
        """Morton keys. The iterative solvers take a problem whose keys are sorted."""
        return morton_keys(self.sites)

    @cached_property
    def orthonormal_terms(self) -> Floats:
        return np.linalg.qr(self.terms)[0] if self.terms.size else self.terms

    def detrended(self, values: Floats) -> Floats:
        return values - self.orthonormal_terms @ (values @ self.orthonormal_terms)

    @cached_property
    def anchors(self) -> Indices:
        """As many sites as there are terms, far enough apart to determine them well."""
        rest, anchors = self.orthonormal_terms.copy(), []
        for _ in range(rest.shape[1]):
            anchors.append(np.argmax(np.einsum("ij,ij->i", rest, rest)))
            chosen = rest[anchors[-1]].copy()
            rest -= np.outer(rest @ chosen, chosen / (chosen @ chosen))
        return np.array(anchors, dtype=np.int64)

    @cached_property
    def clusters(self) -> Clusters | None:
        """The sites gathered by the boxes of a binary tree; None if too few are left to determine the trend."""
        # Keys that are CLUSTER apart differ first in some bit. The box that this bit divides is too full, so a new
        # cluster starts at its second half.
        later = self.keys[CLUSTER:]
        bits = np.maximum(np.frexp(later ^ self.keys[: len(later)])[1] - 1, 0)
        starts = np.unique(np.append(np.searchsorted(self.keys, later >> bits << bits), 0))
        if len(starts) < self.terms.shape[1] + 2:
            return None
        weights = np.add.reduceat(self.weights, starts)
        sites, terms = (
            as_floats(np.add.reduceat(columns * self.weights[:, None], starts) / weights[:, None])
            for columns in (self.sites, self.terms)
        )
        if not independent(terms):
            return None
        labels = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(self)))
        return Clusters(Problem(self.function, sites, weights, terms), labels, self.weights / weights[labels])


@dataclass(frozen=True, eq=False)
class Clusters:
    """A coarser problem, with a site at the centroid of each cluster that has the cluster's whole weight."""

    problem: Problem
    #: Each site's cluster, and its share of that cluster's weight.
    labels: Indices
    shares: Floats

    def means(self, values: Floats) -> Floats:
        return np.bincount(self.labels, self.shares * values)

    def spread(self, coefficients: Floats) -> Floats:
        """The transpose of ``means``."""
        return self.shares * coefficients[self.labels]
