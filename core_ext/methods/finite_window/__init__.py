"""Stone's finite window spline: the thin plate spline, with its roughness measured inside a polygon."""

from .method import FiniteWindowSpline
from .surface import FiniteWindowSurface

__all__ = ["FiniteWindowSpline", "FiniteWindowSurface"]
