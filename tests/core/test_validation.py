"""Folds, the ranking of methods, and outliers."""

from dataclasses import dataclass

import numpy as np
import pytest

from lamina.core_ext import Cancelled, InputError, Samples
from lamina.core_ext.methods.radial import ThinPlateSpline
from lamina.core_ext.methods.trend_surface import TrendSurface
from lamina.core_ext.recipe import Recipe
from lamina.core_ext.recipe.residuals import Residuals
from lamina.core_ext.recipe.validation import assign_folds, compare, cross_validate
from support.data import franke, random_sites

SITES = random_sites(100)
SAMPLES = Samples(SITES, franke(SITES) + np.random.default_rng(1).normal(0, 0.02, 100))


@pytest.mark.parametrize("block_size", [None, 0.2])
def test_folds_are_even_and_ignore_row_order(block_size):
    folds, order = assign_folds(SAMPLES, 5, block_size), np.random.default_rng(0).permutation(100)
    assert np.ptp(np.bincount(folds)) <= (6 if block_size else 0)
    np.testing.assert_array_equal(assign_folds(SAMPLES.take(order), 5, block_size), folds[order])


def test_a_block_a_site_and_a_line_each_stay_in_one_fold():
    blocks = ((SITES - SITES.min(axis=0)) // 0.25) @ (1, 10)
    assert len(set(zip(blocks, assign_folds(SAMPLES, 4, 0.25)))) == len(set(blocks))
    twice = assign_folds(SAMPLES.take(np.r_[:100, :100]), 5)
    np.testing.assert_array_equal(twice[:100], twice[100:])
    lines = np.arange(60) // 10
    assert len(set(zip(lines, assign_folds(SAMPLES, 5, lines=lines)[40:]))) == 6


def test_too_few_blocks_are_explained():
    with pytest.raises(InputError, match="smaller blocks"):
        assign_folds(SAMPLES, 5, 10.0)


def test_a_held_out_value_has_no_part_in_its_prediction_or_in_the_tuning():
    folds = assign_folds(SAMPLES, 4)
    spoiled = SAMPLES.with_values(np.where(folds == 0, np.random.default_rng(2).normal(size=100), SAMPLES.values))
    before, after = (cross_validate(Recipe(ThinPlateSpline()), samples, folds) for samples in (SAMPLES, spoiled))
    np.testing.assert_array_equal(before[folds == 0], after[folds == 0])
    assert np.abs(before - after)[folds != 0].min() > 0


@dataclass(frozen=True)
class Refusing(TrendSurface):
    error: Exception = None

    def _fit(self, samples, window, progress):
        raise self.error


def rank(**methods):
    candidates = {name: (Recipe(method), SAMPLES) for name, method in methods.items()}
    return compare(candidates, SAMPLES.values, assign_folds(SAMPLES, 5))[0]


def test_methods_are_ranked_and_a_failure_keeps_its_reason():
    spline, plane, failed = rank(a=Refusing(error=InputError("No.")), b=TrendSurface(1), c=ThinPlateSpline())
    assert [spline.name, plane.name, failed.name, failed.failure, failed.rmse] == ["c", "b", "a", "No.", None]
    folds, design, errors = assign_folds(SAMPLES, 5), np.column_stack([np.ones(100), SITES]), np.empty(100)
    for held in (folds == fold for fold in range(5)):
        errors[held] = design[held] @ np.linalg.lstsq(design[~held], SAMPLES.values[~held], rcond=None)[0]
    errors -= SAMPLES.values
    assert [plane.rmse, plane.mae, plane.bias] == pytest.approx(
        [np.sqrt(np.mean(errors**2)), abs(errors).mean(), errors.mean()]
    )
    assert spline.margin == 0 < plane.margin < plane.rmse - spline.rmse


def test_cancelling_is_not_a_failure():
    with pytest.raises(Cancelled):
        rank(a=Refusing(error=Cancelled()))


@pytest.mark.parametrize("method", [ThinPlateSpline(), ThinPlateSpline(0), TrendSurface(6)], ids=str)
def test_a_blunder_is_flagged_and_little_else(method):
    sites = random_sites(300)
    values = np.sin(3 * sites[:, 0]) * sites[:, 1] + np.random.default_rng(1).normal(0, 0.02, 300)
    values[17] += 0.4
    samples = Samples(sites, values)
    flagged = np.flatnonzero(Residuals.of(Recipe(method).fit(samples), samples).outliers)
    assert 17 in flagged
    assert len(flagged) <= (6 if method.interpolates else 2)


def test_rounding_errors_are_not_outliers():
    samples = Samples(SITES, SITES @ (2, 3))
    assert not Residuals.of(Recipe(TrendSurface(1)).fit(samples), samples).outliers.any()
