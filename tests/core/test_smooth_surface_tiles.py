"""Layers of tiles, against one system on a uniform mesh of the same cells."""

from dataclasses import replace

import numpy as np
import pytest

from lamina.core_ext import InputError, Recipe, Samples, SavedSurface, SmoothSurface, Window, load_surface, save_surface
from lamina.core_ext.methods.smooth_surface.search import meshing
from lamina.core_ext.methods.smooth_surface.tiles import descent
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.numerics.arrays import root_mean_square as rms
from support.data import lattice, random_sites

SQUARE = Window.rectangle((0, 0), (1, 1))
PROBES = lattice(150, 0.003, 0.997)
WAVES = np.random.default_rng(0).normal(size=(60, 2)) * np.geomspace(3, 90, 60)[:, None]
GIVEN = SmoothSurface(2e-6, tension=0, mesh_size=1 / 170, range=0)


@pytest.fixture(autouse=True)
def small_systems(monkeypatch):
    """Tiles for some ten thousand points, so that the one system to compare them with is quick."""
    monkeypatch.setattr(meshing, "SINGLE_CELLS", 5000)


def terrain(points):
    return np.sin(points @ WAVES.T + np.arange(60)) @ (1 / np.hypot(*WAVES.T))


def survey(count=36_000, noise=0.002):
    """With a gap that is wider than a tile's margin, across the corner where four tiles meet."""
    sites = random_sites(count)
    sites = sites[np.hypot(*(sites - 0.8).T) > 0.12]
    return Samples(sites, terrain(sites) + np.random.default_rng(1).normal(0, noise, len(sites)))


def from_swath(points):
    return np.abs((points @ (0.3, 1)) % 0.3 - 0.15)


def test_tiles_give_the_surface_and_the_errors_of_one_system():
    tiled, whole = (replace(GIVEN, range=range_).fit(survey(), SQUARE) for range_ in (0, None))
    assert len(tiled.layers[-1].tiles) == 4 and not whole.layers
    error, differences = whole.values(PROBES) - terrain(PROBES), tiled.values(PROBES) - whole.values(PROBES)
    in_gap = np.hypot(*(PROBES - 0.8).T) < 0.13
    assert rms(differences[~in_gap]) < 0.1 * rms(error[~in_gap])
    assert rms(differences[in_gap]) < 0.25 * rms(error[in_gap])
    for name in ("cv_rmse", "effective_df", "noise", "roughness"):
        assert getattr(tiled.diagnostics, name) == pytest.approx(getattr(whole.diagnostics, name), rel=0.05)
    ratios = tiled.standard_errors(PROBES) / whole.standard_errors(PROBES)
    assert 0.9 < np.median(ratios) < 1.1 and 0.85 < np.median(ratios[in_gap]) < 1.2


def test_a_finer_layer_adds_no_seam_between_swaths_to_the_surface_or_its_errors(monkeypatch):
    monkeypatch.setattr(meshing, "BASE_CELLS", 1000)
    sites = random_sites(120_000)
    sites = sites[from_swath(sites) < 0.04]
    values = terrain(sites) + np.random.default_rng(1).normal(0, 0.02, len(sites))
    taut = SmoothSurface(1e-6, tension=300, mesh_size=1 / 300, range=0)
    surface, places = taut.fit(Samples(sites, values), SQUARE), lattice(400, 0.05, 0.95)
    assert len(surface.layers) == 2 and len(surface.layers[-1].tiles) >= 9
    corner, side = surface.layers[-1].origin, surface.layers[-1].side
    at_edge = np.abs((places[:, 0] - corner[0]) / side + 0.5) % 1 - 0.5
    in_gap = from_swath(places) > 0.1
    edges, rest = in_gap & (np.abs(at_edge) < 0.04), in_gap & (np.abs(at_edge) > 0.15)
    bends = surface.hessians(places)[:, 0, 0]
    assert rms(bends[edges]) < 1.5 * rms(bends[rest])
    errors = surface.standard_errors(places) / surface.noise_at(places)
    assert errors[edges].mean() == pytest.approx(errors[rest].mean(), rel=0.02)


def test_the_slope_is_continuous_and_the_derivatives_are_those_of_the_values():
    surface = replace(GIVEN, standard_errors=False).fit(survey(), SQUARE)
    line = np.column_stack([np.linspace(0.6, 0.99, 200_000), np.linspace(0.62, 0.98, 200_000)])
    bends = np.abs(surface.hessians(line)).max()
    assert np.abs(np.diff(surface.gradients(line), axis=0)).max() < 2 * bends * 2e-6
    some = line[::997]
    np.testing.assert_allclose(surface.gradients(some), differentiate(surface.values, some, 1e-8), atol=1e-5)
    np.testing.assert_allclose(surface.hessians(some), differentiate(surface.gradients, some, 1e-9), atol=1e-2)


def test_without_standard_errors_the_surface_is_the_same_and_its_error_is_estimated(monkeypatch):
    monkeypatch.setattr(descent, "EXACT_POINTS", 0)
    full, quick = (replace(GIVEN, standard_errors=asked).fit(survey(), SQUARE) for asked in (True, False))
    np.testing.assert_array_equal(quick.values(PROBES), full.values(PROBES))
    assert quick.diagnostics.cv_rmse == pytest.approx(full.diagnostics.cv_rmse, rel=0.05)
    with pytest.raises(InputError, match="without standard errors"):
        quick.standard_errors(PROBES)


def test_neither_the_order_of_the_rows_nor_the_threads_nor_saving_change_it(monkeypatch, tmp_path):
    samples, method = survey(), SmoothSurface(standard_errors=False)
    fitted = Recipe(method).fit(samples, SQUARE)
    assert fitted.surface.layers
    save_surface(SavedSurface((fitted,)), tmp_path / "tiled")
    np.testing.assert_array_equal(load_surface(tmp_path / "tiled").fields[0].values(PROBES), fitted.values(PROBES))
    monkeypatch.setenv("LAMINA_THREADS", "1")
    again = method.fit(samples.take(np.random.default_rng(0).permutation(len(samples))), SQUARE)
    np.testing.assert_allclose(again.values(PROBES), fitted.values(PROBES), atol=1e-8)


def test_barriers_the_shore_and_bounds_hold_in_tiles():
    def truth(points):
        inward = np.maximum(0.25 - np.sum((points - 0.5) ** 2, axis=1), 0)
        return inward * np.maximum(terrain(points) + 3 * (points[:, 0] > 0.3 + 0.3 * points[:, 1]), 0)

    angles = np.linspace(0, 2 * np.pi, 400)[:-1]
    lake = Window.from_polygons([[0.5 + np.column_stack([np.cos(angles), np.sin(angles)]) / 2]])
    sites, inside = random_sites(36_000), PROBES[lake.contains(PROBES)]
    method = replace(GIVEN, barriers=([(0.3, 0), (0.6, 1)],), boundary_value=0, lower_bound=0, standard_errors=False)
    surface = replace(method.fit(Samples(sites, truth(sites)), lake), lower_bound=None)
    assert surface.layers
    assert np.abs(surface.values(inside) - truth(inside)).max() < 0.02
    assert surface.values(inside).min() > -2e-4
    assert np.abs(surface.values(lake.vertices)).max() < 2e-3


def test_covariates_and_several_fields_in_tiles():
    plain = survey()
    covariate = np.sin(70 * plain.sites[:, :1]) + np.random.default_rng(2).normal(size=(len(plain), 1))
    fields = [Samples(plain.sites, k * plain.values + 3 * covariate[:, 0] + 9, covariates=covariate) for k in (1, -2)]
    for factor, samples, surface in zip((1, -2), fields, GIVEN.fit_many(fields, SQUARE)):
        assert surface.layers
        assert surface.diagnostics.covariate_coefficients == pytest.approx([3], abs=1e-3)
        assert rms(surface.values(plain.sites) - 9 - factor * terrain(plain.sites)) < 0.005
        assert rms(surface.diagnostics.held_out - samples.values) < 0.006


def test_the_twins_give_the_kernels_tiles(monkeypatch):
    samples = survey(8000)
    samples = samples.with_sites(samples.sites * (1, 0.2) + (0, 0.1))
    compiled = GIVEN.fit(samples, SQUARE)
    expected = compiled.values(PROBES), compiled.standard_errors(PROBES)
    monkeypatch.setenv("LAMINA_KERNELS", "off")
    twin = GIVEN.fit(samples, SQUARE)
    assert twin.layers
    np.testing.assert_allclose((twin.values(PROBES), twin.standard_errors(PROBES)), expected, rtol=1e-5, atol=1e-7)


def test_a_distant_islet_costs_nothing():
    window = Window.from_polygons([SQUARE.rings, Window.rectangle((3000, 3000), (3000.1, 3000.1)).rings])
    surface, samples = replace(GIVEN, standard_errors=False).fit(survey(), window), survey()
    assert surface.layers
    assert rms(surface.values(samples.sites) - terrain(samples.sites)) < 0.003
