"""Conjugate gradients with the five preconditioners of Stone, *Bivariate Splines*, section 4.2.3.

All five are Cholesky's method with some of its work left out. Incomplete Cholesky drops the fill. SSOR with
omega = 1, ``(D + L) D^-1 (D + L)'``, also drops every update that comes from outside a diagonal block, and
diagonal scaling drops ``L`` as well.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum
from typing import Any, NamedTuple

import numpy as np
from scipy.linalg.blas import daxpy

from ..kernels import kernel
from ..messages import tr
from ..numerics.arrays import Floats, Indices, expand_ranges
from ..runtime.errors import SolverError

# The fraction by which the diagonal is first enlarged around a pivot that fails. It grows fourfold at each retry.
LEAST_SHIFT = 0.01


class Preconditioner(Enum):
    DIAGONAL = "diagonal"
    BLOCK_DIAGONAL = "block diagonal"
    SSOR = "SSOR"
    BLOCK_SSOR = "block SSOR"
    INCOMPLETE_CHOLESKY = "incomplete Cholesky"


class Iterate(NamedTuple):
    """The arrays are overwritten by the next step."""

    solution: Floats
    residual: Floats
    #: ``r' C^-1 r``, for the preconditioner ``C``.
    energy: float


def conjugate_gradients(
    lower: Any, right_side: Floats, block_starts: Indices, preconditioner: Preconditioner
) -> Iterator[Iterate]:
    """The iterates from zero, which end only if the residual vanishes. ``lower`` is a sorted CSR triangle."""
    links = kernel("links")
    factor = _factorise(lower, block_starts, preconditioner)
    solution, direction, work = np.zeros((3, len(right_side)))
    residual, previous = right_side.copy(), np.inf
    while True:
        links.substitute(*factor, residual, work)
        energy = float(residual @ work)
        yield Iterate(solution, residual, energy)
        if not energy > 0:
            return
        direction *= energy / previous
        direction += work
        links.multiply(lower.indptr, lower.indices, lower.data, direction, work)
        step, previous = energy / (direction @ work), energy
        solution, residual = daxpy(direction, solution, a=step), daxpy(work, residual, a=-step)


def _factorise(lower: Any, block_starts: Indices, preconditioner: Preconditioner) -> tuple[Indices, Indices, Floats]:
    rows = np.arange(lower.shape[0], dtype=np.int32)
    reach = np.repeat(block_starts[:-1], np.diff(block_starts)).astype(np.int32)
    if preconditioner in (Preconditioner.DIAGONAL, Preconditioner.SSOR):
        reach = rows
    elif preconditioner is Preconditioner.INCOMPLETE_CHOLESKY:
        reach = np.zeros_like(rows)
    starts, columns, entries = lower.indptr, lower.indices, lower.data
    if preconditioner in (Preconditioner.DIAGONAL, Preconditioner.BLOCK_DIAGONAL):
        widths = rows - reach + 1
        kept = expand_ranges(starts[1:] - widths, starts[1:])[1]
        starts, columns, entries = np.append(0, np.cumsum(widths)).astype(np.int32), columns[kept], entries[kept]
    factor, shifts, first = np.empty_like(entries), np.zeros(len(rows)), 0
    # Stone enlarges the whole diagonal to keep the pivots positive. Doing so only where one fails saves steps.
    while (failed := kernel("links").factorise(starts, columns, entries, reach, shifts, factor, first)) >= 0:
        near = columns[starts[failed] : starts[failed + 1]]
        if shifts[failed] > 1e6:
            raise SolverError(tr("The iteration did not converge. Choose the direct solver."))
        shifts[near], first = np.maximum(4 * shifts[near], LEAST_SHIFT), near[0]
    return starts, columns, factor
