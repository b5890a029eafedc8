"""A small noisy survey, covariate rasters, and layers read back as columns."""

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from lamina.processing_provider.algorithms import all_algorithms
from lamina.processing_provider.run.invocation import is_empty
from lamina.processing_provider.surface_algorithm import SurfaceAlgorithm
from support.data import franke, random_sites
from support.layers import UTM, point_layer
from support.processing import run

SITES = 100 * random_sites(70)
VALUES = 2 + franke(SITES / 100) + np.random.default_rng(1).normal(0, 0.03, len(SITES))
#: The algorithms that take any scattered points in the plane.
SCATTERED = [
    algorithm.algorithm_id
    for algorithm in all_algorithms()
    if issubclass(algorithm, SurfaceAlgorithm) and algorithm.takes_lines
]
#: Settings that spare the slower algorithms their search.
QUICK = {
    "finiteelementspline": {"SMOOTHING": 3, "MESH_SIZE": 10},
    "kriging": {"VARIOGRAM": 1, "DEGREE": 0},
    "leastsquaresmultiquadric": {"KNOTS": 5, "OPTIMISE": False},
    "movingleastsquares": {"DEGREE": 1, "NEIGHBOURS": 12},
    "smoothsurface": {"MESH_SIZE": 10},
}


def quick_survey(algorithm, **parameters):
    return survey(algorithm, **QUICK.get(algorithm, {}), **parameters)


def survey(algorithm, **parameters):
    """Run an algorithm, by default on ``VALUES`` at ``SITES``, with few cells and all their digits."""
    if "INPUT" not in parameters:
        parameters["INPUT"] = point_layer(SITES, z=VALUES)
    return run(algorithm, **{"FIELD": "z", "PIXEL_SIZE": 4, "DATA_TYPE": 1, **parameters})


def write_raster(path, function, corner=(-20, 120), cell=2.0, side=70, crs=UTM, nodata=-999, kind=gdal.GDT_Float64):
    """``function`` of (n, 2) points at the centres of a square of cells. NaN becomes NoData."""
    down, across = np.indices((side, side)).reshape(2, -1) + 0.5
    cells = function(np.column_stack([corner[0] + cell * across, corner[1] - cell * down])).reshape(side, side)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), side, side, 1, kind)
    dataset.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    dataset.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    if nodata is not None:
        dataset.GetRasterBand(1).SetNoDataValue(nodata)
    dataset.GetRasterBand(1).WriteArray(cells if nodata is None else np.nan_to_num(cells, nan=nodata))
    return str(path)


def columns(layer):
    """Each field as an array, with NaN for NULL."""
    rows = [[np.nan if is_empty(cell) else cell for cell in feature.attributes()] for feature in layer.getFeatures()]
    return {name: np.array(column) for name, column in zip(layer.fields().names(), zip(*rows))}


def sampled(surface, points, **parameters):
    """The columns that samplesurface gives."""
    done = run("samplesurface", SURFACE=surface, INPUT=points, **parameters)
    return columns(done.layer("OUTPUT"))


def places(layer):
    return np.array([tuple(feature.geometry().asPoint()) for feature in layer.getFeatures()])
