"""The names and styles of result layers.

``looks`` guesses what kind of quantity a field is, and ``colour_scale`` gives its colours, in QGIS and the report.
``styles`` and ``vector_styles`` build the renderers. ``presentation`` applies them when QGIS loads a result, after
``reloading`` has refreshed the layers whose files were written again.
"""
