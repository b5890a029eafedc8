"""Fitting directions and classes through their components, which are ordinary quantities."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..data.samples import Samples
from ..data.slopes import GivenSlopes
from ..data.transform import Transform
from ..messages import tr
from ..model.method import Method
from ..model.surface import Diagnostics, Surface
from ..model.value_kind import ClassSurface, DirectionSurface, ValueKind, bearing, likeliest
from ..runtime.errors import InputError

#: Each class costs a fit, and a field with more distinct values than this is probably a quantity.
MOST_CLASSES = 64


def require_plain(method: Method, transform: Transform, fields: Sequence[Samples]) -> None:
    """Refuse the settings that are stated in the units of the values, which the components do not share."""
    used = [
        name.upper()
        for name in ("boundary_value", "lower_bound", "upper_bound", "target_rmse")
        if getattr(method, name, None) is not None and (name != "target_rmse" or not method.interpolates)
    ]
    used += ["TRANSFORM"] * (transform is not Transform.NONE)
    used += ["COVARIATES"] * any(samples.covariates.size for samples in fields)
    used += [tr("dips")] * any(isinstance(value, GivenSlopes) for value in vars(method).values())
    if used:
        message = tr("Directions and classes (VALUE_KIND) cannot be fitted with {names}. Leave that empty.")
        raise InputError(message.format(names=", ".join(used)))


def components(kind: ValueKind, samples: Samples) -> list[Samples]:
    """The sine and cosine of directions, or the indicator of each class."""
    if kind is ValueKind.DIRECTION:
        angles = np.radians(samples.values)
        return [samples.with_values(np.sin(angles)), samples.with_values(np.cos(angles))]
    classes = np.unique(samples.values)
    if len(classes) > MOST_CLASSES:
        raise InputError(
            tr(
                "There are {count:,} classes, and this method takes {limit}. Merge some, use 'Nearest neighbour', "
                "or map the values as a quantity (VALUE_KIND)."
            ).format(count=len(classes), limit=MOST_CLASSES)
        )
    return [samples.with_values(samples.values == each) for each in classes]


def combined(kind: ValueKind, samples: Samples, parts: Sequence[Surface]) -> Surface:
    """The surface of ``samples``, from those of its ``components``."""
    each = [part.diagnostics for part in parts]
    diagnostics = Diagnostics(
        notes=list(dict.fromkeys(note for own in each for note in own.notes)),
        warnings=list(dict.fromkeys(warning for own in each for warning in own.warnings)),
        used=each[0].used,
    )
    held_out = [np.full(len(samples), np.nan) if own.held_out is None else own.held_out for own in each]
    if kind is ValueKind.DIRECTION:
        return DirectionSurface(replace(diagnostics, held_out=bearing(*held_out)), *parts)
    classes = np.unique(samples.values)
    return ClassSurface(replace(diagnostics, held_out=likeliest(classes, held_out)), classes, tuple(parts))
