"""The settings of the smooth surface, and the steps of a fit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, ClassVar

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...geometry.cut_cells import Walls
from ...messages import tr
from ...model.method import Prepared, SmoothingMethod
from ...model.surface import Surface
from ...numerics.arrays import Floats, as_floats
from ...runtime.blas_threads import single_threaded_blas
from ...runtime.checks import require_at_least_zero, require_positive
from ...runtime.errors import InputError
from ...runtime.progress import Progress, silent, stage
from .fitting import fit_problem
from .problem import Problem

# Up to this many points, a repeated row could persuade the likelihood that there is no noise.
MERGE_UP_TO = 300_000


@dataclass(frozen=True)
class SmoothSurface(SmoothingMethod):
    """``tension`` is tau, in 1/length, and ``mesh_size`` the side of a mesh cell. None chooses each from the data.

    Nothing passes across ``barriers``, which are polylines (n, 2). The surface takes ``boundary_value`` on the
    window's edge, and is the best fit that keeps between ``lower_bound`` and ``upper_bound``.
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

    def __post_init__(self) -> None:
        super().__post_init__()
        require_at_least_zero(self.tension, tr("Tension"))
        require_positive(self.mesh_size, tr("Mesh size"))
        object.__setattr__(self, "barriers", tuple(map(as_floats, self.barriers)))
        if not all(line.shape[1:] == (2,) and len(line) and np.isfinite(line).all() for line in self.barriers):
            raise InputError(tr("Each barrier must be a list of finite x, y pairs."))
        levels = [value for value in (self.lower_bound, self.boundary_value, self.upper_bound) if value is not None]
        if not np.isfinite(levels).all():
            raise InputError(tr("The boundary value and the bounds must be finite, and suit the transform if any."))
        if levels != sorted(levels) or (self.lower_bound is not None and self.lower_bound == self.upper_bound):
            raise InputError(tr("The lower bound must be below the upper, and the boundary value between them."))

    def moved(self, transform: Callable[[Floats], Floats]) -> SmoothSurface:
        return replace(self, barriers=tuple(map(transform, self.barriers)))

    def revalued(self, transform: Callable[[Floats], Floats]) -> SmoothSurface:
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
        if fields[0].covariates.size and (self.boundary_value, self.lower_bound, self.upper_bound) != (None,) * 3:
            raise InputError(tr("Covariates cannot be combined with a boundary value or bounds. Remove one of them."))
        # Idle BLAS threads spin after each small product, on the cores that our own threads need.
        with single_threaded_blas():
            problem = Problem(fields, window, Walls.of(window, self.barriers), self.boundary_value)
            return fit_problem(self, problem, progress)

    def _prepare(self, given: Samples, window: Window | None) -> Prepared:
        kept, clear = given, np.ones(len(given), dtype=bool)
        if given.dimension == 2 and len(given) and given.span:
            if self.barriers:
                window = window or Window.around(given)
                clear = ~Walls.of(window, self.barriers).on_barriers(given.sites)
                kept = given.take(clear)
            if self.smoothing is None and self._merges_sites(kept) and len(kept) and kept.span:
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
