"""What the direct and the iterative solvers of ``(K + alpha W^-1) c + T d = z`` share."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import InputError

EPSILON = float(np.finfo(float).eps)


class Criterion(Enum):
    REML = "REML"
    GCV = "GCV"


@dataclass(frozen=True, eq=False)
class SmoothFit:
    """A solution, with ``smoothing``, ``roughness`` and ``variance`` in the units of ``K``."""

    smoothing: float
    coefficients: Floats
    #: ``d``, one for each column of ``T``.
    trend: Floats
    effective_df: float
    #: ``c' K c``.
    roughness: float
    #: The likeliest factor that makes ``K`` a covariance. The noise's variance is alpha times this.
    variance: float
    #: Each value less its prediction from the others; NaN where the others do not determine the trend.
    held_out_residuals: Floats
    #: Rows of (alpha, score), if alpha was chosen by a criterion.
    curve: Floats | None = None
    #: False if no alpha gives the target RMSE, and the nearest was taken.
    reached_target: bool = True
    iterations: int = 0
    #: A factor on a thin plate's prediction variance, below 1 if the data show the truth to be smoother than assumed.
    calibration: float = 1.0


def independent(terms: Floats) -> bool:
    """Whether the points determine a coefficient for each column of ``terms``."""
    if not terms.shape[1]:
        return True
    if len(terms) < terms.shape[1]:
        return False
    triangle = np.asarray(np.linalg.qr(terms, mode="r"))
    return bool((np.abs(triangle.diagonal()) > 1e-10 * np.linalg.norm(triangle, axis=0)).all())


def require_independent(terms: Floats) -> None:
    if not independent(terms):
        raise InputError(
            tr(
                "The points do not determine the trend. Lower the degree, add points, "
                "or remove a covariate that is constant or follows from the coordinates and the other covariates."
            )
        )
