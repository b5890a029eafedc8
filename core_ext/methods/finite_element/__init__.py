"""Stals and Roberts' discrete thin plate spline: mixed, piecewise linear finite elements in two or three dimensions."""

from .boundary import Boundary
from .method import FiniteElementSpline
from .surface import FiniteElementSurface

__all__ = ["Boundary", "FiniteElementSpline", "FiniteElementSurface"]
