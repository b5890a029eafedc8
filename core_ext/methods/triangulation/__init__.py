"""Finite elements on the Delaunay triangulation (Lancaster and Salkauskas, *Curve and Surface Fitting*, chapter 9)."""

from .elements import Element
from .method import Triangulation
from .slopes import Slopes
from .surface import TriangulatedSurface

__all__ = ["Element", "Slopes", "TriangulatedSurface", "Triangulation"]
