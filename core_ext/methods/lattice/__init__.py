"""Tensor product splines and rectangular elements (Lancaster and Salkauskas, Curve and Surface Fitting, 8 and 9)."""

from .elements import Element
from .method import Ends, LatticeSpline, spline_nodes
from .surface import LatticeSurface

__all__ = ["Element", "Ends", "LatticeSpline", "LatticeSurface", "spline_nodes"]
