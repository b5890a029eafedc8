"""Running algorithms for the dock.

``runner`` runs one as a background task, and ``results`` puts its layers on the map. ``preview`` makes quick coarse
runs, ``dots`` picks the residuals to plot, ``raster_size`` foretells the output's size, and ``commands`` writes the run
as a command.
"""
