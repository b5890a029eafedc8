"""The work of ``profilecurve``: points and lines in, profiles out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core_ext.curves import CurveFit, CurveMethod, Ends, Profile
from ...core_ext.data.polyline import Polyline
from ...core_ext.data.slopes import unused_slopes_warnings
from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats, root_mean_square
from ...core_ext.runtime.errors import InputError
from ...core_ext.runtime.progress import stage
from ..fitting.assessment import number_text
from ..gis.wkb import line_geometry
from ..reading.dips import read_dips
from ..reading.lines import read_lines
from ..reading.points import read_points
from ..reading.survey import Survey, read_survey
from ..run.invocation import Invocation
from ..writing.layers import make_fields, write_layer, write_points
from ..writing.outputs import Outputs

# A line with more than this fraction beyond its points earns a warning.
NOTABLE_EXTRAPOLATION = 0.1

#: Each line's feature id, and its profile.
Profiles = list[tuple[int, Profile]]


def run(call: Invocation) -> dict[str, Any]:
    survey = read_survey(call, stage(call.progress, 0, 0.2))
    profiles = _fit(call, survey)
    variable = survey.variables[0]
    rows = np.concatenate([profile.rows for _, profile in profiles])
    observed = variable.samples.values[rows]
    fitted = np.concatenate([profile.curve.values(profile.distances) for _, profile in profiles])
    used = len(np.unique(rows))
    results: dict[str, Any] = {
        "POINTS_USED": used,
        "POINTS_SKIPPED": variable.skipped,
        "POINTS_OUTSIDE": len(variable.samples) - used,
        "RMSE": root_mean_square(observed - fitted),
        "MAX_RESIDUAL": float(np.abs(observed - fitted).max()),
    }
    call.note(_figures(call, results))
    results.update(dict.fromkeys(("SMOOTHING_USED", "DEGREE_USED", "KNOTS_USED", "NEIGHBOURS_USED")))
    results.update(profiles[0][1].curve.numbers)
    residuals = {
        "source_id": variable.ids[rows],
        "line": np.concatenate([np.full(len(profile.rows), name) for name, profile in profiles]),
        "distance": np.concatenate([profile.distances for _, profile in profiles]),
        "offset": np.concatenate([profile.offsets for _, profile in profiles]),
        "observed": observed,
        "fitted": fitted,
        "residual": observed - fitted,
    }
    with Outputs(call) as outputs:
        results.update(_write_profiles(outputs, survey, profiles))
        places = variable.samples.sites[rows]
        results.update(write_points(outputs, "OUTPUT_RESIDUALS", survey.projection, places, residuals))
    return results


def _fit(call: Invocation, survey: Survey) -> Profiles:
    """A line that cannot be fitted is left out with a warning, unless all are."""
    settings = call.number("SMOOTHING"), call.integer("DEGREE"), call.integer("KNOTS"), call.integer("NEIGHBOURS")
    ends = Ends(call.choice("ENDS")), call.number("AT_START"), call.number("AT_END")
    method, slopes = CurveFit(list(CurveMethod)[call.choice("METHOD")], *settings, *ends), _slopes(call, survey)
    lines = read_lines(call, "LINE", survey.projection, progress=stage(call.progress, 0.2, 0.25))
    samples, reach = survey.variables[0].samples, call.number("MAX_DISTANCE")
    profiles, failures = [], []
    for index, (name, path) in enumerate(zip(lines.ids, lines.paths)):
        progress = stage(stage(call.progress, 0.25, 0.8), index / len(lines.ids), (index + 1) / len(lines.ids))
        prefix = tr("Line {name}").format(name=name) + ": "
        try:
            profile = Profile.fit(Polyline.through(path)[0], samples, method, reach, progress, slopes)
        except InputError as error:
            failures.append(f"{prefix}{error}")
            continue
        profiles.append((name, profile))
        found = tr("{count} points within {reach:.6g}.").format(count=len(profile.rows), reach=profile.reach)
        call.note(f"{prefix}{found} {_figures(call, profile.curve.numbers)}")
        if profile.extrapolated_fraction > NOTABLE_EXTRAPOLATION:
            warning = tr("{percent:.0f}% of it lies beyond the points. There the profile goes straight on.")
            call.warn(prefix + warning.format(percent=100 * profile.extrapolated_fraction))
    if not profiles:
        raise InputError(failures[0])
    for failure in failures:
        call.warn(failure)
    return profiles


def _slopes(call: Invocation, survey: Survey) -> Floats | None:
    """For each sample, SLOPE_FIELD or else the gradient from its dip. NaN where it has none."""
    variable, name = survey.variables[0], call.text("SLOPE_FIELD")
    dips = read_dips(call, survey.projection)
    if dips is not None and name:
        raise InputError(tr("Give either SLOPE_FIELD or the dips, not both."))
    if dips is not None:
        gradients, unused = dips.at(variable.samples.sites)
        for warning in unused_slopes_warnings(unused):
            call.warn(warning)
        return gradients
    if not name:
        return None
    table = read_points(call, "INPUT", [name])
    order = np.argsort(table.ids, kind="stable")
    return table.columns[name][order[np.searchsorted(table.ids, variable.ids, sorter=order)]]


def _figures(call: Invocation, numbers: dict[str, Any]) -> str:
    labelled = ((call.algorithm.outputDefinition(name).description(), value) for name, value in numbers.items())
    return "; ".join(f"{label}: {number_text(value)}" for label, value in labelled)


def _write_profiles(outputs: Outputs, survey: Survey, profiles: Profiles) -> dict[str, str]:
    call, projection = outputs.call, survey.projection

    def each(start: float, stop: float) -> Iterator[tuple[int, Profile, Floats]]:
        for index, (name, profile) in enumerate(profiles):
            call.progress(start + (stop - start) * index / len(profiles))
            yield name, profile, profile.stations(call.number("STEP"))

    def station_rows() -> Iterator[tuple[None, list[Any]]]:
        for name, profile, stations in each(0.9, 1):
            curve, (x, y) = profile.curve, projection.from_plane(profile.line.at(stations)).T
            beyond = curve.is_beyond(stations)
            for row in zip(stations, x, y, curve.values(stations), curve.slopes(stations), beyond.astype(int)):
                call.progress(0.9)
                yield None, [name, *row]

    lines = (
        (line_geometry(projection.from_plane(profile.draped(stations))), [name, len(profile.rows)])
        for name, profile, stations in each(0.8, 0.9)
    )
    fields, kind = make_fields({"line": int, "points": int}), QgsWkbTypes.Type.LineStringZ
    columns = {"line": int, **dict.fromkeys(("distance", "x", "y", "value", "slope"), float), "beyond": int}
    return {
        **write_layer(outputs, "OUTPUT", fields, lines, kind, projection.source_crs),
        **write_layer(outputs, "OUTPUT_TABLE", make_fields(columns), station_rows()),
    }
