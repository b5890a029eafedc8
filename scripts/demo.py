"""Install a zip in a throwaway profile, grid the Cobar mine data with ``qgis_process``, and draw the result."""

from __future__ import annotations

import shlex
import sys
import tempfile
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from osgeo import gdal

from . import ROOT
from .qgis_profile import Profile

POINTS = ROOT / "samples/cobar.csv"
MASK = ROOT / "samples/cobar_window.csv"


def draw(raster: Path, picture: Path) -> None:
    gdal.UseExceptions()
    dataset = gdal.Open(str(raster))
    band = dataset.GetRasterBand(1)
    cells = np.ma.masked_where(band.GetMaskBand().ReadAsArray() == 0, band.ReadAsArray())
    left, cell, _, top, _, _ = dataset.GetGeoTransform()
    extent = (left, left + cell * cells.shape[1], top - cell * cells.shape[0], top)
    points = np.genfromtxt(POINTS, delimiter=",", names=True)

    figure = Figure(figsize=(8, 5.6), layout="constrained")
    axes = figure.subplots()
    image = axes.imshow(cells, extent=extent, vmin=points["width"].min(), vmax=points["width"].max())
    axes.clabel(axes.contour(cells, extent=extent, origin="upper", colors="white", linewidths=0.6), fontsize=8)
    axes.scatter(points["x"], points["y"], c=points["width"], norm=image.norm, edgecolors="black", zorder=3)
    axes.set_title("Width of the ore layer at Cobar: 38 samples and their smooth surface")
    figure.colorbar(image, label="width")
    figure.savefig(picture, dpi=110)


def main(archive: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    raster, picture = folder / "cobar.tif", folder / "cobar.png"
    parameters = {"INPUT": POINTS, "FIELD": "width", "MASK": MASK, "OUTPUT": raster}
    with tempfile.TemporaryDirectory() as throwaway:
        profile = Profile(Path(throwaway))
        profile.install(archive)
        command = profile.command("lamina:smoothsurface", parameters)
        print(shlex.join(command), flush=True)
        print(profile.call(*command[1:]).stdout)
    draw(raster, picture)
    print(f"Wrote {raster}\nWrote {picture}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]).resolve())
