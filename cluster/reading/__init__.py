"""Files of points, read a bounded chunk at a time on the workers.

``las``, ``parquet`` and ``text`` each open one format as a ``point_file``. ``formats`` finds the files and picks the
reader, ``crs`` checks that they agree, and ``mask`` reads the polygons.
"""
