"""Contours and volumes in map coordinates.

``walls`` prepares shores and barriers for the core's triangles. ``contour_map`` traces and writes a fit's contours.
``relief`` opens a saved surface or a raster to be measured, and ``zones`` reads the polygons to measure it in.
"""
