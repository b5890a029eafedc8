"""Factorisations, iterations and parameter searches that several methods share.

Sparse systems are ordered by ``dissection`` and factorised by ``cholesky``, or iterated by ``incomplete`` and
``gmres``. Dense kernel systems are built from ``radial_function``, solved by ``dense_smoothing`` into a ``smooth_fit``,
and summed quickly by ``multipole``. ``search`` tunes one parameter, and ``calibration`` scales standard errors.
"""
