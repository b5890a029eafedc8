"""Gordon's Boolean sum through crossing lines (Lancaster and Salkauskas, Curve and Surface Fitting, section 8.5).

``method.BlendSections`` is not offered here, since ``all_methods`` lists those that fit points in any order.
"""

from .surface import BlendedSurface

__all__ = ["BlendedSurface"]
