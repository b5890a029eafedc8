"""A saved surface or a raster, as something to measure: heights over a footprint, in the CRS of its data."""

from __future__ import annotations

import os
import zipfile
from abc import ABC, abstractmethod
from pathlib import Path
from typing import ClassVar

import numpy as np
from qgis.core import QgsGeometry
from scipy.spatial import cKDTree

from ...core_ext.derived.volume_error import volume_error
from ...core_ext.messages import tr
from ...core_ext.model.terrain import Quantity
from ...core_ext.model.value_kind import ValueKind
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError
from ..fitting.raster_bands import TOTAL_WEIGHT, open_surface
from ..gis.gdal_errors import gdal_errors
from ..gis.projection import Crs, Projection, saved_crs, spatial_reference, transform
from ..gis.wkb import POLYGON, parts_of, polygons_geometry
from ..reading.covariates import Covariates
from ..run.invocation import Invocation
from ..styling.styles import open_raster
from .walls import closed_rings, paths_on_map


class Relief(ABC):
    #: How many cells it is measured on. The error of a volume falls as their number grows.
    cell_count: ClassVar[int]
    crs: Crs
    #: Where it has values. None if that is not known.
    footprint: QgsGeometry | None

    @abstractmethod
    def values(self, places: Floats, crs: Crs) -> Floats:
        """NaN where there is none."""

    def volume_error(self, places: Floats, crs: Crs, area: float) -> float | None:
        """The standard error of the volume over an ``area`` that ``places`` are spread over. None if unknown."""
        return None


class RasterRelief(Relief):
    """The first band, bilinear between the centres of its pixels."""

    cell_count = 1_000_000

    def __init__(self, call: Invocation, path: str) -> None:
        layer = open_raster(path, Path(path).stem)
        if not layer.isValid():
            raise InputError(tr("'{path}' is neither a saved surface nor a raster. Check the path.").format(path=path))
        self.crs, self.footprint = layer.crs(), QgsGeometry.fromRect(layer.extent())
        self._projection = Projection(self.crs, self.crs, call.context.transformContext())
        (self._raster,) = Covariates([layer], self._projection).rasters

    def values(self, places: Floats, crs: Crs) -> Floats:
        return self._raster.at(self._projection.to_plane(places, crs))


class SavedRelief(Relief):
    """The first field of a saved surface, within its mask and the extent that it was mapped on."""

    cell_count = 250_000

    def __init__(self, call: Invocation, parameter: str) -> None:
        self._saved, self._mapper = open_surface(call, parameter)
        if self._saved.fields[0].value_kind is not ValueKind.QUANTITY:
            raise InputError(tr("This saved surface holds directions or classes, which have no volume."))
        if self._saved.levels is not None:
            raise InputError(tr("This saved surface is a volume. Rasterise one level of it, and measure that raster."))
        self.fitted = self._saved.fields[0]
        self.crs = self._mapper.projection.source_crs
        self.footprint = self._footprint()

    def values(self, places: Floats, crs: Crs) -> Floats:
        points = self._mapper.projection.to_plane(places, crs)
        found, placed = np.full(len(points), np.nan), np.isfinite(points[:, 0])
        found[placed] = self._mapper.evaluate(self.fitted, Quantity.VALUE, points[placed])
        return found

    def volume_error(self, places: Floats, crs: Crs, area: float) -> float | None:
        saved, fitted = self._saved, self.fitted
        if saved.sites is None or self.footprint is None:
            return None
        points = self._mapper.projection.to_plane(places, crs)
        try:
            errors = self._mapper.evaluate(fitted, None, points)
        except InputError:
            return None  # The method has no standard errors.
        points, errors = points[np.isfinite(errors)], errors[np.isfinite(errors)]
        as_fitted = fitted.transform.forward(self._mapper.evaluate(fitted, Quantity.VALUE, points))
        noises = fitted.transform.back_spread(as_fitted, np.nan_to_num(fitted.surface.noise_at(points)))
        # In degrees, as on the whole globe, distances are no lengths until they are scaled.
        scales = area_scales(points, self._mapper.projection.crs)
        distances = cKDTree(saved.sites).query(points)[0] * np.sqrt(scales)
        middle = self.footprint.centroid().asPoint()
        surveyed = self.footprint.area() * area_scales(np.array([[middle.x(), middle.y()]]), self.crs)[0]
        count = saved.metadata.get(TOTAL_WEIGHT) or saved.metadata.get("LAMINA_POINTS_USED") or len(saved.sites)
        return volume_error(errors, noises, distances, area, surveyed / float(count))

    def _footprint(self) -> QgsGeometry | None:
        grid, mask, projection = self._saved.grid, self._saved.mask, self._mapper.projection
        shapes = []
        if mask is not None:
            parts = (paths_on_map(closed_rings(part), projection, self.crs) for part in mask.parts)
            shapes.append(polygons_geometry(parts).makeValid())
        if grid is not None:
            outline = transform(grid.outline, saved_crs(grid.crs), self.crs, projection.context)
            shapes.append(polygons_geometry([[outline]]).makeValid())
        return common_part(shapes)


def open_relief(call: Invocation, parameter: str) -> Relief:
    path = call.algorithm.parameterAsFile(call.parameters, parameter, call.context)
    if path.lower().endswith(".lamina") or (os.path.isfile(path) and zipfile.is_zipfile(path)):
        return SavedRelief(call, parameter)
    return RasterRelief(call, path)


def common_part(shapes: list[QgsGeometry | None]) -> QgsGeometry | None:
    """The polygons that all ``shapes`` share. None stands for everywhere."""
    common = None
    for shape in shapes:
        if shape is not None:
            common = shape if common is None else polygons_geometry(parts_of(common.intersection(shape), POLYGON))
    return common


def area_scales(places: Floats, crs: Crs) -> Floats:
    """Square metres on the ellipsoid for each square degree at ``places``. In a projected CRS it is 1."""
    if not crs.isGeographic():
        return np.ones(len(places))
    with gdal_errors():
        reference = spatial_reference(crs)
        major, minor, radians = reference.GetSemiMajor(), reference.GetSemiMinor(), reference.GetAngularUnits()
    latitudes = radians * places[:, 1]
    return (radians * minor / (1 - (1 - (minor / major) ** 2) * np.sin(latitudes) ** 2)) ** 2 * np.cos(latitudes)
