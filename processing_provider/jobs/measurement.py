"""Areas and volumes of a surface about a level or a base surface, in all and by zone."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsDistanceArea, QgsGeometry, QgsUnitTypes, QgsWkbTypes

from ...core_ext.data.grid import round_size
from ...core_ext.data.transform import Transform
from ...core_ext.data.window import Window
from ...core_ext.derived.facets import Facets, Lattice
from ...core_ext.derived.volumes import Prisms
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.checks import require_positive
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import Progress, stage
from ..derived.relief import Relief, SavedRelief, area_scales, common_part, open_relief
from ..derived.walls import closed_rings, wall_segments
from ..derived.zones import Zone, moved_shape, read_zones
from ..gis.projection import Crs, crs_name
from ..gis.wkb import POLYGON, parts_of
from ..run.invocation import Invocation
from ..writing.layers import make_fields, write_layer
from ..writing.outputs import Outputs

MEASURES = ("area_above", "volume_above", "area_below", "volume_below")
ERRORS = ("volume_above_error", "volume_below_error")
USUAL_LEVELS, MOST_LEVELS = 20, 10_000
#: However small a polygon is beside the others, it is measured on this many cells.
FEWEST_CELLS = 4000
#: A polygon that fills little of its box, such as a river, gets up to this many times the cells.
MOST_BOOST = 4
#: The places at which standard errors are taken, for the whole and for each zone.
ERROR_PLACES, ERROR_PLACES_A_ZONE = 2000, 300
#: UTM and national grids keep areas within this share of the truth. Web Mercator does not.
TOLERATED_DISTORTION = 0.01


@dataclass(frozen=True, eq=False)
class _Ground:
    """The surface less the base, if there is one."""

    surface: Relief
    base: Relief | None
    level: float

    def heights(self, places: Floats) -> Floats:
        heights = self.surface.values(places, self.surface.crs)
        return heights if self.base is None else heights - self.base.values(places, self.surface.crs)

    def prisms(self, shape: QgsGeometry, whole_area: float, progress: Progress) -> Prisms:
        """Each polygon has a lattice of its own, with cells in proportion to its share of ``whole_area``."""
        polygons, parts = parts_of(shape, POLYGON), []
        for done, rings in enumerate(polygons):
            window = Window.from_polygons([rings])
            low, high = window.bounds
            box_area = min(float(np.prod(high - low)), MOST_BOOST * window.area)
            cell_count = max(self.surface.cell_count * box_area / whole_area, FEWEST_CELLS * box_area / window.area)
            lattice = Lattice.filling(low, np.diag(high - low), cell_count)
            step = stage(progress, done / len(polygons), (done + 1) / len(polygons))
            walls = wall_segments(closed_rings(window), lattice)
            parts.append(Prisms.under(Facets.of(self.heights, lattice, walls, window.contains, step)))
        prisms = Prisms.joined(parts)
        return replace(prisms, areas=prisms.areas * area_scales(prisms.places, self.surface.crs))

    def figures(self, prisms: Prisms, place_count: int) -> list[float | None]:
        """The ``MEASURES`` and ``ERRORS`` at the level. Two surfaces are taken to err independently."""
        errors = []
        for above in (True, False):
            places, area = prisms.sample(self.level, above, place_count)
            reliefs = filter(None, (self.surface, self.base))
            own = [relief.volume_error(places, self.surface.crs, area) for relief in reliefs]
            known = [error for error in own if error is not None]
            errors.append(math.hypot(*known) if known else None)
        return [*astuple(prisms.measure(self.level)), *errors]


def measure(call: Invocation) -> dict[str, Any]:
    require_positive(call.number("LEVEL_INTERVAL"), tr("Interval of the table"))
    surface = open_relief(call, "SURFACE")
    base = None if call.raw("BASE") is None else open_relief(call, "BASE")
    ground, zones = _Ground(surface, base, call.number("LEVEL") or 0.0), read_zones(call, surface)
    footprints = [surface.footprint]
    if base is not None and base.footprint is not None:
        footprints.append(moved_shape(call, base.footprint, base.crs, surface))
    whole = common_part([*footprints, QgsGeometry.unaryUnion([zone.shape for zone in zones]) if zones else None])
    if whole is None:
        raise InputError(tr("This surface was saved without a mask or a grid. Give polygons to measure in (ZONES)."))

    with Outputs(call) as outputs:
        split = 0.5 if zones else 0.9
        prisms = ground.prisms(whole, whole.area(), stage(call.progress, 0, split))
        if not len(prisms.areas):
            raise InputError(tr("There is nothing to measure. Check that the surface, zones and base overlap."))
        interval = _interval(call, prisms)
        figures = ground.figures(prisms, ERROR_PLACES)
        table = [] if zones else list(_table_rows(None, prisms, ground.level, interval))
        by_zone = []
        for done, zone in enumerate(zones):
            step = stage(stage(call.progress, split, 0.95), done / len(zones), (done + 1) / len(zones))
            own = prisms if len(zones) == 1 else ground.prisms(common_part([whole, zone.shape]), whole.area(), step)
            own_figures = figures if own is prisms else ground.figures(own, ERROR_PLACES_A_ZONE)
            by_zone.append((zone.shape, [zone.name, *own_figures]))
            table += _table_rows(zone, own, ground.level, interval)
        results: dict[str, Any] = {name.upper(): figure for name, figure in zip((*MEASURES, *ERRORS), figures)}
        _explain(call, surface, whole, results)
        columns = make_fields({"zone": str, **dict.fromkeys(("level", *MEASURES), float)})
        results.update(write_layer(outputs, "OUTPUT", columns, table))
        columns = make_fields({"zone": str, **dict.fromkeys((*MEASURES, *ERRORS), float)})
        shapes = by_zone or [(whole, [None, *figures])]
        results.update(
            write_layer(outputs, "OUTPUT_ZONES", columns, shapes, QgsWkbTypes.Type.MultiPolygon, surface.crs)
        )
    return results


def _interval(call: Invocation, prisms: Prisms) -> float:
    span = float(np.ptp(prisms.heights))
    usual = max(span / USUAL_LEVELS, 1e-9 * float(np.abs(prisms.heights).max()))
    interval = call.number("LEVEL_INTERVAL") or round_size(usual or 1.0)
    if span / interval > MOST_LEVELS:
        raise InputError(
            tr("The table would have over {limit:,} levels. Use a larger interval (LEVEL_INTERVAL).").format(
                limit=MOST_LEVELS
            )
        )
    return interval


def _table_rows(zone: Zone | None, prisms: Prisms, level: float, interval: float) -> Iterator[tuple[None, list[Any]]]:
    """A row for ``level``, and for each multiple of ``interval`` from below the lowest ground to above the highest."""
    levels = {level}
    if len(prisms.areas):
        first, last = math.floor(prisms.heights.min() / interval), math.ceil(prisms.heights.max() / interval)
        levels.update(float(f"{multiple * interval:.15g}") for multiple in range(first, last + 1))
    for each in sorted(levels):
        yield None, [zone and zone.name, each, *astuple(prisms.measure(each))]


def _explain(call: Invocation, surface: Relief, whole: QgsGeometry, results: dict[str, Any]) -> None:
    for name, value in results.items():
        if value is not None:
            call.note(f"{call.algorithm.outputDefinition(name).description()}: {value:.6g}")
    crs = surface.crs
    if crs.isValid():
        unit = "m" if crs.isGeographic() else QgsUnitTypes.toAbbreviatedString(crs.mapUnits())
        call.note(tr("Areas are in {unit}², and volumes in {unit}² times the unit of the values.").format(unit=unit))
    if isinstance(surface, SavedRelief) and surface.fitted.transform is not Transform.NONE:
        call.warn(
            tr("A transformed fit maps the median, which is below the mean, so its volume is too low as a total.")
        )
    if (
        crs.isValid()
        and not crs.isGeographic()
        and abs((ratio := _distortion(call, whole, crs)) - 1) > TOLERATED_DISTORTION
    ):
        call.warn(
            tr(
                "Here {crs} makes areas and volumes {ratio:.2f} times their size on the ground. "
                "Reproject the data to a local CRS, such as a UTM zone."
            ).format(crs=crs_name(crs), ratio=ratio)
        )


def _distortion(call: Invocation, shape: QgsGeometry, crs: Crs) -> float:
    """The area on the map over the area on the ellipsoid. It is 1 for a CRS that has no place on the globe."""
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(crs, call.context.transformContext())
    if not ruler.setEllipsoid(crs.ellipsoidAcronym()) or not ruler.willUseEllipsoid():
        return 1.0
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    true_area = ruler.measureArea(shape)
    return float(shape.area() * metres**2 / true_area) if true_area > 0 else 1.0
