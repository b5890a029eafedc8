"""Large dense factorisations through SciPy's LAPACK, without holding the GIL.

NumPy's own would do, but some Windows installers of QGIS ship a NumPy with no BLAS, which is several times slower.
``scipy.linalg`` has a fast one everywhere, but holds the GIL, so QGIS would freeze and Cancel would go unheard. So the
routines that SciPy exports for Cython are called through ctypes, which releases the GIL.
"""

from __future__ import annotations

import ctypes
from functools import cache
from typing import Any

import numpy as np
from scipy.linalg import cython_lapack

from .arrays import Floats

# LAPACK reads by columns, so the triangle that it calls upper is the lower one of an array that is stored by rows.
LOWER_BY_ROWS = b"U"


def cholesky(matrix: Floats) -> Floats:
    """As ``numpy.linalg.cholesky``, for one matrix."""
    factor = _square_copy(matrix)
    _call("dpotrf", LOWER_BY_ROWS, len(factor), factor, max(len(factor), 1))
    for row in range(len(factor)):
        factor[row, row + 1 :] = 0
    return factor


def eigh(matrix: Floats) -> tuple[Floats, Floats]:
    """As ``numpy.linalg.eigh``, for one matrix."""
    vectors = _square_copy(matrix)
    size = len(vectors)
    values = np.empty(size)
    # The sizes of the work spaces are those that LAPACK documents, with room for its blocked reduction.
    work, integers = np.empty(1 + 70 * size + 2 * size**2), np.empty(3 + 5 * size, dtype=np.intc)
    _call("dsyevd", b"V", LOWER_BY_ROWS, size, vectors, max(size, 1), values, work, len(work), integers, len(integers))
    del work
    return values, np.ascontiguousarray(vectors.T)


def _square_copy(matrix: Floats) -> Floats:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise np.linalg.LinAlgError("The matrix is not square.")
    return np.array(matrix, dtype=np.float64, order="C")


def _call(name: str, *arguments: bytes | int | np.ndarray) -> None:
    """Fortran takes every argument by address. The last, which is added here, reports failure."""
    status = ctypes.c_int()

    def address(argument: bytes | int | np.ndarray) -> Any:
        if isinstance(argument, np.ndarray):
            return argument.ctypes.data
        return argument if isinstance(argument, bytes) else ctypes.byref(ctypes.c_int(argument))

    _routine(name, len(arguments) + 1)(*map(address, arguments), ctypes.byref(status))
    if status.value:
        raise np.linalg.LinAlgError(f"LAPACK's {name} failed with status {status.value}.")


@cache
def _routine(name: str, argument_count: int) -> Any:
    # Our own prototypes, because changing those of ctypes.pythonapi would affect other plugins.
    name_of = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
    pointer_in = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
        ("PyCapsule_GetPointer", ctypes.pythonapi)
    )
    capsule = cython_lapack.__pyx_capi__[name]
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * argument_count)(pointer_in(capsule, name_of(capsule)))
