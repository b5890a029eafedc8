"""The restricted likelihood of a grain.

The values are modelled as a plane, any covariates, a random field and noise. The field is rough, as most
real ones are: its correlation is ``exp(-r)`` with ``r^2 = h' M h``, and the axes of ``M`` are the anisotropy.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.linalg import lapack, orth

from ..data.samples import Samples
from ..numerics.arrays import Floats
from ..runtime.blas_threads import single_threaded_blas
from ..runtime.progress import Progress

# A plane that leaves less than this share of the values leaves only rounding.
FLAT = 1e-9
# The standard deviation of a normal prior on the ratio's logarithm. It keeps few points from giving wild ratios.
PRIOR_SPREAD = 0.7
NOISE_BOUNDS = (math.log(1e-7), math.log(1e2))
# A slope of the deviance below this moves the estimate by less than its rounding.
SLOPE_TOLERANCE = 0.05
# Several times what a search takes. It bounds the time where the likelihood is nearly flat.
MAX_EVALUATIONS = 60


class Block:
    """Some nearby samples, with a plane and covariate terms of their own."""

    def __init__(self, sites: Floats, samples: Samples) -> None:
        self._sites = sites
        east, north = (axis[:, None] - axis for axis in sites.T)
        # r^2 is a combination of these three.
        self.squares = np.stack([east**2 + north**2, east**2 - north**2, 2 * east * north]).reshape(3, -1)
        terms = np.column_stack([samples.sites, samples.covariates])
        terms = (terms - terms.mean(axis=0)) / np.where(np.ptp(terms, axis=0) > 0, np.ptp(terms, axis=0), 1)
        self.trend = orth(np.column_stack([np.ones(len(sites)), terms]), rcond=1e-8)
        self.values = samples.values - self.trend @ (self.trend.T @ samples.values)
        self.variances = 1 / samples.weights
        self.varies = bool(np.abs(self.values).max() >= FLAT)

    def curved_share(self) -> float:
        """The share of the values' sum of squares about the trend that a quadratic explains."""
        east, north = self._sites.T
        terms = orth(np.column_stack([self.trend, east**2, east * north, north**2]), rcond=1e-8)
        return float(np.sum((self.values @ terms) ** 2) / np.sum(self.values**2))

    def terms(self, metric: Floats, noise: float) -> Floats:
        """Two rows, the log determinant and the sum of squares: each, then its derivatives by metric and noise."""
        count = len(self.values)
        distance = np.sqrt(np.maximum(metric @ self.squares, 0)).reshape(count, count)
        decay = np.exp(-distance)
        factor, _ = lapack.dpotrf(decay + np.diag(noise * self.variances), lower=True)
        lower, _ = lapack.dpotri(factor, lower=True)
        inverse = lower + np.tril(lower, -1).T
        weighted = inverse @ self.trend
        information = self.trend.T @ weighted
        projector = inverse - weighted @ np.linalg.solve(information, weighted.T)
        scores = projector @ self.values
        determinant = 2 * np.log(np.diag(factor)).sum() + np.linalg.slogdet(information)[1]
        # The correlation's derivative by r^2. Where r is 0, so is the derivative of r^2.
        falloff = decay / np.where(distance > 0, -2 * distance, np.inf)
        return np.array(
            [
                [value, *(self.squares @ (slope * falloff).ravel()), np.diag(slope) @ self.variances]
                for value, slope in ((determinant, projector), (scores @ self.values, -np.outer(scores, scores)))
            ]
        )


class Likelihood:
    def __init__(self, blocks: list[Block]) -> None:
        self.blocks = blocks
        self.freedom = sum(len(block.values) - block.trend.shape[1] for block in self.blocks)
        self.varies = any(block.varies for block in blocks)
        self._isotropic: tuple[Floats, float] | None = None

    def isotropic(self, progress: Progress) -> tuple[Floats, float]:
        """The most likely parameters with no grain, and their deviance."""
        if self._isotropic is None:
            self._isotropic = self.minimised(np.array([0.0, 0.0, 1.0, math.log(0.05)]), 0.0, progress)
        return self._isotropic

    def minimised(self, start: Floats, most_grain: float, progress: Progress) -> tuple[Floats, float]:
        # Imported here, because it takes as long as fitting a small field, and smooth fields never need it.
        from scipy.optimize import minimize

        progress(0.5)
        bounds = [(-most_grain, most_grain), (-most_grain, most_grain), (-2.0, 6.0), NOISE_BOUNDS]
        with single_threaded_blas():
            # In a box, L-BFGS-B's first step is the whole gradient, which would leap to the plateau of pure noise.
            # Dividing by the first slope limits that step to 1.
            unit = max(float(np.abs(self.deviance(start)[1]).max()), 1.0)

            def scaled(parameters: Floats) -> tuple[float, Floats]:
                deviance, gradient = self.deviance(parameters)
                return deviance / unit, gradient / unit

            options = {"gtol": SLOPE_TOLERANCE / unit, "maxfun": MAX_EVALUATIONS}
            found = minimize(scaled, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)
        return found.x, float(found.fun) * unit

    def chance_of_agreeing(self, progress: Progress) -> float:
        """Hotelling's test that the blocks' own slopes of the deviance, towards a grain, have a mean of zero."""
        isotropic, _ = self.isotropic(progress)
        with single_threaded_blas():
            slopes = np.array([Likelihood([block]).deviance(isotropic)[1][:2] for block in self.blocks])
        total = slopes.sum(axis=0)
        shared = total @ np.linalg.pinv(slopes.T @ slopes) @ total / len(slopes)
        return max(1 - shared, 0.0) ** (len(slopes) / 2 - 1) if len(slopes) > 2 else 1.0

    def deviance(self, parameters: Floats) -> tuple[float, Floats]:
        """Minus twice the log posterior, and its gradient.

        The parameters are ``s cos t``, ``s sin t``, the log range and the log noise, where ``exp(s)`` is
        the ratio and ``t / 2`` the direction of the short axis. They are smooth through a ratio of 1.
        """
        grain, log_range, noise = parameters[:2], parameters[2], math.exp(parameters[3])
        strength = max(math.hypot(*grain), 1e-6)
        growth = math.sinh(strength) / strength
        scale = math.exp(-2 * log_range)
        metric = scale * np.array([math.cosh(strength), *(growth * grain)])
        determinant, squares = np.sum([block.terms(metric, noise) for block in self.blocks], axis=0)

        slopes = determinant[1:] + self.freedom * squares[1:] / squares[0]
        bend = (math.cosh(strength) - growth) / strength**2
        by_grain = scale * (growth * (slopes[0] * grain + slopes[1:3]) + bend * grain * (grain @ slopes[1:3]))
        deviance = determinant[0] + self.freedom * math.log(squares[0]) + grain @ grain / PRIOR_SPREAD**2
        gradient = [*(by_grain + 2 * grain / PRIOR_SPREAD**2), -2 * slopes[:3] @ metric, noise * slopes[3]]
        return float(deviance), np.array(gradient)
