"""Blunders are found, and real features are not."""

import numpy as np
import pytest

from lamina.core_ext import Recipe, Samples, SmoothSurface, ThinPlateSpline, TrendSurface, Window
from lamina.core_ext.recipe.screening import screen
from support.data import SHARED, franke, lattice, random_sites

SITES = random_sites(300)
NOISE = np.random.default_rng(1).normal(size=300)
SMOOTH = franke(SITES) + 0.01 * NOISE
PEAK = SITES[np.linalg.norm(SITES - 0.5, axis=1).argmin()]
FROM_PEAK = np.linalg.norm(SITES - PEAK, axis=1)


def suspects(values, sites=SITES, **given):
    return screen(Samples(sites, values, given.pop("weights", None), given.pop("covariates", None)), **given).suspects


def spoilt(values, share, seed=0):
    random, moved = np.random.default_rng(seed), values.copy()
    rows = np.sort(random.permutation(len(values))[: max(round(share * len(values)), 1)])
    moved[rows] += random.choice([-1, 1], len(rows)) * random.uniform(3, 10, len(rows)) * np.ptp(values)
    return moved, rows


@pytest.mark.parametrize("count", [12, 300, 60_000])
def test_exactly_the_blunders_are_found_in_any_order(count):
    sites = random_sites(count)
    values, rows = spoilt(franke(sites), 0.01)
    order = np.random.default_rng(2).permutation(count)
    np.testing.assert_array_equal(suspects(values, sites), rows)
    np.testing.assert_array_equal(np.sort(order[suspects(values[order], sites[order])]), rows)


def test_a_lone_zero_within_the_range_of_a_dense_survey():
    sites = random_sites(40_000)
    depths = 10 * (1 - ((sites - 0.5) ** 2).sum(axis=1) * 2)
    row = depths.argmax()
    assert suspects(np.where(np.arange(40_000) == row, 0, depths), sites).tolist() == [row]


@pytest.mark.parametrize(
    "values",
    [
        1 + 0.1 * NOISE + 500 * np.exp(-((FROM_PEAK / 0.06) ** 2)),
        np.exp(0.2 * NOISE + 7 * np.exp(-FROM_PEAK / 0.08)),
        1 + 0.1 * NOISE + 40 * (np.argsort(np.argsort(FROM_PEAK)) < 2),
        np.exp(NOISE),
        100.0 * (SITES[:, 0] > 0.6) + NOISE,
        np.where(NOISE > 2, 3 * NOISE**2, 0),
    ],
    ids=["hot spot", "plume", "two high samples", "lognormal", "cliff", "showers"],
)
def test_real_features_are_kept(values):
    assert not len(suspects(values))


def test_narrow_hot_spots_with_a_foot_are_kept_beside_a_typo():
    for seed in range(20):
        sites = random_sites(150, seed)
        distances = np.linalg.norm(sites - sites[0], axis=1)
        values = 5 + NOISE[:150] + 300 * np.exp(-2 * distances / np.sort(distances)[1])
        values[distances.argmax()] = -900
        assert suspects(values, sites).tolist() == [distances.argmax()]


def test_a_value_with_a_reason_is_kept():
    row = FROM_PEAK.argmin()
    is_odd = np.arange(300) == row
    values = SMOOTH - 9 * is_odd
    assert suspects(values).tolist() == [row]
    assert not len(suspects(values, weights=np.where(is_odd, 1e-4, 1)))
    heights = np.random.default_rng(3).random(300) + 9 * is_odd
    assert not len(suspects(0.1 * SMOOTH - heights, covariates=heights))
    fence = PEAK + 1e-3 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
    assert not len(suspects(values, barriers=[fence]))
    ponds = Window.from_polygons([[fence], [[(-1, -1), (2, -1), (2, 2), (-1, 2)], PEAK + 20 * (fence - PEAK)]])
    assert not len(suspects(values, window=ponds))


def test_codes_are_found_however_many_there_are():
    found = screen(Samples(SITES, np.where(SITES[:, 0] < 0.3, -99, 300 * SMOOTH + 10)))
    np.testing.assert_array_equal(found.codes, np.flatnonzero(SITES[:, 0] < 0.3))


@pytest.mark.parametrize("logged", [0.0, 2.0], ids=["lost bottom", "second echo"])
def test_runs_along_a_track(logged):
    x, y = np.meshgrid(np.linspace(0, 1, 8), np.linspace(0, 1, 120), indexing="ij")
    sites = np.column_stack([x.ravel(), y.ravel()])
    depths, rows = 5 + 3 * franke(sites), np.r_[400:420, 440:445]
    assert not len(screen(Samples(sites, depths)).runs)
    given = Samples(sites, np.where(np.isin(np.arange(960), rows), logged * depths, depths))
    np.testing.assert_array_equal(screen(given).runs, rows)
    fitted = Recipe(ThinPlateSpline(smoothing=1e-5), outliers="resist").fit(given)
    np.testing.assert_allclose(fitted.values(sites[rows]), depths[rows], atol=0.1)


def test_resisting_a_regression_gives_that_of_the_good_points():
    values, rows = spoilt(SITES @ (2, 1) + 0.05 * NOISE, 0.15)
    good = TrendSurface(1).fit(Samples(np.delete(SITES, rows, axis=0), np.delete(values, rows)))
    fitted = Recipe(TrendSurface(1), outliers="resist").fit(Samples(SITES, values))
    np.testing.assert_allclose(fitted.values(lattice(3)), good.values(lattice(3)), atol=1e-9)


def test_the_automatic_recipe_is_that_of_the_algorithm():
    recipe = Recipe.automatic(SmoothSurface())
    assert (recipe.outliers.name, recipe.keep_sign.name, recipe.anisotropy.name) == ("AUTOMATIC",) * 2 + ("IF_BETTER",)
    assert Recipe.automatic(SmoothSurface(smoothing=1)).anisotropy is None


def test_on_real_fields_nearly_every_blunder_is_found_and_nearly_nothing_else():
    paths = [path for path in sorted((SHARED / "data" / "fields").glob("*.csv")) if path.stem != "peers"]
    if not paths:
        pytest.skip("The fields are outside data, and ../shared/data is absent")
    missed = wrong = total = 0
    for path in paths:
        table = np.loadtxt(path, delimiter=",", skiprows=1)
        values, rows = spoilt(table[:, 2], 0.01)
        missed += len(np.setdiff1d(rows, suspects(values, table[:, :2])))
        wrong, total = wrong + len(suspects(table[:, 2], table[:, :2])), total + len(table)
    assert missed <= 0.01 * 0.01 * total and wrong <= 0.0005 * total
