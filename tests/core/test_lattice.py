import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.interpolate import CubicSpline, RectBivariateSpline, RegularGridInterpolator

from lamina.core_ext import InputError, Samples
from lamina.core_ext.methods.lattice import Element, Ends, LatticeSpline
from lamina.core_ext.methods.lattice.elements import evaluate
from support.data import franke, lattice, random_sites
from support.smoothness import is_continuous, polynomial

COLUMNS, ROWS = np.array([0, 0.1, 0.3, 0.45, 0.7, 0.8, 1]), np.array([0, 0.25, 0.35, 0.6, 1])
SITES = np.stack(np.meshgrid(COLUMNS, ROWS, indexing="ij"), axis=-1).reshape(-1, 2)
HEIGHTS, PROBES = franke(SITES).reshape(7, 5), random_sites(200)


def fit(element=Element.BICUBIC_SPLINE, function=franke, **settings):
    shuffled = np.random.default_rng(0).permutation(SITES)
    return LatticeSpline(element, **settings).fit(Samples(shuffled, function(shuffled)))


def test_matches_scipy():
    spline = RectBivariateSpline(COLUMNS, ROWS, HEIGHTS)
    assert_allclose(fit().values(PROBES), spline.ev(*PROBES.T), atol=1e-12)
    assert_allclose(fit().hessians(PROBES)[:, 0, 1], spline.ev(*PROBES.T, 1, 1), atol=1e-9)
    bilinear = RegularGridInterpolator((COLUMNS, ROWS), HEIGHTS)
    assert_allclose(fit(Element.BILINEAR).values(PROBES), bilinear(PROBES), atol=1e-12)
    sections = CubicSpline(COLUMNS, HEIGHTS, bc_type="natural")(PROBES[:, 0])
    natural = CubicSpline(ROWS, sections.T, bc_type="natural")(PROBES[:, 1]).diagonal()
    assert_allclose(fit(ends=Ends.NATURAL).values(PROBES), natural, atol=1e-12)


@pytest.mark.parametrize(
    ("element", "reproduced", "smoothness"),
    [
        (Element.BICUBIC_SPLINE, polynomial(3, product=True), 2),
        (Element.BILINEAR, polynomial(1, product=True), 0),
        (Element.BICUBIC_HERMITE, polynomial(2, product=True), 1),
        (Element.SEAMED_BIQUADRATIC, polynomial(2, product=True), 1),
        (Element.SEAMED_QUADRATIC, polynomial(2), 1),
        (Element.CLOUGH_TOCHER, polynomial(2), 1),
    ],
)
def test_interpolates_reproduces_and_is_exactly_as_smooth_as_proved(element, reproduced, smoothness):
    surface = fit(element)
    assert_allclose(surface.values(SITES), HEIGHTS.ravel(), atol=1e-11)
    assert_allclose(fit(element, reproduced).values(PROBES), reproduced(PROBES), atol=1e-10)
    continuous = [is_continuous(function) for function in (surface.values, surface.gradients, surface.hessians)]
    assert continuous == [order <= smoothness for order in range(3)]


def test_the_seamed_quadratic_is_the_mean_of_the_books_triangles():
    """The cardinal function of the value at (0, 0), from section 9.8's B_1 and B_2."""
    x, y = (PROBES * (0.4, 0.2) + (0.3, 0.05)).T

    def cardinal(x, y, plane, squares):
        seams = np.array([y - x, x - y, 1 - 2 * x - y, 2 * x + y - 1, 1 - x - 2 * y, x + 2 * y - 1])
        return plane[0] + plane[1] * x + plane[2] * y + np.array(squares) / 3 @ np.maximum(seams, 0) ** 2

    falling = cardinal(x, y, (5 / 3, -2, -2), (-1, -1, -1, 2, -1, 2))
    rising = cardinal(1 - x, y, (-1 / 3, 2, 0), (2, -1, 2, -1, -1, -1))
    found = evaluate(Element.SEAMED_QUADRATIC, np.tile(np.eye(16)[0], (200, 1)), np.column_stack([x, y]), [(0, 0)])
    assert_allclose(found[:, 0], (falling + rising) / 2, atol=1e-12)


@pytest.mark.parametrize("degrees", [17, 45, 90])
def test_a_lattice_may_be_turned_and_its_coordinates_rounded(degrees):
    def placed(points):
        turned = points @ (500, 300j) * np.exp(1j * np.radians(degrees))
        return np.column_stack([turned.real + 6e5, turned.imag + 5e6])

    surface = LatticeSpline().fit(Samples(placed(SITES).round(2), HEIGHTS.ravel()))
    assert_allclose(surface.values(placed(PROBES)), fit().values(PROBES), atol=3e-4)
    assert np.isfinite(surface.values(placed(SITES).round(2))).all()


@pytest.mark.parametrize("element", Element)
def test_two_by_two_is_enough_and_outside_is_undefined(element):
    surface = LatticeSpline(element).fit(Samples(lattice(2), lattice(2) @ (1, 2)))
    assert_allclose(surface.values(np.array([(0.3, 0.4), (1.01, 0.5), (np.nan, 0)])), [1.1, np.nan, np.nan])


@pytest.mark.parametrize(
    ("sites", "cause"),
    [
        (PROBES, "not on a lattice"),
        (np.delete(SITES, 12, axis=0), "1 of its nodes"),
        (SITES + 0.02 * (np.arange(35) == 12)[:, None], "lattice"),
    ],
)
def test_other_points_are_sent_to_another_method(sites, cause):
    with pytest.raises(InputError, match=f"{cause}.*Smooth surface"):
        LatticeSpline().fit(Samples(sites, franke(sites)))
