"""CRSs, geometries and raster grids, as the rest of the provider needs them.

``crs`` decides which CRS an input is in, and ``projection`` takes it to the plane in which surfaces are fitted.
``raster_grid`` lays out the output's cells, ``wkb`` turns geometries into arrays and back, and ``gdal_errors`` catches
what GDAL reports.
"""
