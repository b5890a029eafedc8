"""Fixed boundary values: Stals and Roberts take ``c``, ``g`` and the multiplier there from a known function."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Callable

import numpy as np

from ...data.samples import Samples
from ...messages import tr
from ...numerics.arrays import Floats
from ...runtime.errors import InputError
from ...runtime.progress import Progress
from ..radial import ThinPlateSpline
from .elements import Elements
from .plate import Fields

# More points than this are averaged in bins before the thin plate is fitted.
GUIDE_POINTS = 1500


class Boundary(Enum):
    """The value is the index of the BOUNDARY parameter."""

    FREE = 0
    FIXED_VALUE = 1
    THIN_PLATE = 2


def level_boundary(elements: Elements, value: float) -> Fields:
    return Fields(np.full(elements.count, value), np.zeros(elements.indices.shape), np.zeros(elements.count))


@dataclass(frozen=True)
class Guide:
    """The function that a fixed boundary follows. With no ``gradients``, they are found by differences."""

    values: Callable[[Floats], Floats]
    gradients: Callable[[Floats], Floats] | None = None


def boundary_of(guide: Guide, elements: Elements) -> Fields:
    """The value of ``guide``, its gradient and minus its Laplacian, on the boundary nodes."""
    fields, fixed = level_boundary(elements, 0.0), elements.on_boundary
    points = elements.map_positions[fixed]
    fields.surface[fixed] = guide.values(points)
    # Differences over a cell, because a thin plate's own Laplacian is infinite at its sites.
    for axis, (step, side) in enumerate(zip(np.diag(elements.cells.spacing), elements.sides)):
        ahead, behind = guide.values(points + step), guide.values(points - step)
        fields.gradient[fixed, axis] = (ahead - behind) / (2 * side)
        fields.multiplier[fixed] -= (ahead + behind - 2 * fields.surface[fixed]) / side**2
    if guide.gradients is not None:
        fields.gradient[fixed] = guide.gradients(points) * elements.unit
    if not all(np.isfinite(field).all() for field in fields):
        raise InputError(
            tr(
                "The boundary function has no value at some places within two cells of the edge, or one that the "
                "transform does not accept. Define it a little beyond the mask."
            )
        )
    return fields


def thin_plate_guide(samples: Samples, smoothing: float | None, target_rmse: float | None, progress: Progress) -> Guide:
    if len(samples) <= GUIDE_POINTS:
        spline = ThinPlateSpline(smoothing, target_rmse).fit(samples, progress=progress)
    else:
        # Means keep the total weight, so alpha means the same for them. A target RMSE would not.
        spline = ThinPlateSpline(smoothing).fit(_binned(samples), progress=progress)
    return Guide(spline.values, spline.gradients)


def _binned(samples: Samples) -> Samples:
    low, high = samples.bounds
    size = samples.spacing * (len(samples) / GUIDE_POINTS) ** (1 / samples.dimension)
    counts = np.maximum((high - low) // size, 2).astype(np.int64)
    indices = np.minimum((samples.sites - low) / (high - low) * counts, counts - 1).astype(np.int64)
    bins = np.ravel_multi_index(tuple(indices.T), tuple(counts))
    totals = np.bincount(bins, samples.weights)

    def means(values: Floats) -> Floats:
        return np.bincount(bins, samples.weights * values)[totals > 0] / totals[totals > 0]

    sites = low + np.column_stack([means(axis) for axis in (samples.sites - low).T])
    return Samples(sites, means(samples.values), totals[totals > 0])
