"""From layers to arrays in the fitting plane.

``points`` reads a layer by the quickest safe way: ``direct`` from the file, or ``features``
through QGIS. ``point_clouds`` reads LAS and LAZ. ``survey`` turns the rows into samples, with
``values`` for codes and detection limits and ``place_warnings`` for the coordinates, and ``graticule`` can lay them out
along meridians and parallels. ``mask``, ``lines`` and ``covariates`` read the other inputs.
"""
