"""From a solved fit to a surface and its diagnostics, in map units."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...messages import tr
from ...model.surface import Diagnostics
from ...numerics.arrays import Floats
from ...runtime.progress import Progress, stage
from .errors.local_scale import LocalScale
from .errors.scaling import Scaling, scaling_in_gaps
from .surface import SplineSurface, Uncertainty
from .system.penalty import Settings
from .system.posterior import Holes, Posterior, in_map_units
from .system.scores import Score, Totals
from .tiles.layer import Layer

# The residuals tell the noise only if they keep this share of the points' degrees of freedom.
LEAST_FREE_SHARE = 0.1


@dataclass(frozen=True, eq=False)
class Fit:
    """``coefficients`` are those of the spline of ``posterior``, over which come any ``layers``."""

    posterior: Posterior
    settings: Settings
    coefficients: Floats
    covariate_effects: Floats
    #: Empty if the fit was not to be assessed.
    scores: list[Score]
    finest: float
    roughness: float
    iterations: int
    is_bounded: bool
    interpolates: bool
    #: The noise according to the likelihood, which still knows it near interpolation.
    likely_noise: float | None = None
    error_scale: float = 1.0
    layers: tuple[Layer, ...] = ()


def surface_of(
    fit: Fit, field: int, holes: Callable[[Progress], list[Holes]] | None, progress: Progress
) -> SplineSurface:
    posterior, equations = fit.posterior, fit.posterior.equations
    data, problem = equations.data, equations.data.problem
    # A tiled fit has its field alone, with the covariates' terms taken out already.
    column = field if problem.field_count > 1 else 0
    polynomials = in_map_units(equations, fit.coefficients, column)
    if problem.covariate_count:
        polynomials[:, 0, 0] -= fit.covariate_effects @ problem.offsets[problem.field_count :]
    diagnostics = Diagnostics(
        smoothing=fit.settings.smoothing * problem.unit_weight,
        tension=fit.settings.tension,
        mesh_size=fit.finest,
        roughness=fit.roughness,
        iterations=fit.iterations,
        covariate_coefficients=fit.covariate_effects if len(fit.covariate_effects) else None,
    )
    if math.isfinite(fit.settings.range):
        diagnostics.numbers["RANGE_USED"] = fit.settings.range
    standardised = _assess(fit, column, diagnostics) if fit.scores else None
    progress(0.1)
    local_scale, scaling = LocalScale.of(*standardised) if standardised else None, Scaling(fit.error_scale)
    if standardised and holes and diagnostics.noise:
        scaling = scaling_in_gaps(*standardised, diagnostics.noise, holes(stage(progress, 0.2, 0.9))) or scaling
    if fit.is_bounded:
        diagnostics.notes.append(tr("The bounds shape the surface. Its error estimates do not allow for them."))
    areas = np.bincount(data.space.regions, data.space.areas)
    # Slivers between barriers that nearly coincide hold no raster cell, and are not worth a warning.
    empty = areas[~data.has_data & (areas > 1e-6 * areas.sum())]
    if len(empty):
        diagnostics.warnings.append(
            empty_parts_warning(len(empty), empty.sum() * data.space.size**2 / problem.domain.mapped_area)
        )
    uncertainty = Uncertainty(posterior.spread, posterior.covariate_smooths, posterior.whitening)
    return SplineSurface(
        diagnostics,
        data.space.pieces,
        polynomials,
        uncertainty,
        error_scale=scaling.factor,
        layers=fit.layers,
        local_scale=local_scale,
        local_power=scaling.power,
        variance_floor=scaling.floor,
    )


def empty_parts_warning(count: int, share: float) -> str:
    return tr(
        "{count} parts of the area ({percent:.2g}% of it) have no points and are cut off from those that "
        "do, so they are NoData. Add points there to map them."
    ).format(count=count, percent=100 * share)


def _assess(fit: Fit, column: int, diagnostics: Diagnostics) -> tuple[Floats, Floats] | None:
    """Fill in the noise, the degrees of freedom and the leave-one-out errors.

    Gives the sites that have such an error, and its square over the variance that is expected of it.
    """
    totals = Totals.of(fit.scores)
    share = totals.leveraged_points / max(totals.points, 1)
    diagnostics.effective_df = totals.leverages / share if share else None
    left = totals.leveraged_points - totals.leverages
    if fit.likely_noise is None or left > LEAST_FREE_SHARE * totals.leveraged_points:
        diagnostics.noise = math.sqrt(totals.weighted_squares / max(left, 1e-300))
    else:
        diagnostics.noise = fit.likely_noise
    if fit.interpolates:
        return None
    points = fit.posterior.equations.data.problem.gather()
    leveraged = [score for score in fit.scores if score.errors is not None]
    diagnostics.held_out = _by_row(len(points.sites), [(score.rows, score.errors) for score in leveraged])
    np.subtract(points.columns[column], diagnostics.held_out, out=diagnostics.held_out)
    if not totals.paired_squares:
        return None
    if share < 1:
        # The sampled tiles give the ratio of the two errors, and all the tiles give the residuals.
        ratio = totals.held_out_squares / totals.paired_squares
        diagnostics.cv_rmse = math.sqrt(ratio * totals.squares / totals.points)
        note = tr("The leave-one-out error is estimated from {percent:.0f}% of the points. A report uses all.")
        diagnostics.notes.append(note.format(percent=100 * share))
        return None
    variances = _by_row(len(points.sites), [(score.rows, score.variances) for score in leveraged])
    usable = np.flatnonzero(np.isfinite(variances))
    return np.take(points.sites, usable, axis=0), variances[usable] / diagnostics.noise**2


def _by_row(count: int, parts: list[tuple[Any, Any]]) -> Floats:
    """The values of each of the ``parts`` at its rows, and NaN elsewhere."""
    joined = np.full(count, np.nan)
    for rows, values in parts:
        joined[rows] = values
    return joined
