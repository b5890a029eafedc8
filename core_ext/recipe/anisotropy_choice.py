"""Fitting with an anisotropy that is given, estimated, or tried and kept only if it predicts better."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum
from typing import TYPE_CHECKING

import numpy as np

from ..data.samples import Samples
from ..data.window import Window
from ..messages import tr
from ..model.anisotropy import Anisotropy, Stretch, StretchedSurface
from ..model.method import Method
from ..model.surface import Surface
from ..runtime.errors import LimitError, SolverError
from ..runtime.progress import Progress, stage

if TYPE_CHECKING:
    from .anisotropy_estimate import Estimate

# A smaller ratio changes a map too little to be worth the risk that it is wrong.
LEAST_RATIO = 1.3
# The 99.9% point of chi-squared with two degrees of freedom. Real data follow no model, and pass 95% too easily.
SIGNIFICANT = -2 * math.log(0.001)
# A held-out error below this share of the values' range leaves nothing to gain.
EXACT = 1e-6
# Errors across the gaps between tracks are noisy. A stretch that cuts them to this share is better beyond doubt.
CLEARLY = 0.7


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
    #: Use the estimate only if it is significant. For few points, a narrow survey or with barriers, it must also
    #: clearly lower the method's own held-out error.
    IF_BETTER = "if better"


def fit_with_anisotropy(
    method: Method,
    anisotropy: Anisotropy | AnisotropyRule | None,
    fields: Sequence[Samples],
    window: Window | None,
    progress: Progress,
) -> list[Surface]:
    """A surface for each of ``fields``."""
    if anisotropy is AnisotropyRule.IF_BETTER:
        return _fit_if_better(method, fields, window, progress)
    if isinstance(anisotropy, AnisotropyRule):
        return _fit_estimated(method, fields, window, progress)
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


def _fit_estimated(
    method: Method, fields: Sequence[Samples], window: Window | None, progress: Progress
) -> list[Surface]:
    chosen = []
    for index, samples in enumerate(fields):
        step = stage(progress, index / len(fields), (index + 1) / len(fields))
        anisotropy = _estimate(method, samples, window, stage(step, 0, 0.1), however_weak=True).anisotropy
        chosen += _fit_stretched(method, anisotropy, [samples], window, stage(step, 0.1, 1))
        chosen[-1].diagnostics.numbers.update(_as_numbers(anisotropy))
    return chosen


def significant(anisotropy: Anisotropy, evidence: float, is_local: bool) -> Anisotropy | None:
    """An estimate, if it is clear enough to use unchecked. A second fit of many points would double a long run."""
    return anisotropy if is_local and evidence >= SIGNIFICANT and anisotropy.ratio >= LEAST_RATIO else None


def _fit_if_better(
    method: Method, fields: Sequence[Samples], window: Window | None, progress: Progress
) -> list[Surface]:
    """Fields that have the same grain, or none, are fitted together."""
    estimates = [_estimate(method, samples, window, stage(progress, 0, 0.03)) for samples in fields]
    if getattr(method, "barriers", ()):
        estimates = [estimate._replace(is_local=False) for estimate in estimates]
    grains = [significant(*estimate) for estimate in estimates]
    doubtful = [
        index
        for index, (anisotropy, evidence, is_local) in enumerate(estimates)
        if not is_local and evidence >= SIGNIFICANT and anisotropy.ratio > 1
    ]
    surfaces: dict[int, Surface] = {}
    progress, fits = stage(progress, 0.03, 1), len(fields) + len(doubtful)
    for grain in dict.fromkeys(grains):
        group = [index for index, own in enumerate(grains) if own == grain]
        step = stage(progress, len(surfaces) / fits, (len(surfaces) + len(group)) / fits)
        for index, surface in zip(group, _fit_stretched(method, grain, [fields[i] for i in group], window, step)):
            surfaces[index] = surface
            if grain:
                surface.diagnostics.notes.append(tr("The data has a clear grain, and the surface follows it."))
    for done, index in enumerate(doubtful, len(fields)):
        anisotropy, step = estimates[index].anisotropy, stage(progress, done / fits, (done + 1) / fits)
        surfaces[index] = _stretched_if_better(method, anisotropy, fields[index], window, surfaces[index], step)
    return [surfaces[index] for index in range(len(fields))]


def _stretched_if_better(
    method: Method, anisotropy: Anisotropy, samples: Samples, window: Window | None, plain: Surface, progress: Progress
) -> Surface:
    """The estimate may take a shore or a fault for a grain, so the method has the last word."""
    if (plain.diagnostics.cv_rmse or 0) <= EXACT * np.ptp(samples.values):
        return plain
    try:
        (stretched,) = _fit_stretched(method, anisotropy, [samples], window, progress)
    except (LimitError, SolverError):
        return plain
    if not _predicts_better(samples, stretched, plain):
        return plain
    stretched.diagnostics.notes.append(tr("The data has a grain, and following it lowers the held-out error."))
    return stretched


def _predicts_better(samples: Samples, challenger: Surface, holder: Surface) -> bool:
    """Whether the mean squared leave-one-out error falls by more than the standard error of that fall."""
    new_gaps, old_gaps = (surface.diagnostics.numbers.get("GAP_RMSE") for surface in (challenger, holder))
    # Along tracks, leave-one-out errors can fall while the map gets worse, and rise while it gets better.
    if old_gaps and not CLEARLY < (new_gaps or math.inf) / old_gaps <= 1:
        return (new_gaps or math.inf) < old_gaps
    new, old = challenger.diagnostics.held_out, holder.diagnostics.held_out
    if new is None or old is None:
        return False
    gains = samples.weights * ((samples.values - old) ** 2 - (samples.values - new) ** 2)
    gains = gains[np.isfinite(gains)]
    return len(gains) > 0 and bool(gains.mean() > gains.std() / math.sqrt(len(gains)))


def _estimate(
    method: Method, samples: Samples, window: Window | None, progress: Progress, however_weak: bool = False
) -> Estimate:
    # Imported here, so that a run that estimates nothing does not load SciPy.
    from .anisotropy_estimate import estimate_anisotropy

    if window is not None and method.uses_window:
        inside = window.contains(samples.sites[:, :2])
        samples = samples if inside.all() else samples.take(inside)
    return estimate_anisotropy(samples, progress, however_weak)
