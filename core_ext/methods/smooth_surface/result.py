"""From solved equations to surfaces and their diagnostics, in map units."""

from __future__ import annotations

import math

import numpy as np

from ...messages import tr
from ...model.surface import Diagnostics
from ...numerics.arrays import Floats
from ...runtime.progress import Progress, stage
from .equations import Equations
from .residuals import departures
from .surface import SplineSurface, Uncertainty


class Posterior:
    """What the fields that chose the same settings share: the uncertainty, and each point's pull on its own fit."""

    def __init__(self, equations: Equations, progress: Progress) -> None:
        self._equations = equations
        level, problem = equations.level, equations.level.problem
        first = problem.field_count
        smooths = (equations.smooths + level.baselines)[:, first:]
        covariate_smooths = np.empty((problem.covariate_count, len(level.pieces), 3, 3))
        for index, smooth in enumerate(smooths.T):
            covariate_smooths[index] = self._in_map_units(smooth, first + index)
        whitening = np.empty((0, 0))
        if problem.covariate_count:
            whitening = np.linalg.inv(np.linalg.cholesky(equations.covariate_information)).T
        spread = level.basis.quadratic_form(
            equations.selected_inverse(stage(progress, 0, 0.9)), stage(progress, 0.9, 1)
        )
        spread /= problem.unit_weight
        spread[~level.inhabited[level.cut.regions]] = np.nan
        self._uncertainty = Uncertainty(
            spread, covariate_smooths, whitening / problem.scales[first:, None] / math.sqrt(problem.unit_weight)
        )
        covariates = problem.covariates
        variances = self._uncertainty.relative_variances(level.pieces, problem.sites, level.located, covariates)
        self._leverages = np.minimum(variances * problem.weights * problem.unit_weight, 1)

    def surface(self, field: int, coefficients: Floats, freedom: int, leaves_one_out: bool) -> SplineSurface:
        """The surface whose departure from the baseline has those ``coefficients``."""
        equations, level, problem = self._equations, self._equations.level, self._equations.level.problem
        first, scale, mixing = problem.field_count, problem.scales[field], equations.mixing[:, field]
        effects = -mixing[first:] * scale / problem.scales[first:]
        polynomials = self._in_map_units(coefficients + level.baselines @ mixing, field)
        polynomials[:, 0, 0] -= effects @ problem.offsets[first:]

        residuals = departures(level, coefficients, mixing)
        effective_df = float(np.nansum(self._leverages))
        left = len(problem) - effective_df
        # Near interpolation the residuals say nothing of the noise, but the likelihood still does.
        if left > 0.1 * len(problem):
            variance = float(np.nansum(problem.weights * residuals**2)) / left
        else:
            variance = equations.objectives[field] / max(freedom, 1)
        bent = coefficients @ level.basis.multiply(level.penalty.bending, coefficients[:, None])[:, 0]
        diagnostics = Diagnostics(
            smoothing=equations.stiffness * level.size**2 * problem.unit_weight,
            tension=equations.tension / level.size,
            mesh_size=level.size,
            effective_df=effective_df,
            roughness=max(float(bent), 0.0) * (scale / level.size) ** 2,
            noise=scale * math.sqrt(variance * problem.unit_weight),
            covariate_coefficients=effects if len(effects) else None,
        )
        if leaves_one_out:
            # A point that alone holds up its part of the surface cannot be predicted without it.
            slack = np.where(self._leverages < 1 - 1e-9, 1 - self._leverages, np.nan)
            diagnostics.held_out = problem.offsets[field] + scale * (problem.columns[field] - residuals / slack)
        empty = np.bincount(level.cut.regions, level.cut.areas)[~level.inhabited]
        # Slivers between barriers that nearly coincide hold no raster cell, and are not worth a warning.
        empty = empty[empty > 1e-6 * level.cut.areas.sum()]
        if len(empty):
            diagnostics.warnings.append(
                tr(
                    "{count} parts of the area ({percent:.2g}% of it) have no points and are cut off from those that "
                    "do, so they are NoData. Add points there to map them."
                ).format(count=len(empty), percent=100 * empty.sum() / level.cut.areas.sum())
            )
        return SplineSurface(diagnostics, level.pieces, polynomials, self._uncertainty)

    def _in_map_units(self, coefficients: Floats, column: int) -> Floats:
        level = self._equations.level
        polynomials = level.basis.polynomials(coefficients) * level.problem.scales[column]
        polynomials[:, 0, 0] += level.problem.offsets[column]
        polynomials[~level.inhabited[level.cut.regions]] = np.nan
        return polynomials
