"""Draws docs/gallery.md: every method on the model problem of Lancaster and Salkauskas, by the real algorithms."""

from __future__ import annotations

import math
import sys
import tempfile
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from qgis.core import QgsApplication

from lamina.core_ext.numerics.arrays import Floats, root_mean_square

from .. import ROOT

IMAGES = ROOT / "docs" / "images"
LEVELS = np.arange(-0.15, 1.2, 0.1)
CELL = 0.01
#: A title, an algorithm and its parameters.
Panel = tuple[str, str, dict[str, Any]]

SPLINES: list[Panel] = [
    ("Smooth surface", "smoothsurface", {}),
    ("Thin plate spline", "thinplatespline", {}),
    ("Radial basis functions", "radialbasis", {}),
    ("Finite window spline", "finitewindowspline", {}),
    ("Natural neighbour spline", "naturalneighbourspline", {}),
    ("Finite element spline", "finiteelementspline", {}),
    ("Volume spline, a slice", "volumespline", {"LEVELS": "0"}),
    ("Least squares multiquadric", "leastsquaresmultiquadric", {}),
]
CLASSICAL: list[Panel] = [
    ("Kriging", "kriging", {}),
    ("Trend surface", "trendsurface", {}),
    ("Shepard's method (IDW)", "movingleastsquares", {"DEGREE": 0}),
    ("Moving least squares", "movingleastsquares", {}),
    *(
        (f"Composite, {name}", "movingleastsquares", {"COMPOSITE": index, "MESH_SIZE": 0.125})
        for index, name in enumerate(("bicubic spline", "bicubic Hermite", "Clough-Tocher", "seamed quadratic"), 1)
    ),
    *(
        (f"Triangles, {name}", "triangulation", {"ELEMENT": index})
        for index, name in enumerate(("Clough-Tocher", "linear", "Powell-Sabin"))
    ),
]
LATTICES: list[Panel] = [
    (f"Lattice, {name}", "latticespline", {"ELEMENT": index})
    for index, name in enumerate(
        ("bicubic spline", "bilinear", "bicubic Hermite", "seamed biquadratic", "seamed quadratic")
    )
]
SECTIONS: list[Panel] = [
    (f"Sections, {name}", "blendsections", {"BLENDING": index}) for index, name in enumerate(("cubic spline", "linear"))
]


def model(points: Floats) -> Floats:
    """Equation 7.15: a mountain on a plane, and a ramp up to another."""
    x, y = points[:, 0], points[:, 1]
    radius = np.minimum(np.hypot(x - 1.5, y - 0.5), 0.25)
    return np.clip(2 * (y - x), 0, 1) + (np.cos(4 * np.pi * radius) + 1) / 2


def lattice(columns: Floats, rows: Floats) -> Floats:
    return np.stack(np.meshgrid(columns, rows), axis=-1).reshape(-1, 2)


def model_inputs(algorithm: str) -> tuple[Floats, Any]:
    """The places at which the model is surveyed for an algorithm, and a layer of them in the form that it takes."""
    from support.layers import line_layer, point_layer

    random = np.random.default_rng(0)
    scattered, nodes = random.random((150, 2)) * (2, 1), lattice(np.linspace(0, 2, 17), np.linspace(0, 1, 9))
    dense = np.linspace(0, 1, 101)
    paths = [lattice(2 * dense, y) for y in np.linspace(0, 1, 5)] + [lattice(x, dense) for x in np.linspace(0, 2, 9)]
    inputs = {
        "latticespline": (nodes, point_layer(nodes, z=model(nodes))),
        "blendsections": (np.vstack(paths), line_layer([np.column_stack([path, model(path)]) for path in paths])),
        "volumespline": (scattered, point_layer(np.c_[scattered, random.uniform(-0.1, 0.1, 150)], z=model(scattered))),
    }
    return inputs.get(algorithm, (scattered, point_layer(scattered, z=model(scattered))))


def draw_maps(name: str, panels: list[Panel]) -> None:
    from support.layers import box, polygon_layer
    from support.processing import run

    centres = lattice(np.arange(CELL / 2, 2, CELL), np.arange(1 - CELL / 2, 0, -CELL))
    truth = model(centres).reshape(100, 200)
    maps = [("The model", truth, centres[:0])]
    for title, algorithm, own in panels:
        sites, layer = model_inputs(algorithm)
        cells = run(algorithm, INPUT=layer, FIELD="z", MASK=polygon_layer(box(0, 0, 2, 1)), PIXEL_SIZE=CELL, **own)
        errors = cells.raster.values - truth
        maps.append((f"{title}: {root_mean_square(errors[np.isfinite(errors)]):.3f}", cells.raster.values, sites))
        print(maps[-1][0], flush=True)

    rows = math.ceil(len(maps) / 3)
    figure = Figure(figsize=(10.5, 2.05 * rows + 0.55), layout="constrained")
    grid = figure.subplots(rows, 3)
    for axes in grid.flat:
        axes.set_axis_off()
    for axes, (title, values, sites) in zip(grid.flat, maps):
        filled = axes.contourf(values, LEVELS, extent=(0, 2, 0, 1), origin="upper", extend="both", antialiased=False)
        axes.plot(*sites.T, "w.", markersize=1.5 if len(sites) < 200 else 0.4)
        axes.set(aspect="equal", xlim=(0, 2), ylim=(0, 1))
        axes.set_title(title, fontsize=10)
    figure.colorbar(filled, ax=grid, location="bottom", shrink=0.4, aspect=35, pad=0.02, ticks=[0, 0.5, 1])
    figure.savefig(IMAGES / f"gallery-{name}.png", dpi=90)


def draw_profiles() -> None:
    from support.layers import line_layer, point_layer
    from support.processing import find_algorithm, run

    random = np.random.default_rng(0)
    along = np.clip(np.linspace(0, 2, 33) + random.uniform(-0.02, 0.02, 33), 0, 2)
    sites, line = lattice(along, np.array([0.5])), lattice(np.linspace(0, 2, 400), np.array([0.5]))
    values = model(sites) + random.normal(0, 0.03, len(sites))
    given = {"INPUT": point_layer(sites, z=values), "FIELD": "z", "LINE": line_layer([line[[0, -1]]])}
    algorithm = find_algorithm("profilecurve")
    titles = algorithm.parameterDefinition("METHOD").options()
    figure = Figure(figsize=(10.5, 6), layout="constrained")
    grid = figure.subplots(4, 3)
    for axes in grid.flat:
        axes.set_axis_off()
    for index, (axes, title) in enumerate(zip(grid.flat, titles)):
        done = run("profilecurve", METHOD=index, **given)
        (feature,) = done.layer("OUTPUT").getFeatures()
        axes.plot(line[:, 0], model(line), color="0.8", linewidth=3)
        axes.plot(*np.transpose([(vertex.x(), vertex.z()) for vertex in feature.geometry().vertices()]))
        axes.plot(along, values, "k.", markersize=3)
        axes.set_ylim(-0.25, 1.2)
        axes.set_title(title, fontsize=10)
    figure.savefig(IMAGES / "gallery-profiles.png", dpi=90)


def main() -> None:
    # The tests' helpers make the layers and run the algorithms in this process.
    sys.path.insert(0, str(ROOT / "tests"))
    with tempfile.TemporaryDirectory() as profile:
        application = QgsApplication([], False, profile)
        application.initQgis()
        draw_maps("splines", SPLINES)
        draw_maps("classical", CLASSICAL)
        draw_maps("ordered", LATTICES + SECTIONS)
        draw_profiles()


if __name__ == "__main__":
    main()
