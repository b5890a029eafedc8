"""Makes the sample data: an invented lake, and noisy soundings along a boat's tracks.

A narrow spit divides a deep basin from a shallow bay, so a method that ignores the shore goes visibly wrong.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from scipy.interpolate import CubicSpline
from scipy.spatial import cKDTree

SAMPLES = Path(__file__).resolve().parents[2] / "samples"
EPSG = 32633
ORIGIN = np.array([500_000.0, 6_650_000.0])
NOISE = 0.3

# fmt: off
SHORE = [
    (60, 700), (130, 1000), (330, 1180), (420, 1400), (700, 1520), (980, 1450), (1180, 1500), (1290, 1400),
    (1270, 1200), (1290, 1000), (1270, 800), (1215, 620), (1235, 560), (1290, 630), (1335, 810), (1350, 1010),
    (1370, 1200), (1500, 1340), (1750, 1330), (1900, 1440), (2120, 1380), (2140, 1150), (2030, 950), (2120, 720),
    (2020, 450), (1780, 340), (1620, 140), (1330, 60), (1080, 170), (820, 110), (560, 200), (430, 400), (190, 470),
]
ISLANDS = [
    [(480, 760), (530, 860), (640, 880), (660, 790), (580, 720)],
    [(1680, 700), (1720, 790), (1810, 780), (1790, 690), (1730, 660)],
]
#: The centre, the radii and the depth of each hollow.
BASINS = [
    ((1060, 1040), (330, 380), 24.0), ((800, 430), (330, 200), 11.0), ((330, 780), (170, 240), 7.0),
    ((1480, 330), (260, 170), 7.0), ((1850, 1130), (200, 170), 4.0),
]
# fmt: on


def outline(corners: list[tuple[int, int]]) -> np.ndarray:
    """A smooth closed ring through the corners."""
    closed = np.array([*corners, corners[0]], dtype=float)
    length = np.r_[0, np.cumsum(np.sqrt(np.hypot(*np.diff(closed, axis=0).T)))]
    ring = CubicSpline(length, closed, bc_type="periodic")(np.linspace(0, length[-1], 8 * len(corners) + 1))
    ring[-1] = ring[0]
    return ring


def distance_to_shore(points: np.ndarray, rings: list[np.ndarray]) -> np.ndarray:
    dense = np.vstack([np.linspace(ring[:-1], ring[1:], 30).reshape(-1, 2) for ring in rings])
    return cKDTree(dense).query(points)[0]


def true_depth(points: np.ndarray, rings: list[np.ndarray]) -> np.ndarray:
    floor = 3.0 + sum(
        depth * np.exp(-(((points - centre) / radii) ** 2).sum(axis=1)) for centre, radii, depth in BASINS
    )
    # The bay east of the spit is sheltered from the main basin.
    in_bay = np.clip((points[:, 1] - 560) / 250, 0, 1) * (points[:, 0] > np.interp(points[:, 1], *spit_line()))
    floor -= in_bay * BASINS[0][2] * np.exp(-(((points - BASINS[0][0]) / BASINS[0][1]) ** 2).sum(axis=1))
    return floor * np.tanh(distance_to_shore(points, rings) / 70)


def spit_line() -> tuple[list[int], list[int]]:
    """The northings and eastings of the middle of the spit."""
    return [560, 810, 1010, 1500], [1240, 1303, 1320, 1330]


def tracks(random: np.random.Generator) -> np.ndarray:
    """A sounding every 35 m or so, on wandering lines 85 m apart."""
    lines = []
    for offset in np.arange(-500, 1700, 85):
        east = np.arange(0, 2250, 35) + random.uniform(0, 35)
        wander = 14 * np.sin(east / random.uniform(110, 220) + random.uniform(0, 6))
        lines.append(np.column_stack([east, offset + 0.2 * east + wander]))
    points = np.vstack(lines)
    return points + random.normal(0, 2.5, points.shape)


def geometry(kind: str, coordinates: Any) -> dict[str, Any]:
    return {"type": kind, "coordinates": coordinates}


def placed(points: np.ndarray) -> list[Any]:
    return np.round(points + ORIGIN, 1).tolist()


def write(name: str, features: list[tuple[dict[str, Any], dict[str, Any]]]) -> None:
    rows = ",\n".join(
        json.dumps({"type": "Feature", "properties": properties, "geometry": shape}, separators=(",", ":"))
        for properties, shape in features
    )
    crs = json.dumps({"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{EPSG}"}})
    text = f'{{"type": "FeatureCollection", "name": "{name}", "crs": {crs}, "features": [\n{rows}\n]}}\n'
    (SAMPLES / f"{name}.geojson").write_text(text, encoding="utf-8")


def main() -> None:
    random = np.random.default_rng(7)
    rings = [outline(corners) for corners in (SHORE, *ISLANDS)]
    shore = geometry("Polygon", [placed(ring) for ring in rings])
    water = ogr.CreateGeometryFromJson(json.dumps(shore)).Buffer(-6)
    points = tracks(random)
    afloat = [water.Contains(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})")) for x, y in placed(points)]
    points = points[afloat]
    depths = np.maximum(true_depth(points, rings) + random.normal(0, NOISE, len(points)), 0.1)
    write("lake_shore", [({"name": "Sample lake"}, shore)])
    write(
        "lake_soundings",
        [({"depth": round(depth, 2)}, geometry("Point", point)) for depth, point in zip(depths, placed(points))],
    )


if __name__ == "__main__":
    main()
