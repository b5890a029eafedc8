"""From a checkout to a zip.

The shell scripts install the system's packages and the virtual environment. ``build_kernels`` compiles,
``translations`` updates the catalogues, and ``make_zip`` packs the plugin. ``cross_build`` makes the zip for all
platforms, with compilers and headers from ``environments``.
"""
