"""The settings of the two methods, and the fit that they share."""

from __future__ import annotations

import math
from abc import abstractmethod
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...messages import tr
from ...model.method import SmoothingMethod
from ...model.surface import Diagnostics
from ...numerics.arrays import as_floats
from ...numerics.frame import Frame
from ...runtime.checks import require_positive
from ...runtime.errors import InputError, SolverError
from ...runtime.progress import Progress, stage
from ...solvers.radial_function import Kernel, RadialFunction, polynomial_terms
from ...solvers.smooth_fit import require_independent
from .dispatch import Outcome, Solving, conditioning_advice
from .iterative.fit import MOST_HELD_OUT
from .problem import Problem
from .shape import choose_shape
from .solver_names import Solver
from .surface import MAX_DEGREE, STANDARD_ERROR_LIMIT, RadialSurface

MAX_NEIGHBOURS = 200
# By dimension, the share of the tolerance that the surface's fast sums may use. Accuracy costs far more in a volume.
SUM_SHARE = {2: 1e-3, 3: 0.5}
# How many times a chosen shape may be cut to a third before the solver's failure is reported.
SHAPE_RETRIES = 3


class Space(NamedTuple):
    """The functions from which a spline is made: ``factor`` times the kernel, and polynomials."""

    kernel: Kernel
    shape: float | None = None
    degree: int = 1
    factor: float = 1.0


@dataclass(frozen=True)
class _RadialMethod(SmoothingMethod):
    takes_covariates: ClassVar[bool] = True
    dimensions: ClassVar[tuple[int, ...]] = (2, 3)
    max_points: ClassVar[int] = 10_000_000

    solver: Solver = Solver.AUTOMATIC
    #: The largest residual of the equations, and error of the fast sums, as a fraction of the values' range.
    tolerance: float = 1e-6
    #: The sites of each local Lagrange function. None gives 30, and more in a volume or for a higher degree.
    neighbours: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if not 1e-14 <= self.tolerance <= 0.1:
            raise InputError(tr("TOLERANCE must be between 1e-14 and 0.1. It is a fraction of the values' range."))
        if self.neighbours is not None and not 2 <= self.neighbours <= MAX_NEIGHBOURS:
            raise InputError(tr("NEIGHBOURS must be between 2 and {most}.").format(most=MAX_NEIGHBOURS))

    @abstractmethod
    def _space(self, dimension: int) -> Space: ...

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> RadialSurface:
        space, frame = self._space(samples.dimension), Frame.around(samples.sites)
        sites, unit = frame.to_local(samples.sites), space.factor * frame.scale**space.kernel.length_power
        function = RadialFunction(space.kernel, (space.shape or frame.scale) / frame.scale * space.kernel.has_shape)
        if space.kernel.has_shape and not 1e-12 < function.shape < 1e6:
            raise InputError(tr("SHAPE is a length, and is out of all proportion to the points' spacing."))
        terms = as_floats(np.hstack([polynomial_terms(sites, space.degree), samples.covariates]))
        problem = Problem(function, sites, samples.weights, terms)
        # Beyond this alpha nothing but the trend is left, and its products would overflow.
        smoothing = 0.0 if self.interpolates else self.smoothing and min(self.smoothing / unit, 1e100)
        solving = Solving(samples.values, smoothing, self.target_rmse, self.solver, self.tolerance, self.neighbours)
        solving.check(problem)
        require_independent(terms)

        if space.kernel.has_shape and space.shape is None:
            problem, outcome = _solve_with_chosen_shape(problem, solving, progress)
        else:
            outcome = solving.solve(problem, stage(progress, 0, 0.95))
        fit, monomials = outcome.fit, terms.shape[1] - samples.covariates.shape[1]
        diagnostics = self._diagnostics(samples, outcome, unit)
        diagnostics.covariate_coefficients = fit.trend[monomials:] if samples.covariates.size else None
        if space.kernel.has_shape:
            diagnostics.numbers["SHAPE_USED"] = problem.function.shape * frame.scale
        if outcome.largest_residual > 2 * self.tolerance * solving.spread:
            rounding = tr("Rounding errors keep the surface {miss:.2g} from the exact spline, more than TOLERANCE.")
            advice = conditioning_advice(problem)
            diagnostics.warnings.append(f"{rounding.format(miss=outcome.largest_residual)} {advice}")
        is_thin_plate = space.kernel is Kernel.THIN_PLATE and samples.dimension == 2
        surface = RadialSurface(
            diagnostics=diagnostics,
            frame=frame,
            function=problem.function,
            sites=sites,
            coefficients=fit.coefficients,
            degree=space.degree,
            polynomial=fit.trend[:monomials],
            accuracy=SUM_SHARE[samples.dimension] * self.tolerance * solving.spread,
            weights=samples.weights,
            smoothing=fit.smoothing,
            variance=fit.variance * (fit.calibration if is_thin_plate else 1.0),
            covariates=samples.covariates if samples.covariates.size and len(sites) <= STANDARD_ERROR_LIMIT else None,
        )
        surface.prepare(stage(progress, 0.95, 1))
        return surface

    def _diagnostics(self, samples: Samples, outcome: Outcome, unit: float) -> Diagnostics:
        fit = outcome.fit
        diagnostics = Diagnostics(
            smoothing=fit.smoothing * unit if self.smoothing is None else self.smoothing,
            effective_df=fit.effective_df,
            roughness=fit.roughness / unit,
            iterations=fit.iterations,
            noise=math.sqrt(fit.smoothing * fit.variance),
            held_out=samples.values - fit.held_out_residuals,
        )
        if fit.curve is not None:
            diagnostics.criterion_curve, diagnostics.criterion = fit.curve * [unit, 1], "REML"
        if not fit.reached_target:
            diagnostics.warnings.append(tr("No smoothing meets the target, so the nearest was used."))
        if outcome.estimated:
            note = tr("The degrees of freedom and the held-out errors (of {count:,} points) are estimates.")
            diagnostics.notes.append(note.format(count=min(len(samples), MOST_HELD_OUT)))
        return diagnostics


def _solve_with_chosen_shape(problem: Problem, solving: Solving, progress: Progress) -> tuple[Problem, Outcome]:
    """The shape is chosen on parts of the data. Where the whole proves too ill-conditioned for it, it is shortened."""
    shape = choose_shape(
        problem,
        solving.values,
        solving.smoothing,
        solving.target_rmse,
        solving.iterates(problem),
        stage(progress, 0, 0.3),
    )
    attempts = [
        replace(problem, function=replace(problem.function, shape=shape / 3**k)) for k in range(SHAPE_RETRIES + 1)
    ]
    for shaped in attempts[:-1]:
        try:
            outcome = solving.solve(shaped, stage(progress, 0.3, 0.95))
        except SolverError:
            continue
        if outcome.largest_residual <= max(2 * solving.tolerance, 1e-6) * solving.spread:
            return shaped, outcome
    return attempts[-1], solving.solve(attempts[-1], stage(progress, 0.3, 0.95))


@dataclass(frozen=True)
class ThinPlateSpline(_RadialMethod):
    """The minimiser of ``sum w (z - f)^2 + alpha J(f)``, with the roughness ``J`` over the whole plane.

    It is a plane plus a multiple of ``r^2 log(r) / (8 pi)`` about each site. In a volume the kernel is ``-r / (8 pi)``.

    Parameters
    ----------
    smoothing : float, optional
        Alpha, in squared map units for weights of 1. 0 interpolates. By default it is chosen by restricted likelihood.
    target_rmse : float, optional
        Instead of ``smoothing``, the RMSE to leave at the sites, in the units of the values.
    solver : Solver or str
        Every solver gives the same spline. By default, the quickest for the number of sites.
    tolerance : float
        The error allowed to the solver and the fast sums, as a fraction of the values' range.
    neighbours : int, optional
        The sites in each of an iterative solver's local problems. It alters only the speed.

    References
    ----------
    Stone, *Bivariate Splines* (1988), chapters 1 and 2.

    Examples
    --------
    >>> from lamina.core_ext import Samples, ThinPlateSpline
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = ThinPlateSpline(smoothing=0).fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(2, 1)]).round(4).tolist()
    [5.0]
    """

    def _space(self, dimension: int) -> Space:
        return Space(Kernel.THIN_PLATE) if dimension == 2 else Space(Kernel.LINEAR, factor=1 / (8 * math.pi))


@dataclass(frozen=True)
class RadialBasis(_RadialMethod):
    """A polynomial plus a multiple of a kernel about each site, from ``(K + alpha W^-1) c + T d = z``.

    Parameters
    ----------
    smoothing : float, optional
        Alpha, in the kernel's units. 0 interpolates. By default it is chosen by restricted likelihood.
    target_rmse : float, optional
        Instead of ``smoothing``, the RMSE to leave at the sites, in the units of the values.
    solver : Solver or str
        Every solver gives the same spline. By default, the quickest for the number of sites.
    tolerance : float
        The error allowed to the solver and the fast sums, as a fraction of the values' range.
    neighbours : int, optional
        The sites in each of an iterative solver's local problems. It alters only the speed.
    kernel : Kernel or str
        The function of distance.
    shape : float, optional
        The width of a multiquadric or a Gaussian, in map units. By default it is chosen by cross-validation.
    degree : int, optional
        Of the polynomial, up to 3, with -1 for none. By default 1, or 2 for the quintic kernel.

    References
    ----------
    Lancaster and Salkauskas, *Curve and Surface Fitting* (1986), chapter 11.

    Examples
    --------
    >>> from lamina.core_ext import RadialBasis, Samples
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = RadialBasis(smoothing=0, kernel="cubic", degree=2).fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(1.5, 1)]).round(4).tolist()
    [3.25]
    """

    kernel: Kernel = Kernel.MULTIQUADRIC
    shape: float | None = None
    degree: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        require_positive(self.shape, "SHAPE")
        if self.degree is not None and not self.kernel.least_degree <= self.degree <= MAX_DEGREE:
            message = tr("With this kernel, DEGREE must be between {least} and {most}.")
            raise InputError(message.format(least=self.kernel.least_degree, most=MAX_DEGREE))

    def _space(self, dimension: int) -> Space:
        return Space(self.kernel, self.shape, max(self.kernel.least_degree, 1) if self.degree is None else self.degree)
