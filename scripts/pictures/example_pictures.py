"""Draws the pictures of the worked examples and the report with the real plugin, and prints the quoted figures."""

from __future__ import annotations

import json
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from osgeo import gdal

from .. import ROOT
from ..qgis_profile import Profile
from ..sample_data import make_sample_lake as lake
from ..sample_data import make_sample_land as land

PICTURES = ROOT / "docs" / "images"


@dataclass(frozen=True)
class Map:
    """A raster in the samples' own coordinates, which start from 0."""

    x: np.ndarray
    y: np.ndarray
    cells: np.ndarray

    @classmethod
    def read(cls, path: str) -> Map:
        dataset = gdal.Open(path)
        left, cell, _, top, _, _ = dataset.GetGeoTransform()
        cells = dataset.ReadAsArray().astype(float)
        down, across = np.indices(cells.shape) + 0.5
        cells[cells == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
        return cls(left - lake.ORIGIN[0] + cell * across, top - lake.ORIGIN[1] - cell * down, cells)

    def truth(self, function: Any) -> np.ndarray:
        """``function`` at the cells that have a value."""
        known = np.isfinite(self.cells)
        return function(np.column_stack([self.x[known], self.y[known]]))

    def error(self, function: Any) -> float:
        return float(np.sqrt(np.mean((self.cells[np.isfinite(self.cells)] - self.truth(function)) ** 2)))


def sample(name: str) -> Path:
    return lake.SAMPLES / f"{name}.geojson"


def coordinates(name: str) -> list[Any]:
    return [feature["geometry"]["coordinates"] for feature in json.loads(sample(name).read_text())["features"]]


def draw(name: str, panels: list[tuple[str, Map, Any, str]], points: str, lines: list[Any]) -> None:
    """Each panel is a title, a map, its contour levels and a colour scale."""
    figure = Figure(figsize=(4.4 * len(panels), 4.1), layout="constrained")
    for axes, (title, raster, levels, colours) in zip(figure.subplots(1, len(panels)), panels):
        steps = np.clip(np.digitize(raster.cells, levels), 1, len(levels) - 1)
        classes = np.where(np.isnan(raster.cells), np.nan, (levels[steps] + levels[steps - 1]) / 2)
        scale = {"cmap": colours, "vmin": levels[0], "vmax": levels[-1]}
        figure.colorbar(axes.pcolormesh(raster.x, raster.y, classes, **scale), location="bottom", shrink=0.8, aspect=30)
        axes.plot(*(np.array(coordinates(points)) - lake.ORIGIN).T, "k.", markersize=1.8)
        for line in lines:
            axes.plot(*(np.array(line) - lake.ORIGIN).T, "k", linewidth=1)
        axes.set(title=title, aspect="equal", xlim=raster.x[0, [0, -1]], ylim=raster.y[[-1, 0], 0])
        axes.set_axis_off()
    PICTURES.mkdir(parents=True, exist_ok=True)
    figure.savefig(PICTURES / f"example-{name}.png", dpi=100)


def fit(profile: Profile, label: str, **parameters: Any) -> tuple[Map, dict[str, Any]]:
    done = profile.run("lamina:smoothsurface", OUTPUT=profile.folder / "surface.tif", **parameters)
    print(f"{label}: held-out RMSE {done['CV_RMSE']:.3g}")
    return Map.read(done["OUTPUT"]), done


def lake_example(profile: Profile) -> None:
    given = {"INPUT": sample("lake_soundings"), "FIELD": "depth", "MASK": sample("lake_shore"), "PIXEL_SIZE": 5}
    errors, saved = profile.folder / "errors.tif", profile.folder / "lake.lamina"
    depths, _ = fit(
        profile, "Lake", BOUNDARY_VALUE=0, LOWER_BOUND=0, OUTPUT_STANDARD_ERROR=errors, OUTPUT_SURFACE=saved, **given
    )
    rings = [lake.outline(corners) for corners in (lake.SHORE, *lake.ISLANDS)]
    true_volume = 25 * depths.truth(lambda points: lake.true_depth(points, rings)).sum()
    measured = profile.run("lamina:measuresurface", SURFACE=saved)
    print(f"  volume {measured['VOLUME_ABOVE']:.4g} +- {measured['VOLUME_ABOVE_ERROR']:.2g}, true {true_volume:.4g}")
    panels = [
        ("Depth, m", depths, np.arange(0, 29, 2), "YlGnBu"),
        ("Standard error, m", Map.read(str(errors)), np.linspace(0, 0.6, 13), "magma_r"),
    ]
    draw("lake", panels, "lake_soundings", coordinates("lake_shore")[0])


def horizon_example(profile: Profile) -> None:
    given = {"INPUT": sample("horizon_wells"), "FIELD": "top", "PIXEL_SIZE": 10}
    panels = []
    for title, faults in (("Without the faults", {}), ("With the faults", {"BARRIERS": sample("horizon_faults")})):
        raster, _ = fit(profile, title, **given, **faults)
        print(f"  RMSE against the truth {raster.error(land.horizon):.3g}")
        panels.append((title, raster, np.arange(-1570, -1319, 10), "Spectral_r"))
    draw("horizon", panels, "horizon_wells", coordinates("horizon_faults"))


def rainfall_example(profile: Profile) -> None:
    hills = lake.SAMPLES / "rain_elevation.tif"
    given = {"INPUT": sample("rain_gauges"), "FIELD": "rain", "TEMPLATE": hills}
    panels = [("Elevation, m", Map.read(str(hills)), np.arange(200, 1801, 100), "copper_r")]
    for title, terms in (("Rain from the gauges alone, mm", {}), ("Rain with elevation, mm", {"COVARIATES": hills})):
        raster, done = fit(profile, title, **given, **terms)
        print(f"  RMSE against the truth {raster.error(land.rainfall):.3g}, {done['COVARIATE_COEFFICIENTS']}")
        panels.append((title, raster, np.arange(800, 2201, 100), "YlGnBu"))
    draw("rainfall", panels, "rain_gauges", [])


def report_picture(profile: Profile) -> None:
    """Needs Chromium."""
    report = profile.folder / "report.html"
    fit(
        profile,
        "Report",
        INPUT=sample("horizon_wells"),
        FIELD="top",
        BARRIERS=sample("horizon_faults"),
        VALUE_UNIT="m",
        STYLE=2,
        OUTPUT_REPORT=report,
    )
    options = [
        "--headless",
        "--no-sandbox",
        "--disable-background-networking",
        "--hide-scrollbars",
        "--window-size=1060,1720",
    ]
    files = [
        f"--user-data-dir={profile.folder / 'browser'}",
        f"--screenshot={PICTURES / 'report.png'}",
        report.as_uri(),
    ]
    subprocess.run(["chromium", *options, *files], check=True, capture_output=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile.with_lamina(Path(folder))
        for example in (lake_example, horizon_example, rainfall_example, report_picture):
            example(profile)


if __name__ == "__main__":
    main()
