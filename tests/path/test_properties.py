"""Whatever the input, the result is a finite surface or one of our own errors.

LAMINA_EXAMPLES in the environment multiplies the number of examples, and makes them new at each run.
"""

import os
from contextlib import suppress
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException

from lamina.core_ext.runtime.errors import LaminaError
from lamina.processing_provider.algorithms import all_algorithms
from lamina.processing_provider.gis.projection import Crs
from lamina.processing_provider.surface_algorithm import SurfaceAlgorithm
from lamina.processing_provider.tables.columns import ColumnRequest
from lamina.processing_provider.tables.sheet import read_sheet
from lamina.processing_provider.tables.text import open_text
from support.layers import line_layer, point_layer, polygon_layer
from support.plane import NO_EXTRAPOLATION
from support.processing import find_algorithm, run

FACTOR = int(os.environ.get("LAMINA_EXAMPLES", "1"))
OTHERS = ("comparemethods", "contoursurface", "measuresurface", "rasterisesurface", "samplesurface")
FITTING = [each.algorithm_id for each in all_algorithms() if each.algorithm_id not in OTHERS]


def examples(count):
    # Shrinking a failure would take minutes.
    return settings(
        max_examples=count * FACTOR,
        derandomize=FACTOR == 1,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )


#: Points on a coarse lattice, so that they repeat and line up, and polygons on the same lattice.
CHOICES = {
    "count": [16, 3, 4, 5, 9, 36, None, None],
    "side": [4, 2, 3, 6],
    "nudge": [0, 1e-15, 1e-9, 1e-6, 0.3],
    "squash": [1, 1, 1, 1e-3, 1e-6],
    "scale": [1, 1e-3, 1e4],
    "origin": [0, 5e6],
    "spread": [1, 0, 1e-12, 1, 1e9],
    "decades_of_weight": [0, 0, 6],
    "polygons": [1, 0, 0, 3],
    "smoothing": [None, 0, 1],
    "seed": range(1000),
}


@pytest.mark.parametrize("name", sorted(FITTING))
@examples(6)
@given(st.builds(SimpleNamespace, **{key: st.sampled_from(options) for key, options in CHOICES.items()}))
def test_degenerate_points_and_polygons(name, case):
    random, side = np.random.default_rng(case.seed), case.side
    nodes = random.integers(0, side, (case.count, 2)) if case.count else np.indices((side, side)).reshape(2, -1).T
    corners = [random.integers(-1, side + 1, (random.integers(3, 8), 2)) for _ in range(case.polygons)]
    nudged = nodes + case.nudge * random.normal(size=nodes.shape)
    sites, *rings = (case.origin + case.scale * points * (1, case.squash) for points in (nudged, *corners))
    values = 1 + case.spread * random.integers(-1, 3, len(sites))
    weights = 10.0 ** (case.decades_of_weight * random.uniform(-1, 1, len(sites)))
    layer = point_layer(sites, z=values, w=weights, h=random.integers(0, 3, len(sites)))
    parameters = {"INPUT": layer, "FIELD": "z", "WEIGHT_FIELD": "w", "HEIGHT_FIELD": "h", "DATA_TYPE": 1}
    parameters["LINE"] = line_layer([rings[0] if rings else sites])
    parameters["PIXEL_SIZE"] = float(np.ptp(np.vstack([sites, *rings]), axis=0).max()) / 12
    parameters["SMOOTHING"] = case.smoothing
    if rings:
        parameters["MASK"] = polygon_layer(*([ring] for ring in rings))
    if name == "blendsections":
        net = np.column_stack([sites, values])[: int(len(sites) ** 0.5) ** 2].reshape(int(len(sites) ** 0.5), -1, 3)
        parameters["INPUT"] = line_layer([*net, *net.swapaxes(0, 1)])
    algorithm = find_algorithm(name)
    for choice in algorithm.parameterDefinitions():
        if choice.type() == "enum" and choice.name() not in ("DATA_TYPE", "ANISOTROPY", "TRANSFORM"):
            parameters[choice.name()] = int(random.integers(len(choice.options())))

    fills_the_raster = isinstance(algorithm, SurfaceAlgorithm) and name not in NO_EXTRAPOLATION and not rings
    fills_the_raster &= not parameters.get("CLIP")
    try:
        done = run(name, **parameters)
    except QgsProcessingException as error:
        # ``run`` lets only our own errors through, and these two would not be the input's fault.
        assert "Cannot write" not in str(error)
        assert "No cell" not in str(error) or not fills_the_raster
    else:
        assert all(np.isfinite(number) for number in done.results.values() if isinstance(number, float))
        assert not fills_the_raster or np.isfinite(done.raster.values).all()


PIECES = [b"x", b"y", b"z", b"lon", b"1", b"25", b"1,234", b"0", b"e9", b"NA", b"\xff\xfe", b"\xef\xbb\xbf", b"\xb0"]
PIECES += [bytes([byte]) for byte in b",;\t |\n\n\n\r\"'#>.-()\0\x1a"]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz") / "points.csv"


def read(path, content):
    path.write_bytes(content)
    request = ColumnRequest([""])
    return read_sheet(open_text(path, request), request, Crs())


@examples(200)
@given(
    st.sampled_from([b"", b"x,y,z\n1,2,3\n", b"1 2 3\n"]),
    st.lists(st.sampled_from(PIECES) | st.binary(max_size=3), max_size=60),
)
def test_any_bytes_give_a_table_or_our_error(path, start, pieces):
    with suppress(LaminaError):
        table = read(path, start + b"".join(pieces))
        assert len(table.places) == len(table.ids) == len(table.columns[""])


@examples(100)
@given(
    st.lists(st.tuples(*[st.integers(-(10**7), 10**7)] * 3), min_size=1, max_size=6),
    st.integers(0, 4),
    st.sampled_from([",.", ";.", ";,", "\t.", "\t,", " .", " ,", "|,"]),
    st.sampled_from(["", "x y z", "Title\nX Y Z"]),
    st.sampled_from(["utf-8", "utf-16", "utf-16-be", "cp1252"]),
)
def test_saved_numbers_are_never_misread(path, integers, decimals, marks, header, encoding):
    numbers = np.array(integers) / 10**decimals
    lines = [" ".join(f"{number:.{decimals}f}" for number in row) for row in numbers]
    text = "\n".join([header, *lines]).replace(".", marks[1]).replace(" ", marks[0])
    try:
        table = read(path, text.encode(encoding))
    except LaminaError as error:
        assert "ambiguous" in str(error) and marks[1] == "," and decimals == 3
    else:
        np.testing.assert_array_equal(np.column_stack([table.places, table.columns[""]]), numbers)
