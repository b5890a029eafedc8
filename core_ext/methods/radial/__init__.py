"""Thin plate splines and radial basis functions: one global spline, in two or three dimensions."""

from ...solvers.radial_function import Kernel
from .method import RadialBasis, ThinPlateSpline
from .solver_names import Solver
from .surface import RadialSurface

__all__ = ["Kernel", "RadialBasis", "RadialSurface", "Solver", "ThinPlateSpline"]
