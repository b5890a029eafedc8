"""A fast multipole method for sums of any radial function, in two or three dimensions.

Fields are expanded in Chebyshev polynomials on the boxes of an adaptive tree, so the method needs only the
kernel's values. Each level's order follows from the error that is allowed.
"""

from .field import FastSum, Field

__all__ = ["FastSum", "Field"]
