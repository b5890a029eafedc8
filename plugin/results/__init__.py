"""What the dock puts on the map.

``group`` keeps the result as one group of layers that each run updates, and ``keeping`` copies or saves it. ``layers``
opens and places those layers, ``files`` stores them in the project, and ``shore`` draws the mask's edge. ``crowding``
offers to shrink markers that hide the map. ``preview`` shows quick coarse runs on the canvas alone.
"""
