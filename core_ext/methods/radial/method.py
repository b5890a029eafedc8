"""The settings of the two methods, and the fit that they share."""

from __future__ import annotations

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...frame import Frame
from ...method import SmoothingMethod
from ...progress import Progress
from ...samples import Samples
from ...solvers.radial_function import Kernel, RadialFunction
from ...surface import Diagnostics
from ...window import Window
from .problem import Problem, Solver
from .surface import RadialSurface


@dataclass(frozen=True)
class _RadialMethod(SmoothingMethod):
    takes_covariates: ClassVar[bool] = True
    dimensions: ClassVar[tuple[int, ...]] = (2, 3)

    solver: Solver = Solver.AUTOMATIC
    tolerance: float = 1e-6
    neighbours: int = 30

    @abstractmethod
    def _basis(self, dimension: int) -> tuple[Kernel, float | None, int, float]:
        """The kernel, shape, degree and factor."""

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> RadialSurface:
        kernel, shape, degree, factor = self._basis(samples.dimension)
        frame = Frame.around(samples.sites)
        unit = factor * frame.scale**kernel.length_power
        function = RadialFunction(kernel, (shape or 2 * samples.spacing) / frame.scale if kernel.has_shape else 0.0)
        problem = Problem(function, degree, frame.to_local(samples.sites), samples.weights, samples.covariates)
        alpha = 0.0 if self.interpolates else self.smoothing and self.smoothing / unit
        fit = problem.dense().fit(samples.values, alpha, self.target_rmse, progress=progress)
        monomials = len(fit.trend) - samples.covariates.shape[1]
        diagnostics = Diagnostics(
            smoothing=fit.smoothing * unit,
            effective_df=fit.effective_df,
            roughness=fit.roughness / unit,
            iterations=0,
            noise=math.sqrt(fit.smoothing * fit.variance),
            covariate_coefficients=fit.trend[monomials:] if samples.covariates.size else None,
            held_out=samples.values - fit.held_out_residuals,
        )
        accuracy = 1e-3 * self.tolerance * float(np.ptp(samples.values))
        return RadialSurface(
            diagnostics,
            frame,
            function,
            problem.sites,
            fit.coefficients,
            degree,
            fit.trend[:monomials],
            accuracy,
            samples.weights,
            fit.smoothing,
            fit.variance,
        )


@dataclass(frozen=True)
class ThinPlateSpline(_RadialMethod):
    """The minimiser of ``sum w (z - f)^2 + alpha J(f)``, with ``J`` over all space."""

    def _basis(self, dimension: int) -> tuple[Kernel, float | None, int, float]:
        return (Kernel.THIN_PLATE, None, 1, 1.0) if dimension == 2 else (Kernel.LINEAR, None, 1, 1 / (8 * math.pi))


@dataclass(frozen=True)
class RadialBasis(_RadialMethod):
    """A sum of radial functions and a polynomial."""

    kernel: Kernel = Kernel.MULTIQUADRIC
    shape: float | None = None
    degree: int = 1

    def _basis(self, dimension: int) -> tuple[Kernel, float | None, int, float]:
        return self.kernel, self.shape, self.degree, 1.0
