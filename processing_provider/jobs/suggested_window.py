"""Stone's advice on a window (*Bivariate Splines*, section 3.2): half as far from the data as they are apart."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsWkbTypes

from ...core_ext.data.samples import Samples
from ...core_ext.geometry.hull import hull
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.progress import stage
from ..gis.crs import crs_of_data, placed
from ..gis.projection import Projection
from ..gis.wkb import POLYGON, parts_of, polygons_geometry
from ..reading.points import read_points
from ..run.invocation import Invocation
from ..writing.layers import make_fields, write_layer
from ..writing.outputs import Outputs

# A corner reaches at most this many margins from its point. Right angles stay square.
MITRE_LIMIT = 1.5


def write_window(call: Invocation, gap: float | None, margin: float | None) -> dict[str, Any]:
    table = read_points(call, "INPUT", [], stage(call.progress, 0, 0.4))
    crs = crs_of_data(call, table.name, table.crs, table.places, table.named_as_degrees)
    places = table.places[placed(table.places, crs), :2]
    projection = Projection.for_points(places, crs, call.context.transformContext())
    sites = projection.to_plane(places, progress=stage(call.progress, 0.4, 0.5))
    samples = Samples(sites, np.zeros(len(sites)))
    samples.require_spread()
    outline = hull(samples.sorted()[0].merged()[0].sites, gap, stage(call.progress, 0.5, 0.95))
    margin = outline.spacing / 2 if margin is None else margin
    call.note(
        tr("The points are about {spacing:.4g} apart. The window lies {margin:.4g} outside them.").format(
            spacing=outline.spacing, margin=margin
        )
    )
    if gap is None:
        call.note(tr("It enters gaps wider than {gap:.4g}.").format(gap=outline.gap))
    # A side that is straight in the fitting plane is curved in degrees.
    step = math.inf if projection.crs == crs else max(outline.spacing, samples.span / 200)
    geometry = polygons_geometry([[projection.from_plane(_widened(outline.ring, margin, step))]])
    geometry.convertToSingleType()
    with Outputs(call) as outputs:
        fields, rows = make_fields({"spacing": float, "margin": float}), [(geometry, [outline.spacing, margin])]
        written = write_layer(outputs, "OUTPUT", fields, rows, QgsWkbTypes.Type.Polygon, crs)
    return {**written, "SPACING": outline.spacing, "MARGIN_USED": margin}


def _widened(ring: Floats, margin: float, step: float) -> Floats:
    """The outer ring of the buffer, with no side longer than ``step``. A bay that the margin closes is filled."""
    polygon = polygons_geometry([[ring]])
    if margin > 0:
        polygon = polygon.buffer(margin, 1, Qgis.EndCapStyle.Flat, Qgis.JoinStyle.Miter, MITRE_LIMIT)
    if step < math.inf:
        polygon = polygon.densifyByDistance(step)
    return max((rings[0] for rings in parts_of(polygon, POLYGON)), key=lambda outer: np.ptp(outer[:, 0]))
