"""The smoothest surface near the data, with roughness measured inside the window only.

It minimises ``sum w (z - f)^2 + alpha J(f)``, with terms for a tension and a range, over quadratic B-splines on a mesh
that the walls cut. With neither term, that is the finite window problem of Stone, *Bivariate Splines*. As in Stals and
Roberts, *Discrete Thin-Plate Splines for Large Data Sets*, the points are summed into the mesh's equations.

``space`` builds the splines, ``system`` solves for one of them, ``search`` chooses the settings and the mesh, and
``tiles`` adds detail that is too much for one system. Start reading at ``fitting``, which runs those steps for the
``method``. ``solving`` makes the final fit, or has ``tiled_fit`` make it, and ``result`` turns it into a ``surface``,
whose standard ``errors`` follow the data. ``parts`` fits the separate parts of a window apart.
"""

from .method import SmoothSurface
from .parts import PartedSurface
from .surface import SplineSurface

__all__ = ["PartedSurface", "SmoothSurface", "SplineSurface"]
