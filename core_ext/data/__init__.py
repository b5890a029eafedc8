"""What a fit is given.

``samples`` holds the points, ``window`` the polygon (with ``edge_index`` for its point-in-polygon test) and ``grid``
the raster's pixels. ``array_input`` and ``geo_interface`` convert what Python users pass. ``polyline`` and
``line_samples`` turn lines into samples, and ``transform`` rescales the values.
"""
