"""Cross-validation: the same folds for every method, with its tuning repeated inside each."""

from __future__ import annotations

import time
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..data.samples import Samples
from ..data.window import Window, as_window
from ..messages import tr
from ..numerics.arrays import Flags, Floats, Indices, root_mean_square
from ..runtime.checks import require_positive
from ..runtime.errors import Cancelled, InputError, LaminaError
from ..runtime.progress import Progress, silent, stage
from . import Recipe

# A method that predicts less of the data than this is not ranked, lest it decide what all are judged on.
LEAST_COVERAGE = 0.5


@dataclass(frozen=True, eq=False)
class Score:
    """One method's errors, predicted minus observed. ``failure`` says why there are none."""

    name: str
    predicted: Floats
    seconds: float
    failure: str = ""
    rmse: float | None = None
    #: Two standard errors of the difference between ``rmse`` and the best method's, were the errors independent.
    margin: float | None = None
    mae: float | None = None
    bias: float | None = None


def assign_folds(
    samples: Samples, count: int, block_size: float | None = None, lines: Indices | None = None
) -> Indices:
    """A fold for each sample, at random but the same on every run and for any order of the rows.

    Samples at one site share a fold, or they would predict each other. So do those of one line:
    ``lines`` numbers the line of each of the last samples. With ``block_size``, squares of that side are dealt instead.

    Parameters
    ----------
    samples : Samples
    count : int
        The number of folds, at least 2.
    block_size : float, optional
        In the units of the sites. See Roberts and others, *Cross-validation strategies for data with temporal,
        spatial, hierarchical, or phylogenetic structure*.
    lines : ndarray of int, optional

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Samples, assign_folds
    >>> samples = Samples(np.random.default_rng(0).random((12, 2)), np.zeros(12))
    >>> np.bincount(assign_folds(samples, 3)).tolist()
    [4, 4, 4]
    """
    require_positive(block_size, tr("Block size"))
    if block_size is None:
        units = samples.merged()[1]
        first = np.unique(units, return_index=True)[1]
        units = np.argsort(np.lexsort(samples.sites[first].T))[units]
        if lines is not None and len(lines):
            # A line is named by its first site in that order, and so whatever the order of the lines.
            names = np.full(lines.max() + 1, len(samples))
            np.minimum.at(names, lines, units[-len(lines) :])
            units[-len(lines) :] = names[lines]
            units = np.unique(units, return_inverse=True)[1]
    else:
        corners = np.floor((samples.sites - samples.bounds[0]) / block_size)
        units = np.unique(corners, axis=0, return_inverse=True)[1].ravel()
    sizes = np.bincount(units)
    if not 2 <= count <= len(sizes):
        raise InputError(
            tr(
                "{units} separate places or blocks cannot make {count} folds. Use fewer folds or smaller blocks."
            ).format(units=len(sizes), count=count)
        )
    # The legacy generator, whose stream NumPy promises not to change.
    shuffled = np.random.RandomState(0).permutation(len(sizes))
    # Dealt from the largest down, so that the folds come out nearly equal.
    dealt = shuffled[np.argsort(-sizes[shuffled], kind="stable")]
    return (np.argsort(dealt) % count)[units]


def cross_validate(
    recipe: Recipe, samples: Samples, folds: Indices, window: Window | None = None, progress: Progress = silent
) -> Floats:
    """Each sample's prediction from the other folds. NaN where that surface does not reach, and in fold -1.

    Parameters
    ----------
    recipe : Recipe
        It is fitted afresh for each fold, tuning and screening included.
    samples : Samples
    folds : array_like of int, shape (n,)
        As from ``assign_folds``.
    window : Window, optional

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Recipe, Samples, TrendSurface, assign_folds, cross_validate
    >>> sites = np.random.default_rng(0).random((12, 2))
    >>> samples = Samples(sites, 3 * sites[:, 0])
    >>> predicted = cross_validate(Recipe(TrendSurface(degree=1)), samples, assign_folds(samples, 3))
    >>> bool(np.allclose(predicted, samples.values))
    True
    """
    folds, window = np.asarray(folds), as_window(window) or Window.around(samples)
    predicted = np.full(len(samples), np.nan)
    labels = np.unique(folds[folds >= 0])
    for done, label in enumerate(labels):
        held = folds == label
        fitted = recipe.fit(samples.take(~held), window, stage(progress, done / len(labels), (done + 1) / len(labels)))
        predicted[held] = fitted.values(samples.sites[held], samples.covariates[held])
    return recipe.value_kind.nearest_to(samples.values, predicted)


def compare(
    candidates: Mapping[str, tuple[Recipe, Samples]],
    observed: Floats,
    folds: Indices,
    window: Window | None = None,
    progress: Progress = silent,
) -> tuple[list[Score], Flags]:
    """Scores, best first and failures last; and the samples they rest on, those that every ranked method predicted.

    A method that leaves out the hard samples, such as those beyond the hull, thus gains nothing by it.
    The candidates' samples have the same sites and values, but only the weights and covariates that each can use.
    """
    tried = [
        _attempt(name, *candidate, folds, window, stage(progress, done / len(candidates), (done + 1) / len(candidates)))
        for done, (name, candidate) in enumerate(candidates.items())
    ]
    common = np.ones(len(folds), dtype=bool)
    for score in tried:
        if not score.failure:
            common &= np.isfinite(score.predicted)
    errors = {score: (score.predicted - observed)[common] for score in tried if not score.failure}
    order = sorted(errors, key=lambda score: root_mean_square(errors[score]))
    ranked = [_scored(score, errors[score], errors[order[0]]) for score in order]
    return ranked + [score for score in tried if score.failure], common


def _scored(score: Score, errors: Floats, best: Floats) -> Score:
    rmse = root_mean_square(errors)
    # Paired, since the same points are hard for every method: a^2 - b^2 = (a - b)(a + b).
    margin = 2 * np.std(errors**2 - best**2) / np.sqrt(len(errors)) / (rmse + root_mean_square(best) or 1.0)
    return replace(score, rmse=rmse, margin=float(margin), mae=float(np.abs(errors).mean()), bias=float(errors.mean()))


def _attempt(
    name: str, recipe: Recipe, samples: Samples, folds: Indices, window: Window | None, progress: Progress
) -> Score:
    started, failure = time.perf_counter(), ""
    predicted = np.full(len(samples), np.nan)
    try:
        predicted = cross_validate(recipe, samples, folds, window, progress)
    except Cancelled:
        raise
    except (LaminaError, np.linalg.LinAlgError, MemoryError) as error:
        failure = str(error) or type(error).__name__
    if not failure and np.isfinite(predicted).mean() <= LEAST_COVERAGE:
        failure = tr("Its surface does not reach most of the held-out points.")
    return Score(name, predicted, time.perf_counter() - started, failure)
