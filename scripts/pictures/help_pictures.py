"""Draws the picture at the head of each algorithm's help: what that algorithm makes of the gallery's model problem."""

from __future__ import annotations

import sys
import tempfile
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from qgis.core import QgsApplication

from .. import ROOT
from .gallery import CELL, IMAGES, LEVELS, model, model_inputs


def canvas(title: str, is_map: bool = True) -> Any:
    axes = Figure(figsize=(5.6, 3.1), layout="constrained").subplots()
    axes.set_title(title, fontsize=9, color="0.3")
    if is_map:
        axes.set(aspect="equal", xlim=(0, 2), ylim=(0, 1), xticks=[], yticks=[])
    else:
        axes.spines[["top", "right"]].set_visible(False)
    return axes


def fill(axes: Any, values: np.ndarray, levels: Any = LEVELS, colours: str = "viridis") -> None:
    axes.contourf(values, levels, extent=(0, 2, 0, 1), origin="upper", extend="both", antialiased=False, cmap=colours)


def save(axes: Any, name: str) -> None:
    (IMAGES / "help").mkdir(exist_ok=True)
    axes.figure.savefig(IMAGES / "help" / f"{name}.png", dpi=90)
    print(name, flush=True)


def draw_fits() -> None:
    from lamina.processing_provider.algorithms import all_algorithms
    from lamina.processing_provider.surface_algorithm import SurfaceAlgorithm
    from support.layers import box, polygon_layer
    from support.processing import run

    for name in (each.algorithm_id for each in all_algorithms() if issubclass(each, SurfaceAlgorithm)):
        sites, layer = model_inputs(name)
        given = {"FIELD": "z", "MASK": polygon_layer(box(0, 0, 2, 1)), "PIXEL_SIZE": CELL, "LEVELS": "0"}
        axes = canvas("A ramp and a round hill, from the data in white, with the default settings")
        fill(axes, run(name, INPUT=layer, **given).raster.values)
        axes.plot(*sites.T, "w.", markersize=2.5 if len(sites) < 200 else 0.6)
        save(axes, name)


def draw_tools() -> None:
    from support.layers import box, line_layer, point_layer, polygon_layer
    from support.processing import run

    _, layer = model_inputs("smoothsurface")
    given = {"INPUT": layer, "FIELD": "z", "MASK": polygon_layer(box(0, 0, 2, 1)), "PIXEL_SIZE": CELL}
    fit = run("smoothsurface", **given, OUTPUT_SURFACE="TEMPORARY_OUTPUT")
    surface = {"SURFACE": fit["OUTPUT_SURFACE"]}

    axes = canvas("The slope of a saved surface")
    fill(axes, run("rasterisesurface", **surface, QUANTITY=1).raster.values, np.arange(5, 90, 10), "magma_r")
    save(axes, "rasterisesurface")

    axes = canvas("The contours of a saved surface, with every fifth an index line")
    done = run("contoursurface", **surface, CONTOUR_INTERVAL=0.1, OUTPUT_CONTOURS="memory:")
    for line in done.layer("OUTPUT_CONTOURS").getFeatures():
        axes.plot(*np.transpose(_vertices(line))[:2], color="#1f2a33", linewidth=1.4 if line["is_index"] else 0.5)
    save(axes, "contoursurface")

    axes, wells = canvas("A saved surface, read at five places"), np.linspace((0.2, 0.8), (1.7, 0.42), 5)
    fill(axes, fit.raster.values)
    for well, value in zip(wells, table_of("samplesurface", **surface, INPUT=point_layer(wells))["value"]):
        axes.plot(*well, "wo", markeredgecolor="k")
        axes.annotate(f"{value:.2f}", well, (7, 7), textcoords="offset points", backgroundcolor="w", fontsize=8)
    save(axes, "samplesurface")

    axes, table = canvas("The volume below each level", False), table_of("measuresurface", **surface)
    axes.plot(table["volume_below"], table["level"], ".-")
    axes.set(xlabel="Volume", ylabel="Level")
    save(axes, "measuresurface")

    axes = canvas("Each method's held-out error, and its margin against the best", False)
    table = table_of("comparemethods", INPUT=layer, FIELD="z")
    axes.barh(table["method"][::-1], table["rmse"][::-1], xerr=table["rmse_margin"][::-1], color="#9ebfcc")
    save(axes, "comparemethods")

    axes, (sites, _) = canvas("A window drawn around the points"), model_inputs("suggestwindow")
    sites = sites[np.hypot(sites[:, 0] / 2 - 0.5, sites[:, 1] - 0.5) < 0.4]
    done = run("suggestwindow", INPUT=point_layer(sites))
    axes.fill(*np.transpose(_vertices(next(done.layer("OUTPUT").getFeatures())))[:2], color="#cfe3ec")
    axes.plot(*sites.T, "k.", markersize=3)
    save(axes, "suggestwindow")

    axes, along = canvas("A curve through values along a line", False), np.linspace((0, 0.5), (2, 0.5), 33)
    values = model(along) + np.random.default_rng(0).normal(0, 0.03, len(along))
    done = run("profilecurve", INPUT=point_layer(along, z=values), FIELD="z", LINE=line_layer([along[[0, -1]]]))
    axes.plot(*np.transpose(_vertices(next(done.layer("OUTPUT").getFeatures())))[::2], along[:, 0], values, "k.")
    save(axes, "profilecurve")


def table_of(name: str, **parameters: Any) -> dict[str, np.ndarray]:
    from support.jobs import columns
    from support.processing import run

    done = run(name, **parameters)
    return columns(done.layer("OUTPUT"))


def _vertices(feature: Any) -> list[tuple[float, float, float]]:
    return [(vertex.x(), vertex.y(), vertex.z()) for vertex in feature.geometry().vertices()]


def main() -> None:
    # The tests' helpers make the layers and run the algorithms in this process.
    sys.path.insert(0, str(ROOT / "tests"))
    with tempfile.TemporaryDirectory() as profile:
        application = QgsApplication([], False, profile)
        application.initQgis()
        draw_fits()
        draw_tools()


if __name__ == "__main__":
    main()
