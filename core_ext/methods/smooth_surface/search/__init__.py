"""Choosing the smoothing, the tension and the range from the data. docs/tuning.md explains the method.

``patches`` makes small problems at full density, and ``trials`` solves them for any settings. ``likelihood`` finds the
most likely settings, and ``gaps`` overrules them where they predict badly between tracks. ``tuning`` runs those steps.
"""
