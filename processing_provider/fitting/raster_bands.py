"""Fitted fields as the bands of a raster. A first run and a saved surface both come this way, and so agree."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsRasterLayer

from ...core_ext.data.transform import Transform
from ...core_ext.messages import tr
from ...core_ext.model import terrain
from ...core_ext.model.fitted_field import FittedField, covariate_count_error
from ...core_ext.model.terrain import Quantity
from ...core_ext.numerics.arrays import Floats, bounding_box
from ...core_ext.runtime.errors import InputError
from ...core_ext.surface_file import SavedSurface, damaged_error, load_surface
from ..gis.projection import Projection
from ..gis.raster_grid import RasterGrid, box_outline
from ..reading.covariates import Covariates, given_covariates
from ..run.invocation import Invocation
from ..writing.raster import Band

#: In a saved surface's metadata: the sum of the samples' weights, where that is not their count.
TOTAL_WEIGHT = "LAMINA_TOTAL_WEIGHT"


@dataclass(frozen=True, eq=False)
class Mapper:
    """Evaluates fitted fields at points of the fitting plane."""

    projection: Projection
    covariates: Covariates

    def bands(
        self, fields: Sequence[FittedField], levels: Sequence[float] | None, quantity: Quantity | None = Quantity.VALUE
    ) -> list[Band]:
        """One for each field, or for each field and level of a volume. No ``quantity`` means the standard error."""
        if levels is None:
            return [Band(fitted.name, partial(self.evaluate, fitted, quantity)) for fitted in fields]
        return [
            Band(f"{fitted.name} @ {level:.15g}", partial(self._at_level, fitted, quantity, level))
            for fitted in fields
            for level in levels
        ]

    def chance_bands(
        self,
        fields: Sequence[FittedField],
        levels: Sequence[float] | None,
        threshold: float,
        bounds: tuple[float, float],
    ) -> list[Band]:
        """As ``bands``, but each gives the chance that the surface exceeds ``threshold``, given its ``bounds``."""
        bands = []
        for fitted in fields:
            # Errors are normal on the scale of the fit, so the threshold is taken there.
            as_fitted = [replace(fitted, transform=Transform.NONE, lowest=-math.inf, highest=math.inf)]
            limit = float(fitted.transform.forward(np.array(threshold)))
            if threshold < max(bounds[0], fitted.lowest):
                limit = -math.inf
            elif threshold >= min(bounds[1], fitted.highest):
                limit = math.inf
            for mean, error in zip(self.bands(as_fitted, levels), self.bands(as_fitted, levels, None)):
                bands.append(Band(mean.name, partial(_chance, mean, error, limit)))
        return bands

    def evaluate(self, fitted: FittedField, quantity: Quantity | None, points: Floats) -> Floats:
        if quantity is None:
            return fitted.standard_errors(points, self.covariates.at(points))
        if quantity is Quantity.VALUE:
            return fitted.values(points, self.covariates.at(points))
        if quantity is Quantity.CURVATURE:
            return terrain.curvature(fitted.hessians(points, self.covariates.derivatives(points, 2)))
        gradients = fitted.gradients(points, self.covariates.derivatives(points, 1))[:, :2]
        if quantity is Quantity.SLOPE:
            return terrain.slope(gradients)
        return terrain.aspect(gradients, self._north(points[:, :2]))

    def _at_level(self, fitted: FittedField, quantity: Quantity | None, level: float, points: Floats) -> Floats:
        return self.evaluate(fitted, quantity, np.column_stack([points, np.full(len(points), level)]))

    def _north(self, points: Floats) -> Floats | float:
        """The direction of the points' own north. In the plane made for degrees, it is not the y axis."""
        if not self.projection.source_crs.isGeographic():
            return 0.0
        southward = self.projection.to_plane(self.projection.from_plane(points) - (0, 1e-5))
        return np.degrees(np.arctan2(*(points - southward).T))


def bounds_of(call: Invocation) -> tuple[float, float]:
    lower, upper = call.number("LOWER_BOUND"), call.number("UPPER_BOUND")
    return -math.inf if lower is None else lower, math.inf if upper is None else upper


def _chance(mean: Band, error: Band, limit: float, points: Floats) -> Floats:
    from scipy.special import ndtr

    excess, errors = mean.values(points) - limit, error.values(points)
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(errors == 0, np.heaviside(excess, 0), ndtr(excess / errors))


def overhang(grid: RasterGrid, projection: Projection) -> float:
    """How far, in the fitting plane, the raster's whole cells reach past the extent that was asked for."""
    matrix = np.reshape(grid.geotransform, (2, 3))
    cells = box_outline(np.zeros(2), np.array([grid.columns, grid.rows])) @ matrix[:, 1:].T + matrix[:, 0]
    drawn, asked = (np.array(plane_box(outline, grid, projection)) for outline in (cells, grid.outline))
    return float(np.abs(drawn - asked).max())


def plane_box(outline: Floats, grid: RasterGrid, projection: Projection) -> tuple[Floats, Floats]:
    """The box, in the fitting plane, of points in the CRS of ``grid``."""
    placed = projection.to_plane(outline, grid.crs)
    placed = placed[np.isfinite(placed[:, 0])]
    return bounding_box(placed if len(placed) else np.zeros((1, 2)))


def open_surface(call: Invocation, parameter: str = "SURFACE") -> tuple[SavedSurface, Mapper]:
    """A saved surface, with the covariates that it needs."""
    path = call.algorithm.parameterAsFile(call.parameters, parameter, call.context)
    saved = load_surface(path)
    texts = saved.projection or {"crs": "", "source_crs": "", "longitude": "0"}
    try:
        projection = Projection.from_texts(texts, call.context.transformContext())
        if bool(texts["crs"]) != projection.crs.isValid():
            raise ValueError("unknown CRS")
    except (KeyError, ValueError) as error:
        raise damaged_error(path, error) from error
    covariates = given_covariates(call, projection)
    if not len(covariates):
        covariates = Covariates([_covariate_of_fit(source, Path(path)) for source in saved.covariates], projection)
    if len(covariates) != len(saved.covariates):
        raise covariate_count_error(len(saved.covariates))
    return saved, Mapper(projection, covariates)


def _covariate_of_fit(source: str, surface: Path) -> QgsRasterLayer:
    """Where it was, or else beside the surface. Only a local file: opening a surface must not reach a server."""
    name = source.replace("\\", "/").rpartition("/")[2]
    local = [] if source.startswith(("//", "\\\\")) else [Path(source)]
    for path in (*local, surface.parent / name):
        if path.is_file():
            return QgsRasterLayer(str(path), path.stem, "gdal")
    raise InputError(
        tr("The surface needs the covariate '{path}', which is not there. Give it as COVARIATES.").format(path=source)
    )
