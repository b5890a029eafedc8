"""Curves through values along a line (Lancaster and Salkauskas, Curve and Surface Fitting, chapters 2 to 4)."""

from .curve import Curve
from .fitting import CurveFit, CurveMethod
from .hermite import Ends
from .profile import Profile

__all__ = ["Curve", "CurveFit", "CurveMethod", "Ends", "Profile"]
