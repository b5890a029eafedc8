"""Warnings for values that are probably not what they seem: blunders, directions, classes and long tables."""

from __future__ import annotations

import re

import numpy as np

from ...core_ext.data.samples import Samples
from ...core_ext.messages import tr
from ...core_ext.model.screening import Screening
from ...core_ext.model.value_kind import TURN, ValueKind
from ...core_ext.numerics.arrays import Indices
from ...core_ext.recipe import Outliers, Recipe
from ...core_ext.recipe.screening.codes import missing_value_codes
from ..reading.survey import Survey, Variable
from ..reading.values import leaving_out, list_ids, warn_of_codes
from ..run.advice import Advice, Remedy
from ..run.invocation import Invocation

#: The kind of a field is judged on about this many of its samples.
PROBES = 5000
#: Whole numbers look like classes if they have this few distinct values; or the second, under a telling name.
FEW_CLASSES, FEW_NAMED_CLASSES = 5, 30
CLASS_NAME = re.compile(r"class|klass|categor|code|type|zone|litho|cover|land.?use|facies", re.IGNORECASE)
TIME_NAME = re.compile(r"month|date|year|day|time|period|season|week|monat|datum|jahr|mois|mes\b|fecha", re.IGNORECASE)


def warn_of_kind(call: Invocation, survey: Survey) -> bool:
    """Suggest VALUE_KIND and GROUP_FIELD where the values call for them. True if they do not look like a quantity."""
    if call.algorithm.parameterDefinition("VALUE_KIND") is None:
        return False
    first = survey.variables[0]
    if not call.text("GROUP_FIELD") and not call.text("OFFSET_FIELD") and len(first.ids):
        _warn_of_long_table(call, first, survey)
    if call.choice("VALUE_KIND"):
        return False
    found = False
    # The groups of a field are of one kind, so the last speaks for all.
    for name, variable in {each.field or each.name: each for each in survey.variables if len(each.ids)}.items():
        probes = variable.samples.take(np.arange(0, len(variable.ids), 1 + len(variable.ids) // PROBES))
        if _wraps_around(probes):
            text = tr(
                "'{field}' jumps between about 0 and 360 from one point to the next, as directions do. As a quantity, "
                "350 and 10 average to 180. If these are directions, set VALUE_KIND to direction."
            )
            call.warn(
                Advice(
                    text.format(field=name), Remedy(tr("Map as directions"), {"VALUE_KIND": ValueKind.DIRECTION.value})
                )
            )
            found = True
        elif _looks_like_classes(name, probes) and call.algorithm.name() != "nearestneighbour":
            text = tr(
                "'{field}' holds only a few whole numbers, and the surface has values between them. "
                "If they are classes, set VALUE_KIND to class."
            )
            call.warn(
                Advice(text.format(field=name), Remedy(tr("Map as classes"), {"VALUE_KIND": ValueKind.CLASS.value}))
            )
    return found


def _wraps_around(samples: Samples) -> bool:
    """Whether most of the variation between neighbours goes away when 0 and 360 are taken for the same."""
    low, high = samples.values.min(), samples.values.max()
    if (
        len(samples) < 6
        or not 0.75 * TURN < high - low <= TURN
        or not (0 <= low <= high <= TURN or max(-low, high) <= 180)
    ):
        return False
    # Imported here, because most runs never need it.
    from scipy.spatial import cKDTree

    near = cKDTree(samples.sites).query(samples.sites, 4)[1][:, 1:]
    steps = samples.values[near] - samples.values[:, None]
    # For values that are scattered evenly and at random, wrapping halves the mean square.
    return bool(np.mean(((steps + TURN / 2) % TURN - TURN / 2) ** 2) < np.mean(steps**2) / 4)


def _looks_like_classes(name: str, samples: Samples) -> bool:
    distinct = np.unique(samples.values)
    fewest, most = (2, FEW_NAMED_CLASSES) if CLASS_NAME.search(name) else (3, FEW_CLASSES)
    return bool(
        fewest <= len(distinct) <= min(most, len(samples) / 4) and (distinct % 1 == 0).all() and distinct[0] >= 0
    )


def _warn_of_long_table(call: Invocation, variable: Variable, survey: Survey) -> None:
    head = variable.samples.take(np.arange(min(len(variable.ids), 4 * PROBES)))
    if len(head) < 6 or head.span == 0:
        return
    merged, groups = head.merged()
    # Rows that are mere copies differ from their site's mean only by rounding.
    differs = np.abs(head.values - merged.values[groups]) > 1e-9 * np.abs(head.values).max()
    if len(merged) <= 0.6 * len(head) and differs.mean() > 0.25:
        text = tr(
            "Most places have several rows, which are averaged into one surface. If the rows are different dates or "
            "variables, choose the field that tells them apart as GROUP_FIELD, to get a band for each."
        )
        likely = [name for name in survey.columns if TIME_NAME.search(name) and name != variable.name][:2]
        remedies = (
            Remedy(tr("A band for each '{field}'").format(field=name), {"GROUP_FIELD": name}) for name in likely
        )
        call.warn(Advice(text, *remedies))


def warn_of_blunders(call: Invocation, variable: Variable, found: Screening, recipe: Recipe) -> None:
    """Name the rows that were set aside, and the suspect ones that were not."""
    name, values, count = variable.name, variable.samples.values, len(variable.ids)
    keep = Remedy(tr("Keep them"), {"OUTLIERS": Outliers.KEEP_ALL.value})
    resist = [Remedy(tr("Resist outliers"), {"OUTLIERS": Outliers.RESIST.value})]
    can_choose = call.algorithm.parameterDefinition("OUTLIERS") is not None
    # Samples past the ids come from lines. Codes are named even where nothing was screened.
    is_screened = recipe.outliers is not Outliers.KEEP_ALL and recipe.value_kind is ValueKind.QUANTITY
    codes = found.codes if is_screened and recipe.method.takes_scattered_points else missing_value_codes(values)
    codes, suspects, runs, aside = (rows[rows < count] for rows in (codes, found.suspects, found.runs, found.set_aside))

    for is_aside in (True, False):
        rows = codes[np.isin(codes, aside) == is_aside]
        warn_of_codes(call, name, values[rows], variable.ids[rows], is_aside)
    if len(rows := np.setdiff1d(aside, codes)):
        text = tr(
            "Set aside as blunders, because '{field}' disagrees grossly with the points around: features {ids} "
            "(values {values}; {count} in all). To keep them, set OUTLIERS to keep all."
        )
        call.warn(Advice(text.format(count=len(rows), **_naming(variable, rows)), keep))
    if recipe.outliers is Outliers.RESIST:
        return
    cure = (
        tr("If they are wrong, set OUTLIERS to resist, or name them in LEAVE_OUT.")
        if can_choose
        else tr("If they are wrong, correct them.")
    )
    if len(rows := np.setdiff1d(suspects, aside)):
        text = tr(
            "'{field}' disagrees grossly with the points around at features {ids} (values {values}). They are kept, "
            "since the smoothing is given or the surface passes through the points."
        )
        remedies = [leaving_out(call, variable.ids[rows]), *resist] * can_choose
        call.warn(Advice(f"{text.format(**_naming(variable, rows))} {cure}", *remedies))
    if len(runs):
        text = tr(
            "'{field}' jumps away and back at the consecutive features {ids} (values {values}), as when a sounder "
            "loses the bottom. They are kept."
        )
        remedies = [*resist, leaving_out(call, variable.ids[runs])] * can_choose
        call.warn(Advice(f"{text.format(**_naming(variable, runs))} {cure}", *remedies))


def _naming(variable: Variable, rows: Indices) -> dict[str, str]:
    first = rows[np.argsort(variable.ids[rows], kind="stable")[:3]]
    values = ", ".join(f"{value:.6g}" for value in variable.samples.values[first]) + ", ..." * (len(rows) > 3)
    return {"field": variable.name, "ids": list_ids(variable.ids[rows], 20), "values": values}
