"""How well a fit meets a batch of points, in a form that adds up over batches and takes little memory."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....numerics.arrays import Floats, Indices
from .posterior import Misfits
from .problem import Points


class Totals(NamedTuple):
    """Sums over the points that have a residual ``r``, and over those of them that have a leverage ``h``."""

    points: float = 0.0
    squares: float = 0.0
    leveraged_points: float = 0.0
    leverages: float = 0.0
    #: Of ``w r^2``.
    weighted_squares: float = 0.0
    #: Over those with a leave-one-out error: the squares of that, and of ``r``.
    held_out_squares: float = 0.0
    paired_squares: float = 0.0

    @classmethod
    def of(cls, scores: Sequence[Score]) -> Totals:
        return cls(*map(sum, zip(*(score.totals for score in scores))))


class Score(NamedTuple):
    totals: Totals
    #: The rows of the points that have leverages, and the leave-one-out error ``e`` of each, or NaN.
    rows: Indices | slice | None = None
    errors: Floats | None = None
    #: ``w r e``, whose expected value is the noise's variance.
    variances: Floats | None = None

    @classmethod
    def of_residuals(cls, residuals: Floats) -> Score:
        return cls(Totals(np.count_nonzero(np.isfinite(residuals)), _sum(residuals**2)))

    @classmethod
    def of(cls, points: Points, misfits: Misfits) -> Score:
        (residuals, leverages, weights), errors = misfits, misfits.held_out
        squares = residuals**2
        totals = Totals(
            np.count_nonzero(np.isfinite(residuals)),
            _sum(squares),
            np.count_nonzero(np.isfinite(leverages)),
            _sum(leverages),
            _sum(weights * squares, leverages),
            _sum(errors**2),
            _sum(squares, errors),
        )
        return cls(totals, slice(None) if points.rows is None else points.rows, errors, weights * residuals * errors)


def _sum(terms: Floats, beside: Floats | None = None) -> float:
    """Of the terms that are known, or whose partners ``beside`` are."""
    known = np.isfinite(terms if beside is None else beside)
    return float(terms.sum() if known.all() else terms[known].sum())
