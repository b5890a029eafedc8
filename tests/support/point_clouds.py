"""A small lidar survey of a tilted plane, in the formats of point clouds."""

import json
import struct

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from support.data import random_sites
from support.field import ORIGIN

SITES = ORIGIN + np.round(100 * random_sites(90), 2)
#: Sixty of ground, twenty of trees ten metres above it, and ten of noise.
CLASSES = np.repeat([5, 2, 7], [20, 60, 10])


def ground(points):
    return 50 + (points - ORIGIN) @ (0.1, 0.3)


HEIGHTS = ground(SITES) + np.select([CLASSES == 5, CLASSES == 7], [10, -40])


def write_las(path, classes=CLASSES, new=False, withheld=0):
    """By the specification: version 1.2 and format 1 with GeoTIFF keys, or version 1.4 and format 6 with WKT."""
    if new:
        record, content = 2112, QgsCoordinateReferenceSystem("EPSG:32633").toWkt().encode() + b"\0"
    else:
        record, content = 34735, struct.pack("<12H", 1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32633)
    crs = struct.pack("<H16sHH32x", 0, b"LASF_Projection", record, len(content)) + content
    size, count, places = 375 if new else 227, len(SITES), np.column_stack([SITES, HEIGHTS])
    header = struct.pack("<4s2xH16x2B68xHII", b"LASF", 16 * new, 1, 4 if new else 2, size, size + len(crs), 1)
    header += struct.pack("<BHI20x6d", *((6, 30, 0) if new else (1, 28, count)), 0.01, 0.01, 0.001, *ORIGIN, 0)
    header += np.column_stack([places.max(axis=0), places.min(axis=0)]).tobytes()
    header += struct.pack("<20xQ120x", count) if new else b""
    whole = np.round((places - (*ORIGIN, 0)) / (0.01, 0.01, 0.001)).astype(int).tolist()
    flags = [count - row <= withheld for row in range(count)]
    records = [
        struct.pack("<3iHBBB13x", *xyz, 100 + code, 17, 4 * flag, code)
        if new
        else struct.pack("<3iHBB12x", *xyz, 100 + code, 9, code + 128 * flag)
        for xyz, code, flag in zip(whole, classes.tolist(), flags)
    ]
    path.write_bytes(header + crs + b"".join(records))
    return path


def write_entwine(folder):
    """An Entwine index, which every QGIS can load without PDAL."""
    names = {"X": "<i4", "Y": "<i4", "Z": "<i4", "Classification": "u1"}
    records = np.zeros(len(SITES), list(names.items()))
    records["X"], records["Y"] = np.round(1000 * (SITES - ORIGIN)).T
    records["Z"], records["Classification"] = np.round(1000 * HEIGHTS), CLASSES
    schema = [
        {"name": name, "type": "signed", "size": 4, "scale": 0.001, "offset": int(offset)}
        for name, offset in zip("XYZ", (*ORIGIN, 0))
    ]
    bounds = [*ORIGIN.tolist(), 0, *(ORIGIN + 128).tolist(), 128]
    index = {"bounds": bounds, "boundsConforming": bounds, "dataType": "binary", "hierarchyType": "json", "span": 128}
    index.update(points=len(SITES), schema=[*schema, {"name": "Classification", "type": "unsigned", "size": 1}])
    index.update(srs={"wkt": QgsCoordinateReferenceSystem("EPSG:32633").toWkt()}, version="1.0.0")
    files = {"ept.json": json.dumps(index).encode(), "ept-hierarchy/0-0-0-0.json": b'{"0-0-0-0": 90}'}
    for name, content in {**files, "ept-data/0-0-0-0.bin": records.tobytes()}.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)
    return folder / "ept.json"
