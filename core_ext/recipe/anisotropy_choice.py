"""Fitting with an anisotropy that is given, estimated, or tried and kept only if it predicts better."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum

import numpy as np

from ..data.samples import Samples
from ..data.window import Window
from ..messages import tr
from ..model.anisotropy import Anisotropy, Stretch, StretchedSurface
from ..model.method import Method
from ..model.surface import Surface
from ..runtime.errors import LimitError, SolverError
from ..runtime.progress import Progress, stage

# Up to this many points a second fit checks the estimate. Beyond, that would double a long run, and the estimate comes
# from patches too small to take a shore for a grain.
CHECKED_POINTS = 2000
# A smaller ratio changes a map too little to be worth the risk that it is wrong.
LEAST_RATIO = 1.3
# The 99.9% point of chi-squared with two degrees of freedom. Real data follow no model, and pass 95% too easily.
SIGNIFICANT = -2 * math.log(0.001)
# A held-out error below this share of the values' range leaves nothing to gain.
EXACT = 1e-6


class AnisotropyRule(Enum):
    """How an anisotropy is chosen from the data.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import AnisotropyRule, Recipe, Samples, ThinPlateSpline
    >>> sites = np.random.default_rng(0).random((150, 2))
    >>> ridges = Samples(sites, np.sin(12 * sites[:, 0]))
    >>> fitted = Recipe(ThinPlateSpline(), anisotropy=AnisotropyRule.ESTIMATE).fit(ridges)
    >>> bool(fitted.diagnostics.numbers["ANISOTROPY_RATIO_USED"] > 2)
    True
    """

    #: Use the estimate, however weak the evidence.
    ESTIMATE = "estimate"
    #: Use the estimate only if it is significant. For few points, or with barriers, it must also clearly lower the
    #: method's own held-out error.
    IF_BETTER = "if better"


def fit_with_anisotropy(
    method: Method,
    anisotropy: Anisotropy | AnisotropyRule | None,
    fields: Sequence[Samples],
    window: Window | None,
    progress: Progress,
) -> list[Surface]:
    """A surface for each of ``fields``."""
    if isinstance(anisotropy, AnisotropyRule):
        return _fit_estimating(method, anisotropy, fields, window, progress)
    return _fit_stretched(method, anisotropy, fields, window, progress)


def _fit_stretched(
    method: Method, anisotropy: Anisotropy | None, fields: Sequence[Samples], window: Window | None, progress: Progress
) -> list[Surface]:
    if anisotropy is None or anisotropy.ratio == 1:
        return method.fit_many(fields, window, progress)
    for samples in fields:
        samples.require_spread()
    # The window is fixed first: the box of the stretched sites is another region.
    window = window or Window.around(max(fields, key=lambda samples: samples.span))
    stretch = Stretch(anisotropy, np.mean(window.bounds, axis=0))
    stretched = [samples.with_sites(stretch.apply(samples.sites)) for samples in fields]
    surfaces = method.moved(stretch.apply).fit_many(stretched, window.mapped(stretch.apply), progress)
    for surface in surfaces:
        surface.diagnostics.numbers.update(_as_numbers(anisotropy))
    return [StretchedSurface(surface.diagnostics, surface, stretch) for surface in surfaces]


def _as_numbers(anisotropy: Anisotropy) -> dict[str, float]:
    return {"ANISOTROPY_RATIO_USED": anisotropy.ratio, "ANISOTROPY_ANGLE_USED": anisotropy.angle}


def _fit_estimating(
    method: Method, rule: AnisotropyRule, fields: Sequence[Samples], window: Window | None, progress: Progress
) -> list[Surface]:
    surfaces: list[Surface] = []
    if rule is AnisotropyRule.IF_BETTER:
        if min(map(len, fields)) > CHECKED_POINTS and not getattr(method, "barriers", ()):
            return _fit_if_significant(method, fields, window, progress)
        surfaces = method.fit_many(fields, window, stage(progress, 0, 0.5))
        progress = stage(progress, 0.5, 1)
    chosen = []
    for index, samples in enumerate(fields):
        step = stage(progress, index / len(fields), (index + 1) / len(fields))
        if surfaces:
            chosen.append(_stretched_if_better(method, samples, window, surfaces[index], step))
        else:
            anisotropy, _ = _estimate(method, samples, window, stage(step, 0, 0.1))
            chosen += _fit_stretched(method, anisotropy, [samples], window, stage(step, 0.1, 1))
            chosen[-1].diagnostics.numbers.update(_as_numbers(anisotropy))
    return chosen


def significant(anisotropy: Anisotropy, evidence: float) -> Anisotropy | None:
    """An estimate from many points, if it is clear enough to use unchecked."""
    return anisotropy if evidence >= SIGNIFICANT and anisotropy.ratio >= LEAST_RATIO else None


def _fit_if_significant(
    method: Method, fields: Sequence[Samples], window: Window | None, progress: Progress
) -> list[Surface]:
    """Fields that have the same grain, or none, are fitted together."""
    grains = [significant(*_estimate(method, samples, window, stage(progress, 0, 0.03))) for samples in fields]
    surfaces: dict[int, Surface] = {}
    for grain in dict.fromkeys(grains):
        group = [index for index, own in enumerate(grains) if own == grain]
        step = stage(stage(progress, 0.03, 1), len(surfaces) / len(fields), (len(surfaces) + len(group)) / len(fields))
        for index, surface in zip(group, _fit_stretched(method, grain, [fields[i] for i in group], window, step)):
            surfaces[index] = surface
            if grain:
                surface.diagnostics.notes.append(tr("The data has a clear grain, and the surface follows it."))
    return [surfaces[index] for index in range(len(fields))]


def _stretched_if_better(
    method: Method, samples: Samples, window: Window | None, plain: Surface, progress: Progress
) -> Surface:
    """The estimate may take a shore or a fault for a grain, so the method has the last word."""
    if (plain.diagnostics.cv_rmse or 0) <= EXACT * np.ptp(samples.values):
        return plain
    anisotropy, evidence = _estimate(method, samples, window, stage(progress, 0, 0.1))
    if evidence < SIGNIFICANT or anisotropy.ratio == 1:
        return plain
    try:
        (stretched,) = _fit_stretched(method, anisotropy, [samples], window, stage(progress, 0.1, 1))
    except (LimitError, SolverError):
        return plain
    if not _predicts_better(samples, stretched, plain):
        return plain
    stretched.diagnostics.notes.append(tr("The data has a grain, and following it lowers the held-out error."))
    return stretched


def _predicts_better(samples: Samples, challenger: Surface, holder: Surface) -> bool:
    """Whether the mean squared leave-one-out error falls by more than the standard error of that fall."""
    gap_errors = [surface.diagnostics.numbers.get("GAP_RMSE") for surface in (challenger, holder)]
    # Along tracks, leave-one-out errors can fall while the map gets worse.
    if gap_errors[1] is not None and (gap_errors[0] or math.inf) > gap_errors[1]:
        return False
    new, old = challenger.diagnostics.held_out, holder.diagnostics.held_out
    if new is None or old is None:
        return False
    gains = samples.weights * ((samples.values - old) ** 2 - (samples.values - new) ** 2)
    gains = gains[np.isfinite(gains)]
    return len(gains) > 0 and bool(gains.mean() > gains.std() / math.sqrt(len(gains)))


def _estimate(method: Method, samples: Samples, window: Window | None, progress: Progress) -> tuple[Anisotropy, float]:
    # Imported here, so that a run that estimates nothing does not load SciPy.
    from .anisotropy_estimate import estimate_anisotropy

    if window is not None and method.uses_window:
        inside = window.contains(samples.sites[:, :2])
        samples = samples if inside.all() else samples.take(inside)
    return estimate_anisotropy(samples, progress)
