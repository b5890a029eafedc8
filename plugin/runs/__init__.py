"""Running algorithms for the dock.

``runner`` runs one as a background task, with the outputs that ``dock_outputs`` adds. ``dots`` picks the residuals to
plot, and ``leaving_out`` drops points from a fit. ``raster_size`` foretells the output's size, and ``commands`` writes
the run as a command.
"""
