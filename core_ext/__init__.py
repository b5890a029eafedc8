"""The mathematics of Lamina, and its Python API (docs/python.md). Nothing here imports QGIS, Qt or GDAL.

Names load on first use, so that starting QGIS does not pay for NumPy and SciPy.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_NAMES_IN = {
    "model.anisotropy": ("Anisotropy",),
    "runtime.errors": ("Cancelled", "InputError", "LaminaError", "LimitError", "MissingKernelError", "SolverError"),
    "model.fitted_field": ("FittedField",),
    "data.grid": ("Grid",),
    "model.method": ("Method", "SmoothingMethod"),
    "methods.finite_element": ("FiniteElementSpline",),
    "methods.finite_window": ("FiniteWindowSpline",),
    "methods.kriging": ("Kriging",),
    "methods.lattice": ("LatticeSpline",),
    "methods.moving_least_squares": ("MovingLeastSquares",),
    "methods.multiquadric": ("LeastSquaresMultiquadric",),
    "methods.natural_neighbour": ("NaturalNeighbourSpline",),
    "methods.nearest_neighbour": ("NearestNeighbour",),
    "methods.radial": ("RadialBasis", "ThinPlateSpline"),
    "methods.smooth_surface": ("SmoothSurface",),
    "methods.sphere.method": ("OnSphere",),
    "methods.trend_surface": ("TrendSurface",),
    "methods.triangulation": ("Triangulation",),
    "methods.volume_spline": ("VolumeSpline",),
    "recipe": ("AnisotropyRule", "KeepSign", "Outliers", "Recipe", "ValueKind"),
    "recipe.offsets": ("estimate_offsets",),
    "shortcuts.gridding": ("grid",),
    "shortcuts.raster": ("Raster",),
    "shortcuts.regressor": ("SurfaceRegressor",),
    "data.samples": ("Samples",),
    "model.surface": ("Diagnostics", "Surface"),
    "surface_file": ("SavedSurface", "load_surface", "save_surface"),
    "data.transform": ("Transform",),
    "recipe.validation": ("assign_folds", "cross_validate"),
    "data.window": ("Window",),
}
_MODULE_OF = {name: module for module, names in _NAMES_IN.items() for name in names}

__all__ = sorted(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
