"""The main job in one call, for scripts and notebooks.

``gridding`` takes columns of numbers to a ``raster``, which ``geotiff`` can write. ``regressor`` gives scikit-learn the
same fit. Both get the algorithm's choice of window and pixels from ``area``.
"""
