"""The benchmark of ``lamina-grid``. It needs the extra "cluster" and no QGIS, so it is not run with the others."""
