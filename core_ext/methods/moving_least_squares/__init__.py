"""Moving least squares and Shepard's method (Lancaster and Salkauskas, Curve and Surface Fitting, chapter 10)."""

from .composite import Composite
from .local import Weighting
from .method import MovingLeastSquares
from .surface import MovingSurface

__all__ = ["Composite", "MovingLeastSquares", "MovingSurface", "Weighting"]
