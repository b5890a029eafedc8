"""The bottom of the dock, which says how a run went.

``fit_summary`` has the verdict and the ``plots``, and ``picked_point`` follows a click in them. ``advice`` shows
warnings with their remedies, and ``ranking`` a comparison of methods.
"""
