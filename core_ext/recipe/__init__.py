"""A method together with what any method can be given, and the ways to score the two.

``Recipe`` takes samples through ``screening`` for blunders, a transform or ``components``, ``anisotropy_choice`` and
the method, and then keeps their ``sign``. ``offsets`` levels a survey beforehand. ``residuals`` and ``validation``
say how good the result is.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..data.samples import Samples
from ..data.transform import Transform
from ..data.window import Window, as_window
from ..messages import tr
from ..model.anisotropy import Anisotropy
from ..model.fitted_field import FittedField
from ..model.method import Method, require_samples
from ..model.screening import Screening
from ..model.settings import coerce_settings
from ..model.value_kind import ValueKind
from ..numerics.arrays import Flags, root_mean_square
from ..runtime.errors import InputError
from ..runtime.progress import Progress, silent, stage
from .anisotropy_choice import AnisotropyRule, fit_with_anisotropy
from .components import combined, components, require_plain
from .sign import KeepSign, sign_limits

__all__ = ["AnisotropyRule", "KeepSign", "Outliers", "Recipe", "ValueKind"]


class Outliers(Enum):
    """What is done about samples that disagree grossly with those around them.

    ``AUTOMATIC`` sets aside lone gross blunders and codes such as -9999, unless the method is told to interpolate or
    is given a smoothing. ``RESIST`` is a robust fit, for data with many spikes, and costs up to five fits.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Outliers, Recipe, Samples, TrendSurface
    >>> sites = np.random.default_rng(0).random((40, 2))
    >>> values = np.where(np.arange(40) == 7, 114, 11 + sites[:, 0])
    >>> fitted = Recipe(TrendSurface(degree=1), outliers=Outliers.AUTOMATIC).fit(Samples(sites, values))
    >>> fitted.screening.set_aside.tolist()
    [7]
    """

    AUTOMATIC = 0
    KEEP_ALL = 1
    RESIST = 2


@dataclass(frozen=True)
class Recipe:
    """Everything that turns samples into a fitted field. Cross-validation repeats a recipe, tuning and all.

    The defaults add nothing to the method. ``Recipe.automatic`` has those of the QGIS algorithms.

    Parameters
    ----------
    method : Method
    transform : Transform or str
        The scale on which the values are fitted.
    anisotropy : Anisotropy, AnisotropyRule or str, optional
        A stretch of the plane, or how to choose one.
    outliers : Outliers or str
        What is done about blunders. It applies to quantities alone.
    keep_sign : KeepSign or str
        Whether values of one sign give a surface of that sign.
    value_kind : ValueKind or str
        Whether the values are a quantity, directions in degrees, or classes.

    Examples
    --------
    >>> from lamina.core_ext import Recipe, Samples, TrendSurface
    >>> samples = Samples([(0, 0), (1, 0), (0, 1), (1, 1)], [1, 10, 1, 10])
    >>> Recipe(TrendSurface(degree=1), transform="log").fit(samples).values([(2, 0)]).round(6).tolist()
    [100.0]
    """

    method: Method
    transform: Transform = Transform.NONE
    anisotropy: Anisotropy | AnisotropyRule | None = None
    outliers: Outliers = Outliers.KEEP_ALL
    keep_sign: KeepSign = KeepSign.NEVER
    value_kind: ValueKind = ValueKind.QUANTITY

    def __post_init__(self) -> None:
        coerce_settings(self)

    @classmethod
    def automatic(cls, method: Method) -> Recipe:
        """``method`` as its algorithm runs it by default."""
        from ..methods.smooth_surface import SmoothSurface

        tries_stretch = isinstance(method, SmoothSurface) and method.tension is None and _chooses_smoothing(method)
        anisotropy = AnisotropyRule.IF_BETTER if tries_stretch else None
        return cls(method, anisotropy=anisotropy, outliers=Outliers.AUTOMATIC, keep_sign=KeepSign.AUTOMATIC)

    def fit(self, samples: Samples, window: Window | None = None, progress: Progress = silent) -> FittedField:
        return self.fit_many({"value": samples}, window, progress)[0]

    def fit_many(
        self, fields: Mapping[str, Samples], window: Window | None = None, progress: Progress = silent
    ) -> list[FittedField]:
        """Each named field, the same as if it were fitted alone.

        ``cv_rmse`` is on the scale of the data. The other diagnostics are on the fitted scale.
        """
        window, given = as_window(window), [require_samples(samples) for samples in fields.values()]
        steps = [stage(progress, index / len(given), (index + 1) / len(given)) for index in range(len(given))]
        if self.value_kind is not ValueKind.QUANTITY:
            require_plain(self._settings, self.transform, given)
            return [self._fit_components(*field, window, step) for field, step in zip(fields.items(), steps)]
        if self.outliers is Outliers.RESIST:
            return [self._fit_robustly(*field, window, step) for field, step in zip(fields.items(), steps)]
        found = [self._screen(samples, window, stage(progress, 0, 0.02)) for samples in given]
        if _chooses_smoothing(self._settings):
            found = [_setting_aside(*pair) for pair in zip(given, found)]
        kept = {name: _without(fields[name], screening) for name, screening in zip(fields, found)}
        return [_for_all_rows(*each) for each in zip(self._fit_all(kept, window, progress), given, found)]

    @property
    def _settings(self) -> Method:
        """The method that holds the user's settings, which one for the sphere wraps."""
        return getattr(self.method, "planar", self.method)

    def _screen(self, samples: Samples, window: Window | None, progress: Progress) -> Screening:
        if self.outliers is Outliers.KEEP_ALL or not self.method.takes_scattered_points:
            return Screening()
        # Imported here, so that a recipe that keeps every sample does not load SciPy's spatial package.
        from .screening import screen

        walls = window if self.method.uses_window else None, getattr(self.method, "barriers", ())
        return screen(self._as_seen(samples), *walls, progress)

    def _as_seen(self, samples: Samples) -> Samples:
        """``samples`` in the space where the method measures distances."""
        embed = getattr(self.method, "embedded", None)
        return samples if embed is None else samples.with_sites(embed(samples.sites))

    def _fit_all(self, fields: Mapping[str, Samples], window: Window | None, progress: Progress) -> list[FittedField]:
        method = self.method if self.transform is Transform.NONE else self.method.revalued(self.transform.forward)
        scaled = [self.transform.applied_to(samples) for samples in fields.values()]
        surfaces = fit_with_anisotropy(method, self.anisotropy, scaled, window, progress)
        results = []
        for (name, samples), surface in zip(fields.items(), surfaces):
            limits = sign_limits(self.keep_sign, samples, self._settings, surface.diagnostics.used)
            fitted = FittedField(name, surface, self.transform, *limits)
            if self.keep_sign is KeepSign.ALWAYS and not fitted.is_limited and samples.values.any():
                surface.diagnostics.warnings.append(tr("There are values of both signs, so KEEP_SIGN has no effect."))
            fitted = _within_bounds(fitted, self._settings)
            _restate_held_out_error(fitted, samples)
            results.append(fitted)
        return results

    def _fit_robustly(self, name: str, samples: Samples, window: Window | None, progress: Progress) -> FittedField:
        from .screening.robust import resist

        samples.require_spread()
        window = window or Window.around(samples)
        found = self._screen(samples, window, stage(progress, 0, 0.02))

        def fit(kept: Flags, step: Progress) -> FittedField:
            return self._fit_all({name: samples.take(kept)}, window, step)[0]

        distrusted = np.concatenate([found.suspects, found.codes, found.runs])
        fitted, kept = resist(
            fit, self._as_seen(samples).sites, samples, distrusted, self.method.interpolates, progress
        )
        rejected = np.flatnonzero(~kept)
        if self.method.uses_window and len(rejected):
            rejected = rejected[window.contains(samples.sites[rejected, :2])]
        return _for_all_rows(fitted, samples, replace(found, set_aside=rejected), kept)

    def _fit_components(self, name: str, samples: Samples, window: Window | None, progress: Progress) -> FittedField:
        # The rule tries a second fit for each component, and could stretch them differently.
        anisotropy = None if self.anisotropy is AnisotropyRule.IF_BETTER else self.anisotropy
        if getattr(self._settings, "copies_values", False):
            (surface,) = fit_with_anisotropy(self.method, anisotropy, [samples], window, progress)
        else:
            parts = fit_with_anisotropy(self.method, anisotropy, components(self.value_kind, samples), window, progress)
            surface = combined(self.value_kind, samples, parts)
        fitted = FittedField(name, surface, value_kind=self.value_kind)
        _restate_held_out_error(fitted, samples)
        return fitted


def _within_bounds(fitted: FittedField, method: Method) -> FittedField:
    """A method sees covariates only at the sites. Between those, its bounds are kept on the finished sum."""
    lower, upper = getattr(method, "lower_bound", None), getattr(method, "upper_bound", None)
    if not len(fitted.coefficients):
        return fitted
    lowest = fitted.lowest if lower is None else max(fitted.lowest, lower)
    return replace(fitted, lowest=lowest, highest=fitted.highest if upper is None else min(fitted.highest, upper))


def _chooses_smoothing(method: Method) -> bool:
    stated = (getattr(method, name, None) for name in ("smoothing", "target_rmse", "nugget"))
    return not method.interpolates and all(value is None for value in stated)


def _setting_aside(samples: Samples, found: Screening) -> Screening:
    """``found`` with its suspects and codes set aside, unless no surface could be fitted without them."""
    chosen = replace(found, set_aside=np.union1d(found.suspects, found.codes))
    if len(chosen.set_aside) and len(samples) - len(chosen.set_aside) < 1000:
        try:
            _without(samples, chosen).require_spread()
        except InputError:
            return found
    return chosen


def _without(samples: Samples, screening: Screening) -> Samples:
    return samples.take(screening.kept(len(samples))) if len(screening.set_aside) else samples


def _for_all_rows(
    fitted: FittedField, samples: Samples, screening: Screening, kept: Flags | None = None
) -> FittedField:
    """``fitted``, with its diagnostics restated for all the ``samples``, of which it was given those ``kept``."""
    diagnostics, count = fitted.surface.diagnostics, len(samples)
    kept = screening.kept(count) if kept is None else kept
    if not kept.all():
        used = kept.copy()
        used[kept] = True if diagnostics.used is None else diagnostics.used
        diagnostics.used = used
        diagnostics.numbers["POINTS_SET_ASIDE"] = len(screening.set_aside)
        diagnostics.numbers["POINTS_OUTSIDE"] = count - int(used.sum()) - len(screening.set_aside)
        if diagnostics.held_out is not None:
            held_out = np.full(count, np.nan)
            held_out[kept] = diagnostics.held_out
            diagnostics.held_out = held_out
    return replace(fitted, screening=screening)


def _restate_held_out_error(fitted: FittedField, samples: Samples) -> None:
    """Put ``cv_rmse`` on the scale of the data. Classes have none, and get the share that is predicted rightly."""
    diagnostics, kind = fitted.surface.diagnostics, fitted.value_kind
    if fitted.transform is Transform.NONE and kind is ValueKind.QUANTITY:
        return
    diagnostics.cv_rmse = None
    if diagnostics.held_out is None or not np.isfinite(diagnostics.held_out).any():
        return
    errors = samples.values - kind.nearest_to(samples.values, fitted.back(diagnostics.held_out))
    errors = errors[np.isfinite(errors)]
    if kind is ValueKind.CLASS:
        note = tr("{share:.0%} of the points get their own class when they are held out.")
        diagnostics.notes.append(note.format(share=np.mean(errors == 0)))
    elif len(errors):
        diagnostics.cv_rmse = root_mean_square(errors)
