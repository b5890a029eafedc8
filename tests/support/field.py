"""Stations of a smooth field, tables written from columns, and the field files that lie beside the checkout."""

from contextlib import suppress

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from support.data import SHARED, random_sites
from support.layers import point_layer
from support.processing import Log, find_algorithm, run

ORIGIN = np.array([500_000, 5_000_000])
STATIONS = ORIGIN + np.round(100_000 * random_sites(80, seed=5))


def temperature(points):
    x, y = (points - ORIGIN).T
    return 12 + 8 * np.sin(x / 30_000) * np.cos(y / 40_000)


def stations(algorithm="thinplatespline", values=None, sites=STATIONS, crs="EPSG:32633", columns=None, **parameters):
    """Run an algorithm on ``values``, by default the ``temperature``, with few pixels."""
    layer = point_layer(sites, crs, z=temperature(sites) if values is None else values, **(columns or {}))
    return run(algorithm, **{"INPUT": layer, "FIELD": "z", "PIXEL_SIZE": 4000, "DATA_TYPE": 1, **parameters})


def error_of(done, truth=temperature, band=0):
    return np.sqrt(np.nanmean((done.raster.bands[band].ravel() - truth(done.raster.centres)) ** 2))


def write_table(path, header, *columns, encoding="utf-8", separator=","):
    rows = [separator.join(map(str, row)) for row in zip(*columns)]
    path.write_text("\n".join([header, *rows] if header else rows), encoding)
    return path


def field_file(name):
    path = SHARED / "inputs" / "field" / name
    if not path.exists():
        pytest.skip(f"{name} is outside data, and ../shared/inputs is absent")
    return str(path)


def remedies(algorithm_id, **parameters):
    """The parameter values that each remedy of a run offers, whether the run ends well or not."""
    algorithm, heard = find_algorithm(algorithm_id), []
    algorithm.advice_listener = heard.append
    parameters, context, log = {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}, QgsProcessingContext(), Log()
    if algorithm.prepare(parameters, context, log):
        with suppress(QgsProcessingException):
            algorithm.runPrepared(parameters, context, log)
    return [dict(remedy.values) for advice in heard for remedy in advice.remedies]
