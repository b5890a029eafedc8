"""What holds for every fitting method."""

import runpy
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from lamina.core_ext import Cancelled, InputError, Samples, TrendSurface, Window
from lamina.core_ext.methods import all_methods
from lamina.core_ext.model.surface import differentiate
from support.contract import Case
from support.data import franke, random_sites

PROBES = 0.25 + 0.5 * random_sites(200, seed=7)
NOISE = 0.01
SQUARE = Window.rectangle((-0.05, -0.05), (1.05, 1.05))


def all_cases():
    files = sorted(Path(__file__).with_name("cases").glob("*.py"))
    listed = [case for file in files for case in runpy.run_path(str(file))["CASES"]]
    covered = {type(case.method) for case in listed}
    planar = [method for method in all_methods() if method.takes_scattered_points and 2 in method.dimensions]
    unlisted = [method for method in planar if method not in covered]
    return listed + [Case(method.__name__, method()) for method in unlisted]


pytestmark = pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.name)


def samples_of(case):
    sites = case.sites()
    return Samples(sites, franke(sites) + np.random.default_rng(1).normal(0, NOISE, len(sites)))


@cache
def reference(case):
    return case.method.fit(samples_of(case), SQUARE)


def assert_same_surface(case, values):
    assert np.isfinite(values).all()
    np.testing.assert_allclose(values, reference(case).values(PROBES), rtol=0, atol=case.tolerance)


def test_follows_the_data(case):
    assert error_of(reference(case).values(PROBES)) < allowed_error(case)


def error_of(values):
    return np.sqrt(np.mean((values - franke(PROBES)) ** 2))


def allowed_error(case):
    """Three times the noise. A global polynomial or a weighted mean cannot do that, but must beat every plane."""
    if case.reproduces_planes and not isinstance(case.method, TrendSurface):
        return 3 * NOISE
    terms = np.column_stack([np.ones(len(PROBES)), PROBES])
    return 0.99 * error_of(terms @ np.linalg.lstsq(terms, franke(PROBES), rcond=None)[0])


def test_reproduces_planes_or_else_constants(case):
    slope = np.array([2.5, -1.25]) * case.reproduces_planes
    surface = case.method.fit(Samples(case.sites(), 10.5 + case.sites() @ slope), SQUARE)
    np.testing.assert_allclose(surface.values(PROBES), 10.5 + PROBES @ slope, rtol=0, atol=1e-7)


def test_equal_values_give_that_constant(case):
    surface = case.method.fit(Samples(case.sites(), np.full(len(case.sites()), -3.0)))
    np.testing.assert_allclose(surface.values(PROBES), -3.0, rtol=0, atol=1e-8)


def test_row_order_does_not_matter(case):
    samples = samples_of(case)
    shuffled = samples.take(np.random.default_rng(2).permutation(len(samples)))
    assert_same_surface(case, case.method.fit(shuffled, SQUARE).values(PROBES))


@pytest.mark.parametrize("threads", ["1", "3"])
def test_thread_count_does_not_matter(case, threads, monkeypatch):
    reference(case)
    monkeypatch.setenv("LAMINA_THREADS", threads)
    assert_same_surface(case, case.method.fit(samples_of(case), SQUARE).values(PROBES))


@pytest.mark.parametrize(("scale", "shift"), [(731.0, (4.5e6, 5.8e6)), (3e-3, (0, 0))])
def test_shift_and_scale_do_not_matter(case, scale, shift):
    def move(points):
        return points * scale + shift

    samples = samples_of(case)
    surface = case.method.fit(samples.with_sites(move(samples.sites)), SQUARE.mapped(move))
    assert_same_surface(case, surface.values(move(PROBES)))


def test_a_value_does_not_depend_on_the_other_points_asked_for(case):
    assert_same_surface(case, np.concatenate([reference(case).values(part) for part in np.split(PROBES, [1, 30])]))


def test_derivatives_are_those_of_the_values(case):
    surface = reference(case)
    # The 90th percentile, because a few probes may straddle a joint of a piecewise surface.
    for derivative, function in ((surface.gradients, surface.values), (surface.hessians, surface.gradients)):
        expected = differentiate(function, PROBES, 1e-5)
        assert np.percentile(np.abs(derivative(PROBES) - expected), 90) < 1e-3 * (1 + np.abs(expected).mean())


def test_repeated_sites_are_accepted(case):
    samples = samples_of(case)
    surface = case.method.fit(samples.take(np.r_[: len(samples), 0, 0, 5]), SQUARE)
    assert np.isfinite(surface.values(PROBES)).all()


def test_collinear_sites_are_refused(case):
    along = np.linspace(0, 1, 20)
    with pytest.raises(InputError, match="one line"):
        case.method.fit(Samples(np.column_stack([along, along]), along**2), SQUARE)


def test_cancel_stops_the_fit(case):
    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        case.method.fit(samples_of(case), SQUARE, cancel)
