"""Blunders in a field that is smooth but steep, where the neighbours' median is too blunt a guide.

A lost minus sign or a misplaced decimal point may leave a value near the field's range. It still misses by far the
quadratic that all its neighbours follow closely.
"""

from __future__ import annotations

import numpy as np

from ...geometry.sampling import shuffling_keys
from ...numerics.arrays import Floats, Indices
from ...solvers.radial_function import polynomial_terms
from .neighbourhoods import Neighbourhoods, order_statistic

#: The neighbours for each term of the quadratic, which leaves enough to show how well it fits.
NEIGHBOURS_PER_TERM = 2.5
#: Damps the terms that neighbours along one line do not determine.
RIDGE = 1e-6
#: The field's usual miss is measured at about this many samples.
PROBES = 1000


def misfits(
    around: Neighbourhoods, sites: Floats, values: Floats, rows: Indices, probes: Indices, least: float
) -> Floats:
    """Each row's miss, over both its neighbours' worst and what nine samples in ten stay within. 0 up to ``least``."""
    terms = polynomial_terms(sites[:1], 2).shape[1]
    count = int(NEIGHBOURS_PER_TERM * terms)
    if not len(rows) or len(values) < 2 * count:
        return np.zeros(len(rows))

    def measure(some: Indices, near: Indices) -> Floats:
        offsets = sites[near] - sites[some, None]
        offsets /= np.abs(offsets).max(axis=1, keepdims=True) + 1e-300
        design = polynomial_terms(offsets.reshape(-1, sites.shape[1]), 2).reshape(len(some), count, terms)
        inverse = np.linalg.inv(design.transpose(0, 2, 1) @ design + RIDGE * np.eye(terms))
        centres = np.median(values[near], axis=1)
        theirs = (values[near] - centres[:, None])[:, :, None]
        coefficients = inverse @ (design.transpose(0, 2, 1) @ theirs)
        # The first term is the constant, and so the prediction. Its variance grows where it is an extrapolation.
        misses = np.abs(values[some] - centres - coefficients[:, 0, 0])
        worst = np.abs(theirs - design @ coefficients).max(axis=(1, 2))
        return np.column_stack([misses, misses / np.sqrt(1 + np.abs(inverse[:, 0, 0])), worst])

    misses, standardised, worst = around.apply(measure, rows, count).T
    if not (misses > least).any():
        return np.zeros(len(rows))
    probes = probes[np.argsort(shuffling_keys(sites[probes]))[:PROBES]]
    usual = around.apply(measure, probes, count)[:, 1]
    # Among dry gauges the miss is nil, and says nothing of how much rain varies where it falls.
    usual = usual[(usual > 0) | (values[probes] > values[probes].min())]
    scatter = np.maximum(worst, order_statistic(usual, 0.9) if len(usual) else np.inf)
    return np.where(misses > least, standardised / (scatter + 1e-300), 0)
