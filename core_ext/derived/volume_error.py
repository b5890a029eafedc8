"""The standard error of a volume, from the standard errors of the surface.

The variance of an integral is the double integral of the errors' covariance. A surface knows only the diagonal of that,
so the rest is modelled: the error at a place is taken to hold over a patch around it, and patches to be independent.

Among the data, a patch is the area that falls to one degree of freedom of the fit. For n evenly spread samples with
noise s this gives the textbook ``area * s / sqrt(n)``, however much the fit smooths. In a gap the whole gap rises or
falls together, so the patch grows with the square of the distance to the nearest site.
"""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Floats

#: A patch's area over the squared distance to the nearest site. It is that of the empty circle about the place.
PATCH_IN_GAP = np.pi


def volume_error(errors: Floats, distances: Floats, area: float, area_per_freedom: float) -> float:
    """``errors`` and ``distances`` to the nearest site are at places spread evenly over ``area``."""
    if not len(errors):
        return 0.0
    patches = area_per_freedom + PATCH_IN_GAP * distances**2
    # No patch reaches beyond the area. One that covers it gives the bound for errors that are all of one sign.
    overlaps = patches * area / np.hypot(patches, area)
    return float(np.sqrt(area * np.mean(errors**2 * overlaps)))


def degrees_of_freedom(errors_at_sites: Floats, noise: float | None, count: float) -> float:
    """Those of a fit to ``count`` samples: the sum of their leverages, each a site's variance over the noise's."""
    leverage = float(np.nanmean(np.minimum(errors_at_sites / noise, 1) ** 2)) if noise else 1.0
    return max(leverage * count, 1.0)
