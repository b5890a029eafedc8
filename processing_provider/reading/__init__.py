"""From layers to arrays in the fitting plane.

``points`` reads a layer by the quickest safe way: ``fast`` and ``arrow`` straight from the file, or ``features``
through QGIS. ``survey`` turns those rows into samples, which ``data_warnings`` checks and ``graticule`` can lay out
along meridians and parallels. ``mask``, ``lines`` and ``covariates`` read the other inputs.
"""
