"""The names and styles of result layers.

``styles`` builds the renderers, and ``presentation`` applies them when QGIS loads a result.
"""
