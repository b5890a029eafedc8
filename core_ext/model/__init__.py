"""The two interfaces that every method implements, and what wraps them.

A ``method`` holds settings and fits a ``surface``. ``anisotropy`` and ``continued`` wrap any surface in another,
``fitted_field`` adds the covariates and undoes the transform, and ``terrain`` derives slope, aspect and curvature.
"""
