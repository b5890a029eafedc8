"""The numbers that a fit returns, and what it logs."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core_ext.arrays import Floats, root_mean_square
from ..core_ext.progress import Progress, silent
from ..core_ext.surface import Diagnostics, Surface
from .invocation import Invocation
from .reading.survey import Variable

POINTS_AT_ONCE = 1 << 17


def fitted_values(surface: Surface, variable: Variable, progress: Progress = silent) -> Floats:
    """The surface at each sample, without covariates' terms. NaN for those that were not fitted."""
    sites = variable.samples.sites
    fitted = np.empty(len(sites))
    for start in range(0, len(sites), POINTS_AT_ONCE):
        progress(start / len(sites))
        fitted[start : start + POINTS_AT_ONCE] = surface.values(sites[start : start + POINTS_AT_ONCE])
    if surface.diagnostics.used is not None:
        fitted[~surface.diagnostics.used] = np.nan
    return fitted


def fit_numbers(variable: Variable, diagnostics: Diagnostics, fitted: Floats) -> dict[str, Any]:
    """Every number that applies, under its output's name."""
    count = len(variable.samples)
    used = count if diagnostics.used is None else int(diagnostics.used.sum())
    residuals = variable.samples.values - fitted
    residuals = residuals[np.isfinite(residuals)]
    numbers = {
        "POINTS_USED": used,
        "POINTS_SKIPPED": variable.skipped,
        "POINTS_OUTSIDE": count - used,
        "RMSE": root_mean_square(residuals) if len(residuals) else None,
        "MAX_RESIDUAL": np.abs(residuals).max() if len(residuals) else None,
        "CV_RMSE": diagnostics.cv_rmse,
        "SMOOTHING_USED": diagnostics.smoothing,
        "TENSION_USED": diagnostics.tension,
        "MESH_SIZE_USED": diagnostics.mesh_size,
        "EFFECTIVE_DF": diagnostics.effective_df,
        "ROUGHNESS": diagnostics.roughness,
        "ITERATIONS": diagnostics.iterations,
        **diagnostics.numbers,
    }
    return {name: value.item() if isinstance(value, np.generic) else value for name, value in numbers.items()}


def log_fit(call: Invocation, diagnostics: Diagnostics, numbers: dict[str, Any]) -> dict[str, Any]:
    """Log the fit's notes, warnings and numbers. Gives the numbers that the algorithm declares as outputs."""
    for note in diagnostics.notes:
        call.note(note)
    for warning in diagnostics.warnings:
        call.warn(warning)
    labels = {output.name(): output.description() for output in call.algorithm.outputDefinitions()}
    declared = {name: value for name, value in numbers.items() if name in labels}
    for name, value in declared.items():
        if value is not None:
            call.note(f"{labels[name]}: {value:.6g}" if isinstance(value, float) else f"{labels[name]}: {value}")
    return declared
