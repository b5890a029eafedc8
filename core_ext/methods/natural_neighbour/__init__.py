"""The natural neighbour spline (Stone, *Bivariate Splines*, chapters 4 and 5)."""

from .method import NaturalNeighbourSpline
from .solving import Solver
from .surface import NaturalNeighbourSurface

__all__ = ["NaturalNeighbourSpline", "NaturalNeighbourSurface", "Solver"]
