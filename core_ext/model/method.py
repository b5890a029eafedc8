"""What every fitting method is, and the preparation of the data that they share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import wraps
from typing import Any, Callable, ClassVar

import numpy as np

from ..data.samples import Samples
from ..data.window import Window, as_window
from ..messages import tr
from ..numerics.arrays import Flags, Floats, Indices, root_mean_square
from ..runtime.checks import require_at_least_zero
from ..runtime.errors import InputError, LimitError
from ..runtime.progress import Progress, silent, stage
from .settings import coerce_settings
from .surface import Diagnostics, Surface


def require_samples(given: Any) -> Samples:
    if not isinstance(given, Samples):
        message = tr("A method fits Samples(sites, values), and was given a {kind}.")
        raise InputError(message.format(kind=type(given).__name__))
    return given


def _with_settings(check: Callable[[Any], None]) -> Callable[[Any], None]:
    @wraps(check)
    def converted(method: Method) -> None:
        coerce_settings(method)
        check(method)

    return converted


def _with_window(fit: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(fit)
    def converted(method: Method, *arguments: Any, **options: Any) -> Any:
        if len(arguments) > 1:
            arguments = (arguments[0], as_window(arguments[1]), *arguments[2:])
        if "window" in options:
            options["window"] = as_window(options["window"])
        return fit(method, *arguments, **options)

    return converted


@dataclass(frozen=True)
class Method(ABC):
    """The base of every fitting method: frozen settings with a ``fit``.

    A setting left as None is chosen from the data. A choice is a member of its enum or that member's name.

    Notes
    -----
    A subclass is a frozen dataclass that supplies ``_fit``. This class converts its settings before its
    ``__post_init__`` checks them, and its window before it is fitted.

    Examples
    --------
    >>> from lamina.core_ext import Samples, Triangulation
    >>> method = Triangulation(element="linear")
    >>> surface = method.fit(Samples([(0, 0), (2, 0), (0, 2), (2, 3)], [0, 4, 2, 9]))
    >>> surface.values([(1, 0)]).round(6).tolist()
    [2.0]
    """

    #: Whether roughness is measured inside the window. If not, the window is only advice.
    uses_window: ClassVar[bool] = False
    takes_covariates: ClassVar[bool] = False
    #: Whether ``_fit`` needs sorted samples to give the same surface for any order of the rows.
    needs_sorting: ClassVar[bool] = True
    #: False for a method whose samples are the vertices of lines, in order.
    takes_scattered_points: ClassVar[bool] = True
    dimensions: ClassVar[tuple[int, ...]] = (2,)
    max_points: ClassVar[int] = 50_000_000

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        # Wrapping the overrides means that a subclass cannot forget to convert what it is given.
        for name in {"__post_init__", "fit", "fit_many"} & vars(cls).keys():
            own = vars(cls)[name]
            setattr(cls, name, _with_settings(own) if name == "__post_init__" else _with_window(own))

    def __post_init__(self) -> None:
        coerce_settings(self)

    @property
    def interpolates(self) -> bool:
        """Whether the surface must pass through the data, so that coincident sites are merged first."""
        return False

    def moved(self, transform: Callable[[Floats], Floats]) -> Method:
        """These settings for sites that ``transform`` has moved. Overridden where a setting holds places."""
        return self

    def revalued(self, transform: Callable[[Floats], Floats]) -> Method:
        """These settings for values that the increasing ``transform`` has changed, where a setting is a value."""
        return self

    def fit(self, samples: Samples, window: Window | None = None, progress: Progress = silent) -> Surface:
        """The surface for ``samples``. With no ``window``, it is the padded box of the sites."""
        prepared = self._prepare(require_samples(samples), as_window(window))
        progress(0.0)
        surface = self._fit(prepared.samples, prepared.window, progress)
        prepared.report(surface.diagnostics)
        return surface

    def fit_many(
        self, fields: Sequence[Samples], window: Window | None = None, progress: Progress = silent
    ) -> list[Surface]:
        """``fit`` for each of several fields. A method that can share work among them overrides this."""
        window = as_window(window)
        return [
            self.fit(samples, window, stage(progress, index / len(fields), (index + 1) / len(fields)))
            for index, samples in enumerate(fields)
        ]

    @abstractmethod
    def _fit(self, samples: Samples, window: Window, progress: Progress) -> Surface:
        """Fit samples that span a plane, and are sorted, merged and inside the window as the class asks."""

    def _merges_sites(self, samples: Samples) -> bool:
        return self.interpolates

    def _prepare(self, given: Samples, window: Window | None) -> Prepared:
        if given.dimension not in self.dimensions:
            raise InputError(
                tr("This method cannot fit points with {count} coordinates.").format(count=given.dimension)
            )
        if given.covariates.size and not self.takes_covariates:
            raise InputError(tr("This method takes no covariates. Remove them, or use 'Smooth surface'."))
        used = np.ones(len(given), dtype=bool)
        if window is not None and self.uses_window and len(given):
            used = window.contains(given.sites[:, :2])
            if not used.any():
                raise InputError(tr("No point is inside the mask. Check that the two cover the same place."))
        samples = given if used.all() else given.take(used)
        if len(samples) > self.max_points:
            raise LimitError(
                tr(
                    "This method takes at most {limit:,} points, and there are {count:,}. "
                    "Thin the points, or use 'Smooth surface', which takes the most."
                ).format(limit=self.max_points, count=len(samples))
            )
        samples.require_spread()
        window = window or Window.around(samples)
        destination = None
        if self.needs_sorting:
            samples, destination = samples.sorted()
        if self._merges_sites(samples):
            samples, groups = samples.merged()
            destination = groups if destination is None else groups[destination]
            samples.require_spread()
        return Prepared(given, samples, window, used, destination)


@dataclass(frozen=True)
class SmoothingMethod(Method):
    """A method that minimises ``sum w (z - f)^2 + alpha J(f)`` for some roughness ``J``.

    With neither parameter, alpha is chosen from the data. See Wahba, *Spline Models for Observational Data*.

    Parameters
    ----------
    smoothing : float, optional
        Alpha, in map units: length squared, for a thin plate and weights of 1. 0 interpolates.
    target_rmse : float, optional
        Asks for the alpha that leaves this unweighted residual, in the units of the values.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Samples, ThinPlateSpline
    >>> sites = np.random.default_rng(0).random((50, 2))
    >>> samples = Samples(sites, np.sin(5 * sites[:, 0]))
    >>> surface = ThinPlateSpline(target_rmse=0.1).fit(samples)
    >>> round(float(np.std(surface.values(sites) - samples.values)), 2)
    0.1
    """

    smoothing: float | None = None
    target_rmse: float | None = None

    def __post_init__(self) -> None:
        if self.smoothing is not None and self.target_rmse is not None:
            raise InputError(tr("Give either the smoothing (SMOOTHING) or a target RMSE (TARGET_RMSE), not both."))
        require_at_least_zero(self.smoothing, tr("Smoothing"))
        require_at_least_zero(self.target_rmse, tr("Target RMSE"))

    @property
    def interpolates(self) -> bool:
        return self.smoothing == 0 or self.target_rmse == 0


@dataclass(frozen=True, eq=False)
class Prepared:
    """Samples ready for ``Method._fit``, and the way back to the rows that the caller gave."""

    given: Samples
    samples: Samples
    window: Window
    used: Flags
    #: The row of ``samples`` that each used row became, or None where they kept their order.
    destination: Indices | None
    warnings: tuple[str, ...] = ()

    def report(self, diagnostics: Diagnostics) -> None:
        """Restate ``diagnostics`` for the given rows."""
        diagnostics.used = self.used
        diagnostics.warnings += self.warnings
        merged = int(self.used.sum()) - len(self.samples)
        if merged:
            diagnostics.notes.append(
                tr("{count} points repeat another's place, and were merged into weighted means.").format(count=merged)
            )
        if diagnostics.held_out is None:
            return
        held_out = diagnostics.held_out if self.destination is None else diagnostics.held_out[self.destination]
        diagnostics.held_out = held_out
        if len(held_out) < len(self.given):
            diagnostics.held_out = np.full(len(self.given), np.nan)
            diagnostics.held_out[self.used] = held_out
        if diagnostics.cv_rmse is None and (known := np.isfinite(diagnostics.held_out)).any():
            diagnostics.cv_rmse = root_mean_square((self.given.values - diagnostics.held_out)[known])
