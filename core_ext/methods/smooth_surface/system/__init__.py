"""One linear system: the data and the penalty on one space of splines, solved for given settings.

A ``problem`` holds the points, and ``normal_equations`` sums them on a space. ``penalty`` turns the settings into a
matrix, and ``equations`` factorises the sum. ``interpolation`` and ``bounds`` adjust the solution, and ``posterior``
gives its variances and leave-one-out errors.
"""
