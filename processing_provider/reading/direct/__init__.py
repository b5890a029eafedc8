"""Points read straight from their files by GDAL: ``fast`` and ``arrow`` for layers, and ``grids`` for text grids."""
