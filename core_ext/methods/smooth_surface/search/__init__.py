"""Choosing the smoothing, the tension and the range from the data. docs/tuning.md explains the method.

``patches`` makes small problems at full density, and ``trials`` solves them for any settings. ``likelihood`` finds the
most likely settings, under ``tuning``. Where the points lie along ``tracks``, ``gaps`` tests those settings on
``track_patches`` and may overrule them. ``meshing`` then lays out the final mesh.
"""
