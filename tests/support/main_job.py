"""The main job on the sample lake, for checking an installation."""

import numpy as np

from scripts import ROOT
from support.layers import read_raster

LAKE = {
    "INPUT": ROOT / "samples/lake_soundings.geojson",
    "FIELD": "depth",
    "MASK": ROOT / "samples/lake_shore.geojson",
    "PIXEL_SIZE": 20,
    "DATA_TYPE": 1,
}


def grid_lake(profile, folder):
    """The cells, and the warnings in the log."""
    results = profile.run("lamina:smoothsurface", **LAKE, OUTPUT=folder / "lake.tif")
    cells = read_raster(results["OUTPUT"]).values
    # The soundings have noise of 0.3, and the deepest is about 25.
    assert 0.1 < results["RMSE"] < 0.4
    assert 20 < np.nanmax(cells) < 30
    return cells, "\n".join(results["log"]["warning"])
