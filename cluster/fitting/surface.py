"""The steps of ``Recipe.fit``, for a survey on the workers: screen, choose an anisotropy, fit, and keep the sign."""

from __future__ import annotations

from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Any

import numpy as np
from distributed import Client

from ...core_ext.data.samples import Samples
from ...core_ext.data.window import Window
from ...core_ext.model.anisotropy import Anisotropy, Stretch
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.model.surface import Diagnostics
from ...core_ext.numerics.arrays import Floats
from ...core_ext.recipe import AnisotropyRule, Recipe
from ...core_ext.recipe.anisotropy_choice import significant
from ...core_ext.recipe.anisotropy_estimate import estimate_on_patches
from ...core_ext.recipe.sign import sign_limits
from ...core_ext.runtime.progress import Progress, stage
from ..shuffle import in_canonical_order
from ..survey import Chunk, Survey
from ..tasks import Opaque, gather
from . import parts
from .partitions import Partitions
from .parts import Part, fit_parts
from .placement import place, stretched


@dataclass(frozen=True, eq=False)
class RemoteField:
    """A ``FittedField`` in pieces on the workers. The parts are in the stretched plane, if there is a stretch."""

    parts: list[Part]
    stretch: Stretch | None
    #: The lowest and highest value that the field may take.
    limits: tuple[float, float]
    diagnostics: Diagnostics
    points_used: int


def fit_survey(client: Client, survey: Survey, recipe: Recipe, window: Window, progress: Progress) -> RemoteField:
    if survey.count <= parts.ONE_TASK_POINTS:
        fitted = client.submit(_fit_in_memory, survey.chunks, Opaque((recipe, window)), pure=False)
        report = client.submit(attrgetter("diagnostics", "lowest", "highest"), fitted)
        diagnostics, lowest, highest = gather(client, [report], progress)[0]
        whole = Part(window, client.submit(attrgetter("surface"), fitted))
        return RemoteField([whole], None, (lowest, highest), diagnostics, int(np.sum(diagnostics.used)))

    method: Any = recipe.method
    partitions, sample = place(client, survey, recipe, window, stage(progress, 0, 0.12))
    limits = sign_limits(recipe.keep_sign, _witnesses(sample, partitions.ends), method)
    numbers: dict[str, float] = {"POINTS_SET_ASIDE": survey.count - partitions.count}
    anisotropy, stretch = _anisotropy(recipe, partitions), None
    if anisotropy is not None and anisotropy.ratio > 1:
        stretch = Stretch(anisotropy, np.mean(window.bounds, axis=0))
        method, window = method.moved(stretch.apply), window.mapped(stretch.apply)
        partitions = stretched(partitions, sample, stretch, stage(progress, 0.12, 0.15))
        numbers.update(ANISOTROPY_RATIO_USED=anisotropy.ratio, ANISOTROPY_ANGLE_USED=anisotropy.angle)
    fitted_parts, every = fit_parts(partitions, method, window, stage(progress, 0.15, 1))
    warnings = list(dict.fromkeys(warning for own in every for warning in own.warnings))
    diagnostics = replace(every[0], numbers={**every[0].numbers, **numbers}, warnings=warnings)
    return RemoteField(fitted_parts, stretch, limits, diagnostics, partitions.count)


def _anisotropy(recipe: Recipe, partitions: Partitions) -> Anisotropy | None:
    if not isinstance(recipe.anisotropy, AnisotropyRule):
        return recipe.anisotropy
    # An estimate can take a fault for a grain. The plugin checks that by held-out errors, which are not made here.
    if recipe.anisotropy is AnisotropyRule.IF_BETTER and len(getattr(recipe.method, "barriers", ())):
        return None
    estimate = estimate_on_patches(partitions, partitions.count)
    return estimate.anisotropy if recipe.anisotropy is AnisotropyRule.ESTIMATE else significant(*estimate)


def _fit_in_memory(chunks: list[Chunk], job: Opaque) -> FittedField:
    (recipe, window), table = job.value, in_canonical_order(np.concatenate([chunk.points for chunk in chunks]))
    return recipe.fit(Samples(table[:, :2], table[:, 2]), window)


def _witnesses(sample: Floats, ends: Floats) -> Samples:
    """The samples by which the sign is judged: a random few, and the lowest and highest that the screen kept."""
    rows = np.vstack([sample[(ends[0, 2] <= sample[:, 2]) & (sample[:, 2] <= ends[1, 2])], ends])
    return Samples(rows[:, :2], rows[:, 2])
