"""Draws the pictures of the natural neighbour spline, the triangulation and the suggested window, by real runs."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from .. import ROOT
from ..qgis_profile import Profile
from .window_spline_pictures import SAMPLES, draw, fit

SOUNDINGS = SAMPLES / "lake_soundings.geojson"


def coordinates(path: Path) -> np.ndarray:
    return np.array([feature["geometry"]["coordinates"] for feature in json.loads(path.read_text("utf-8"))["features"]])


def natural_neighbour(profile: Profile) -> None:
    lake = {"INPUT": SOUNDINGS, "FIELD": "depth", "MASK": SAMPLES / "lake_shore.geojson"}
    exact, box = fit(profile, "naturalneighbourspline", SMOOTHING=0, **lake)
    smooth = fit(profile, "naturalneighbourspline", **lake)[0]
    depths = np.linspace(0, 4 * np.ceil(np.nanmax(smooth) / 4), 17)
    panels = [("Interpolating", exact, depths, "YlGnBu"), ("Smoothing left empty", smooth, depths, "YlGnBu")]
    draw("naturalneighbourspline", box, panels, None)


def triangulation(profile: Profile) -> None:
    cobar = SAMPLES / "cobar.csv"
    maps = [fit(profile, "triangulation", INPUT=cobar, FIELD="width", ELEMENT=index) for index in range(3)]
    titles, widths = ("Clough-Tocher", "Linear", "Powell-Sabin"), np.linspace(10, 26, 17)
    panels = [(title, cells, widths, "viridis") for title, (cells, _) in zip(titles, maps)]
    draw("triangulation", maps[0][1], panels, np.loadtxt(cobar, delimiter=",", skiprows=1)[:, 1:3])


def suggested_window(profile: Profile) -> None:
    figure = Figure(figsize=(6.4, 3.1), layout="constrained")
    for shape, (axes, title) in enumerate(zip(figure.subplots(1, 2), ("Convex", "Concave"))):
        path = profile.folder / f"{title}.geojson"
        profile.run("lamina:suggestwindow", INPUT=SOUNDINGS, SHAPE=shape, OUTPUT=path)
        axes.fill(*coordinates(path)[0, 0].T, facecolor="#dcecf7", edgecolor="#1f6fb2")
        axes.plot(*coordinates(SOUNDINGS)[:, :2].T, "k.", markersize=2)
        axes.set(title=title, aspect="equal")
        axes.set_axis_off()
    figure.savefig(ROOT / "docs" / "images" / "suggestwindow.png", dpi=90)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile.with_lamina(Path(folder) / "profile")
        for picture in (natural_neighbour, triangulation, suggested_window):
            picture(profile)


if __name__ == "__main__":
    main()
