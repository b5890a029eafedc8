"""The smoothest surface near the data, with roughness measured inside the window only.

It minimises ``sum w (z - f)^2 + alpha (J(f) + tau^2 integral |grad f - b|^2)`` over ``f`` and a free slope ``b``.
With ``tau = 0`` that is the finite window problem of Stone, *Bivariate Splines*. As in Stals and Roberts, *Discrete
Thin-Plate Splines for Large Data Sets*, the unknowns live on a mesh and the points are summed into its equations.

On one mesh, ``basis`` numbers the B-splines, ``level`` sums the data, ``penalty`` gives the roughness and ``equations``
solves. Over ``trials`` of those, ``likelihood`` chooses alpha and tau, and ``tuning`` the mesh.
``fitting`` runs those steps and any ``interpolation`` or ``bounds``, and ``result`` makes the ``surface``.
"""

from .method import SmoothSurface
from .surface import SplineSurface

__all__ = ["SmoothSurface", "SplineSurface"]
