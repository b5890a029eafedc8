"""A table's columns as the values that were meant: missing-value codes, detection limits and named classes."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...core_ext.messages import tr
from ...core_ext.model.value_kind import TURN, ValueKind
from ...core_ext.numerics.arrays import Flags, Floats, Indices
from ...core_ext.recipe.screening.codes import FLOAT32_ROUNDING
from ...core_ext.runtime.errors import InputError
from ..run.advice import Advice, Remedy
from ..run.invocation import Invocation
from ..tables.labels import Labels
from ..tables.numbers import Remarks, as_numbers, is_number, plain_text
from ..tables.point_table import PointTable

#: The share of its limit that a value below detection counts as, for each choice of BELOW_DETECTION.
SHARE_OF_LIMIT = (0.5, np.nan, 1.0, 0.0)


def list_ids(ids: Indices, most: int = 10) -> str:
    """The first few feature ids, for a message."""
    distinct = np.unique(ids)
    return ", ".join(map(str, distinct[:most])) + (", ..." if len(distinct) > most else "")


def left_out(call: Invocation, ids: Indices) -> Flags:
    """Which of ``ids`` LEAVE_OUT names."""
    text, found = call.text("LEAVE_OUT"), np.zeros(len(ids), dtype=bool)
    words = re.sub(r"(?<=\d)\s*-\s*(?=\d)", "-", text).strip("[] ").replace(",", " ").replace(";", " ").split()
    # The features of a layer that is being edited have negative ids.
    matches = [match for word in words if (match := re.fullmatch(r"(-?\d{1,18})(?:-(\d{1,18}))?", word))]
    if len(matches) < len(words):
        raise InputError(tr("LEAVE_OUT must be feature ids such as '8, 12, 20-27', not '{text}'.").format(text=text))
    if not matches:
        return found
    found = np.isin(ids, [int(match[1]) for match in matches if not match[2]])
    for match in matches:
        if match[2]:
            found |= (ids >= int(match[1])) & (ids <= int(match[2]))
    if found.any():
        call.note(tr("Left out features {ids}, as LEAVE_OUT asks.").format(ids=list_ids(ids[found])))
    else:
        call.warn(tr("LEAVE_OUT names no feature of the points, so none is left out."))
    return found


def leaving_out(call: Invocation, ids: Indices) -> Remedy:
    """The remedy that adds ``ids`` to those that are left out already."""
    named = [call.text("LEAVE_OUT").strip("[] "), *map(str, np.unique(ids))]
    return Remedy(tr("Leave them out"), {"LEAVE_OUT": ", ".join(filter(None, named))})


def missing_codes(call: Invocation) -> Floats:
    """The numbers in MISSING_VALUES. Words such as NA may stand there too, but are gaps in any case."""
    text = plain_text(call.text("MISSING_VALUES")).strip("[]() ")
    # Between semicolons, a comma is a decimal mark.
    words = (text.replace(",", ".").replace(";", " ") if ";" in text else text.replace(",", " ")).split()
    if any(re.search(r"\d", word) and not is_number(word) for word in words):
        raise InputError(tr("MISSING_VALUES must be numbers such as '-99, 999.9', not '{text}'.").format(text=text))
    codes = as_numbers(words, "MISSING_VALUES")
    return codes[np.isfinite(codes)]


def quantities(call: Invocation, table: PointTable, name: str) -> Floats:
    """A column's numbers, with NaN for MISSING_VALUES and a stand-in for each result beyond a laboratory's limits."""
    values = without_codes(table.columns[name], missing_codes(call))
    remarks = table.remarks.get(name, Remarks())
    if call.choice("VALUE_KIND") == ValueKind.DIRECTION.value:
        return _directions(call, table, name, values, remarks)
    (below, limits), (above, ceilings) = remarks.below, remarks.above
    if len(below) or len(above):
        values = values.copy()
    if len(above):
        values[above] = ceilings
        message = tr("{count} values of '{field}' are above a limit, and count as that limit: features {ids}.")
        call.warn(message.format(count=len(above), field=name, ids=list_ids(table.ids[above])))
    # Where no cell states a limit, ND could as well mean "no data", unless the user has chosen what it counts as.
    rule, stated = call.choice("BELOW_DETECTION"), limits[np.isfinite(limits)]
    if len(below) and not len(stated) and rule == 0:
        message = tr(
            "{count} values of '{field}' look like results below detection, but state no limit, and are skipped. "
            "To use them, set BELOW_DETECTION to zero, or to the limit, which takes the lowest value found."
        )
        remedy = Remedy(tr("Count them as zero"), {"BELOW_DETECTION": 3})
        call.warn(Advice(message.format(count=len(below), field=name), remedy))
    elif len(below) and np.isfinite(SHARE_OF_LIMIT[rule]):
        lowest = stated.min() if len(stated) else min(values[values > 0].tolist(), default=0.0)
        values[below] = SHARE_OF_LIMIT[rule] * np.where(np.isfinite(limits), limits, lowest)
        _report_below_detection(call, name, table.ids[below], rule)
    return values


def _directions(call: Invocation, table: PointTable, name: str, values: Floats, remarks: Remarks) -> Floats:
    """Weather reports write 990 or 999 for a wind that is calm or variable, which must not pass for 270 or 279."""
    is_code = np.abs(values) > 2 * TURN
    if is_code.any():
        message = tr("'{field}' holds numbers that are no direction, such as {value:g}, at features {ids}.")
        call.warn(message.format(field=name, value=values[is_code][0], ids=list_ids(table.ids[is_code])))
    values = np.where(is_code, np.nan, values)
    values[remarks.compass[0]] = remarks.compass[1]
    return values


def warn_of_codes(call: Invocation, name: str, codes: Floats, ids: Indices, are_set_aside: bool = False) -> None:
    """For the features ``ids``, which hold ``codes`` such as -9999 that MISSING_VALUES does not list."""
    for code in np.unique(codes):
        written = f"{code:.10g}"
        listed = "; ".join([*(f"{each:.10g}" for each in missing_codes(call)), written])
        remedies = [Remedy(tr("Treat {value} as missing").format(value=written), {"MISSING_VALUES": listed})]
        text = tr("'{field}' is {value} at features {ids}, far from its other values.")
        advice = tr("If that marks a missing value, add it to MISSING_VALUES.")
        if are_set_aside:
            advice = tr(
                "They are set aside as missing values. To confirm that, add it to MISSING_VALUES. "
                "To keep them, set OUTLIERS to keep all."
            )
            remedies.append(Remedy(tr("Keep them"), {"OUTLIERS": 1}))
        text = text.format(field=name, value=written, ids=list_ids(ids[codes == code]))
        call.warn(Advice(f"{text} {advice}", *remedies))


def _report_below_detection(call: Invocation, name: str, ids: Indices, rule: int) -> None:
    definition = call.algorithm.parameterDefinition("BELOW_DETECTION")
    text = tr(
        "{count} values of '{field}' are below detection: features {ids}. They count as: {rule} (BELOW_DETECTION)."
    )
    option = definition.options()[rule] if definition else tr("Half the limit")
    text = text.format(count=len(ids), field=name, ids=list_ids(ids), rule=option)
    if rule:
        call.note(text)
    else:
        zero, skip = (
            Remedy(tr("Count them as zero"), {"BELOW_DETECTION": 3}),
            Remedy(tr("Skip them"), {"BELOW_DETECTION": 1}),
        )
        call.warn(Advice(text, zero, skip))


def without_codes(values: Floats, codes: Floats) -> Floats:
    for code in codes:
        values = np.where(np.abs(values - code) <= FLOAT32_ROUNDING * abs(code), np.nan, values)
    return values


def class_values(call: Invocation, labels: Labels, name: str) -> tuple[Floats, Sequence[str]]:
    """Classes as numbers, and the names of classes 1, 2 and so on if they were not numbers already."""
    known, values = np.isfinite(labels.codes), np.full(len(labels.codes), np.nan)
    rows = labels.codes[known].astype(np.int64)
    if all(re.fullmatch(r"[-+]?\d+([.,]\d+)?(e[-+]?\d+)?", label) for label in labels.names):
        values[known] = np.array([float(label.replace(",", ".")) for label in labels.names])[rows]
        return without_codes(values, missing_codes(call)), ()
    is_class = ~np.isin(labels.names, re.split(r"\s*[,;]\s*", call.text("MISSING_VALUES").strip()))
    values[known] = np.where(is_class, np.cumsum(is_class), np.nan)[rows]
    names = [label for label, kept in zip(labels.names, is_class) if kept]
    legend = ", ".join(f"{number} = {label}" for number, label in enumerate(names[:100], 1))
    call.note(tr("The classes of '{field}' are numbered: {legend}.").format(field=name, legend=legend))
    return values, names
