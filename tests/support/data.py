"""Test functions, and the real data sets that lie beside the checkout."""

import csv
import re
from pathlib import Path

import numpy as np
import pytest

from lamina.core_ext import Window

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"


def franke(points):
    """Franke's first test function, on the unit square."""
    x, y = 9 * points[:, 0], 9 * points[:, 1]
    return (
        0.75 * np.exp(-((x - 2) ** 2 + (y - 2) ** 2) / 4)
        + 0.75 * np.exp(-((x + 1) ** 2) / 49 - (y + 1) / 10)
        + 0.5 * np.exp(-((x - 7) ** 2 + (y - 3) ** 2) / 4)
        - 0.2 * np.exp(-((x - 4) ** 2) - (y - 7) ** 2)
    )


def random_sites(count, seed=0):
    return np.random.default_rng(seed).random((count, 2))


def lattice(side, low=0.0, high=1.0):
    axis = np.linspace(low, high, side)
    return np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)


def shared_path(name):
    path = SHARED / "data" / name
    if not path.exists():
        pytest.skip(f"{name} is outside data, and ../shared/data is absent")
    return path


def shared_table(name):
    """A table of numbers, by column name. Gaps are NaN."""
    return np.genfromtxt(shared_path(name), delimiter=",", names=True)


def shared_window(name):
    with shared_path(name).open() as file:
        texts = [row["WKT"] for row in csv.DictReader(file)]
    polygons = [polygon for text in texts for polygon in re.split(r"\)\s*\)\s*,", text)]
    return Window.from_polygons(
        [
            [[pair.split() for pair in ring.split(",")] for ring in re.findall(r"\(([^()]+)", polygon)]
            for polygon in polygons
        ]
    )
