"""A cloud-optimised GeoTIFF, made mostly on the workers, and written in bounded memory.

A worker turns each block of pixels into the compressed tiles of the raster and of its first overviews, in ``pyramid``.
The client only copies those into the file, in ``cog``, after the header that ``directories`` makes. GDAL's own driver
would do all of this in one process. ``staging`` keeps the file away from its path until it is whole.
"""
