"""Surfaces on the whole globe, with no seam at the antimeridian or the poles. Sites are longitude and latitude.

``method`` has ``OnSphere``, which carries a planar method there: thin plates as a spline on the sphere, and the rest
through overlapping charts. It wraps a method and is not one of the catalogue, so only the surfaces are offered here.
"""

from .surface import ChartedSurface, SphereSurface

__all__ = ["ChartedSurface", "SphereSurface"]
