"""What a fit gives: a surface, and what is known of its quality."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Any, Callable, ClassVar

import numpy as np

from ..data.array_input import at_any_points
from ..messages import tr
from ..numerics.arrays import Flags, Floats
from ..runtime.errors import InputError

# Marks a field that belongs to one run and is left out of a saved surface.
NOT_SAVED = {"saved": False}
# The methods of a surface that take points.
EVALUATORS = ("values", "gradients", "hessians", "standard_errors", "noise_at")


@dataclass(eq=False)
class Diagnostics:
    """What a fit chose and found, in map units. None means that it does not apply to the method.

    The API prints nothing, so read ``warnings`` after a fit.

    Attributes
    ----------
    smoothing, tension, mesh_size : float or None
        The settings used, whether given or chosen. The tension is in 1/length, and the mesh size is a length.
    effective_df : float or None
        The trace of the matrix that maps the values to the fitted values: 3 for a plane, n for an interpolant.
    cv_rmse, noise : float or None
        The leave-one-out error, and the standard deviation of a value of weight 1, in the units of the values.
    held_out, used : ndarray of shape (n,) or None
        For each sample, its prediction from the others, and whether it was fitted.
    notes, warnings : list of str
        What was decided for the user, and what may make the surface wrong.

    Examples
    --------
    >>> from lamina.core_ext import Samples, TrendSurface
    >>> samples = Samples([(0, 0), (1, 0), (0, 1), (1, 1), (2, 2)], [1.0, 2.1, 2.9, 4.0, 7.1])
    >>> diagnostics = TrendSurface(degree=1).fit(samples).diagnostics
    >>> diagnostics.cv_rmse < 0.5, diagnostics.warnings
    (True, [])
    """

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

    Points have the shape (n, 2), or (n, 3) for a volume, in the units of the sites. They may be lists, integers, a
    data frame or an array in any memory order. Results are NaN where the surface is not defined, masked where the
    points are masked, and do not depend on which other points are asked for in the same call.

    Notes
    -----
    A subclass is a frozen dataclass whose fields are all that it needs: arrays, numbers, text, None,
    and tuples or dataclasses of those. The fields are what is saved, so their names are a file format.
    Anything derived from them, such as a search tree, is a ``cached_property``.
    Its methods receive finite, contiguous float64 points, because this class converts them first.

    Examples
    --------
    >>> from lamina.core_ext import Samples, TrendSurface
    >>> surface = TrendSurface(degree=1).fit(Samples([(0, 0), (1, 0), (0, 1), (1, 1)], [1, 3, 4, 6]))
    >>> surface.values([(2, 2)]).round(6).tolist(), surface.gradients([(2, 2)]).round(6).tolist()
    ([11.0], [[2.0, 3.0]])
    """

    #: Names the class in saved files, and so never changes.
    kind: ClassVar[str]

    diagnostics: Diagnostics

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        for name in EVALUATORS:
            if name in vars(cls):
                setattr(cls, name, at_any_points(vars(cls)[name]))

    @property
    def dimension(self) -> int:
        """The number of coordinates of a point. A surface that wraps an ``inner`` one has that one's."""
        inner = getattr(self, "inner", None)
        return 2 if inner is None else int(inner.dimension)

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

    def noise_at(self, points: Floats) -> Floats:
        """Shape (n,): the standard deviation of the noise on a new value of weight 1, or NaN if it is unknown."""
        return np.full(len(points), np.nan if self.diagnostics.noise is None else self.diagnostics.noise)


def differentiate(function: Callable[[Floats], Floats], points: Floats, step: float) -> Floats:
    """Central differences of ``function`` along each axis, in a new last dimension."""
    slopes = []
    for axis, shift in enumerate(step * np.eye(points.shape[1])):
        ahead, behind = points + shift, points - shift
        # Far from the origin the step that was really taken differs from the one asked for.
        slopes.append(((function(ahead) - function(behind)).T / (ahead - behind)[:, axis]).T)
    return np.stack(slopes, axis=-1)
