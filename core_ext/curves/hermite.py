"""Curves that take slopes as data, and the end conditions of a cubic spline (sections 2.4, 3.7 and 4.2)."""

from __future__ import annotations

from enum import Enum

import numpy as np
from numpy.polynomial import Chebyshev
from scipy.interpolate import CubicHermiteSpline, CubicSpline

from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError
from .curve import Function, Series

# Past this many values and slopes, one polynomial through evenly spaced points swings by thousands of times the noise.
MAX_CONDITIONS = 24


class Ends(Enum):
    """The value is the index of the ENDS parameter."""

    NOT_A_KNOT = 0
    PERIODIC = 1
    SLOPES = 2
    CURVATURES = 3


def spline_with_ends(series: Series, ends: Ends, given: tuple[float | None, float | None], span: float) -> Function:
    """``given`` are the derivatives by distance at the first and last place, ``span`` apart. None is not-a-knot."""
    if ends is Ends.PERIODIC:
        return CubicSpline(np.append(series.places, 1), np.append(series.values, series.values[0]), bc_type="periodic")
    order = 1 if ends is Ends.SLOPES else 2
    conditions = ["not-a-knot" if value is None else (order, value * span**order) for value in given]
    return CubicSpline(series.places, series.values, bc_type=tuple(conditions))


def hermite_cubics(series: Series, slopes: Floats) -> Function:
    """A slope that is NaN is Bessel's: that of the parabola through the point and its two neighbours."""
    estimates = np.gradient(series.values, series.places)
    return CubicHermiteSpline(series.places, series.values, np.where(np.isnan(slopes), estimates, slopes))


def hermite_polynomial(series: Series, slopes: Floats) -> tuple[Function, int]:
    """The polynomial of least degree through every value and every slope that is not NaN, and that degree."""
    known = np.isfinite(slopes)
    count = len(series) + int(known.sum())
    if count > MAX_CONDITIONS:
        message = tr("One polynomial takes at most {limit} values and slopes, not {count}. Use the piecewise cubic.")
        raise InputError(message.format(limit=MAX_CONDITIONS, count=count))
    basis = [Chebyshev.basis(degree, domain=(0, 1)) for degree in range(count)]
    matrix = np.array([np.append(term(series.places), term.deriv()(series.places[known])) for term in basis]).T
    polynomial = Chebyshev(np.linalg.solve(matrix, np.append(series.values, slopes[known])), domain=(0, 1))
    return lambda places, order: polynomial.deriv(order)(places), count - 1
