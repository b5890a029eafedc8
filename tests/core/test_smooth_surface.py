"""The mathematics of the smooth surface, against dense solves and refits."""

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator

from lamina.core_ext import InputError, LimitError, Samples, Window
from lamina.core_ext.methods.smooth_surface import SmoothSurface
from lamina.core_ext.numerics.arrays import root_mean_square as rms
from support.data import franke, lattice, random_sites

SQUARE = Window.rectangle((0, 0), (1, 1))
PROBES = lattice(25, 0.02, 0.98)


def noisy(count, noise=0.05, seed=0, **more):
    sites = random_sites(count, seed)
    return Samples(sites, franke(sites) + np.random.default_rng(seed + 1).normal(0, noise, count), **more)


@pytest.mark.parametrize("alpha", [1e-3, 0.1])
def test_approaches_the_thin_plate_spline_as_the_window_grows(alpha):
    samples = noisy(40)
    # SciPy's kernel is r^2 log r, which is 8 pi times the one whose norm is J.
    dense = RBFInterpolator(samples.sites, samples.values, smoothing=8 * np.pi * alpha)(PROBES)
    tight, wide = (
        rms(
            SmoothSurface(alpha, tension=0).fit(samples, Window.rectangle([-pad] * 2, [1 + pad] * 2)).values(PROBES)
            - dense
        )
        for pad in (0, 3)
    )
    assert wide < min(tight / 10, 1e-3)


def test_roughness_is_the_integral_over_the_window():
    corner = Window.from_polygons([[[(0, 0), (1, 0), (1, 0.4), (0.4, 0.4), (0.4, 1), (0, 1)]]])
    sites = lattice(60)
    x, y = sites.T
    surface = SmoothSurface(1e-12, tension=0, mesh_size=0.1).fit(Samples(sites, x**2 + 3 * x * y), corner)
    assert surface.diagnostics.roughness == pytest.approx((2**2 + 2 * 3**2) * corner.area, rel=1e-3)


def test_held_out_values_are_those_of_refits():
    samples = noisy(40, covariates=np.random.default_rng(5).normal(size=(40, 1)))
    method = SmoothSurface(1e-3, tension=4, mesh_size=0.1)
    held_out = method.fit(samples, SQUARE).diagnostics.held_out
    for row in (0, 7, 31):
        refit = method.fit(samples.take(np.arange(40) != row), SQUARE)
        term = samples.covariates[row] @ refit.diagnostics.covariate_coefficients
        assert held_out[row] == pytest.approx(refit.values(samples.sites[[row]])[0] + term, abs=1e-7)


def test_intervals_cover_the_truth():
    covered = []
    for seed in range(0, 10, 2):
        surface = SmoothSurface().fit(noisy(300, 0.1, seed), SQUARE)
        covered.append(np.abs(surface.values(PROBES) - franke(PROBES)) < 1.96 * surface.standard_errors(PROBES))
    assert 0.9 <= np.mean(covered) <= 0.98


def test_zero_smoothing_passes_through_the_data():
    samples = noisy(200)
    surface = SmoothSurface(0).fit(samples, SQUARE)
    np.testing.assert_allclose(
        surface.values(samples.sites), samples.values, rtol=0, atol=1e-6 * np.ptp(samples.values)
    )
    assert not surface.diagnostics.warnings


def test_zero_smoothing_on_too_coarse_a_mesh_gives_the_largest_residual():
    samples = noisy(200)
    surface = SmoothSurface(0, mesh_size=0.2).fit(samples, SQUARE)
    assert f"{np.abs(surface.values(samples.sites) - samples.values).max():.3g}" in surface.diagnostics.warnings[0]


def test_a_target_rmse_is_met_or_warned_of():
    samples = noisy(200)
    surface = SmoothSurface(target_rmse=0.08).fit(samples, SQUARE)
    assert rms(surface.values(samples.sites) - samples.values) == pytest.approx(0.08, rel=1e-3)
    assert "No smoothing gives" in SmoothSurface(target_rmse=50, tension=0).fit(samples).diagnostics.warnings[0]


def test_the_settings_that_were_used_repeat_the_fit():
    samples = noisy(150, weights=np.linspace(1, 9, 150))
    first = SmoothSurface().fit(samples, SQUARE)
    used = first.diagnostics
    given = {"tension": used.tension, "mesh_size": used.mesh_size, "range": used.numbers["RANGE_USED"]}
    again = SmoothSurface(used.smoothing, **given).fit(samples, SQUARE)
    np.testing.assert_allclose(again.standard_errors(PROBES), first.standard_errors(PROBES), rtol=1e-6)
    np.testing.assert_allclose(again.values(PROBES), first.values(PROBES), atol=1e-9)


def test_many_clean_points_are_followed_closely():
    surface = SmoothSurface().fit(noisy(60_000, 0), SQUARE)
    assert rms(surface.values(PROBES) - franke(PROBES)) < 6.7e-6


def test_detail_far_finer_than_the_first_meshes_is_found():
    def ripples(points):
        return np.sin(260 * points[:, 0])

    sites = random_sites(80_000)
    surface = SmoothSurface(tension=0).fit(Samples(sites, ripples(sites)), SQUARE)
    assert rms(surface.values(PROBES) - ripples(PROBES)) < 0.1


def test_repeated_rows_are_not_taken_for_an_absence_of_noise():
    samples = noisy(150, 0.2)
    once, twice = (SmoothSurface().fit(samples.take(np.arange(n) % 150), SQUARE) for n in (150, 300))
    np.testing.assert_allclose(twice.values(PROBES), once.values(PROBES), atol=1e-8)


def test_nor_are_copies_of_rows_that_have_moved_a_hair():
    samples = noisy(150, 0.2)
    copies = samples.take(np.arange(300) % 150)
    moved = SmoothSurface().fit(copies.with_sites(copies.sites + 1e-7 * random_sites(300, 4)), SQUARE)
    np.testing.assert_allclose(moved.values(PROBES), SmoothSurface().fit(samples, SQUARE).values(PROBES), atol=1e-4)


def test_one_huge_weight_pins_its_point_and_spares_the_rest():
    samples = noisy(150, weights=np.append(1e9, np.ones(149)))
    surface = SmoothSurface().fit(samples, SQUARE)
    assert surface.values(samples.sites[:1]) == pytest.approx(samples.values[0], abs=1e-6)
    assert rms(surface.values(PROBES) - franke(PROBES)) < 0.05


def test_fields_fitted_together_are_as_if_alone():
    first = noisy(100)
    fields = [first, first.take(np.arange(90)), first.with_values(1e3 * noisy(100, 0.3).values)]
    for samples, surface in zip(fields, SmoothSurface().fit_many(fields, SQUARE)):
        alone = SmoothSurface().fit(samples, SQUARE)
        np.testing.assert_allclose(surface.values(PROBES), alone.values(PROBES), atol=1e-8 * np.ptp(samples.values))


def test_the_twins_give_the_kernels_surface(monkeypatch):
    method = SmoothSurface(1e-3, tension=5, mesh_size=0.04, barriers=([(0.5, -1), (0.6, 0.7)],), boundary_value=0)
    compiled = method.fit(noisy(200), SQUARE)
    expected = compiled.values(PROBES), compiled.standard_errors(PROBES)
    monkeypatch.setenv("LAMINA_KERNELS", "off")
    twin = method.fit(noisy(200), SQUARE)
    np.testing.assert_allclose((twin.values(PROBES), twin.standard_errors(PROBES)), expected, atol=1e-9)


@pytest.mark.parametrize("settings", [{"mesh_size": 1e12}, {"tension": 1e200}, {"smoothing": 1e200, "tension": 0}])
def test_extreme_settings_give_a_surface_within_reach_of_the_data(settings):
    surface = SmoothSurface(**settings).fit(noisy(30), SQUARE)
    assert np.abs(surface.values(PROBES)).max() < 2
    assert 2.99 < surface.diagnostics.effective_df <= 30


def test_a_mesh_past_the_limit_is_refused():
    with pytest.raises(LimitError, match="larger mesh size"):
        SmoothSurface(mesh_size=1e-5).fit(noisy(20))


@pytest.mark.parametrize("covariate", [np.ones(30), random_sites(30) @ (2, 1)])
def test_a_covariate_that_adds_nothing_is_refused(covariate):
    with pytest.raises(InputError, match="Remove that covariate"):
        SmoothSurface().fit(noisy(30, covariates=covariate[:, None]))
