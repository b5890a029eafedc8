"""A method together with what any method can be given: a transform of the values, and anisotropy."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..data.samples import Samples
from ..data.transform import Transform
from ..data.window import Window
from ..model.anisotropy import Anisotropy
from ..model.fitted_field import FittedField
from ..model.method import Method
from ..model.surface import Surface
from ..numerics.arrays import root_mean_square
from ..runtime.progress import Progress, silent
from .anisotropy_choice import AnisotropyRule, fit_with_anisotropy

__all__ = ["AnisotropyRule", "Recipe"]


@dataclass(frozen=True)
class Recipe:
    """Everything that turns samples into a fitted field. Cross-validation repeats a recipe, tuning and all."""

    method: Method
    transform: Transform = Transform.NONE
    anisotropy: Anisotropy | AnisotropyRule | None = None

    def fit(self, samples: Samples, window: Window | None = None, progress: Progress = silent) -> FittedField:
        return self.fit_many({"value": samples}, window, progress)[0]

    def fit_many(
        self, fields: Mapping[str, Samples], window: Window | None = None, progress: Progress = silent
    ) -> list[FittedField]:
        """Each named field, the same as if it were fitted alone.

        ``cv_rmse`` is on the scale of the data. The other diagnostics are on the fitted scale.
        """
        method = self.method if self.transform is Transform.NONE else self.method.revalued(self.transform.forward)
        scaled = [self.transform.applied_to(samples) for samples in fields.values()]
        surfaces = fit_with_anisotropy(method, self.anisotropy, scaled, window, progress)
        if self.transform is not Transform.NONE:
            for samples, surface in zip(fields.values(), surfaces):
                self._restate_held_out_error(samples, surface)
        return [FittedField(name, surface, self.transform) for name, surface in zip(fields, surfaces)]

    def _restate_held_out_error(self, samples: Samples, surface: Surface) -> None:
        diagnostics = surface.diagnostics
        diagnostics.cv_rmse = None
        if diagnostics.held_out is not None:
            errors = samples.values - self.transform.back(diagnostics.held_out)
            if np.isfinite(errors).any():
                diagnostics.cv_rmse = root_mean_square(errors[np.isfinite(errors)])
