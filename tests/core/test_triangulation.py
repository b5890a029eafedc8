"""The triangular elements against SciPy, and against what the book proves of them."""

import dataclasses

import numpy as np
import pytest
from scipy.interpolate import CloughTocher2DInterpolator, LinearNDInterpolator

from lamina.core_ext import Samples
from lamina.core_ext.methods.triangulation import Element, Slopes, Triangulation
from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, lattice, random_sites

SITES, PROBES = random_sites(200), 1.2 * random_sites(3000, seed=1) - 0.1
CURVED = [Element.CLOUGH_TOCHER, Element.POWELL_SABIN]


def fit(element, sites=SITES, function=franke, slopes=Slopes.LEAST_BENDING):
    return Triangulation(element, slopes).fit(Samples(sites, function(sites)))


def test_values_and_nodata_are_scipys(either_kernels):
    linear = LinearNDInterpolator(SITES, franke(SITES))
    np.testing.assert_allclose(fit(Element.LINEAR).values(PROBES), linear(PROBES), atol=1e-12)
    cubic = CloughTocher2DInterpolator(SITES, franke(SITES), tol=1e-13)
    np.testing.assert_allclose(fit(Element.CLOUGH_TOCHER).values(PROBES), cubic(PROBES), atol=1e-10)


@pytest.mark.parametrize("sites", [SITES, lattice(9)], ids=len)
@pytest.mark.parametrize("element", CURVED)
def test_quadratics_are_reproduced(element, sites):
    curvature = np.array([[3.0, -1.0], [-1.0, 2.0]])

    def quadratic(points):
        return 1 + points @ [2, -1] + np.sum(points @ curvature * points, axis=1) / 2

    surface, probes = fit(element, sites, quadratic, Slopes.LOCAL_QUADRATIC), lattice(20, 0.11, 0.88)
    np.testing.assert_allclose(surface.values(probes), quadratic(probes), atol=1e-8)
    np.testing.assert_allclose(surface.hessians(probes) - curvature, 0, atol=1e-3)


@pytest.mark.parametrize("element", Element)
def test_only_the_linear_element_has_creases(element):
    surface = fit(element, random_sites(30))
    coarse, fine = (
        np.nanmax(np.abs(np.diff(surface.gradients(np.linspace((0.25, 0.3), (0.75, 0.7), steps)), axis=0)))
        for steps in (2000, 20_000)
    )
    assert fine / coarse == pytest.approx(1 if element is Element.LINEAR else 0.1, rel=0.1)


@pytest.mark.parametrize("element", CURVED)
def test_frankes_function_from_500_sites(element):
    probes = lattice(50, 0.1, 0.9)
    assert root_mean_square(fit(element, random_sites(500)).values(probes) - franke(probes)) < 0.005


@pytest.mark.parametrize("slopes", Slopes)
@pytest.mark.parametrize("shift", [0, 5.8e6])
@pytest.mark.parametrize("element", Element)
def test_the_straight_sides_of_a_turned_lattice_have_their_values(element, shift, slopes):
    def turned(points):
        return 100 * points @ [[0.6, 0.8], [-0.8, 0.6]] + shift

    surface = Triangulation(element, slopes).fit(Samples(turned(lattice(21)), franke(lattice(21))))
    np.testing.assert_allclose(surface.values(turned(lattice(21))), franke(lattice(21)), atol=1e-8)
    np.testing.assert_allclose(surface.values(turned(lattice(81))), franke(lattice(81)), atol=0.03)
    assert np.isnan(surface.values(turned(np.array([[0.5, -1e-4], [1.0001, 0.3], [np.nan, 0]])))).all()


@pytest.mark.parametrize("slopes", Slopes)
@pytest.mark.parametrize("element", Element)
def test_three_points_give_their_plane(element, slopes):
    surface = fit(element, np.array([[0, 0], [1, 0], [0, 1.0]]), lambda points: points @ [2, 3], slopes)
    assert dataclasses.replace(surface).values(np.array([[0.2, 0.3]])) == pytest.approx(1.3, abs=1e-4)
