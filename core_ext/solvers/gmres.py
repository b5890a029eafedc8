"""GMRES (Saad and Schultz), for an operator that is already close to the identity.

SciPy's has changed its arguments and its stopping test between the versions that Lamina supports.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..messages import tr
from ..numerics.arrays import Floats
from ..runtime.errors import SolverError
from ..runtime.progress import Progress

MAX_STEPS = 300


def gmres(apply: Callable[[Floats], Floats], right: Floats, tolerance: float, progress: Progress) -> tuple[Floats, int]:
    """``x`` with ``apply(x) = right`` to a relative ``tolerance``, and the steps taken."""
    size = float(np.linalg.norm(right))
    if size == 0:
        return right, 0
    basis, hessenberg, target = [right / size], np.zeros((MAX_STEPS + 1, MAX_STEPS)), np.eye(MAX_STEPS + 1)[0]
    for steps in range(1, MAX_STEPS + 1):
        vector, column = apply(basis[-1]), hessenberg[:, steps - 1]
        for row, earlier in enumerate(basis):
            column[row] = earlier @ vector
            vector = vector - column[row] * earlier
        column[steps] = np.linalg.norm(vector)
        if not math.isfinite(column[steps]):
            break
        small = hessenberg[: steps + 1, :steps]
        weights = np.linalg.lstsq(small, target[: steps + 1], rcond=None)[0]
        residual = float(np.linalg.norm(small @ weights - target[: steps + 1]))
        if residual <= tolerance:
            return size * np.asarray(sum(weight * vector for weight, vector in zip(weights, basis))), steps
        if column[steps] == 0:
            break
        progress(math.log(residual) / math.log(tolerance))
        basis.append(vector / column[steps])
    raise SolverError(tr("The iteration did not converge. Try another mesh size or smoothing."))
