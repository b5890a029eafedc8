"""Known offsets of days and lines are recovered."""

import numpy as np
import pytest

from lamina.core_ext import InputError, Samples, ThinPlateSpline
from lamina.core_ext.recipe.offsets import estimate_offsets
from support.data import franke, random_sites


def test_lines_with_tie_lines_and_a_blunder():
    x, y = np.meshgrid(np.linspace(0, 1, 12), np.linspace(0, 1, 100), indexing="ij")
    lines = np.column_stack([x.ravel(), y.ravel()])
    sites = np.vstack([lines, lines[200:300, ::-1], lines[800:900, ::-1]])
    batches, random = np.arange(1400) // 100, np.random.default_rng(0)
    known = random.normal(0, 0.1, 14)
    values = franke(sites) + known[batches] + random.normal(0, 0.003, 1400) + 50 * (np.arange(1400) == 220)
    found = estimate_offsets(Samples(sites, values), batches)
    np.testing.assert_allclose(found.values, known - known.mean(), atol=0.01)


def test_it_agrees_with_a_joint_fit_of_surface_and_offset():
    sites, days = random_sites(300), np.arange(300) % 2
    values = franke(sites) + 0.2 * days + np.random.default_rng(0).normal(0, 0.02, 300)
    (joint,) = ThinPlateSpline().fit(Samples(sites, values, covariates=days)).diagnostics.covariate_coefficients
    found = estimate_offsets(Samples(sites, values), days)
    assert np.diff(found.values)[0] == pytest.approx(joint, abs=0.0025)
    # The noise alone gives each offset an error of 0.02 / sqrt(300).
    assert 0.001 < found.standard_errors[0] < 0.002


def test_repeat_visits_to_the_same_stations():
    sites, visits = np.tile(random_sites(30), (3, 1)), np.arange(90) // 30
    found = estimate_offsets(Samples(sites, franke(sites) + visits), visits)
    np.testing.assert_allclose(found.values, [-1, 0, 1], atol=1e-3)


def test_batches_must_be_numbered():
    with pytest.raises(InputError, match="number of its batch"):
        estimate_offsets(Samples(random_sites(9), np.zeros(9)), ["a"] * 9)
