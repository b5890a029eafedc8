"""Matrix products at the speed of the real BLAS.

QGIS links GSL on Linux, whose unoptimised ``cblas_dgemm`` then answers NumPy's ``@``, some twenty times slower.
Some Windows installers ship a NumPy with no BLAS at all. SciPy always has one, and calls its Fortran interface, which
GSL does not have.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg.blas import dgemm

from .arrays import Floats


def product(left: Floats, right: Floats) -> Floats:
    """``left @ right`` for two matrices, by rows. One that is contiguous either way is not copied."""
    if not left.size or not right.size:
        return np.zeros((len(left), right.shape[1]))
    (first, turn_first), (second, turn_second) = (
        (matrix, True) if matrix.flags.f_contiguous else (matrix.T, False) for matrix in (right, left)
    )
    return dgemm(1.0, first, second, trans_a=turn_first, trans_b=turn_second).T
