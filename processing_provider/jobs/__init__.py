"""Each kind of job from start to finish.

``fit`` is the path of every algorithm that turns points into a raster: start reading there. ``comparison``
cross-validates several methods, ``saved_surface`` evaluates a surface that was fitted before, ``profiles`` fits curves
along lines, and ``suggested_window`` outlines the points.
"""
