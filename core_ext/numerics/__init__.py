"""Array, vector and polynomial arithmetic that knows nothing of surfaces.

``arrays`` names the array types that every other module uses. ``vectors`` and ``segments`` do plane geometry on whole
arrays, ``frame`` shifts and scales coordinates, ``polynomial`` gives a well-conditioned basis. ``matrix_product``
and ``factorisations`` send the heavy algebra through SciPy's BLAS, because NumPy's may be slow or absent.
"""
