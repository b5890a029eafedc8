"""Any method as an estimator for scikit-learn, which need not be installed."""

from __future__ import annotations

import dataclasses
import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..data.array_input import as_numbers
from ..data.samples import Samples
from ..data.window import Window, as_window
from ..messages import tr
from ..methods.smooth_surface import SmoothSurface
from ..model.method import Method
from ..numerics.arrays import Floats
from ..runtime.errors import InputError
from .area import continued
from .gridding import recipe_for

PARAMETERS = ("method", "mask", "transform_values", "anisotropy")


class SurfaceRegressor:
    """A surface with scikit-learn's ``fit``, ``predict`` and ``score``, and the defaults of ``grid``.

    The first two columns of ``X`` are the sites (three, for a volume), and any others are covariates. A search
    can vary the method's settings, under names such as ``method__smoothing``.

    With no mask, a surface that ends at the box of its sites goes on along its tangent planes, so that every fold is
    predicted. Outside a mask the prediction is NaN, as it is outside the hull for ``Triangulation``.

    Parameters
    ----------
    method : Method, optional
        The default is ``SmoothSurface()``.
    mask : Window or anything with ``__geo_interface__``, optional
        Polygons, in the units of the sites.
    transform_values : Transform or str
        "none", "log" or "square_root".
    anisotropy : Anisotropy, AnisotropyRule, str or None
        "automatic" follows the algorithm's default, and None turns it off.

    Attributes
    ----------
    surface_ : FittedField
    diagnostics_ : Diagnostics

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import SurfaceRegressor
    >>> sites = np.random.default_rng(0).random((150, 2))
    >>> values = np.sin(4 * sites[:, 0]) * sites[:, 1]
    >>> SurfaceRegressor().fit(sites[:100], values[:100]).score(sites[100:], values[100:]) > 0.99
    True
    """

    # How scikit-learn knew a regressor before version 1.6.
    _estimator_type = "regressor"

    def __init__(
        self,
        method: Method | None = None,
        mask: Any = None,
        transform_values: Any = "none",
        anisotropy: Any = "automatic",
    ) -> None:
        # Scikit-learn takes anything with an attribute "transform" for a transformer.
        self.method, self.mask, self.transform_values, self.anisotropy = method, mask, transform_values, anisotropy

    def fit(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> SurfaceRegressor:
        settings = {"transform": self.transform_values}
        if self.anisotropy != "automatic":
            settings["anisotropy"] = self.anisotropy
        recipe, mask = recipe_for(self.method, settings), as_window(self.mask)
        table: Any = X if np.ma.isMaskedArray(X) else as_numbers(X, "X")
        dimension = min(recipe.method.dimensions)
        _require_columns(table, dimension, math.inf)
        samples = Samples(table[:, :dimension], y, sample_weight, table[:, dimension:])
        fitted = recipe.fit(samples, mask)
        self.surface_ = fitted if mask else continued(fitted, recipe.method, Window.around(samples), math.inf)
        self.diagnostics_, self.n_features_in_ = fitted.surface.diagnostics, table.shape[1]
        return self

    def predict(self, X: ArrayLike, return_std: bool = False) -> Any:
        """The surface at ``X``; with ``return_std``, also its standard errors, where the method has them."""
        if not hasattr(self, "surface_"):
            raise InputError(tr("Call fit before predict."))
        table, dimension = as_numbers(X, "X"), self.surface_.surface.dimension
        _require_columns(table, self.n_features_in_, self.n_features_in_)
        places = table[:, :dimension], table[:, dimension:]
        values = self.surface_.values(*places)
        return (values, self.surface_.standard_errors(*places)) if return_std else values

    def score(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> float:
        """The coefficient of determination, R squared."""
        observed, predicted = as_numbers(y, "y"), self.predict(X)
        if observed.shape != predicted.shape:
            raise InputError(tr("Give one value for each row of X."))
        weights = None if sample_weight is None else as_numbers(sample_weight, "sample_weight")
        error = np.average((observed - predicted) ** 2, weights=weights)
        variance = np.average((observed - np.average(observed, weights=weights)) ** 2, weights=weights)
        return float(1 - error / variance) if variance else float(np.allclose(observed, predicted))

    def get_params(self, deep: bool = True) -> dict[str, Any]:
        parameters = {name: getattr(self, name) for name in PARAMETERS}
        method = self.method or SmoothSurface()
        nested = dataclasses.fields(method) if deep else ()
        return parameters | {f"method__{field.name}": getattr(method, field.name) for field in nested}

    def set_params(self, **parameters: Any) -> SurfaceRegressor:
        nested = {name.removeprefix("method__"): parameters[name] for name in parameters.keys() - set(PARAMETERS)}
        for name in parameters.keys() & set(PARAMETERS):
            setattr(self, name, parameters[name])
        if unknown := parameters.keys() - self.get_params().keys():
            raise InputError(tr("The regressor has no parameter '{name}'.").format(name=min(unknown)))
        if nested:
            self.method = dataclasses.replace(self.method or SmoothSurface(), **nested)
        return self

    def __repr__(self) -> str:
        return f"SurfaceRegressor({self.method or SmoothSurface()})"

    def __sklearn_tags__(self) -> Any:
        from sklearn.utils import RegressorTags, Tags, TargetTags

        return Tags("regressor", TargetTags(required=True), regressor_tags=RegressorTags())


def _require_columns(table: Floats, least: int, most: float) -> None:
    if table.ndim != 2 or not least <= table.shape[1] <= most:
        message = tr("X must have a row for each point and {count} columns, but has the shape {shape}.")
        raise InputError(message.format(count=least, shape=table.shape))
