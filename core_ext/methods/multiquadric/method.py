"""The settings, the surface, and how the work is spent: most of it on a sample of the sites."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ...data.samples import Samples
from ...data.window import Window
from ...geometry.nearest import at_points, gaps, spread_rows, typical_spacing
from ...messages import tr
from ...model.method import Method
from ...model.surface import Diagnostics, Surface, differentiate
from ...numerics.arrays import Floats
from ...numerics.frame import Frame
from ...runtime.blas_threads import single_threaded_blas
from ...runtime.errors import InputError
from ...runtime.progress import Progress, stage
from ..trend_surface import require_degree
from .anchors import Anchors
from .overshoot import without_overshoot
from .problem import Fit, Problem
from .search import EXACT, LONGEST_SHAPE, Search

MAX_KNOTS = 200
KNOT_CHOICES = (2, 3, 4, 6, 9, 13, 19, 28, 40, 60)
# The shape and the knots' separation of each greedy start, in half spans. The first is the paper's.
STARTS = ((0.6, 0.2), (0.3, 0.4), (0.3, 0.1), (0.9, 0.4), (0.15, 0.25), (0.45, 0.3))
# A start costs about the number of sites times the square of the knots. As many are tried as this allows.
START_BUDGET = 2_000_000
SEARCH_POINTS = 3000
POLISH_POINTS = 100_000
STEPS, TRIAL_STEPS, POLISH_STEPS = 30, 10, 6
POINTS_AT_ONCE = 2048


@dataclass(frozen=True, eq=False)
class MultiquadricSurface(Surface):
    """``datum + unit * fit``, in the frame's coordinates."""

    kind: ClassVar[str] = "least squares multiquadric"

    frame: Frame
    datum: float
    unit: float
    fit: Fit

    def __post_init__(self) -> None:
        shapes = self.frame.origin.shape, self.fit.coefficients.shape
        if shapes != ((2,), (self.fit.knots.size,)) or self.fit.trend.shape not in ((1,), (3,)):
            raise ValueError("inconsistent multiquadric")

    def values(self, points: Floats) -> Floats:
        return self.datum + self.unit * at_points(self.fit.values, self.frame.to_local(points), POINTS_AT_ONCE)

    def gradients(self, points: Floats) -> Floats:
        return self._gradients(self.frame.to_local(points))

    def hessians(self, points: Floats) -> Floats:
        step = 1e-3 * self.fit.knots.shape
        return differentiate(self._gradients, self.frame.to_local(points), step) / self.frame.scale

    def _gradients(self, local: Floats) -> Floats:
        def gradients(some: Floats) -> Floats:
            tilt = self.fit.trend[1:] if len(self.fit.trend) > 1 else 0
            return self.fit.knots.slopes(some, self.fit.coefficients)[0].sum(axis=1).T + tilt

        return at_points(gradients, local, POINTS_AT_ONCE, (2,)) * self.unit / self.frame.scale


@dataclass(frozen=True)
class LeastSquaresMultiquadric(Method):
    """Multiquadrics and a polynomial, with the knots, shape and coefficients that minimise ``sum w (z - f)^2``.

    Parameters
    ----------
    knots : int, optional
        From 2 to 200, with a double knot counted twice. By default, the best by the Hannan-Quinn criterion.
    optimise : bool
        Whether to move the knots from the sites at which they are first placed.
    repeated_knots : bool
        Whether knots that meet become one, with the multiquadric's derivatives as further terms.
    degree : int
        0 adds the paper's constant, and 1 a plane.

    References
    ----------
    Franke, Hagen and Nielson, *Repeated Knots in Least Squares Multiquadric Functions* (1993).

    Examples
    --------
    >>> from lamina.core_ext import LeastSquaresMultiquadric, Samples
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = LeastSquaresMultiquadric(knots=3).fit(Samples(sites, [x + 2 * y for x, y in sites]))
    >>> surface.values([(1, 0.5)]).round(4).tolist()
    [2.0]
    """

    max_points: ClassVar[int] = 5_000_000

    knots: int | None = None
    optimise: bool = True
    repeated_knots: bool = True
    degree: int = 1

    def __post_init__(self) -> None:
        require_degree(self.degree, 1)
        if self.knots is not None and not 2 <= self.knots <= MAX_KNOTS:
            raise InputError(tr("Give from 2 to {limit} knots, or leave them empty.").format(limit=MAX_KNOTS))

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> MultiquadricSurface:
        merged = samples.merged()[0]
        if (self.knots or 0) > len(merged):
            raise InputError(
                tr("There are more knots than the {count} distinct points. Give fewer, or leave them empty.").format(
                    count=len(merged)
                )
            )
        frame = Frame.around(merged.sites)
        datum, unit = float(np.median(merged.values)), float(np.std(merged.values)) or 1.0
        exact = Problem(
            frame.to_local(merged.sites), (merged.values - datum) / unit, merged.weights, 1 + 2 * self.degree
        )
        # A tiny change in the data can lead to another local minimum. So the search sees rounded data, which are the
        # same in any units.
        rounded = replace(exact, sites=_rounded(exact.sites), values=_rounded(exact.values))
        tree = cKDTree(rounded.sites, balanced_tree=False)
        least_shape = min(max(float(np.median(gaps(tree))), typical_spacing(tree), 1e-3), LONGEST_SHAPE / 2)
        search = Search(rounded, Anchors.over(tree, rounded.values), least_shape, self.repeated_knots)
        with single_threaded_blas():
            fit = exact.solve(self._search(search, tree, stage(progress, 0, 0.9)).knots, stage(progress, 0.9, 0.95))
            if self.optimise:
                anchored = search.anchors.added_to(exact, fit)
                fit = anchored.solve(fit.knots, stage(progress, 0.95, 0.97))
                fit = without_overshoot(anchored, fit, exact.values, tree, stage(progress, 0.97, 1))
        return MultiquadricSurface(self._describe(fit, frame, len(merged)), frame, datum, unit, fit)

    def _search(self, search: Search, tree: cKDTree, progress: Progress) -> Fit:
        problem = search.problem
        search = replace(search, problem=problem.take(spread_rows(tree, SEARCH_POINTS)))
        sampled = tree.n > SEARCH_POINTS and self.optimise
        first = stage(progress, 0, 0.6 if sampled else 1)
        judge = replace(search, problem=problem.take(spread_rows(tree, POLISH_POINTS)))
        count = self.knots or self._best_count(search, judge, stage(first, 0, 0.4))
        rest = stage(first, 0 if self.knots else 0.4, 1)
        starts = STARTS[: max(START_BUDGET // (len(search.problem.sites) * count**2), 1)]
        fits = [
            self._from_start(search, count, start, STEPS, stage(rest, index / len(starts), (index + 1) / len(starts)))
            for index, start in enumerate(starts)
        ]
        fit = min(fits, key=search.score)
        if sampled:
            fit = judge.descend(fit, POLISH_STEPS, 1e-3, stage(progress, 0.6, 1))
        return fit

    def _from_start(
        self, search: Search, count: int, start: tuple[float, float], steps: int, progress: Progress
    ) -> Fit:
        # Many knots lie closer together than the dozen that the starts were made for.
        shape, separation = np.array(start) * min(math.sqrt(20 / count), 1)
        fit = search.greedy(count, max(shape, search.least_shape), separation, stage(progress, 0, 0.1))
        return search.optimise(fit, steps, stage(progress, 0.1, 1)) if self.optimise else fit

    def _best_count(self, search: Search, judge: Search, progress: Progress) -> int:
        """By a quick fit of each choice. The criterion is too uneven to stop at its first minimum.

        The knots are placed on the small sample of ``search``, but scored on the many more sites of ``judge``. On the
        sample alone, the criterion would reject detail that the whole data support.
        """
        points = len(judge.problem.sites)
        counts = [count for count in KNOT_CHOICES if 2 * self._unknowns(count) <= points] or [2]
        scores: list[float] = []
        for index, count in enumerate(counts):
            report = stage(progress, (index / len(counts)) ** 3, ((index + 1) / len(counts)) ** 3)
            fit = self._from_start(search, count, STARTS[0], TRIAL_STEPS, report)
            if points > len(search.problem.sites):
                fit = judge.anchors.added_to(judge.problem, fit).solve(fit.knots, stage(report, 1, 1))
            scores.append(points * judge.score(fit) + self._unknowns(count) * 2 * math.log(math.log(points)))
            if fit.misfit < EXACT:
                break
        return counts[int(np.argmin(scores))]

    def _unknowns(self, count: int) -> int:
        return 2 * self.degree + (3 * count + 1 if self.optimise else count)

    def _describe(self, fit: Fit, frame: Frame, points: int) -> Diagnostics:
        _, simple, double, triple = np.bincount(fit.knots.multiplicities, minlength=4).tolist()
        count = int(fit.knots.multiplicities.sum())
        diagnostics = Diagnostics(numbers={"KNOTS_USED": count, "SHAPE_USED": fit.knots.shape * frame.scale})
        diagnostics.notes.append(
            tr("Knots: {simple} simple, {double} double, {triple} triple.").format(
                simple=simple, double=double, triple=triple
            )
        )
        if self.knots and self.optimise and self._unknowns(count) > points:
            diagnostics.warnings.append(
                tr("So many knots have more freedom than the points can fix, and may swing between them. Give fewer.")
            )
        return diagnostics


def _rounded(numbers: Floats) -> Floats:
    return np.round(numbers * 2.0**24) / 2.0**24
