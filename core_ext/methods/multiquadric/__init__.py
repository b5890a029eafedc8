"""Franke, Hagen and Nielson, Repeated Knots in Least Squares Multiquadric Functions (1993)."""

from .knots import Knots
from .method import LeastSquaresMultiquadric, MultiquadricSurface

__all__ = ["Knots", "LeastSquaresMultiquadric", "MultiquadricSurface"]
