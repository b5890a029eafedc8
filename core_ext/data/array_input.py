"""Whatever NumPy users pass, as the contiguous float64 arrays that the methods compute on.

Lists, integers, pandas columns and frames, any memory order and masked arrays are all accepted. ``Samples`` and the
``Surface`` base class call these functions, so no method has to.
"""

from __future__ import annotations

from functools import wraps
from typing import Any, Callable

import numpy as np

from ..messages import tr
from ..numerics.arrays import Flags, Floats, as_floats
from ..runtime.errors import InputError


def as_numbers(given: Any, name: str) -> Floats:
    """``given`` as floats, with NaN for what is masked or missing. ``name`` is the argument's, for the message."""
    try:
        if np.ma.isMaskedArray(given):
            given = np.where(np.ma.getmaskarray(given), np.nan, given.data)
        elif hasattr(given, "isna") and given.isna().to_numpy().any():
            # The missing value of pandas' nullable columns does not convert to a float.
            given = np.where(given.isna().to_numpy(), np.nan, given.to_numpy())
        array = np.asarray(given)
        if array.dtype.kind == "c":
            raise TypeError("complex numbers")
        return as_floats(array)
    except (TypeError, ValueError) as error:
        message = tr("'{name}' must be an array of real numbers, with rows of equal length ({reason}).")
        raise InputError(message.format(name=name, reason=error)) from None


def as_columns(given: Any, name: str) -> Floats:
    """Like ``as_numbers``, but a single column of shape (n,) becomes (n, 1)."""
    columns = as_numbers(given, name)
    return columns[:, None] if columns.ndim == 1 else columns


def as_points(given: Any, dimension: int = 2) -> Floats:
    """``given`` as floats of shape (n, ``dimension``). Any other shape is refused."""
    points = as_numbers(given, "points")
    if points.shape == (0,):
        return points.reshape(0, dimension)
    if points.ndim != 2 or points.shape[1] != dimension:
        message = tr("The points must have the shape (n, {dimension}), one row for each, but have the shape {shape}.")
        raise InputError(message.format(dimension=dimension, shape=points.shape))
    return points


def masked_rows(count: int, *arrays: Any) -> Flags:
    """Which of ``count`` rows have a masked entry in any of ``arrays``."""
    masked = np.zeros(count, dtype=bool)
    for array in filter(np.ma.is_masked, arrays):
        masked |= np.ma.getmaskarray(array).reshape(count, -1).any(axis=1)
    return masked


def at_any_points(evaluate: Callable[..., Floats]) -> Callable[..., Floats]:
    """Lets a surface's method, written for finite float64 points, take whatever ``as_points`` does.

    A point that is masked or not finite gives NaN, and masked points give a masked result.
    """

    @wraps(evaluate)
    def checked(surface: Any, points: Any, covariates: Any = None) -> Floats:
        arguments = [as_points(points, surface.dimension)]
        count = len(arguments[0])
        if covariates is not None:
            arguments.append(as_columns(covariates, "covariates"))
            if len(arguments[1]) != count:
                raise InputError(tr("Give one row of covariates for each point."))
        if np.isfinite(arguments[0]).all():
            result = evaluate(surface, *arguments)
        else:
            known = np.isfinite(arguments[0]).all(axis=1)
            found = evaluate(surface, *(argument[known] for argument in arguments))
            result = np.full((count, *found.shape[1:]), np.nan)
            result[known] = found
        if np.ma.isMaskedArray(points):
            result = np.ma.masked_array(result, mask=False)
            result[masked_rows(count, points)] = np.ma.masked
        return result

    return checked
