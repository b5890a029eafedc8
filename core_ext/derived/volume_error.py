"""The standard error of a volume, from the standard errors of the surface.

The variance of an integral is the double integral of the errors' covariance. A surface knows only the diagonal of that,
so the rest is modelled: the error at a place is taken to hold over a patch around it, and patches to be independent.

A patch has two parts. The first carries the noise, and for n evenly spread samples with noise s it gives the textbook
``area * s / sqrt(n)``, however much the fit smooths. The second carries what the samples missed. A whole gap rises or
falls together, so that part grows with the square of the distance to the nearest site.
"""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Floats

#: A patch's area over the squared distance to the nearest site. It was fitted to the exact block kriging variances of
#: Matérn fields, of three smoothnesses and surveyed in five ways. scripts/manual/volume_errors.py checks it.
PATCH_IN_GAP = 1.6


def volume_error(errors: Floats, noises: Floats, distances: Floats, area: float, area_per_sample: float) -> float:
    """The surface's standard ``errors``, the ``noises`` of a sample and the ``distances`` to the nearest site are at
    places spread evenly over ``area``. ``area_per_sample`` is that of the whole survey.
    """
    if not len(errors):
        return 0.0
    independent = noises**2 * area_per_sample + PATCH_IN_GAP * (errors * distances) ** 2
    # No patch reaches beyond the area. One that covers it gives the bound for errors that are all of one sign.
    together = errors**2 * area
    # This is the smaller of the two where they differ much.
    variances = independent * together / np.maximum(np.hypot(independent, together), np.finfo(float).tiny)
    return float(np.sqrt(area * variances.mean()))
