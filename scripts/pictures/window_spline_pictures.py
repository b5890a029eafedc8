"""Draws the pictures of the finite window, finite element and volume splines from runs of the real plugin."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from osgeo import gdal

from .. import ROOT
from ..qgis_profile import Profile

SAMPLES = ROOT / "samples"
Box = tuple[float, float, float, float]


def fit(profile: Profile, algorithm: str, **parameters: Any) -> tuple[np.ndarray, Box]:
    """The raster's cells, with NaN for NoData, and its left, right, bottom and top."""
    dataset = gdal.Open(profile.run(f"lamina:{algorithm}", OUTPUT=profile.folder / "map.tif", **parameters)["OUTPUT"])
    cells = dataset.ReadAsArray().astype(float)
    cells[cells == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    left, size, _, top, _, _ = dataset.GetGeoTransform()
    return cells, (left, left + size * dataset.RasterXSize, top - size * dataset.RasterYSize, top)


def draw(name: str, box: Box, panels: list[tuple[str, np.ndarray, np.ndarray, str]], sites: np.ndarray | None) -> None:
    """Each panel is a title, cells, contour levels and a colour scale."""
    figure = Figure(figsize=(2.9 * len(panels), 3.1), layout="constrained")
    for axes, (title, cells, levels, colours) in zip(figure.subplots(1, len(panels)), panels):
        filled = axes.contourf(cells, levels, cmap=colours, extent=box, origin="upper", extend="both")
        figure.colorbar(filled, location="bottom", shrink=0.85, ticks=levels[::4])
        if sites is not None:
            axes.plot(*sites.T, "k.", markersize=2.5)
        axes.set(title=title, aspect="equal")
        axes.set_axis_off()
    figure.savefig(ROOT / "docs" / "images" / f"{name}.png", dpi=90)


def finite_window(profile: Profile) -> None:
    cobar = {"INPUT": SAMPLES / "cobar.csv", "FIELD": "width", "MASK": SAMPLES / "cobar_window.csv", "TARGET_RMSE": 1.6}
    (plate, box), (window, _) = (fit(profile, "finitewindowspline", TERMS=terms, **cobar) for terms in (0, 39))
    widths = np.linspace(10, 26, 17)
    panels = [
        ("Thin plate", plate, widths, "viridis"),
        ("39 terms", window, widths, "viridis"),
        ("Difference", window - plate, np.linspace(-1, 1, 17), "RdBu_r"),
    ]
    draw("finitewindowspline", box, panels, np.loadtxt(SAMPLES / "cobar.csv", delimiter=",", skiprows=1)[:, 1:3])


def finite_element(profile: Profile) -> None:
    lake = {"INPUT": SAMPLES / "lake_soundings.geojson", "FIELD": "depth", "MASK": SAMPLES / "lake_shore.geojson"}
    runs = {"Mesh size 120 m": {"MESH_SIZE": 120}, "Chosen mesh": {}, "Edge fixed at 0": {"BOUNDARY": 1}}
    maps = {title: fit(profile, "finiteelementspline", **lake, **settings) for title, settings in runs.items()}
    panels = [(title, cells, np.linspace(0, 28, 17), "YlGnBu") for title, (cells, _) in maps.items()]
    draw("finiteelementspline", maps["Chosen mesh"][1], panels, None)


def volume(profile: Profile) -> None:
    random = np.random.default_rng(0)
    holes = random.uniform(0, 500, (60, 2))
    x, y, depth = np.column_stack([np.repeat(holes, 16, axis=0), np.tile(np.arange(0, 32, 2), 60)]).T
    plume = 80 * np.exp(-((x - 100 - 10 * depth) ** 2 + (y - 250) ** 2) / 130**2 - ((depth - 15) / 15) ** 2)
    path = profile.folder / "boreholes.csv"
    rows = np.column_stack([x + 5e5, y + 5e6, depth, plume + random.normal(0, 2, len(x))])
    np.savetxt(path, rows, "%.2f", ",", header="x,y,depth,nitrate", comments="")
    settings = {"FIELD": "nitrate", "HEIGHT_FIELD": "depth", "LEVELS": "5,15,25", "SOURCE_CRS": "EPSG:32633"}
    bands, box = fit(profile, "volumespline", INPUT=path, **settings)
    panels = [(f"{level} m down", cells, np.linspace(0, 80, 17), "YlOrRd") for level, cells in zip((5, 15, 25), bands)]
    draw("volumespline", box, panels, rows[::16, :2])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile.with_lamina(Path(folder) / "profile")
        for picture in (finite_window, finite_element, volume):
            picture(profile)


if __name__ == "__main__":
    main()
