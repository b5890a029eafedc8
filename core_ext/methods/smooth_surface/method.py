"""The settings of the smooth surface, and the preparation of its data."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, ClassVar

import numpy as np

from ...data.array_input import as_numbers
from ...data.geo_interface import is_geometry, lines_of
from ...data.samples import Samples
from ...data.slopes import GivenSlopes
from ...data.window import Window
from ...geometry.cut_cells import Walls
from ...messages import tr
from ...model.method import Prepared, SmoothingMethod
from ...model.surface import Surface
from ...numerics.arrays import Floats
from ...runtime.blas_threads import single_threaded_blas
from ...runtime.checks import require_at_least_zero, require_positive
from ...runtime.errors import InputError
from ...runtime.progress import Progress, silent, stage
from .fitting import fit_problem
from .parts import joined, split_window
from .space.domain import Domain
from .system.problem import Problem, Slopes

# Up to this many points, a repeated row could persuade the likelihood that there is no noise.
MERGE_UP_TO = 300_000


@dataclass(frozen=True)
class SmoothSurface(SmoothingMethod):
    """The smoothest surface that stays near the data, with its roughness measured inside the window only.

    It minimises ``sum w (z - f)^2 + smoothing * J(f)``, where ``J`` is the thin plate's bending energy, plus terms for
    the tension and the range. Settings left as None are chosen from the data, as docs/tuning.md explains. With no
    tension and no range, this is the finite window problem of Stone, *Bivariate Splines*.

    Parameters
    ----------
    smoothing, target_rmse : float, optional
        See ``SmoothingMethod``.
    tension : float, optional
        In 1 / length. Over distances beyond its inverse the surface is taut, like a membrane. 0 gives a plate.
    mesh_size : float, optional
        The side of a mesh cell. With a ``range`` it is the smallest cell, used only where the points are dense.
    barriers : sequence of arrays (n, 2), or a geometry
        Lines across which nothing passes.
    boundary_value : float, optional
        The surface's value on the shore.
    lower_bound, upper_bound : float, optional
        The surface is the best fit that keeps between these.
    range : float, optional
        The distance over which the surface levels off away from the data; 0 for never. It is chosen from the data
        only if the smoothing and the tension are too.
    slopes : GivenSlopes, optional
        Measured gradients of the first field, which are fitted along with its values.
    standard_errors : bool
        False makes a fit of very many points faster. It then has no standard errors, and estimates its
        leave-one-out error from a sample.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Samples, SmoothSurface
    >>> sites = np.random.default_rng(0).random((200, 2))
    >>> surface = SmoothSurface().fit(Samples(sites, np.sin(3 * sites[:, 0]) + sites[:, 1]))
    >>> surface.values([(0.5, 0.5)]).round(2).tolist()
    [1.5]
    """

    uses_window: ClassVar[bool] = True
    takes_covariates: ClassVar[bool] = True
    needs_sorting: ClassVar[bool] = False

    tension: float | None = None
    mesh_size: float | None = None
    barriers: tuple[Floats, ...] = ()
    boundary_value: float | None = None
    lower_bound: float | None = None
    upper_bound: float | None = None
    range: float | None = None
    slopes: GivenSlopes | None = None
    standard_errors: bool = True

    def __post_init__(self) -> None:
        super().__post_init__()
        require_at_least_zero(self.tension, tr("Tension"))
        require_at_least_zero(self.range, tr("Range"))
        require_positive(self.mesh_size, tr("Mesh size"))
        given = [self.barriers] if is_geometry(self.barriers) else self.barriers
        lines = [line for one in given for line in (lines_of(one) if is_geometry(one) else [one])]
        object.__setattr__(self, "barriers", tuple(as_numbers(line, "barriers") for line in lines))
        if not all(line.shape[1:] == (2,) and len(line) and np.isfinite(line).all() for line in self.barriers):
            raise InputError(tr("Each barrier must be a list of finite x, y pairs."))
        levels = [value for value in (self.lower_bound, self.boundary_value, self.upper_bound) if value is not None]
        if not np.isfinite(levels).all():
            raise InputError(tr("The boundary value and the bounds must be finite, and suit the transform if any."))
        if levels != sorted(levels) or (self.lower_bound is not None and self.lower_bound == self.upper_bound):
            raise InputError(tr("The lower bound must be below the upper, and the boundary value between them."))

    def moved(self, transform: Callable[[Floats], Floats]) -> SmoothSurface:
        slopes = self.slopes and self.slopes.moved(transform)
        return replace(self, barriers=tuple(map(transform, self.barriers)), slopes=slopes)

    def revalued(self, transform: Callable[[Floats], Floats]) -> SmoothSurface:
        if self.slopes is not None:
            raise InputError(tr("Dips cannot be combined with a transform of the values. Remove one of them."))

        def changed(value: float | None) -> float | None:
            with np.errstate(all="ignore"):
                return None if value is None else float(transform(np.array([value]))[0])

        lower = changed(self.lower_bound)
        return replace(
            self,
            boundary_value=changed(self.boundary_value),
            # A bound below all that the transform can give always holds.
            lower_bound=lower if lower is not None and math.isfinite(lower) else None,
            upper_bound=changed(self.upper_bound),
        )

    def fit_many(
        self, fields: Sequence[Samples], window: Window | None = None, progress: Progress = silent
    ) -> list[Surface]:
        """Fields with the same points and weights share their meshes and factorisations."""
        if self.slopes is not None and len(fields) > 1:
            first = self.fit(fields[0], window, stage(progress, 0, 1 / len(fields)))
            return [
                first,
                *replace(self, slopes=None).fit_many(fields[1:], window, stage(progress, 1 / len(fields), 1)),
            ]
        prepared = [self._prepare(samples, window) for samples in fields]
        groups: list[list[int]] = []
        for index, field in enumerate(prepared):
            group = next((group for group in groups if _share_points(field, prepared[group[0]])), None)
            if group is None:
                groups.append([index])
            else:
                group.append(index)
        surfaces: dict[int, Surface] = {}
        for number, group in enumerate(groups):
            step = stage(progress, number / len(groups), (number + 1) / len(groups))
            together = self._fit_together([prepared[index].samples for index in group], prepared[group[0]].window, step)
            for index, surface in zip(group, together):
                prepared[index].report(surface.diagnostics)
                surfaces[index] = surface
        return [surfaces[index] for index in range(len(fields))]

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> Surface:
        return self._fit_together([samples], window, progress)[0]

    def _fit_together(self, fields: list[Samples], window: Window, progress: Progress) -> Sequence[Surface]:
        if fields[0].covariates.size and (self.boundary_value is not None or self.slopes is not None):
            raise InputError(tr("Covariates cannot be combined with a boundary value or dips. Remove one of them."))
        # A covariate's coefficient, and a target for the whole fit's residuals, tie the parts together.
        is_tied = self.smoothing is not None or self.target_rmse is not None or fields[0].covariates.size
        parts = [] if is_tied else split_window(window, fields[0].sites)
        if len(parts) < 2:
            return self._fit_in(fields, window, window.area, progress)
        ends = np.cumsum([0, *(len(rows) for _, rows in parts)]) / len(fields[0])
        found = [
            self._fit_in([samples.take(rows) for samples in fields], part, window.area, stage(progress, start, stop))
            for (part, rows), start, stop in zip(parts, ends, ends[1:])
        ]
        return [joined(parts, surfaces) for surfaces in zip(*found)]

    def _fit_in(self, fields: list[Samples], window: Window, area: float, progress: Progress) -> Sequence[Surface]:
        # Idle BLAS threads spin after each small product, on the cores that our own threads need.
        with single_threaded_blas():
            problem = Problem.of(fields, Domain(window, Walls.of(window, self.barriers), area), self.boundary_value)
            if self.slopes is not None:
                problem = replace(problem, slopes=Slopes.of(self.slopes, problem))
            return fit_problem(self, problem, progress)

    def _prepare(self, given: Samples, window: Window | None) -> Prepared:
        kept, clear = given, np.ones(len(given), dtype=bool)
        if given.dimension == 2 and len(given) and given.span:
            if self.barriers:
                window = window or Window.around(given)
                clear = ~Walls.of(window, self.barriers).on_barriers(given.sites)
                kept = given.take(clear)
            # Settings that are given back from an automatic fit, which has a range, must see the same points.
            is_automatic = self.smoothing is None or (self.smoothing > 0 and self.range is not None)
            if is_automatic and self._merges_sites(kept) and len(kept) and kept.span:
                kept = kept.with_copies_joined()
        prepared = super()._prepare(kept, window)
        used = clear.copy()
        used[clear] = prepared.used
        warning = tr("{count} points lie on a barrier, so their side is unknown. They are left out.")
        warnings = () if clear.all() else (warning.format(count=np.sum(~clear)),)
        return replace(prepared, given=given, used=used, warnings=warnings)

    def _merges_sites(self, samples: Samples) -> bool:
        return self.interpolates or (len(samples) <= MERGE_UP_TO and self.target_rmse is None)


def _share_points(one: Prepared, other: Prepared) -> bool:
    parts = ("sites", "weights", "covariates")
    return all(np.array_equal(getattr(one.samples, part), getattr(other.samples, part)) for part in parts)
