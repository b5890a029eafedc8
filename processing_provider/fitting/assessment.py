"""How well a field was fitted: its residuals, the numbers that a run returns, and what it logs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core_ext.data.transform import Transform
from ...core_ext.data.window import Window
from ...core_ext.messages import tr
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.numerics.arrays import Indices, root_mean_square
from ...core_ext.recipe import Recipe
from ...core_ext.recipe.residuals import Residuals
from ...core_ext.recipe.validation import assign_folds, cross_validate
from ...core_ext.runtime.errors import Cancelled, LaminaError
from ...core_ext.runtime.progress import Progress, silent
from ..reading.covariates import Covariates
from ..reading.survey import Variable
from ..run.invocation import Invocation

FOLDS = 5
# Past this many points one fold says enough, and five would cost five more fits.
MOST_POINTS_FOR_ALL_FOLDS = 2000


@dataclass(frozen=True, eq=False)
class Assessment:
    variable: Variable
    fitted: FittedField
    residuals: Residuals
    #: How the held-out values were made, in words.
    validation: str
    cv_rmse: float | None

    @classmethod
    def of(cls, variable: Variable, fitted: FittedField, progress: Progress = silent) -> Assessment:
        residuals, how = (
            Residuals.of(fitted, variable.samples, progress),
            tr("Each point is predicted from all the others."),
        )
        return cls(variable, fitted, residuals, how, fitted.surface.diagnostics.cv_rmse)

    def cross_validated(self, recipe: Recipe, lines: Indices, window: Window, progress: Progress) -> Assessment:
        """With held-out values from folds, unless the method has given its own. ``lines`` is as in ``assign_folds``."""
        samples = self.variable.samples
        # The next sample along a line predicts almost perfectly, so lines are held out whole.
        if np.isfinite(self.residuals.held_out).any() and not len(lines):
            return self
        try:
            folds = assign_folds(samples, FOLDS, lines=lines)
            how = tr("Each fifth of the data is predicted from the rest.")
            if len(samples) > MOST_POINTS_FOR_ALL_FOLDS:
                folds, how = np.where(folds == 0, 0, -1), tr("A fifth of the data is predicted from the rest.")
            predicted = cross_validate(recipe, samples, folds, window, progress)
        except Cancelled:
            raise
        except LaminaError:
            predicted, how = (
                np.full(len(samples), np.nan),
                tr("The method cannot be fitted with part of this data held out."),
            )
        predicted[np.isnan(self.residuals.fitted)] = np.nan
        errors = (samples.values - predicted)[np.isfinite(predicted)]
        rmse = root_mean_square(errors) if len(errors) else None
        return replace(self, residuals=replace(self.residuals, held_out=predicted), validation=how, cv_rmse=rmse)

    @cached_property
    def numbers(self) -> dict[str, Any]:
        """Every number that may be returned, under its output's name. None where it does not apply."""
        diagnostics, count = self.fitted.surface.diagnostics, len(self.variable.samples)
        used = count if diagnostics.used is None else int(diagnostics.used.sum())
        misses = self.residuals.observed - self.residuals.fitted
        misses = misses if (known := np.isfinite(misses)).all() else misses[known]
        numbers = {
            "POINTS_USED": used,
            "POINTS_SKIPPED": self.variable.skipped,
            "POINTS_OUTSIDE": count - used,
            "RMSE": root_mean_square(misses) if len(misses) else None,
            "MAX_RESIDUAL": max(misses.max(), -misses.min()) + 0.0 if len(misses) else None,
            "GAP_RMSE": None,
            "RANGE_USED": None,
            "CV_RMSE": self.cv_rmse,
            "SMOOTHING_USED": diagnostics.smoothing,
            "TENSION_USED": diagnostics.tension,
            "MESH_SIZE_USED": diagnostics.mesh_size,
            "EFFECTIVE_DF": diagnostics.effective_df,
            "ROUGHNESS": diagnostics.roughness,
            "ITERATIONS": diagnostics.iterations,
            "ANISOTROPY_RATIO_USED": None,
            "ANISOTROPY_ANGLE_USED": None,
            "COVARIATE_COEFFICIENTS": ",".join(map(repr, self.fitted.coefficients.tolist())) or None,
            **diagnostics.numbers,
        }
        return {name: value.item() if isinstance(value, np.generic) else value for name, value in numbers.items()}

    def returned(self, call: Invocation) -> dict[str, Any]:
        """The numbers that the algorithm declares as outputs."""
        return {name: value for name, value in self.numbers.items() if call.algorithm.outputDefinition(name)}

    def figures(self, call: Invocation, covariates: Covariates) -> list[tuple[str, str]]:
        """The label and text of each result, for people."""
        figures = [
            (call.algorithm.outputDefinition(name).description(), number_text(value))
            for name, value in self.returned(call).items()
            if isinstance(value, (int, float))
        ]
        for raster, coefficient in zip(covariates.rasters, self.fitted.coefficients):
            figures.append((tr("Coefficient of '{layer}'").format(layer=raster.name), number_text(coefficient)))
        return figures

    def log(self, call: Invocation, covariates: Covariates, named: bool) -> None:
        """With ``named``, each line says which field it is about."""
        prefix = f"{self.variable.name}: " if named else ""
        diagnostics = self.fitted.surface.diagnostics
        for note in diagnostics.notes:
            call.note(prefix + note)
        for warning in diagnostics.warnings:
            call.warn(prefix + warning)
        for label, text in self.figures(call, covariates):
            call.note(f"{prefix}{label}: {text}")


def number_text(value: float) -> str:
    return str(value) if isinstance(value, int) else f"{value:.6g}"


def transform_note(transform: Transform) -> str:
    if transform is Transform.NONE:
        return ""
    return tr(
        "The raster is transformed back, and estimates the median at each place, not the mean. Errors are in the "
        "units of the data; the smoothing, roughness and coefficients are on the transformed scale."
    )
