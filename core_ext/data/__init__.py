"""What a fit is given.

``samples`` holds the points, ``window`` the polygon (with ``edge_index`` for its point-in-polygon test) and ``grid``
the raster's cells. ``polyline`` and ``line_samples`` turn lines into points, and ``transform`` rescales the values.
"""
