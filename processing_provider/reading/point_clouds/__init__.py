"""LAS and LAZ files and point cloud layers, as points of the chosen classes.

``las`` reads an uncompressed file with NumPy. ``decoders`` has the ways to read the rest, which depend on what is
installed: laspy, the PDAL program that comes with QGIS, or QGIS's own index of the layer. ``virtual`` lists the tiles
of a virtual point cloud.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from ....core_ext.messages import tr
from ....core_ext.numerics.arrays import Floats, Indices
from ....core_ext.runtime.errors import InputError
from ....core_ext.runtime.progress import Progress, stage
from ...gis.projection import Crs
from ...run.advice import Advice, Remedy
from ...run.invocation import Invocation
from ...tables.columns import find_column
from ...tables.files import point_cloud_source
from ...tables.point_table import PointTable, require_room
from .decoders import decoded_batches, filtered_batches
from .las import Batch, LasFile
from .virtual import tiles_of

# The classes of the ASPRS LAS specification: ground, and low and high noise.
GROUND, NOISE = 2, (7, 18)
CLASS_COUNT = 256


def read_point_cloud(call: Invocation, parameter: str, columns: Sequence[str], progress: Progress) -> PointTable | None:
    """None unless the parameter names a point cloud. ``columns`` are its attributes, such as Intensity, or "" for Z."""
    layer = call.layer(parameter)
    source = point_cloud_source(call.raw(parameter), layer)
    if source is None:
        return None
    provider = layer.provider_type if layer else ""
    is_virtual = provider == "vpc" or source.lower().endswith(".vpc")
    files = {tile: _las_file(tile) for tile in (tiles_of(Path(source)) if is_virtual else [source])}
    stated = _common_crs(filter(None, files.values()))
    crs = layer.crs if layer is not None and layer.crs.isValid() else stated
    name = Path(source).name if layer is None else layer.name
    if layer is not None and layer.subset:
        batches = filtered_batches(layer, progress)
    else:
        batches = _batches(files, "" if is_virtual else provider, progress)
    asked = _asked_classes(call.text("POINT_CLASSES"))
    rows, taken, counts = _gather(batches, name, columns, asked)

    present = ", ".join(f"{code} ({count:,})" for code, count in enumerate(counts) if count)
    if counts.any() and not len(rows):
        text = tr("'{layer}' has no points of the classes asked for (POINT_CLASSES). It has: {classes}.")
        remedy = Remedy(tr("Use all classes"), {"POINT_CLASSES": "all"})
        raise InputError(Advice(text.format(layer=name, classes=present), remedy))
    note = tr("Took {count:,} points of class {taken} from '{layer}', which has {classes}. POINT_CLASSES sets this.")
    used = ", ".join(str(code) for code in taken if counts[code])
    return PointTable(
        name,
        crs,
        np.ascontiguousarray(rows[:, :2]),
        {column: rows[:, index].copy() for index, column in enumerate(columns, 2)},
        np.arange(1, len(rows) + 1),
        from_file=True,
        notes=(note.format(count=len(rows), taken=used, layer=name, classes=present),) * bool(len(rows)),
    )


def _las_file(source: str) -> LasFile | None:
    """None for an index, or for a file on the web."""
    return LasFile.open(Path(source)) if source.lower().endswith((".las", ".laz")) and "://" not in source else None


def _common_crs(files: Iterable[LasFile]) -> Crs:
    stating = [file for file in files if file.crs.isValid()]
    for file in stating:
        if file.crs != stating[0].crs:
            text = tr("The tiles '{one}' and '{other}' have different CRSs. Reproject one of them, or leave it out.")
            raise InputError(text.format(one=stating[0].path.name, other=file.path.name))
    return stating[0].crs if stating else Crs()


def _batches(files: Mapping[str, LasFile | None], provider: str, progress: Progress) -> Iterator[Batch]:
    for done, (source, file) in enumerate(files.items()):
        step = stage(progress, done / len(files), (done + 1) / len(files))
        yield from (
            file.batches(step) if file and not file.is_compressed else decoded_batches(source, file, provider, step)
        )


def _asked_classes(text: str) -> Indices | None:
    """None leaves the choice to the file."""
    words = re.split(r"[\s,;]+", text.strip("[] ").lower().replace("ground", str(GROUND)))
    if words == [""]:
        return None
    if words in (["all"], ["*"]):
        return np.arange(CLASS_COUNT)
    if not all(word.isdecimal() and int(word) < CLASS_COUNT for word in words):
        raise InputError(tr("POINT_CLASSES must be classes such as '2, 9', or 'all', not '{text}'.").format(text=text))
    return np.unique([int(word) for word in words])


def _gather(
    batches: Iterable[Batch], name: str, columns: Sequence[str], asked: Indices | None
) -> tuple[Floats, Indices, Indices]:
    """Rows of x, y and the ``columns``; the classes that they are of; and how many points the file has in each class.

    Unless classes are ``asked`` for, all but noise is gathered until ground turns up, and from then on ground alone.
    """
    taken = np.setdiff1d(np.arange(CLASS_COUNT), NOISE) if asked is None else asked
    counts = np.zeros(CLASS_COUNT, np.int64)
    parts: list[Floats] = []
    for batch in batches:
        classes = np.asarray(batch.read("Classification"), np.uint8)
        counts += np.bincount(classes, minlength=CLASS_COUNT)
        if asked is None and counts[GROUND] and len(taken) > 1:
            taken, parts = np.array([GROUND]), []
        kept = np.isin(classes, taken) & ~batch.withheld
        wanted = ["X", "Y", *(batch.names[find_column(column or "Z", batch.names, name)] for column in columns)]
        parts.append(np.column_stack([np.asarray(batch.read(each), np.float64)[kept] for each in wanted]))
        require_room(sum(map(len, parts)), len(columns))
    return np.concatenate([np.empty((0, 2 + len(columns))), *parts]), taken, counts
