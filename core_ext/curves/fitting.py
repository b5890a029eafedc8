"""The curve methods, and their settings."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from numpy.polynomial import Legendre
from scipy.interpolate import Akima1DInterpolator, BSpline, CubicSpline

from ..data.samples import COINCIDENT, Samples
from ..geometry.nearest import at_points, too_many_neighbours
from ..messages import tr
from ..methods.moving_least_squares import local
from ..methods.trend_surface import MAX_DEGREE, require_degree
from ..model.surface import differentiate
from ..numerics.arrays import Floats, as_floats
from ..runtime.checks import require_at_least_zero, require_positive
from ..runtime.errors import InputError
from ..runtime.progress import Progress, silent
from .curve import Curve, Function, Series
from .hermite import Ends, hermite_cubics, hermite_polynomial, spline_with_ends
from .splines import adaptive_linear_spline, best_knot_count, least_squares_spline, smoothing_spline

MAX_CHOSEN_DEGREE = 8
# The mean of the moving fit's taper over an interval.
MEAN_TAPER = 16 / 35

Fitted = tuple[Function, dict[str, float]]


class CurveMethod(Enum):
    """Each with its section of the book."""

    SMOOTHING_SPLINE = "4.7"
    NATURAL_SPLINE = "4.2"
    LEAST_SQUARES_SPLINE = "4.3"
    BESSEL = "3.8, Bessel"
    AKIMA = "3.8, Akima"
    LINEAR_SPLINE = "3.3"
    LEAST_SQUARES_LINEAR_SPLINE = "3.4"
    MOVING_LEAST_SQUARES = "2.9"
    INTERPOLATING_MOVING_LEAST_SQUARES = "2.10"
    POLYNOMIAL = "2.5"
    SPLINE_WITH_ENDS = "4.2, other ends"
    HERMITE_CUBIC = "3.7"
    HERMITE_POLYNOMIAL = "2.4"
    ADAPTIVE_LINEAR_SPLINE = "3.4, adaptive"

    @property
    def takes_slopes(self) -> bool:
        return self in (CurveMethod.HERMITE_CUBIC, CurveMethod.HERMITE_POLYNOMIAL)


@dataclass(frozen=True)
class CurveFit:
    """Each method reads the settings that it has a use for, and chooses from the data those left None.

    ``smoothing`` is the alpha of ``sum w (z - f)^2 + alpha integral f''^2``, and ``knots`` counts the inner knots.
    ``at_start`` and ``at_end`` are the slopes or second derivatives that ``ends`` asks for, at the outermost points.
    """

    method: CurveMethod = CurveMethod.SMOOTHING_SPLINE
    smoothing: float | None = None
    degree: int | None = None
    knots: int | None = None
    neighbours: int | None = None
    ends: Ends = Ends.NOT_A_KNOT
    at_start: float | None = None
    at_end: float | None = None

    def __post_init__(self) -> None:
        require_at_least_zero(self.smoothing, tr("Smoothing"))
        require_degree(self.degree, local.MAX_DEGREE if "MOVING" in self.method.name else MAX_DEGREE)
        require_at_least_zero(self.knots, tr("Knots"))
        require_positive(self.neighbours, tr("Neighbours"))
        if (self.neighbours or 0) > local.MAX_NEIGHBOURS:
            raise too_many_neighbours(local.MAX_NEIGHBOURS, local.MAX_NEIGHBOURS)
        if self.ends is not Ends.NOT_A_KNOT and self.method is not CurveMethod.SPLINE_WITH_ENDS:
            raise InputError(tr("ENDS belongs to the cubic spline with chosen ends. Choose that curve."))
        if (self.ends in (Ends.SLOPES, Ends.CURVATURES)) == (self.at_start is None and self.at_end is None):
            raise InputError(tr("Given slopes or curvatures (ENDS) go with AT_START or AT_END. Give both, or neither."))

    def fit(
        self,
        distances: Floats,
        values: Floats,
        weights: Floats | None = None,
        progress: Progress = silent,
        *,
        slopes: Floats | None = None,
        period: float | None = None,
    ) -> Curve:
        """Values at one distance count as their weighted mean, and so do ``slopes``, which are NaN where unknown.

        A periodic curve repeats after ``period``, by default the distance from the first point to the last.
        """
        _require_points(len(distances), 2)
        if slopes is not None and not self.method.takes_slopes:
            raise InputError(tr("This curve does not take slopes. Choose a Hermite curve, or clear the slopes."))
        periodic = self.ends is Ends.PERIODIC
        if periodic:
            period = period or float(np.ptp(distances)) or 1.0
            # A point within rounding of one period after the first is at the first.
            first, rounding = distances.min(), COINCIDENT * period
            distances = first + np.maximum((distances - first + rounding) % period - rounding, 0)
        known = np.zeros(len(values)) if slopes is None else np.isfinite(slopes)
        extras = np.column_stack([known, known * (0.0 if slopes is None else np.nan_to_num(slopes))])
        given = Samples(np.column_stack([distances, 0 * distances]), values, weights, extras)
        merged = given.sorted()[0].merged()[0].sorted()[0]
        _require_points(len(merged), 3 if periodic else 2)
        start, last = merged.sites[[0, -1], 0].tolist()
        span = period if periodic and period else last - start
        series = Series((merged.sites[:, 0] - start) / span, merged.values, merged.weights)
        progress(0.0)
        if self.method is CurveMethod.SPLINE_WITH_ENDS:
            spline = spline_with_ends(series, self.ends, (self.at_start, self.at_end), span)
            return Curve(start, start + span, spline, periodic=periodic)
        shares, sums = merged.covariates.T
        rises = span * sums / np.where(shares > 0, shares, np.nan)
        function, numbers = replace(self, smoothing=self.smoothing and self.smoothing / span**3)._fit(
            series, rises, progress
        )
        if "SMOOTHING_USED" in numbers:
            numbers["SMOOTHING_USED"] *= span**3
        return Curve(start, last, function, numbers)

    def _fit(self, series: Series, slopes: Floats, progress: Progress) -> Fitted:
        method, places, values = self.method, series.places, series.values
        if method is CurveMethod.SMOOTHING_SPLINE:
            if self.smoothing == 0 or len(series) == 2:
                return CubicSpline(places, values, bc_type="natural"), {"SMOOTHING_USED": self.smoothing or 0.0}
            spline, alpha = smoothing_spline(series, self.smoothing, progress)
            return spline, {"SMOOTHING_USED": alpha}
        if method is CurveMethod.NATURAL_SPLINE:
            return CubicSpline(places, values, bc_type="natural"), {}
        if method in (CurveMethod.BESSEL, CurveMethod.HERMITE_CUBIC):
            return hermite_cubics(series, slopes), {}
        if method is CurveMethod.HERMITE_POLYNOMIAL:
            function, degree = hermite_polynomial(series, slopes)
            return function, {"DEGREE_USED": degree}
        if method is CurveMethod.ADAPTIVE_LINEAR_SPLINE:
            spline, knots = adaptive_linear_spline(series, self.knots, progress)
            return spline, {"KNOTS_USED": knots}
        if method is CurveMethod.AKIMA:
            _require_points(len(series), 3)
            return Akima1DInterpolator(places, values), {}
        if method is CurveMethod.LINEAR_SPLINE:
            return BSpline(np.concatenate([[0], places, [1]]), values, 1), {}
        if method is CurveMethod.POLYNOMIAL:
            return self._polynomial(series, progress)
        if method in (CurveMethod.LEAST_SQUARES_SPLINE, CurveMethod.LEAST_SQUARES_LINEAR_SPLINE):
            degree = 3 if method is CurveMethod.LEAST_SQUARES_SPLINE else 1
            _require_points(len(series), (self.knots or 0) + degree + 1)
            knots = best_knot_count(series, degree, progress) if self.knots is None else self.knots
            return least_squares_spline(series, degree, knots), {"KNOTS_USED": knots}
        return self._moving(series, progress)

    def _polynomial(self, series: Series, progress: Progress) -> Fitted:
        degree = self.degree
        if degree is None:

            def criterion(degree: int) -> float:
                progress(degree / MAX_CHOSEN_DEGREE)
                return series.criterion(_polynomial(series, degree), degree + 1)

            degree = min(range(1, max(min(MAX_CHOSEN_DEGREE + 1, len(series) // 2), 2)), key=criterion)
        return _polynomial(series, degree), {"DEGREE_USED": degree}

    def _moving(self, series: Series, progress: Progress) -> Fitted:
        def in_plane(places: Floats) -> Floats:
            return np.column_stack([places, np.zeros(len(places))])

        degrees = [self.degree] if self.degree is not None else [1, 2] if len(series) >= 10 else [1]
        trends = {degree: _polynomial(series, degree) for degree in degrees}
        sites, weights = in_plane(series.places), series.weights / series.weights.max()
        fits = {
            degree: local.LocalFit(sites, series.values - trend(series.places, 0), weights, MEAN_TAPER)
            for degree, trend in trends.items()
        }
        smooth = self.method is CurveMethod.MOVING_LEAST_SQUARES
        weighting = local.Weighting.SMOOTH if smooth else local.Weighting.INVERSE_SQUARE
        schemes = local.candidates(degrees, [weighting], self.neighbours, len(series), dimension=1)
        scheme = local.best_scheme(fits, schemes, np.zeros(1), progress)
        fit, trend = fits[scheme.degree], trends[scheme.degree]

        def moving(places: Floats) -> Floats:
            return at_points(
                lambda points: fit.at(as_floats(points), scheme), in_plane(places[:, 0]), fit.chunk(scheme)
            )

        def function(places: Floats, order: int) -> Floats:
            column = places[:, None]
            return trend(places, order) + (
                differentiate(moving, column, 1e-4 / len(series))[:, 0] if order else moving(column)
            )

        return function, {"DEGREE_USED": scheme.degree, "NEIGHBOURS_USED": scheme.neighbours}


def _polynomial(series: Series, degree: int) -> Function:
    _require_points(len(series), degree + 1)
    polynomial = Legendre.fit(series.places, series.values, degree, w=np.sqrt(series.weights), full=True)[0]
    return lambda places, order: polynomial.deriv(order)(places)


def _require_points(count: int, needed: int) -> None:
    if count < needed:
        raise InputError(
            tr(
                "This curve needs points at {needed} distances along the line, and has {count}. "
                "Widen the search distance, or choose a simpler curve."
            ).format(needed=needed, count=count)
        )
