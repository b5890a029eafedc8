"""The smoothest surface near the data, with roughness measured inside the window only.

It minimises ``sum w (z - f)^2 + alpha (J(f) + tau^2 integral |grad f - b|^2)`` over ``f`` and a free slope ``b``.
With ``tau = 0`` that is the finite window problem of Stone, *Bivariate Splines*. As in Stals and Roberts, *Discrete
Thin-Plate Splines for Large Data Sets*, the unknowns live on a mesh and the points are summed into its equations.

``basis`` numbers the B-splines, ``penalty`` and ``equations`` build and solve one mesh's system, ``tuning``
chooses alpha, tau and the mesh, ``bounds`` constrains the fit, and ``result`` turns it into a ``surface``.
"""

from .method import SmoothSurface
from .surface import SplineSurface

__all__ = ["SmoothSurface", "SplineSurface"]
