"""The Processing provider: algorithms, and the shared path from layers to a raster."""
