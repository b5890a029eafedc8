"""Detail that is too much for one system: layers of overlapping tiles, each four times finer than the last.

``tile`` fits one tile to its own points, and to the coarser surface where its rim has none, and ``assessment`` scores
it. From the ``counts`` of its points come the ``jobs`` of the next layer. ``descent`` goes down the layers for as long
as the points can show more, reading them through ``sorted_points`` or any other source.
``layer`` holds the fitted tiles, and blends them with weights that sum to 1 and have a continuous slope.
"""
