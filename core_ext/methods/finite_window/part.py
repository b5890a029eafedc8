"""Stone's equations for one part of the window (*Bivariate Splines*, sections 1.2.2 and 1.3).

The spline is ``psi lambda + phi b`` and a plane. With the series orthonormal, its Galerkin conditions are
``b = R' lambda``, where ``R = B - M1`` and ``B`` holds the series at the sites. The values at the sites are then
``(K + B R') lambda``, and that matrix is not symmetric.

Stone smooths by minimising ``misfit + alpha lambda' (K + B R') lambda``. Write ``S + N`` for the matrix, split into
its symmetric and skew parts. The fitted values are those of an ordinary smoother whose kernel is ``S - N S^-1 N``,
and that smoother's coefficients ``c`` give ``lambda = c - S^-1 N c``. Both differ from the thin plate's by low rank.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import lu_factor, lu_solve

from ...data.samples import COLLINEAR, Samples
from ...data.window import Window
from ...model.surface import Diagnostics
from ...numerics.arrays import Floats
from ...numerics.frame import Frame
from ...numerics.matrix_product import product
from ...runtime.progress import Progress, stage
from ...solvers.radial_function import Kernel, RadialFunction, polynomial_terms
from ..radial import RadialSurface
from .integrals import orthonormalised, plate_products
from .roughness import PlateRoughness
from .series import Series, as_complex
from .surface import PartSpline

PLATE = RadialFunction(Kernel.THIN_PLATE)


class Part:
    """One polygon and its samples, with a series of up to ``terms`` functions. Lengths are those of ``frame``."""

    def __init__(self, window: Window, samples: Samples, terms: int, progress: Progress) -> None:
        self.window, self.samples = window, samples
        self.frame = Frame.around(window.vertices)
        self.sites = self.frame.to_local(samples.sites)
        self._edges = self.frame.to_local(window.edges.reshape(-1, 2)).reshape(-1, 4)
        self._series = Series.along(self.frame.to_local(window.rings[0]), terms)
        self._products = np.zeros((len(samples), terms))
        if terms:
            self._series = orthonormalised(self._series, self._edges, stage(progress, 0, 0.1))
            self._products = plate_products(self._series, self._edges, self.sites, stage(progress, 0.1, 1))
        self._at_sites = self._series.values(as_complex(self.sites))
        #: ``R``: for each site's thin plate function, the series that frees the window's edge.
        self.corrections = self._at_sites - self._products
        self._plane_basis = _plane_basis(self.sites)
        self.plane_terms = polynomial_terms(self.sites, 1) @ self._plane_basis

    @property
    def independent_terms(self) -> int:
        return int(np.count_nonzero(self._series.f.any(axis=0) | self._series.g.any(axis=0)))

    def plate_kernel(self, progress: Progress) -> Floats:
        return PLATE.matrix(self.sites, self.sites, progress)

    def truncate(self, terms: int) -> None:
        self._series = self._series.combined(np.eye(self._series.size, terms))
        self._products, self._at_sites = self._products[:, :terms], self._at_sites[:, :terms]
        self.corrections = self.corrections[:, :terms]

    @property
    def low_rank(self) -> Floats:
        """``Z = [B, R]``. ``S - K`` and ``N`` are ``Z`` times a small matrix times ``Z'``."""
        return np.hstack([self._at_sites, self.corrections])

    def symmetrised(self, interpolants: Floats) -> tuple[Floats, Floats]:
        """``C`` and ``D`` in ``S - N S^-1 N = K + C Z'`` and ``S^-1 N = D Z'``, given ``K^-1 Z``."""
        half = np.eye(self._series.size) / 2
        symmetric, skew = np.kron([[0, 1], [1, 0]], half), np.kron([[0, 1], [-1, 0]], half)
        low_rank = self.low_rank
        woodbury = np.eye(len(skew)) + symmetric @ product(low_rank.T, interpolants)
        unskew = product(interpolants, lu_solve(lu_factor(woodbury), skew))
        return product(low_rank, symmetric - skew @ product(low_rank.T, unskew)), unskew

    def roughness(self, coefficients: Floats, progress: Progress) -> float:
        """``J`` over the polygon, in map units, of the spline whose ``lambda`` is ``coefficients``."""
        plates = self._plate_roughness.of(coefficients, self._plate_sum(coefficients), progress)
        series = coefficients @ self.corrections
        return max(plates + float(series @ (series + 2 * coefficients @ self._products)), 0.0) / self.frame.scale**2

    def spline(self, coefficients: Floats, fitted: Floats) -> PartSpline:
        """The spline whose ``lambda`` is ``coefficients``, and whose values at the sites are ``fitted``."""
        series = coefficients @ self.corrections
        remainder = fitted - self._plate_sum(coefficients) - self._at_sites @ series
        plate = RadialSurface(
            diagnostics=Diagnostics(),
            frame=self.frame,
            function=PLATE,
            sites=self.sites,
            coefficients=coefficients,
            degree=1,
            polynomial=self._plane_basis @ np.linalg.lstsq(self.plane_terms, remainder, rcond=None)[0],
            accuracy=1e-9 * float(np.ptp(fitted)),
            weights=self.samples.weights,
            smoothing=0.0,
            variance=0.0,
        )
        return PartSpline(self.window, plate, self._series.combined(series[:, None]))

    def _plate_sum(self, coefficients: Floats) -> Floats:
        return PLATE.sum(self.sites, self.sites, coefficients)

    @cached_property
    def _plate_roughness(self) -> PlateRoughness:
        return PlateRoughness(self._edges, self.sites)


def _plane_basis(sites: Floats) -> Floats:
    """Columns of coefficients of 1, x and y: the planes that are level in any direction the sites do not span."""
    centre = sites.mean(axis=0)
    _, spreads, directions = np.linalg.svd(sites - centre, full_matrices=False)
    slopes = directions[spreads > max(COLLINEAR * spreads[0] / 2, 1e-12)].T
    return np.block([[1.0, -centre @ slopes], [np.zeros((2, 1)), slopes]])
