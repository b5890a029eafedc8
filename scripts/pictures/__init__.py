"""The manual's pictures, each drawn by a real run.

``screenshot`` plays the ``desktop_tour`` in QGIS Desktop. The other modules draw the gallery, the examples and the
algorithms' pages.
"""
