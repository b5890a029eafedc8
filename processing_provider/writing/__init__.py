"""From arrays to files that take their names only when whole.

``outputs`` holds a run's files aside until all are written, and keeps them off the ``inputs_in_use``. ``file_sets``
then puts them in place together, unless ``locks`` finds that a program holds one open. ``raster`` writes tile by tile
in a ``raster_format``. ``layers`` writes vectors and tables to their ``destinations``, with ``geopackage`` for a
database that holds other tables, and ``annotated`` for copies of the input's features.
"""
