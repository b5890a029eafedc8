"""Makes the invented data of two worked examples: wells in a faulted horizon, and rain gauges among hills."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, osr

from .make_sample_lake import EPSG, ORIGIN, SAMPLES, geometry, placed, write

#: Each fault's ends, and its throw at the first. The second fault dies out towards its other end.
THROUGH_FAULT = np.array([(3300.0, -400.0), (1900.0, 4400.0)]), 70.0
DYING_FAULT = np.array([(6400.0, 1100.0), (3900.0, 2300.0)]), 55.0
HILLS_CELL, HILLS_SHAPE = 400.0, (100, 150)
#: Millimetres of rain for each metre of elevation.
RAIN_GRADIENT = 0.6


def horizon(points: np.ndarray) -> np.ndarray:
    """Elevation in metres: a dome on a gentle dip, cut by the two faults."""
    x, y = points.T
    top = -1500 + 0.012 * y + 130 * np.exp(-(((x - 3000) / 2200) ** 2) - ((y - 2000) / 1500) ** 2)
    (start, end), throw = THROUGH_FAULT
    top -= throw * ((end - start)[0] * (y - start[1]) > (end - start)[1] * (x - start[0]))
    (start, tip), throw = DYING_FAULT
    # Seen from the tip, the fault is the cut of the complex logarithm.
    seen = ((points - tip) @ (1, 1j)) / ((tip - start) @ (1, 1j))
    return top + throw / 2 * np.abs(seen) * np.sin(np.angle(seen) / 2)


def elevation(points: np.ndarray) -> np.ndarray:
    """Ridges and valleys, far finer than the gauges' spacing."""
    random = np.random.default_rng(3)
    lengths, turns, phases = np.geomspace(9000, 500, 60), *random.uniform(0, 2 * np.pi, (2, 60))
    waves = np.cos(points @ (np.array([np.cos(turns), np.sin(turns)]) / lengths) + phases) @ (lengths / 40)
    return 150 + np.hypot(waves, 60)


def rainfall(points: np.ndarray) -> np.ndarray:
    """Wetter in the west and on high ground."""
    x, y = points.T
    return 700 + 500 * np.exp(-x / 25_000) + 90 * np.sin(y / 8000) + RAIN_GRADIENT * elevation(points)


def write_points(name: str, field: str, sites: np.ndarray, values: np.ndarray) -> None:
    write(name, [({field: round(value, 1)}, geometry("Point", site)) for value, site in zip(values, placed(sites))])


def write_elevation() -> None:
    rows, columns = HILLS_SHAPE
    down, across = np.indices(HILLS_SHAPE).reshape(2, -1) + 0.5
    cells = elevation(HILLS_CELL * np.column_stack([across, rows - down])).reshape(HILLS_SHAPE)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    path, options = str(SAMPLES / "rain_elevation.tif"), ["COMPRESS=DEFLATE", "PREDICTOR=2"]
    dataset = gdal.GetDriverByName("GTiff").Create(path, columns, rows, 1, gdal.GDT_Int16, options)
    dataset.SetGeoTransform((ORIGIN[0], HILLS_CELL, 0, ORIGIN[1] + rows * HILLS_CELL, 0, -HILLS_CELL))
    dataset.SetSpatialRef(crs)
    dataset.GetRasterBand(1).WriteArray(np.round(cells))


def main() -> None:
    random = np.random.default_rng(11)
    wells = random.random((110, 2)) * (6000, 4000)
    write_points("horizon_wells", "top", wells, horizon(wells) + random.normal(0, 1, len(wells)))
    faults = [geometry("LineString", placed(ends)) for ends, _ in (THROUGH_FAULT, DYING_FAULT)]
    write("horizon_faults", [({"name": name}, fault) for name, fault in zip(("West", "East"), faults)])
    gauges = random.random((70, 2)) * HILLS_SHAPE[::-1] * HILLS_CELL
    write_points("rain_gauges", "rain", gauges, rainfall(gauges) + random.normal(0, 25, len(gauges)))
    write_elevation()


if __name__ == "__main__":
    main()
