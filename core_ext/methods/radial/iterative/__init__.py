"""The iterative solvers, for more points than a factorisation can take.

Start at ``fit``. It asks ``smoothing_search`` for alpha, and ``equations`` for the coefficients. ``loop`` repeats a
correction from ``corrections``, which is built from the local functions of ``lagrange`` or ``boundary_over_distance``.
"""
