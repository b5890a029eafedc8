"""NumPy and SciPy twins of the compiled kernels, function for function."""
