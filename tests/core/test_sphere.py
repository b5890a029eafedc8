"""Surfaces on the globe, against a spherical harmonic."""

import numpy as np
import pytest

from lamina.core_ext import MovingLeastSquares, Samples, SmoothSurface, ThinPlateSpline
from lamina.core_ext.methods.sphere.method import OnSphere
from lamina.core_ext.methods.sphere.surface import RADIUS
from support.data import random_sites


def anywhere(count, seed=0):
    unit = random_sites(count, seed)
    return np.column_stack([360 * unit[:, 0] - 180, np.degrees(np.arcsin(2 * unit[:, 1] - 1))])


def harmonic(points):
    """Of degree 3 and order 2."""
    east, north = np.radians(points.T)
    return np.cos(north) ** 2 * np.sin(north) * np.sin(2 * east)


SITES, PROBES = anywhere(600), anywhere(300, seed=1)


@pytest.mark.parametrize("method", [SmoothSurface(), MovingLeastSquares(degree=2)], ids=["spline", "charts"])
def test_a_harmonic_its_laplacian_and_no_seam(method):
    surface = OnSphere(method).fit(Samples(SITES, harmonic(SITES)))
    assert np.std(surface.values(PROBES) - harmonic(PROBES)) < 0.005 and surface.diagnostics.cv_rmse < 0.005
    # A harmonic of degree l is an eigenfunction of the Laplacian, with eigenvalue -l (l + 1).
    laplacian = np.trace(surface.hessians(PROBES), axis1=1, axis2=2) * RADIUS**2
    assert np.polyfit(harmonic(PROBES), laplacian, 1)[0] == pytest.approx(-12, rel=0.05)
    west, east = (np.column_stack([np.full(9, side), np.linspace(-80, 80, 9)]) for side in (-180, 180))
    np.testing.assert_allclose(surface.values(west), surface.values(east), atol=1e-9)
    np.testing.assert_allclose(surface.gradients(west) * RADIUS, surface.gradients(east) * RADIUS, atol=1e-5)
    for pole in (-90, 90):
        assert np.ptp(surface.values([(longitude, pole) for longitude in range(0, 360, 45)])) < 1e-9


def test_smoothing_damps_a_harmonic_as_the_spectrum_says():
    """The kernel's eigenvalue at degree l is R^4 / ((l - 1) l (l + 1) (l + 2)), that of a thin spherical shell."""
    steps = np.arange(500) + 0.5
    even = np.column_stack([steps * 137.50776 % 360 - 180, np.degrees(np.arcsin(steps / 250 - 1))])
    halving = 500 / (4 * np.pi) * RADIUS**2 / (2 * 3 * 4 * 5)
    surface = OnSphere(ThinPlateSpline(smoothing=halving)).fit(Samples(even, harmonic(even)))
    np.testing.assert_allclose(surface.values(PROBES), harmonic(PROBES) / 2, atol=0.002)


def test_a_lattice_that_repeats_the_poles_and_the_antimeridian():
    sites = np.column_stack([axis.ravel() for axis in np.meshgrid(np.arange(-180, 181, 20), np.arange(-90, 91, 15))])
    surface = OnSphere(ThinPlateSpline(smoothing=0)).fit(Samples(sites, harmonic(sites)))
    np.testing.assert_allclose(surface.values(PROBES), harmonic(PROBES), atol=0.005)
