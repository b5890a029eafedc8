import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.interpolate import make_interp_spline

from lamina.core_ext import Cancelled, InputError, Samples
from lamina.core_ext.methods.sections.method import Blending, BlendSections
from lamina.core_ext.model.surface import differentiate
from support.data import franke, random_sites
from support.smoothness import is_continuous, polynomial

COLUMNS, ROWS = np.array([0, 0.2, 0.45, 0.7, 1]), np.array([0, 0.3, 0.5, 0.6, 0.85, 1])
PROBES, DENSE = random_sites(200), np.linspace(0, 1, 201)


def straight(along=DENSE):
    return [np.column_stack([along, 0 * along + y]) for y in ROWS] + [
        np.column_stack([0 * along + x, along]) for x in COLUMNS
    ]


def bend(points):
    x, y = points.T
    return np.column_stack([x + 0.3 * y + 0.06 * np.sin(5 * y), y * (1 + 0.3 * x) + 0.05 * np.cos(4 * x)])


def fit(paths, function=franke, blending=Blending.CUBIC_SPLINE, shifts=0, **arguments):
    sites, sizes = np.concatenate(paths), tuple(map(len, paths))
    values = function(sites) + np.repeat(np.broadcast_to(shifts, len(paths)), sizes)
    return BlendSections(sizes, blending).fit(Samples(sites, values), **arguments)


@pytest.mark.parametrize(
    ("blending", "degree", "tolerance"), [(Blending.CUBIC_SPLINE, 3, 1e-7), (Blending.LINEAR, 1, 3e-4)]
)
def test_matches_the_boolean_sum(blending, degree, tolerance, either_kernels):
    x, y = PROBES.T
    in_x, in_y = (make_interp_spline(at, np.eye(len(at)), degree)(axis) for at, axis in ((COLUMNS, x), (ROWS, y)))

    def table(xs, ys):
        return franke(np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1).reshape(-1, 2)).reshape(len(xs), -1)

    sums = np.sum(in_x * table(COLUMNS, y).T, axis=1) + np.sum(in_y * table(x, ROWS), axis=1)
    expected = sums - np.einsum("pi,ij,pj->p", in_x, table(COLUMNS, ROWS), in_y)
    assert_allclose(fit(straight(), blending=blending).values(PROBES), expected, atol=tolerance)


def test_a_cubic_in_one_direction_may_be_anything_in_the_other():
    def function(points):
        x, y = points.T
        return x**3 * np.sin(9 * y) + y**3 * np.exp(2 * x)

    assert_allclose(fit(straight(), function).values(PROBES), function(PROBES), atol=1e-7)


@pytest.mark.parametrize("blending", Blending)
def test_bent_lines_are_followed_and_planes_reproduced(blending):
    paths = [bend(path) for path in straight(np.linspace(-0.1, 1.1, 120))]
    inside = np.concatenate([path[12:-12] for path in paths])
    surface, probes = fit(paths, blending=blending), bend(0.05 + 0.9 * PROBES)
    assert_allclose(surface.values(inside), franke(inside), atol=surface.diagnostics.numbers["MAX_MISMATCH"])
    assert surface.diagnostics.numbers["MAX_MISMATCH"] < 1e-3
    assert_allclose(fit(paths, polynomial(1), blending).values(probes), polynomial(1)(probes), atol=1e-10)
    assert_allclose(surface.gradients(probes), differentiate(surface.values, probes, 1e-6), atol=1e-4)
    assert np.isnan(surface.values(bend(np.array([(-0.05, 0.5), (0.5, 1.01), (9, 9)])))).all()
    assert not surface.diagnostics.warnings


@pytest.mark.parametrize("blending", Blending)
def test_wandering_tracks_leave_no_holes(blending):
    random = np.random.default_rng(1)
    paths = [path + random.normal(0, 0.001, path.shape) for path in straight(np.linspace(-0.1, 1.1, 200))]
    probes = 0.02 + 0.96 * random_sites(5000)
    assert np.abs(fit(paths, blending=blending).values(probes) - franke(probes)).max() < 0.15


def test_smoothness_is_that_of_the_blending():
    cubic, linear, hermite = (fit(straight(), blending=blending) for blending in Blending)
    assert is_continuous(hermite.gradients)
    assert is_continuous(cubic.gradients)
    assert is_continuous(linear.values)
    assert not is_continuous(linear.gradients)


def test_order_direction_and_units_do_not_matter():
    paths = [bend(path) for path in straight(np.linspace(-0.1, 1.1, 50))]
    probes, shift = bend(0.05 + 0.9 * PROBES), np.array([6e5, 5e6])
    mixed = [700 * paths[index][:: (-1) ** index] + shift for index in np.random.default_rng(2).permutation(11)]
    moved = fit(mixed, lambda points: franke((points - shift) / 700))
    assert_allclose(moved.values(700 * probes + shift), fit(paths).values(probes), atol=1e-8)


def test_mismatches_are_reported_and_shared():
    surface = fit(straight(), shifts=0.2 * (np.arange(11) == 2))
    numbers = surface.diagnostics.numbers
    assert numbers == pytest.approx({"CROSSINGS": 30, "MAX_MISMATCH": 0.2, "MISMATCH_RMSE": 0.2 / np.sqrt(6)})
    assert "3" in surface.diagnostics.warnings[0].split()
    crossing = np.array([(0.45, 0.5)])
    assert_allclose(surface.values(crossing), franke(crossing) + 0.1)


def test_a_sharp_bank_does_not_swing_the_line_beside_it():
    surface = fit(straight(np.array([0, 0.5, 0.501, 1])), lambda points: 1.0 * (points[:, 0] > 0.5005))
    assert np.abs(surface.values(PROBES) - 0.5).max() < 1.5


def test_lines_that_stop_just_short_still_meet():
    assert fit(straight(np.linspace(0.003, 0.997, 20))).diagnostics.numbers["CROSSINGS"] == 30


@pytest.mark.parametrize(
    ("paths", "message"),
    [
        (straight()[:6], "two crossing families"),
        (straight()[:7], "two crossing families"),
        ([*straight(), np.array([(0.1, -0.1), (0.1, 0.55)])], "Line 12 does not fit"),
        ([*straight(), np.array([(0, 0.05), (1, 0.9)])], "Line 12 does not fit"),
        ([*straight(), np.array([(0.1, 0.1), (0.1, 0.4), (0.15, 0.1)])], "more than once"),
        ([*straight(), np.array([(0.1, 0.1), (0.1, 0.1)])], "no length"),
    ],
)
def test_other_networks_are_refused(paths, message):
    with pytest.raises(InputError, match=message):
        fit(paths)


def test_cancel_stops_the_fit():
    def cancel(fraction):
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        fit(straight(), progress=cancel)
