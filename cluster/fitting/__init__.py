"""The plugin's engine, with its points and its tiles on the workers. There is no mathematics here.

``surface`` has the steps of a fit. ``placement`` sorts the survey into ``partitions``, through the plugin's
``screening``. The engine runs on the client for each of the mask's ``parts``, and reaches the points only as sums that
the workers make. It hands each layer's ``tiles`` to the workers, where they stay until ``pixels`` are taken from them.
A tile with too many points to move is fitted by ``replay``.
"""
