"""Small layers made from arrays, and rasters read back into them."""

from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from lamina.processing_provider.gis.wkb import line_geometry, point_geometry, polygons_geometry
from lamina.processing_provider.writing.layers import make_fields

UTM = "EPSG:32615"


def make_layer(kind, geometries, crs=UTM, name="layer", **columns):
    """A memory layer. A geometry is a QgsGeometry, WKT or None; a column is numbers or text, with None for NULL."""
    columns = {key: np.asarray(column, dtype=object).tolist() for key, column in columns.items()}
    layer = QgsVectorLayer(kind, name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    kinds = {key: str if any(isinstance(cell, str) for cell in column) else float for key, column in columns.items()}
    layer.dataProvider().addAttributes(list(make_fields(kinds)))
    layer.updateFields()
    features = []
    for geometry, *cells in zip(geometries, *columns.values()):
        feature = QgsFeature(layer.fields())
        if geometry is not None:
            feature.setGeometry(QgsGeometry.fromWkt(geometry) if isinstance(geometry, str) else geometry)
        feature.setAttributes([cell if cell is None or isinstance(cell, str) else float(cell) for cell in cells])
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def point_layer(sites, crs=UTM, name="points", **columns):
    """``point_layer(sites, z=values)``. Sites with three columns have Z."""
    sites = np.asarray(sites, dtype=float)
    return make_layer("PointZ" if sites.shape[1] == 3 else "Point", map(point_geometry, sites), crs, name, **columns)


def line_layer(paths, crs=UTM, name="lines", **columns):
    paths = [np.asarray(path, dtype=float) for path in paths]
    kind = "LineStringZ" if paths[0].shape[1] == 3 else "LineString"
    return make_layer(kind, map(line_geometry, paths), crs, name, **columns)


def polygon_layer(*polygons, crs=UTM, name="mask"):
    """Each polygon is WKT, or a list of rings."""
    geometries = [
        polygon if isinstance(polygon, str) else polygons_geometry([[np.asarray(ring, float) for ring in polygon]])
        for polygon in polygons
    ]
    return make_layer("MultiPolygon", geometries, crs, name)


def box(left, bottom, right, top):
    """A polygon for ``polygon_layer``."""
    return [[(left, bottom), (right, bottom), (right, top), (left, top)]]


def save_layer(layer, path):
    """Write ``layer`` in the format that the extension names, and give the path as text."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    result = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsProject.instance().transformContext(), options
    )
    assert result[0] == QgsVectorFileWriter.WriterError.NoError, result
    return str(path)


@dataclass(frozen=True)
class Raster:
    #: (bands, rows, columns), with NaN for NoData.
    bands: np.ndarray
    names: list
    geotransform: tuple
    crs: QgsCoordinateReferenceSystem
    nodata: float
    data_type: str
    driver: str
    metadata: dict

    @property
    def values(self):
        """The first band."""
        return self.bands[0]

    @property
    def centres(self):
        """(rows * columns, 2), in the order of ``values.ravel()``."""
        down, across = np.indices(self.values.shape).reshape(2, -1) + 0.5
        left, x_across, x_down, top, y_across, y_down = self.geotransform
        return np.column_stack([left + across * x_across + down * x_down, top + across * y_across + down * y_down])

    def at(self, points, band=0):
        """The values of the cells that hold ``points``."""
        left, width, _, top, _, height = self.geotransform
        x, y = np.asarray(points, dtype=float).T
        return self.bands[band][((y - top) // height).astype(int), ((x - left) // width).astype(int)]


def read_raster(path):
    dataset = gdal.Open(str(path))
    bands = [dataset.GetRasterBand(index + 1) for index in range(dataset.RasterCount)]
    cells = [np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray().astype(float), np.nan) for band in bands]
    return Raster(
        np.array(cells),
        [band.GetDescription() for band in bands],
        dataset.GetGeoTransform(),
        QgsCoordinateReferenceSystem.fromWkt(dataset.GetProjection()),
        bands[0].GetNoDataValue(),
        gdal.GetDataTypeName(bands[0].DataType),
        dataset.GetDriver().ShortName,
        dataset.GetMetadata(),
    )
