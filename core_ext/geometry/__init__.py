"""Triangulations, tiles and neighbour searches in the plane.

``delaunay`` triangulates the sites. ``dirichlet`` and ``tiles`` build the dual tessellation inside a window, whose edge
``outline`` describes, and ``hull`` outlines the sites themselves. ``nearest`` and ``thinning`` find neighbours,
``components`` labels a graph's connected parts, and ``cut_cells`` cuts a square mesh along the window's edge and the
barriers.
"""
