"""What a fit gives: a surface, and what is known of its quality."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Callable, ClassVar

import numpy as np

from ..messages import tr
from ..numerics.arrays import Flags, Floats
from ..runtime.errors import InputError

# Marks a field that belongs to one run and is left out of a saved surface.
NOT_SAVED = {"saved": False}


@dataclass(eq=False)
class Diagnostics:
    """What a fit chose and found, in map units. None means that it does not apply to the method."""

    smoothing: float | None = None
    tension: float | None = None
    mesh_size: float | None = None
    effective_df: float | None = None
    roughness: float | None = None
    iterations: int | None = None
    cv_rmse: float | None = None
    #: The standard deviation of the noise on a value of weight 1.
    noise: float | None = None
    #: A method's own numbers, under the names of its algorithm's outputs.
    numbers: dict[str, float] = field(default_factory=dict)
    #: One for each covariate. The surface's values leave these terms out.
    covariate_coefficients: Floats | None = None
    #: Rows of (smoothing, score) from the search, lowest score best, and the score's name.
    criterion_curve: Floats | None = None
    criterion: str = ""
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    #: For each sample, whether it was fitted. Those outside a window method's window are not.
    used: Flags | None = field(default=None, metadata=NOT_SAVED)
    #: For each sample, its prediction from the others, with covariates' terms (NaN if unknown), where that is cheap.
    held_out: Floats | None = field(default=None, metadata=NOT_SAVED)


@dataclass(frozen=True, eq=False)
class Surface(ABC):
    """A fitted function of position.

    A subclass is a frozen dataclass whose fields are all that it needs: arrays, numbers, text, None,
    and tuples or dataclasses of those. The fields are what is saved, so their names are a file format.
    Anything derived from them, such as a search tree, is a ``cached_property``.

    Points are contiguous float64 arrays of shape (n, 2), or (n, 3) for a volume. Results are NaN where
    the surface is not defined, and do not depend on which other points are asked for in the same call.
    """

    #: Names the class in saved files, and so never changes.
    kind: ClassVar[str]

    diagnostics: Diagnostics

    @abstractmethod
    def values(self, points: Floats) -> Floats:
        """Shape (n,)."""

    @abstractmethod
    def gradients(self, points: Floats) -> Floats:
        """Shape (n, 2): the derivatives along x and y. A volume has a third."""

    @abstractmethod
    def hessians(self, points: Floats) -> Floats:
        """Shape (n, 2, 2): the second derivatives. ``differentiate`` serves where there is no formula."""

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        """Shape (n,): the uncertainty of the surface plus its ``covariates``' terms, without a new value's noise."""
        raise InputError(tr("This surface has no standard error. Fit it with 'Smooth surface' or 'Kriging'."))


def differentiate(function: Callable[[Floats], Floats], points: Floats, step: float) -> Floats:
    """Central differences of ``function`` along each axis, in a new last dimension."""
    slopes = []
    for axis, shift in enumerate(step * np.eye(points.shape[1])):
        ahead, behind = points + shift, points - shift
        # Far from the origin the step that was really taken differs from the one asked for.
        slopes.append(((function(ahead) - function(behind)).T / (ahead - behind)[:, axis]).T)
    return np.stack(slopes, axis=-1)
