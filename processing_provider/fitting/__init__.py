"""The steps that fitting jobs share.

``interface`` lists what they ask of an algorithm. ``inputs`` gathers the data and the recipe, and ``area`` the window
and the grid. After the fit, ``assessment`` scores it, ``raster_bands`` evaluates it, and ``residual_layer`` writes each
point's error.
"""
