"""A few points on a plane, which every method must give back."""

import numpy as np
from osgeo import osr

from support.data import lattice
from support.layers import UTM, point_layer
from support.processing import run

#: A lattice, so that every method accepts it.
SITES = lattice(6, 0, 100)
#: The algorithms that give NoData outside the data's hull.
NO_EXTRAPOLATION = ("blendsections", "latticespline", "triangulation")


def plane(points):
    return 10.5 + 0.025 * points[:, 0] + 0.0125 * points[:, 1]


def plane_layer(crs=UTM, **columns):
    return point_layer(SITES, crs, z=plane(SITES), **columns)


def fit(algorithm="trendsurface", **parameters):
    """Run an algorithm, by default on the field z of ``plane_layer``."""
    if "INPUT" not in parameters:
        parameters["INPUT"] = plane_layer()
    return run(algorithm, **{"FIELD": "z", **parameters})


def assert_plane(done, tolerance=1e-5):
    np.testing.assert_allclose(done.raster.values.ravel(), plane(done.raster.centres), rtol=0, atol=tolerance)


def transformed(points, source, target):
    """By GDAL, and so independently of the plugin, which uses QGIS."""
    systems = [osr.SpatialReference(), osr.SpatialReference()]
    for system, text in zip(systems, (source, target)):
        system.SetFromUserInput(text)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*systems).TransformPoints(np.asarray(points).tolist()))[:, :2]
