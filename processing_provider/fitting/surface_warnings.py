"""What to say when a surface runs far beyond its data, or would have crossed zero: the cause, and what cures it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core_ext.data.samples import Samples
from ...core_ext.messages import tr
from ...core_ext.model.fitted_field import FittedField
from ...core_ext.model.value_kind import ValueKind
from ...core_ext.numerics.arrays import Floats, Indices
from ..reading.survey import Variable
from ..reading.values import leaving_out, list_ids
from ..run.advice import Advice, Remedy
from ..run.invocation import Invocation
from .area import Area
from .inputs import FitData

#: A surface overshoots when it goes beyond the data by this share of their range.
FAR = 0.25
#: The overshoot is looked for on a lattice of this many pixels a side, and explained from about this many samples.
PROBES_ACROSS, MOST_SAMPLES = 60, 50_000
#: Two points are close if they are less than this share of the usual spacing apart.
CLOSE = 0.15
#: A place is in a gap if its nearest site is this many usual spacings away.
GAP = 3.0


def note_sign(call: Invocation, fitted: FittedField, surface_range: tuple[float, float]) -> None:
    if fitted.lowest == surface_range[0] or fitted.highest == surface_range[1]:
        text = tr("The values of '{field}' are all of one sign, so the surface stops at 0. KEEP_SIGN can let it cross.")
        call.note(text.format(field=fitted.name))


def warn_of_overshoot(
    call: Invocation,
    data: FitData,
    variable: Variable,
    fitted: FittedField,
    area: Area,
    surface_range: tuple[float, float],
) -> None:
    if fitted.value_kind is not ValueKind.QUANTITY:
        return
    used, shore = fitted.diagnostics.used, call.number("BOUNDARY_VALUE")
    values = variable.samples.values if used is None or used.all() else variable.samples.values[used]
    ends = [values.min(), values.max(), *([] if shore is None else [shore])]
    (lowest, highest), low, high = surface_range, min(ends), max(ends)
    allowed = FAR * (high - low) + 1e-6 * max(-low, high) + 1e-12
    if max(low - lowest, highest - high) <= allowed:
        return
    rows = np.arange(len(variable.samples)) if used is None else np.flatnonzero(used)
    places, covariates = _probes(area, data, fitted)
    found = fitted.values(places, covariates) if len(places) else np.empty(0)
    excess = np.nan_to_num(np.maximum(low - found, found - high))
    worst = int(excess.argmax()) if len(excess) and excess.max() > allowed else None
    place = None if worst is None else places[worst]
    if worst is not None and covariates is not None and _beyond(covariates[worst], variable.samples.covariates):
        cause = Advice(tr("There a covariate lies outside its range at the points. Check it, or mask that area out."))
    else:
        can_clip = area.mask is None and not data.survey.projection.is_global
        cause = _cause(call, variable, rows[:: 1 + len(rows) // MOST_SAMPLES], place, high - low, can_clip)
    text = tr(
        "The surface of '{field}' runs from {lowest:.6g} to {highest:.6g}, "
        "far beyond the data's {low:.6g} to {high:.6g}."
    )
    text = text.format(field=variable.name, lowest=lowest, highest=highest, low=low, high=high)
    remedies = list(cause.remedies)
    if call.algorithm.parameterDefinition("LOWER_BOUND") is None:
        further = tr("'Smooth surface' can keep within bounds.")
    elif covariates is None and call.raw("LOWER_BOUND") is None and call.raw("UPPER_BOUND") is None:
        further = tr("LOWER_BOUND and UPPER_BOUND can limit it.")
        remedies.append(Remedy(tr("Keep within the data"), {"LOWER_BOUND": float(low), "UPPER_BOUND": float(high)}))
    else:
        further = ""
    call.warn(Advice(f"{text} {cause} {further}".strip(), *remedies))


def _probes(area: Area, data: FitData, fitted: FittedField) -> tuple[Floats, Floats | None]:
    """Pixels spread over the raster, its edges included, and the covariates there. None for a volume."""
    grid = area.grid
    if fitted.dimension == 3:
        return np.empty((0, 3)), None
    across, down = (
        np.unique(np.linspace(0, size - 1, PROBES_ACROSS).astype(int)) for size in (grid.columns, grid.rows)
    )
    centres = [grid.centres(slice(row, row + 1), slice(0, grid.columns))[across] for row in down]
    places = data.survey.projection.to_plane(np.concatenate(centres), grid.crs)
    places = places[np.isfinite(places[:, 0]) if area.mask is None else area.mask.contains(places)]
    return places, data.covariates.at(places) if len(data.covariates) and len(places) else None


def _beyond(row: Floats, known: Floats) -> bool:
    return bool((np.abs(row - np.clip(row, known.min(axis=0), known.max(axis=0))) > FAR * np.ptp(known, axis=0)).any())


def _cause(
    call: Invocation, variable: Variable, rows: Indices, place: Floats | None, spread: float, can_clip: bool
) -> Advice:
    """Why the surface overshoots at ``place``, or at some place too small to have been found."""
    samples = variable.samples.take(rows)
    if samples.dimension == 3:
        return Advice(
            tr("Some levels or corners of the volume lie far from the points. Choose LEVELS and an extent nearer them.")
        )
    # Imported here, because most runs have no overshoot to explain.
    from scipy.spatial import cKDTree

    tree = cKDTree(samples.sites)
    distances, nearest = (found[:, 1] for found in tree.query(samples.sites, 2))
    spacing = float(np.median(distances[distances > 0])) if distances.any() else samples.spacing
    given = [name for name in ("SMOOTHING", "TARGET_RMSE", "NUGGET") if call.raw(name) is not None]
    smooth = [Remedy(tr("Choose the smoothing automatically"), dict.fromkeys(given))] * bool(given)
    advice = tr("Leave {name} empty, to have it chosen from the data.").format(name=given[0]) if given else ""

    # The slope that joins such a pair would carry the surface over the data's whole range within one spacing.
    rises = np.abs(samples.values - samples.values[nearest])
    is_clash = (distances > 0) & (distances < CLOSE * spacing) & (rises * spacing > spread * distances)
    clashes = np.unique(rows[np.append(np.flatnonzero(is_clash), nearest[is_clash])])
    is_outside = place is not None and not _in_hull(samples, place)
    clashes = clashes[clashes < len(variable.ids)]
    if len(clashes) and _passes_through(call, given, is_outside):
        text = tr("Close points disagree, at features {ids}, and the surface swings to pass through them.")
        text = text.format(ids=list_ids(variable.ids[clashes]))
        return Advice(f"{text} {advice}".strip(), *smooth, leaving_out(call, variable.ids[clashes]))
    if is_outside:
        text = tr("That is outside the points, where the surface is extrapolated.")
        if can_clip:
            clip = Remedy(tr("Clip to the points"), {"CLIP": 1})
            return Advice(f"{text} {tr('Set CLIP to the outline of the points, or give a mask.')}", clip)
        return Advice(f"{text} {tr('Add points there, or give a mask that keeps nearer to them.')}")
    if place is not None and tree.query(place)[0] > GAP * spacing:
        text = tr("That is in a gap between the points, across which their slopes are carried.")
        return Advice(f"{text} {advice}".strip(), *smooth)
    text = tr("The values change abruptly between neighbouring points, and a smooth surface rings beside such a step.")
    barrier = tr("If it is a fault or a cliff, give it as BARRIERS.") if _offers(call, ["BARRIERS"]) else ""
    return Advice(" ".join(filter(None, [text, advice, barrier])), *smooth)


def _passes_through(call: Invocation, given: Sequence[str], is_outside: bool) -> bool:
    """Whether close points can be to blame. A smoothing that was chosen from the data has allowed for them."""
    return bool(given) or not (is_outside or _offers(call, ["SMOOTHING", "NUGGET"]))


def _offers(call: Invocation, names: Sequence[str]) -> bool:
    """Whether the algorithm has one of those parameters, and it is still empty."""
    return any(call.algorithm.parameterDefinition(name) is not None and call.raw(name) is None for name in names)


def _in_hull(samples: Samples, place: Floats) -> bool:
    low = samples.bounds[0]
    from scipy.spatial import ConvexHull

    sides = ConvexHull((samples.sites - low) / samples.span, qhull_options="QJ").equations
    return bool((sides @ np.append((place - low) / samples.span, 1) <= 1e-9).all())
