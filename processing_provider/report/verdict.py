"""A fit judged in words: how well it predicts, whether its errors are honest, and what was decided for the user."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core_ext.data.transform import Transform
from ...core_ext.messages import tr
from ...core_ext.methods.kriging import KrigedSurface, Variogram
from ...core_ext.model.surface import Surface
from ...core_ext.model.value_kind import ValueKind
from ...core_ext.numerics.arrays import Floats, root_mean_square
from ..fitting.assessment import Assessment
from .rounding import figure, with_unit

#: A mean error is called a bias if it is this many standard errors from zero, and this share of the RMSE.
SIGNIFICANT, NOTICEABLE = 2.5, 0.1
#: Half the width of a 95% interval, in standard deviations.
NORMAL_95 = 1.96
#: The share of points in their 95% intervals may stray this far, besides by chance, before it is remarked on.
COVERAGE_SLACK = 0.025
FEWEST_FOR_COVERAGE = 20


@dataclass(frozen=True)
class Units:
    """Either may be empty."""

    value: str
    length: str


def verdict(assessment: Assessment, units: Units, has_standard_errors: bool) -> list[str]:
    """Sentences, of which the first is the judgement as a whole."""
    residuals = assessment.residuals
    errors = (residuals.observed - residuals.held_out)[np.isfinite(residuals.held_out)]
    if len(errors) and assessment.fitted.value_kind is ValueKind.CLASS:
        right = round(100 * float(np.mean(errors == 0)))
        sentences = [tr("The map gives {share}% of held-out points their own class.").format(share=right)]
    elif len(errors):
        sentences = [*_accuracy(assessment, errors, units), _bias(errors, units)]
    else:
        sentences = [tr("No point could be held out, so it is not known how well this surface predicts.")]
    if has_standard_errors and assessment.fitted.value_kind is ValueKind.QUANTITY:
        sentences.append(_intervals(_standardised_errors(assessment)))
    return [*sentences, *_choices(assessment, units), _left_out(assessment)]


def _accuracy(assessment: Assessment, errors: Floats, units: Units) -> Iterator[str]:
    residuals, across_gaps = assessment.residuals, assessment.numbers.get("GAP_RMSE")
    observed, rmse = residuals.observed[np.isfinite(residuals.fitted)], root_mean_square(errors)
    if not np.ptp(observed):
        yield tr("All the values are the same, so there is no pattern to map.")
        return
    if assessment.fitted.value_kind is ValueKind.DIRECTION:
        mean = np.degrees(np.angle(np.exp(1j * np.radians(observed)).mean()))
        observed = ValueKind.DIRECTION.nearest_to(np.full(len(observed), mean), observed)
    spread = float(np.std(observed))
    share = (across_gaps or rmse) / spread
    # The limits are where the map explains about 90%, 60% and 15% of the variance.
    grades = {
        0.32: tr("The map predicts well."),
        0.63: tr("The map predicts fairly well."),
        0.92: tr("The map shows only the broad pattern."),
        math.inf: tr("The map predicts little or no better than the mean of the values."),
    }
    yield next(grade for limit, grade in grades.items() if share < limit or limit == math.inf)
    numbers = {"share": figure(round(100 * share, 1), 2), "spread": with_unit(spread, units.value)}
    if across_gaps:
        yield tr(
            "Between the tracks it is out by about {gap}, which is {share}% of the values' standard deviation "
            "({spread}). Along them it is out by {error}."
        ).format(gap=with_unit(across_gaps, units.value), error=with_unit(rmse, units.value), **numbers)
    else:
        yield tr(
            "It misses a held-out point by about {error}, which is {share}% of the values' standard deviation "
            "({spread})."
        ).format(error=with_unit(rmse, units.value), **numbers)


def _bias(errors: Floats, units: Units) -> str:
    mean = float(errors.mean())
    if abs(mean) <= max(SIGNIFICANT * errors.std() / math.sqrt(len(errors)), NOTICEABLE * root_mean_square(errors)):
        return tr("It shows no bias.")
    text = (
        tr("It is biased: too low by {bias} on average.")
        if mean > 0
        else tr("It is biased: too high by {bias} on average.")
    )
    return text.format(bias=with_unit(abs(mean), units.value, 2))


def _standardised_errors(assessment: Assessment) -> Floats:
    """Leave-one-out errors over the standard deviations that the model gives them, on the scale of the fit."""
    fitted, samples = assessment.fitted, assessment.variable.samples
    if (kriged := _kriged(fitted.surface)) is not None:
        return kriged.standardised_errors()
    diagnostics = fitted.surface.diagnostics
    if diagnostics.held_out is None or not diagnostics.noise:
        return np.empty(0)
    noise = fitted.surface.noise_at(samples.sites)
    observed = fitted.transform.forward(samples.values)
    # With leverage h, the held-out error is the residual over 1 - h, and its variance is the noise's over 1 - h.
    with np.errstate(invalid="ignore", divide="ignore"):
        product = (observed - fitted.transform.forward(assessment.residuals.fitted)) * (observed - diagnostics.held_out)
        return np.sqrt(np.abs(product) * samples.weights) / noise


def _intervals(scores: Floats) -> str:
    scores = np.abs(scores[np.isfinite(scores)])
    if len(scores) < FEWEST_FOR_COVERAGE:
        return tr("The standard errors could not be checked against held-out points.")
    held = float(np.mean(scores <= NORMAL_95))
    slack = COVERAGE_SLACK + 1.5 * math.sqrt(0.95 * 0.05 / len(scores))
    if held < 0.95 - slack:
        text = tr("The standard errors are too small: only {share}% of held-out points fall in their 95% intervals.")
    elif held > 0.95 + slack:
        text = tr("The standard errors are cautious: {share}% of held-out points fall in their 95% intervals.")
    else:
        text = tr("The standard errors hold: {share}% of held-out points fall in their 95% intervals.")
    return text.format(share=round(100 * held))


def _choices(assessment: Assessment, units: Units) -> Iterator[str]:
    numbers, fitted = assessment.numbers, assessment.fitted
    if (ratio := numbers.get("ANISOTROPY_RATIO_USED") or 1) > 1:
        yield tr(
            "Features are drawn {ratio} times as long as they are wide, on a bearing of {angle}° (anisotropy)."
        ).format(ratio=figure(ratio, 2), angle=round(numbers["ANISOTROPY_ANGLE_USED"]) % 180)
    if fitted.transform is not Transform.NONE:
        scale = tr("logarithms") if fitted.transform is Transform.LOG else tr("square roots")
        yield tr("The {scale} of the values were fitted, so the map shows medians, not means.").format(scale=scale)
    if (kriged := _kriged(fitted.surface)) is not None:
        yield tr("The variogram is {model}.").format(model=describe_variogram(kriged.variogram, units.length))
    elif (numbers.get("RANGE_USED") or math.inf) < assessment.variable.samples.span:
        distance = with_unit(numbers["RANGE_USED"], units.length, 2)
        yield tr("Away from the points it levels off over about {distance}.").format(distance=distance)
    if numbers["RMSE"] is not None and numbers.get("SMOOTHING_USED") is not None:
        if numbers["RMSE"] <= 1e-3 * np.std(assessment.residuals.observed):
            yield tr("It passes through the points.")
        else:
            misfit = with_unit(numbers["RMSE"], units.value, 2)
            yield tr("It is smoothed, and passes within about {misfit} of the points.").format(misfit=misfit)


def describe_variogram(model: Variogram, length_unit: str) -> str:
    return tr("{shape}, with range {range}, partial sill {sill} and nugget {nugget}").format(
        shape=model.shape.title,
        range=with_unit(model.range, length_unit),
        sill=figure(model.sill),
        nugget=figure(model.nugget),
    )


def _left_out(assessment: Assessment) -> str:
    numbers = assessment.numbers
    reasons = {
        "POINTS_SET_ASIDE": tr("{count} set aside as blunders"),
        "POINTS_OUTSIDE": tr("{count} outside the mask"),
        "POINTS_SKIPPED": tr("{count} skipped or left out"),
    }
    parts = [text.format(count=numbers[name]) for name, text in reasons.items() if numbers.get(name)]
    if not parts:
        return tr("All {count} points were used.").format(count=numbers["POINTS_USED"])
    return tr("{count} points were used. Not used: {reasons}.").format(
        count=numbers["POINTS_USED"], reasons=", ".join(parts)
    )


def _kriged(surface: Surface | None) -> KrigedSurface | None:
    while surface is not None and not isinstance(surface, KrigedSurface):
        surface = getattr(surface, "inner", None)
    return surface
