"""What is to be fitted, apart from any mesh."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...geometry.cut_cells import Walls
from ...numerics.arrays import Floats


class Problem:
    """One or more fields that share their sites, weights and covariates.

    ``columns`` are the fields and then the covariates, each less its ``offset`` and over its ``scale``. The weights
    are over their median, which ``smoothing`` is then relative to.
    """

    def __init__(self, fields: Sequence[Samples], window: Window, walls: Walls, boundary_value: float | None) -> None:
        self.window, self.walls = window, walls
        self.span = float(np.max(window.bounds[1] - window.bounds[0]))
        self.sites, self.covariates = fields[0].sites, fields[0].covariates
        self.bounds, self.spacing = fields[0].bounds, fields[0].spacing
        weights = fields[0].weights
        self.unit_weight = float(np.median(weights) if np.ptp(weights) else weights[0])
        self.weights = weights / self.unit_weight if self.unit_weight != 1 else weights
        self.field_count, self.covariate_count = len(fields), self.covariates.shape[1]
        self.holds_shore = boundary_value is not None

        given = [*(samples.values for samples in fields), *self.covariates.T]
        self.offsets = np.array([column.mean() if boundary_value is None else boundary_value for column in given])
        self.columns = [column - offset for column, offset in zip(given, self.offsets)]
        self.scales = np.array([max(column.max(), -column.min()) or 1.0 for column in self.columns])
        for column, scale in zip(self.columns, self.scales):
            column /= scale

    def __len__(self) -> int:
        return len(self.sites)

    @cached_property
    def products(self) -> Floats:
        """``sum w y_i y_j`` for each pair of columns. Not a dot product, which rounds too much over millions."""
        products = np.zeros((len(self.columns), len(self.columns)))
        for i, one in enumerate(self.columns):
            # Fields are fitted apart, so they need no products with each other.
            for j in (i, *range(max(i + 1, self.field_count), len(self.columns))):
                products[i, j] = products[j, i] = np.sum(self.weights * one * self.columns[j])
        return products

    @cached_property
    def length(self) -> float:
        """The side of a square as large as the window. Settings are searched in this unit, so units do not matter."""
        return math.sqrt(self.window.area)
