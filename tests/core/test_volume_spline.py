"""The spline through a volume, in both its forms."""

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import cdist

from lamina.core_ext import Cancelled, InputError, Samples
from lamina.core_ext.methods.finite_element import Boundary
from lamina.core_ext.methods.volume_spline import VolumeForm, VolumeSpline, likeliest_vertical_scale
from lamina.core_ext.model.surface import differentiate
from lamina.core_ext.numerics.arrays import root_mean_square
from lamina.core_ext.runtime.progress import silent

SITES = np.random.default_rng(0).random((300, 3))
PROBES = np.random.default_rng(1).uniform(0.1, 0.9, (500, 3))
FORMS = pytest.mark.parametrize(
    "form", [{"mesh_size": 0.15}, {"form": VolumeForm.RADIAL_BASIS}], ids=["mesh", "radial"]
)


def blob(points):
    return np.exp(-6 * np.square(points - 0.5).sum(axis=1))


def test_radial_form_is_the_linear_kernel_on_scaled_heights():
    scales = (1, 1, 3)
    ours = VolumeSpline(1e-3, form=VolumeForm.RADIAL_BASIS, vertical_scale=3).fit(Samples(SITES, blob(SITES)))
    theirs = RBFInterpolator(SITES * scales, blob(SITES), smoothing=8 * np.pi * 1e-3, kernel="linear", degree=1)
    np.testing.assert_allclose(ours.values(PROBES), theirs(PROBES * scales), atol=1e-7)


def test_alpha_means_the_same_in_both_forms():
    samples = Samples(50 * SITES, blob(SITES))
    mesh, radial, smoother = (
        VolumeSpline(alpha, vertical_scale=1, **form).fit(samples).values(50 * PROBES)
        for alpha, form in [(1, {"mesh_size": 4}), *((alpha, {"form": VolumeForm.RADIAL_BASIS}) for alpha in (1, 2))]
    )
    assert root_mean_square(mesh - radial) < 0.5 * root_mean_square(smoother - radial)


def test_error_falls_as_the_square_of_the_mesh_size():
    sites = np.random.default_rng(2).random((30_000, 3))
    surfaces = [
        VolumeSpline(1e-6, None, size, vertical_scale=1).fit(Samples(sites, blob(sites))) for size in (0.13, 0.065)
    ]
    coarse, fine = (root_mean_square(surface.values(PROBES) - blob(PROBES)) for surface in surfaces)
    assert coarse / fine == pytest.approx(4, rel=0.15)


@pytest.mark.parametrize("boundary", list(Boundary))
def test_converges_at_every_alpha(boundary):
    methods = [VolumeSpline(alpha, None, 0.12, boundary, vertical_scale=1) for alpha in (0, 1e-7, 1e-3, 1e9)]
    assert max(method.fit(Samples(SITES, blob(SITES))).diagnostics.iterations for method in methods) < 45


@FORMS
def test_reproduces_linear_functions_even_beyond_the_data(form):
    surface = VolumeSpline(**form).fit(Samples(SITES, 4 + SITES @ (1, -2, 3)))
    np.testing.assert_allclose(surface.values(3 * PROBES - 1), 4 + (3 * PROBES - 1) @ (1, -2, 3), atol=1e-7)


@FORMS
def test_derivatives_are_with_respect_to_unscaled_heights(form):
    surface = VolumeSpline(1e-3, vertical_scale=0.5, **form).fit(Samples(SITES, blob(SITES)))
    for derivative, function in ((surface.gradients, surface.values), (surface.hessians, surface.gradients)):
        np.testing.assert_allclose(derivative(PROBES[:20]), differentiate(function, PROBES[:20], 1e-6), atol=1e-4)


@FORMS
def test_row_order_and_origin_do_not_matter(form):
    shift, order = (4.5e5, 5.8e6, -300), np.random.default_rng(3).permutation(120)
    first = VolumeSpline(**form).fit(Samples(SITES[:120], blob(SITES[:120])))
    second = VolumeSpline(**form).fit(Samples(SITES[order] + shift, blob(SITES[order])))
    np.testing.assert_allclose(second.values(PROBES + shift), first.values(PROBES), atol=1e-6)


@pytest.mark.parametrize("scale", [1, 40, 0.05])
def test_finds_the_vertical_scale(scale):
    samples = Samples(SITES / (1, 1, scale), blob(SITES))
    assert likeliest_vertical_scale(samples, silent) == pytest.approx(scale, rel=0.25)


def test_cancel_is_heard():
    def cancel(fraction):
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        VolumeSpline(mesh_size=0.2, vertical_scale=1).fit(Samples(SITES, blob(SITES)), progress=cancel)


def test_what_cannot_be_fitted_is_refused():
    with pytest.raises(InputError, match="one plane"):
        VolumeSpline().fit(Samples(SITES * (1, 1, 0), blob(SITES)))
    with pytest.raises(InputError, match="no mesh"):
        VolumeSpline(mesh_size=1, form=VolumeForm.RADIAL_BASIS)


def test_the_radial_form_takes_other_kernels():
    scaled, terms = SITES * (1, 1, 3), np.column_stack([np.ones(len(SITES)), SITES])
    system = np.block([[cdist(scaled, scaled) ** 3, terms], [terms.T, np.zeros((4, 4))]])
    solution = np.linalg.solve(system, np.append(blob(SITES), np.zeros(4)))
    expected = np.column_stack([cdist(PROBES * (1, 1, 3), scaled) ** 3, np.ones(len(PROBES)), PROBES]) @ solution
    method = VolumeSpline(0, form=VolumeForm.RADIAL_BASIS, vertical_scale=3, kernel="cubic")
    np.testing.assert_allclose(method.fit(Samples(SITES, blob(SITES))).values(PROBES), expected, atol=1e-8)
    with pytest.raises(InputError, match="Set METHOD"):
        VolumeSpline(kernel="cubic")
