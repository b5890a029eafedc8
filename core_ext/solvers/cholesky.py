"""Sparse Cholesky factors by the multifrontal method: nested dissection with dense LAPACK fronts.

Besides solving, a factor gives the log-determinant and the entries of the inverse on the matrix's own
pattern, from which come likelihoods, leverages and standard errors.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np

from ..kernels import kernel
from ..messages import tr
from ..numerics.arrays import Floats, Indices, as_floats, expand_ranges, group_starts
from ..runtime.blas_threads import single_threaded_blas, threaded_blas
from ..runtime.errors import SolverError
from ..runtime.parallel import map_tasks
from ..runtime.progress import Progress, silent, stage
from .dissection import dissect

# Operations in one task: enough to be worth a thread, and few enough that Cancel answers quickly.
SMALLEST_TASK, LARGEST_TASK = 2e7, 2e9
# A front with this many, and no other to work beside it, is worth waking the threads of BLAS for.
LARGE_FRONT = 2e8


class Fronts(NamedTuple):
    """The layout of a factor. Unknowns are numbered in the order of elimination."""

    #: Front ``t`` eliminates the unknowns ``starts[t]:starts[t + 1]``, and has up to two children (else -1).
    starts: Indices
    children: Indices
    #: The later unknowns that a front touches, and the row of each in its parent's front.
    border_starts: Indices
    borders: Indices
    parent_rows: Indices
    #: The matrix entries that a front takes in, and the place of each in its panel.
    entry_starts: Indices
    entries: Indices
    entry_places: Indices
    #: A panel is a front's columns of the factor, stored by columns: its own rows, then its border's.
    panel_starts: Indices


class Dissection:
    """The plan for factorising any symmetric positive definite matrix with one CSR ``pattern``.

    The pattern holds both triangles or only one, and no entry twice. ``positions`` (n, d) places the
    unknowns so that those which share an entry are near each other.
    """

    def __init__(self, pattern: Any, positions: Floats, progress: Progress = silent) -> None:
        row_starts, columns = pattern.indptr.astype(np.int32, copy=False), pattern.indices.astype(np.int32, copy=False)
        self.order, starts, parents = dissect(row_starts, columns, as_floats(positions), progress)
        rank = np.empty(len(self.order), dtype=np.int32)
        rank[self.order] = np.arange(len(rank))
        children = np.full((len(parents), 2), -1, dtype=np.int64)
        child = np.argsort(parents[:-1], kind="stable")
        children[parents[child], np.arange(len(child)) - group_starts(parents[:-1], len(parents))[parents[child]]] = (
            child
        )
        layout = kernel("fronts").analyse(row_starts, columns, rank, starts, children)
        progress(1.0)
        own, border = np.diff(starts), np.diff(layout[0])
        self.fronts = Fronts._make((starts, children, *layout, np.append(0, np.cumsum(own * (own + border)))))
        front, row = expand_ranges(np.zeros_like(own), own)
        self._diagonal = self.fronts.panel_starts[front] + row * (own + border + 1)[front]
        # The last term stands for moving a front's entries about, which dominates in small ones.
        work = own**3 / 3 + own * border * (own + border) + 30.0 * (own + border) ** 2
        self.operations = float(work.sum())
        self._waves = _schedule(children, work)

    @property
    def factor_bytes(self) -> int:
        """The memory that one factor holds. Making it takes about a third more."""
        return 8 * int(self.fronts.panel_starts[-1])

    def factorise(self, values: Floats, progress: Progress = silent) -> Factor:
        """The factor of the matrix whose entries, in the pattern's order, are ``values``."""
        fronts = kernel("fronts")
        values, panels = as_floats(values), np.empty(self.fronts.panel_starts[-1])
        if values.shape != self.fronts.entries.shape:
            raise ValueError("one value is needed for each entry of the pattern")
        updates = fronts.Blocks(len(self.fronts.children))

        def eliminate(first: int, stop: int) -> None:
            if not fronts.factorise(self.fronts, values, panels, updates, first, stop):
                raise SolverError(tr("The equations are singular. Use more smoothing, or a coarser mesh."))

        _run(eliminate, self._waves, progress)
        return Factor(self, panels, 2 * float(np.log(panels[self._diagonal]).sum()))


@dataclass(frozen=True, eq=False)
class Factor:
    plan: Dissection
    panels: Floats
    log_determinant: float

    def solve(self, right_sides: Floats) -> Floats:
        """The solution for ``right_sides`` of shape (n,) or (n, k)."""
        order = self.plan.order
        permuted = as_floats(right_sides[order].reshape(len(order), -1))
        if permuted.size:
            with single_threaded_blas():
                kernel("fronts").solve(self.plan.fronts, self.panels, permuted)
        solution = np.empty_like(permuted)
        solution[order] = permuted
        return solution.reshape(right_sides.shape)

    def selected_inverse(self, progress: Progress = silent) -> Floats:
        """The entries of the inverse that lie on the pattern, in its order. Costs about two factorisations."""
        fronts, layout = kernel("fronts"), self.plan.fronts
        inverse, blocks = np.empty(len(layout.entries)), fronts.Blocks(len(layout.children))

        def invert(first: int, stop: int) -> None:
            fronts.invert(layout, self.panels, inverse, blocks, first, stop)

        _run(invert, self.plan._waves[::-1], progress)
        return inverse


class Wave(NamedTuple):
    """Ranges of fronts that do not depend on each other, and their share of all the work."""

    ranges: list[tuple[int, int]]
    share: float
    is_one_large_front: bool


def _schedule(children: Indices, work: Floats) -> list[Wave]:
    """Whole subtrees first, then the fronts above them, from the deepest up."""
    done_before = np.append(0, np.cumsum(work))
    task_size = np.clip(done_before[-1] / 16, SMALLEST_TASK, LARGEST_TASK)
    subtrees: list[tuple[int, int]] = []
    waves = []
    spans = [(0, len(work))]
    while spans:
        large = [(first, stop) for first, stop in spans if done_before[stop] - done_before[first] > task_size]
        subtrees += set(spans) - set(large)
        waves.append([(stop - 1, stop) for _, stop in large])
        spans = []
        for first, stop in large:
            ends = [int(child) + 1 for child in children[stop - 1] if child >= 0]
            spans += zip([first, *ends], ends)

    def share(span: tuple[int, int]) -> float:
        return float((done_before[span[1]] - done_before[span[0]]) / done_before[-1])

    def wave_of(spans: list[tuple[int, int]]) -> Wave:
        is_large = len(spans) == 1 and work[spans[0][1] - 1] > LARGE_FRONT
        return Wave(sorted(spans, key=share)[::-1], sum(map(share, spans)), bool(is_large))

    return [wave_of(spans) for spans in [subtrees, *waves[::-1]] if spans]


def _run(work: Callable[[int, int], None], waves: list[Wave], progress: Progress) -> None:
    done = 0.0
    for wave in waves:
        with threaded_blas() if wave.is_one_large_front else single_threaded_blas():
            map_tasks(lambda span: work(*span), wave.ranges, stage(progress, done, done + wave.share))
        done += wave.share
