"""One linear system: the data and the penalty on one space of splines, solved for given settings.

A ``problem`` holds the points. ``normal_equations`` are made of their ``sums`` on a space, with ``damping`` where the
mesh is too coarse for them. ``penalty`` turns the settings into a matrix, and ``equations`` factorises the two.
``interpolation`` and ``bounds`` adjust the solution, and ``posterior`` gives its variances and leave-one-out errors.
"""
