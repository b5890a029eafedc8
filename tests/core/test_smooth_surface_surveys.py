"""The smooth surface's own choices on data as surveys give them: tracks, clusters, far corners and separate parts."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.interpolate import LinearNDInterpolator

from lamina.core_ext import Recipe, Samples, SmoothSurface, ThinPlateSpline, Window
from lamina.core_ext.data.slopes import GivenSlopes
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.numerics.arrays import root_mean_square as rms
from lamina.core_ext.recipe.anisotropy_estimate import estimate_anisotropy
from support.data import franke, lattice, random_sites, shared_table
from support.surveys import bed, dense_site, repeated_sections, repeated_tracks, river_bed

SQUARE = Window.rectangle((0, 0), (1, 1))
PROBES = lattice(40, 0.02, 0.98)


@pytest.mark.parametrize(
    ("gap", "step", "apart", "offset"), [(40, 5, 2, 0.3), (60, 2, 5, 0.2), (50, 0.1, 1.5, 0.2), (40, 2, 10, 0.3)]
)
def test_tracks_run_twice_are_mapped_better_than_by_triangles(gap, step, apart, offset):
    samples, probes = repeated_tracks(gap, step, apart, offset), PROBES * (400, 280) - (200, 140)
    surface, truth = SmoothSurface().fit(samples), bed(probes) + offset / 2
    error = rms(surface.values(probes) - truth)
    assert error < rms(LinearNDInterpolator(samples.sites, samples.values)(probes) - truth)
    assert error < surface.diagnostics.numbers["GAP_RMSE"] < 2 * offset


@pytest.mark.parametrize(("width", "gap"), [(60, 40), (40, 100)])
def test_sections_of_a_river_run_twice_are_mapped_better_than_by_triangles(width, gap):
    samples, probes = repeated_sections(width, gap, 1, 0.2), PROBES * (1350, width - 2) + (20, 1 - width / 2)
    fitted, truth = Recipe.automatic(SmoothSurface()).fit(samples), river_bed(probes, width) + 0.1
    error = rms(fitted.values(probes) - truth)
    assert error < rms(LinearNDInterpolator(samples.sites, samples.values)(probes) - truth)
    assert error < fitted.diagnostics.numbers["GAP_RMSE"] < 0.4


def test_intervals_hold_a_new_track_that_has_a_level_of_its_own():
    random = np.random.default_rng(0)

    def sounded(lines):
        sites = np.array([(x, y) for x in lines for y in np.arange(-300, 300, 2.0)])
        sites += random.normal(0, 0.2, sites.shape)
        levels = np.repeat(random.normal(0, 0.2, len(lines)), 300)
        return Samples(sites, bed(sites) + levels + random.normal(0, 0.02, len(sites)))

    # With a few dozen lines, the scatter of their levels would itself be too uncertain to judge the intervals by.
    surface, new = SmoothSurface().fit(sounded(np.arange(-1600, 1601, 20))), sounded(np.arange(-1587, 1594, 10))
    spreads = np.hypot(surface.standard_errors(new.sites), surface.noise_at(new.sites))
    assert 0.9 < np.mean(np.abs(surface.values(new.sites) - new.values) < 1.96 * spreads) < 0.98


def test_scattered_points_have_no_error_across_gaps():
    sites = random_sites(300)
    assert "GAP_RMSE" not in SmoothSurface().fit(Samples(sites, franke(sites))).diagnostics.numbers


@pytest.mark.parametrize(("count", "noise"), [(600, 0.02), (1000, 0.3)])
def test_a_dense_site_in_a_sparse_region_is_as_good_as_the_thin_plate_spline(count, noise):
    samples, truth, places = dense_site(count, 250, noise)
    ours, exact = SmoothSurface().fit(samples), ThinPlateSpline().fit(samples)
    for probes in places:
        assert rms(ours.values(probes) - truth(probes)) < 1.2 * rms(exact.values(probes) - truth(probes))


def test_far_from_the_data_it_levels_off_unless_the_trend_is_real():
    sites, wide = random_sites(200), Window.rectangle((-3, -3), (4, 4))
    bumps = np.sin(11 * sites[:, 0]) * np.cos(9 * sites[:, 1]) + np.random.default_rng(1).normal(0, 0.3, 200)
    far = wide.vertices * 0.99
    assert np.abs(SmoothSurface().fit(Samples(sites, bumps), wide).values(far)).max() < 0.3
    sloping = SmoothSurface().fit(Samples(sites, bumps + sites @ (20, 10)), wide)
    np.testing.assert_allclose(sloping.values(far), far @ (20, 10), atol=6)
    np.testing.assert_allclose(SmoothSurface().fit(Samples(sites, sites @ (2, 1)), wide).values(far), far @ (2, 1))


def test_meuse_zinc_with_no_mask_stays_near_its_data():
    table = shared_table("meuse.csv")
    samples = Samples(np.column_stack([table["x"], table["y"]]), table["zinc"])
    low, high = Window.around(samples).bounds
    values = Recipe.automatic(SmoothSurface()).fit(samples).surface.values(low + (high - low) * lattice(100))
    assert 0 < values.min() < values.max() < 2500


def test_a_noisy_part_does_not_flatten_a_smooth_one():
    window = Window.from_polygons([Window.rectangle((left, 0), (left + 1, 1)).rings for left in (0, 1.2)])
    sites, noise = random_sites(150), np.random.default_rng(0).normal(0, 1, 200)
    alone = SmoothSurface().fit(Samples(sites, franke(sites)), SQUARE)
    both = Samples(np.vstack([sites, random_sites(200, 1) + np.array((1.2, 0))]), np.append(franke(sites), noise))
    surface = SmoothSurface().fit(both, window)
    np.testing.assert_allclose(surface.values(PROBES), alone.values(PROBES), atol=1e-9)
    assert surface.noise_at([(1.7, 0.5)])[0] == pytest.approx(1, rel=0.25)
    assert np.isfinite(surface.diagnostics.held_out).all()


def test_standard_errors_follow_the_local_noise():
    def measured(seed):
        sites = random_sites(1500, seed)
        return sites, franke(sites) + np.random.default_rng(seed).normal(0, np.where(sites[:, 0] < 0.5, 0.01, 0.1))

    surface, (sites, values) = SmoothSurface().fit(Samples(*measured(1)), SQUARE), measured(2)
    held = np.abs(surface.values(sites) - values) < 1.96 * np.hypot(
        surface.standard_errors(sites), surface.noise_at(sites)
    )
    assert 0.9 < held[sites[:, 0] > 0.6].mean() < 0.98
    quiet, loud = surface.noise_at([(0.15, 0.5), (0.85, 0.5)])
    assert loud > 4 * quiet


def test_the_grain_of_many_points_is_found():
    waves = np.random.default_rng(0).normal(size=(200, 2)) * np.geomspace(3, 120, 200)[:, None] * (1, 1 / 3)
    sites = random_sites(12_000)
    values = np.sin(sites @ waves.T + np.arange(200)) @ np.hypot(*(waves * (1, 3)).T) ** -0.5
    numbers = Recipe.automatic(SmoothSurface()).fit(Samples(sites, values)).surface.diagnostics.numbers
    assert 2 < numbers["ANISOTROPY_RATIO_USED"] < 7
    assert abs((numbers["ANISOTROPY_ANGLE_USED"] + 90) % 180 - 90) < 12


def test_a_grain_that_differs_from_place_to_place_is_not_the_maps():
    sites = random_sites(20_000)
    rings = np.random.default_rng(0).normal(size=400).cumsum()
    values = np.interp(np.hypot(*(sites - (0.45, 0.6)).T), np.linspace(0, 0.9, 400), rings)
    assert estimate_anisotropy(Samples(sites, values)).evidence == 0


def test_dips_halve_the_error_between_few_wells():
    sites = random_sites(30)
    samples, slopes = Samples(sites, franke(sites)), GivenSlopes(sites, differentiate(franke, sites, 1e-6))
    plain, dipping = (SmoothSurface(slopes=given).fit(samples, SQUARE) for given in (None, slopes))
    assert rms(dipping.values(PROBES) - franke(PROBES)) < 0.5 * rms(plain.values(PROBES) - franke(PROBES))
    assert rms(dipping.gradients(sites) - slopes.gradients) < 0.1 * rms(slopes.gradients)


def test_bounds_act_on_the_sum_with_the_covariates():
    sites, covariates = random_sites(150), np.random.default_rng(1).normal(size=(150, 1))
    samples = Samples(sites, np.maximum(franke(sites) - 0.3 + 0.2 * covariates[:, 0], 0), covariates=covariates)
    method = SmoothSurface(1e-3, tension=0, mesh_size=0.05)
    free, bounded = (Recipe(replace(method, lower_bound=bound)).fit(samples, SQUARE) for bound in (None, 0))
    assert free.values(sites, covariates).min() < -0.05
    assert (bounded.surface.values(sites) + covariates @ bounded.coefficients).min() > -1e-5
    assert bounded.values(PROBES, np.full((len(PROBES), 1), -5.0)).min() == 0


def test_small_clusters_are_not_taken_for_tracks():
    sites = np.repeat(random_sites(30), 4, axis=0) + random_sites(120, seed=1) / 100
    assert "GAP_RMSE" not in SmoothSurface().fit(Samples(sites, franke(sites))).diagnostics.numbers


def test_a_small_survey_in_a_large_mask_levels_off():
    sites = random_sites(5000)
    bumps = np.sin(11 * sites[:, 0]) * np.cos(9 * sites[:, 1]) + np.random.default_rng(1).normal(0, 0.05, 5000)
    surface = SmoothSurface().fit(Samples(0.5 + 0.03 * sites, bumps), SQUARE)
    assert np.abs(surface.values(PROBES)).max() < 2


def test_the_share_of_the_map_that_has_no_points_counts_every_part():
    window = Window.from_polygons([Window.rectangle((left, 0), (left + 1, 1)).rings for left in (0, 2, 4, 6)])
    sites = np.vstack([random_sites(40, left) + np.array((left, 0)) for left in (0, 2, 4)])
    assert "(25% of it)" in SmoothSurface().fit(Samples(sites, franke(sites % 1)), window).diagnostics.warnings[0]
