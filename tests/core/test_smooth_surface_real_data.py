"""Held-out errors of the smooth surface, with nothing tuned, against the best of other tools."""

import numpy as np
import pytest

from lamina.core_ext import Recipe, Samples, Window
from lamina.core_ext.methods.smooth_surface import SmoothSurface
from lamina.core_ext.numerics.arrays import root_mean_square as rms
from support.data import shared_path, shared_table, shared_window


def samples_of(name, field):
    table = shared_table(name)
    return Samples(np.column_stack([table["x"], table["y"]]), table[field])


def errors(train, test, window):
    return SmoothSurface().fit(train, window).values(test.sites) - test.values


def test_satellite_temperatures_under_clouds():
    """Wide gaps among tiles. The best entry in Heaton et al.'s competition scored 1.53."""
    table = np.loadtxt(shared_path("heaton_satellite.csv.gz"), delimiter=",", skiprows=1)
    middle, held = table[:, :2].mean(axis=0), table[:, 3] > 0
    samples = Samples((table[:, :2] - middle) * (np.cos(np.radians(middle[1])), 1), table[:, 2])
    surface = Recipe.automatic(SmoothSurface(standard_errors=False)).fit(samples.take(~held), Window.around(samples))
    assert rms(surface.values(samples.sites[held]) - samples.values[held]) < 1.46


def test_lake():
    depths, shore = samples_of("lake_depths.csv", "depth"), shared_window("lake_shore.csv")
    folds = np.arange(len(depths)) % 5
    found = np.concatenate([errors(depths.take(folds != k), depths.take(folds == k), shore) for k in range(5)])
    assert rms(found[np.isfinite(found)]) <= 2.9
    assert np.isfinite(found).mean() > 0.99


@pytest.mark.parametrize(("noise", "limit"), [(0.1, 0.036), (1, 0.18)])
def test_horseshoe(noise, limit):
    truth, mask = samples_of("horseshoe_truth.csv", "z"), shared_window("horseshoe_mask.csv")
    scores = []
    for rng in map(np.random.default_rng, range(10)):
        drawn = truth.take(rng.choice(len(truth), 600, replace=False))
        scores.append(rms(errors(drawn.with_values(drawn.values + rng.normal(0, noise, 600)), truth, mask)))
    assert np.mean(scores) <= limit


def test_swiss_rainfall():
    train, test = samples_of("sic97_train.csv", "rain"), samples_of("sic97_test.csv", "rain")
    assert rms(errors(train, test, Window.around(test))) <= 61
