"""Saved surfaces that are wrong inside, though their checksums are right."""

import io
import json
import zipfile

import numpy as np

from lamina.core_ext import LaminaError
from lamina.core_ext.surface_file import DOCUMENT, load_surface
from support.data import random_sites

ODD_VALUES = (None, -1, 0, 1, 3, 10**6, 2**70, 0.5, -1e300, "nan", "inf", "x", True, [], {}, {"array": 0}, {"array": 1})


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def write_members(path, contents, compression=zipfile.ZIP_STORED):
    with zipfile.ZipFile(path, "w", compression) as archive:
        for name, data in contents.items():
            archive.writestr(name, data)
    return path


def array_bytes(array):
    stream = io.BytesIO()
    np.save(stream, array)
    return stream.getvalue()


def mutate(contents, random):
    """``contents`` with one array or one value of the document changed."""
    if random.random() < 0.4:
        document = json.loads(contents[DOCUMENT])
        places = list(_places(document["content"]))
        parent, key = places[random.integers(len(places))]
        parent[key] = ODD_VALUES[random.integers(len(ODD_VALUES))]
        return {**contents, DOCUMENT: json.dumps(document)}
    name = random.choice([name for name in contents if name != DOCUMENT])
    return {**contents, name: array_bytes(_mutate_array(np.load(io.BytesIO(contents[name])), random))}


def use_or_refuse(path):
    """Whether the file was read. Any error but Lamina's own is let through, to fail the test."""
    with np.errstate(all="ignore"):
        try:
            saved = load_surface(path)
        except LaminaError:
            return False
        points = 1.4 * random_sites(300) - 0.2
        if saved.mask is not None:
            saved.mask.contains(points)
        if saved.levels is not None:
            points = np.column_stack([points, points[::-1, 0]])
        for fitted in saved.fields:
            for evaluate in (fitted.surface.values, fitted.surface.gradients, fitted.surface.hessians):
                try:
                    assert len(evaluate(points)) == len(points)
                except LaminaError:
                    return False
    return True


def _places(node):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        if key != "diagnostics":
            yield node, key
            if isinstance(child, (dict, list)):
                yield from _places(child)


def _mutate_array(array, random):
    way = random.integers(9)
    if way < 6 or not array.size:
        narrow = np.float32 if array.dtype.kind in "fc" else np.int8
        reshaped = array[:-1], array[:0], array[..., :-1], array[None], array[::-1], array.real.astype(narrow)
        return reshaped[way % 6]
    extremes = (np.nan, np.inf, 1e300, 0, -1) if array.dtype.kind in "fc" else (-2, -1, 0, array.size, 2**31 - 1)
    array.flat[random.integers(array.size)] = np.array(random.choice(extremes)).astype(array.dtype)
    return array
