"""A fitting plane in which meridians and parallels are straight, for data laid out along them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from osgeo import osr

from ..gis.gdal_errors import gdal_errors
from ..gis.projection import Crs, at_epoch, full_turn, spatial_reference
from .survey import Survey


def along_graticule(survey: Survey) -> Survey:
    """A survey in degrees, moved to the equirectangular plane that is true to scale at its middle."""
    curved, crs = survey.projection, survey.projection.source_crs
    if not crs.isGeographic():
        return survey
    to_degrees = 360 / full_turn(crs)
    latitude = float(curved.from_plane(np.zeros((1, 2)))[0, 1]) * to_degrees
    with gdal_errors():
        local = osr.SpatialReference()
        local.SetProjCS("Local equirectangular")
        local.CopyGeogCSFrom(spatial_reference(crs))
        local.SetEquirectangular2(0.0, (curved.longitude * to_degrees + 180) % 360 - 180, latitude, 0.0, 0.0)
        straight = replace(
            curved, crs=at_epoch(Crs.fromWkt(local.ExportToWkt(["FORMAT=WKT2_2018"])), crs.coordinateEpoch())
        )
    variables = [
        replace(each, samples=each.samples.with_sites(straight.to_plane(curved.from_plane(each.samples.sites))))
        for each in survey.variables
    ]
    return replace(survey, projection=straight, variables=variables)
