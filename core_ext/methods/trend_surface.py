"""Weighted polynomial least squares (Lancaster and Salkauskas, Curve and Surface Fitting, chapter 7)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from scipy.linalg import qr, solve_triangular

from ..data.samples import Samples
from ..data.window import Window
from ..messages import tr
from ..model.method import Method
from ..model.surface import Diagnostics, Surface
from ..numerics.arrays import Floats
from ..numerics.matrix_product import product
from ..numerics.polynomial import PolynomialBasis
from ..runtime.errors import InputError
from ..runtime.parallel import map_chunks
from ..runtime.progress import Progress, stage

MAX_DEGREE = 12
MAX_CHOSEN_DEGREE = 5
ROWS_AT_ONCE = 16_384
# A term that the others explain to within this fraction of its size is not determined.
DEPENDENT = 1e-9


@dataclass(frozen=True, eq=False)
class PolynomialSurface(Surface):
    kind: ClassVar[str] = "polynomial"

    basis: PolynomialBasis
    coefficients: Floats

    def __post_init__(self) -> None:
        if self.coefficients.shape != (self.basis.size,):
            raise ValueError("inconsistent polynomial")

    def values(self, points: Floats) -> Floats:
        return self._evaluate(points, 0)

    def gradients(self, points: Floats) -> Floats:
        return self._evaluate(points, 1)

    def hessians(self, points: Floats) -> Floats:
        return self._evaluate(points, 2)

    def terms(self) -> list[tuple[int, int, float]]:
        """Each (i, j, c) of ``sum c (x - x0)^i (y - y0)^j``, where (x0, y0) is ``basis.origin``."""
        plain = self.basis.taylor(self.coefficients, self.basis.origin)
        return [(int(i), int(j), float(value)) for (i, j), value in zip(self.basis.powers, plain)]

    def _evaluate(self, points: Floats, order: int) -> Floats:
        parts = np.array_split(points, 1 + len(points) // ROWS_AT_ONCE)
        return np.concatenate([self.basis.evaluate(self.coefficients, part, order) for part in parts])


@dataclass(frozen=True)
class TrendSurface(Method):
    """The polynomial ``p`` that minimises ``sum w (z - p)^2``, with any covariates as further terms.

    Parameters
    ----------
    degree : int, optional
        The total degree, up to 12. By default, that from 1 to 5 with the least Bayesian information criterion.

    References
    ----------
    Lancaster and Salkauskas, *Curve and Surface Fitting* (1986), section 7.7.

    Examples
    --------
    >>> from lamina.core_ext import Samples, TrendSurface
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = TrendSurface().fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(1.5, 1)]).round(4).tolist()
    [3.25]
    """

    takes_covariates: ClassVar[bool] = True
    needs_sorting: ClassVar[bool] = False

    degree: int | None = None

    def __post_init__(self) -> None:
        require_degree(self.degree, MAX_DEGREE)

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> PolynomialSurface:
        return self.polynomial(samples, progress)

    def polynomial(self, samples: Samples, progress: Progress) -> PolynomialSurface:
        """The fit, for other methods whose samples are already checked."""
        problem = _Problem(samples, MAX_CHOSEN_DEGREE if self.degree is None else self.degree, stage(progress, 0, 0.6))
        degree = problem.best_degree() if self.degree is None else self.degree
        if not problem.determines(degree):
            raise InputError(
                tr(
                    "The points do not determine a polynomial of degree {degree}: they are too few, lie on too few "
                    "lines, or a covariate repeats another term. Lower the degree, or remove that covariate."
                ).format(degree=degree)
            )
        surface = problem.solve(degree, stage(progress, 0.6, 1))
        polynomial = " ".join(f"{value:+.12g}{_factor('u', i)}{_factor('v', j)}" for i, j, value in surface.terms())
        surface.diagnostics.notes.append(
            tr("Trend of degree {degree}: {polynomial}, where u = x - {x} and v = y - {y}.").format(
                degree=degree,
                polynomial=polynomial,
                x=f"{surface.basis.origin[0]:.15g}",
                y=f"{surface.basis.origin[1]:.15g}",
            )
        )
        return surface


def require_degree(degree: int | None, limit: int) -> None:
    if degree is not None and not 0 <= degree <= limit:
        raise InputError(tr("The degree must be from 0 to {limit}.").format(limit=limit))


def _triangle(matrix: Floats) -> Floats:
    """The R of a QR factorisation. SciPy's, because NumPy may be built without LAPACK."""
    return qr(matrix, mode="raw", check_finite=False)[1]


class _Problem:
    """The QR factor of the columns [covariates, terms by degree, values], which holds every lower degree's too."""

    def __init__(self, samples: Samples, degree: int, progress: Progress) -> None:
        self.samples = samples
        self.basis = PolynomialBasis.around(samples.sites, degree)
        self.covariate_count = samples.covariates.shape[1]
        self.mean = np.average(samples.values, weights=samples.weights)
        self.covariate_means = samples.weights @ samples.covariates / samples.weights.sum()

        def factor(start: int, stop: int) -> Floats:
            columns = np.column_stack([self._design(self.basis, start, stop), samples.values[start:stop] - self.mean])
            return _triangle(columns * np.sqrt(samples.weights[start:stop, None]))

        padding = np.zeros((self._unknowns(degree) + 1,) * 2)
        factors = np.vstack([*map_chunks(factor, len(samples), ROWS_AT_ONCE, progress), padding])
        self.triangle = _triangle(factors)
        self.total = float(np.sum(self.triangle[:, -1] ** 2))

    def determines(self, degree: int) -> bool:
        leading = self.triangle[:, : self._unknowns(degree)]
        sizes = np.linalg.norm(leading, axis=0)
        sizes[self.covariate_count :] = np.sqrt(self.samples.weights.sum())
        return bool((np.abs(np.diag(leading)) > DEPENDENT * sizes).all())

    def best_degree(self) -> int:
        count = len(self.samples)

        def criterion(degree: int) -> float:
            misfit = max(self._misfit(degree), 1e-16 * self.total, 1e-300)
            return float(count * np.log(misfit) + self._unknowns(degree) * np.log(count))

        higher = range(2, self.basis.degree + 1)
        return min([1, *(d for d in higher if 2 * self._unknowns(d) <= count and self.determines(d))], key=criterion)

    def solve(self, degree: int, progress: Progress) -> PolynomialSurface:
        samples, unknowns = self.samples, self._unknowns(degree)
        basis = PolynomialBasis(self.basis.origin, self.basis.axes, degree)
        inverse = solve_triangular(self.triangle[:unknowns, :unknowns], np.eye(unknowns))
        solution = inverse @ self.triangle[:unknowns, -1]

        def held_out(start: int, stop: int) -> Floats:
            design, values = self._design(basis, start, stop), samples.values[start:stop]
            freedom = 1 - samples.weights[start:stop] * np.sum(product(design, inverse) ** 2, axis=1)
            return values - (values - self.mean - design @ solution) / np.where(freedom > 1e-9, freedom, np.nan)

        slopes, coefficients = np.split(solution.copy(), [self.covariate_count])
        coefficients[0] += self.mean - slopes @ self.covariate_means
        misfit, spare = self._misfit(degree), len(samples) - unknowns
        varies = np.ptp(samples.values) > 0
        diagnostics = Diagnostics(
            effective_df=float(unknowns),
            noise=float(np.sqrt(misfit / spare)) if spare > 0 else None,
            numbers={"DEGREE_USED": degree, "R_SQUARED": 1 - misfit / self.total if varies else 1.0},
            covariate_coefficients=slopes if self.covariate_count else None,
            held_out=np.concatenate(map_chunks(held_out, len(samples), ROWS_AT_ONCE, progress)),
        )
        return PolynomialSurface(diagnostics, basis, coefficients)

    def _design(self, basis: PolynomialBasis, start: int, stop: int) -> Floats:
        covariates = self.samples.covariates[start:stop] - self.covariate_means
        return np.column_stack([covariates, basis.design(self.samples.sites[start:stop])])

    def _unknowns(self, degree: int) -> int:
        return self.covariate_count + (degree + 1) * (degree + 2) // 2

    def _misfit(self, degree: int) -> float:
        return float(np.sum(self.triangle[self._unknowns(degree) :, -1] ** 2))


def _factor(name: str, power: int) -> str:
    return "" if power == 0 else f"*{name}" if power == 1 else f"*{name}^{power}"
