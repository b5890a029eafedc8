"""OUTPUT_CONTOURS against shapes whose contours are known, and OUTPUT_PROBABILITY against the normal distribution."""

from statistics import NormalDist

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from lamina.processing_provider.gis.wkb import LINE, parts_of
from support.layers import box, line_layer, point_layer, polygon_layer, read_raster
from support.processing import run

SITES = np.random.default_rng(1).uniform(0, 100, (150, 2))
BOWL = np.sum((SITES - 50) ** 2, axis=1)
SQUARE = box(0, 0, 100, 100)


def contours(algorithm, values, sites=SITES, crs="EPSG:32615", **parameters):
    """The level, index flag and vertices of each line."""
    points = point_layer(sites, crs=crs, z=values)
    done = run(algorithm, INPUT=points, FIELD="z", OUTPUT_CONTOURS="memory:", **{"PIXEL_SIZE": 10, **parameters})
    lines = done.layer("OUTPUT_CONTOURS").getFeatures()
    return [(line["level"], line["is_index"], parts_of(line.geometry(), LINE)[0][0]) for line in lines]


def test_a_bowl_has_smooth_circles_even_on_a_coarse_raster():
    lines = contours("trendsurface", BOWL, DEGREE=2, CONTOUR_INTERVAL=400, MASK=polygon_layer(SQUARE))
    closed = [line for line in lines if line[0] < 2500]
    assert [(level, is_index) for level, is_index, _ in closed] == [(400 * k, k == 5) for k in range(1, 7)]
    for level, _, vertices in closed:
        assert (vertices[0] == vertices[-1]).all()
        assert np.hypot(*(vertices - 50).T) == pytest.approx(np.sqrt(level), abs=1e-3)
        assert np.hypot(*np.diff(vertices, axis=0).T).sum() == pytest.approx(2 * np.pi * np.sqrt(level), rel=2e-4)


def test_lines_end_on_the_shore_and_its_islands():
    mask = polygon_layer([[(0, 0), (100, 7), (93, 100), (11, 88)], [(33, 41), (61, 45), (47, 66)]])
    shape = next(mask.getFeatures()).geometry()
    rings = line_layer([np.asarray(ring) for ring in parts_of(shape, 3)[0]])
    lines = contours("trendsurface", SITES[:, 0], DEGREE=1, CONTOUR_INTERVAL=10, MASK=mask)
    assert sorted(level for level, _, _ in lines) == [10, 20, 30, 40, 40, 50, 50, 60, 60, 70, 80, 90]
    ends = point_layer(np.concatenate([vertices[[0, -1]] for _, _, vertices in lines]))
    for end in ends.getFeatures():
        assert min(ring.geometry().distance(end.geometry()) for ring in rings.getFeatures()) < 1e-5


def test_lines_stop_at_a_fault_and_do_not_run_along_it():
    def side(points):
        return (points[:, 0] - 40 - 0.2 * points[:, 1]) / np.hypot(1, 0.2)

    values = SITES[:, 1] + 43 * (side(SITES) > 0)
    faults = line_layer([[(38, -10), (62, 110)]])
    lines = contours("smoothsurface", values, BARRIERS=faults, MASK=polygon_layer(SQUARE), CONTOUR_INTERVAL=15)
    assert len(lines) == 6 + 7
    for level, _, vertices in lines:
        is_east = side(vertices).mean() > 0
        assert vertices[:, 1] == pytest.approx(level - 43 * is_east, abs=0.1)
        assert np.abs(side(vertices[[0, -1]])).min() < 1e-5


def test_lines_are_in_the_rasters_crs():
    degrees = SITES / 100 + (179.5, 60)
    lines = contours("thinplatespline", 10 * degrees[:, 1], degrees, "EPSG:4326", PIXEL_SIZE=0.1, CONTOUR_INTERVAL=2)
    assert {602, 604, 606, 608} <= {level for level, _, _ in lines}
    for level, _, vertices in lines:
        assert vertices[:, 1] == pytest.approx(level / 10, abs=2e-3) and np.ptp(vertices[:, 0]) < 1.3


def test_a_saved_surface_is_contoured_again_with_no_fit():
    given = {"FIELD": "z", "DEGREE": 2, "PIXEL_SIZE": 10, "OUTPUT_SURFACE": "TEMPORARY_OUTPUT"}
    surface = run("trendsurface", INPUT=point_layer(SITES, z=BOWL), **given)["OUTPUT_SURFACE"]
    done = run("contoursurface", SURFACE=surface, CONTOUR_INTERVAL=900, LEVEL_FIELD="h", OUTPUT_CONTOURS="memory:")
    first = next(done.layer("OUTPUT_CONTOURS").getFeatures())
    assert (first["h"], first.geometry().length()) == pytest.approx((900, 60 * np.pi), rel=1e-3)


def test_a_level_surface_has_none():
    assert contours("trendsurface", np.full(len(SITES), 7.0)) == []


@pytest.mark.parametrize(("interval", "said"), [(1e-3, "larger contour interval"), (0, "Contour interval must")])
def test_an_impossible_interval_is_refused(interval, said):
    with pytest.raises(QgsProcessingException, match=said):
        contours("trendsurface", BOWL, DEGREE=2, CONTOUR_INTERVAL=interval)


NOISY = np.exp(SITES[:, 0] / 50 + np.random.default_rng(2).normal(0, 0.3, len(SITES)))


def chances(values=NOISY, algorithm="thinplatespline", **parameters):
    outputs = dict.fromkeys(("OUTPUT_PROBABILITY", "OUTPUT_STANDARD_ERROR"), "TEMPORARY_OUTPUT")
    done = run(algorithm, INPUT=point_layer(SITES, z=values), FIELD="z", PIXEL_SIZE=5, **outputs, **parameters)
    return [read_raster(done[name]).values.ravel() for name in ("OUTPUT", *outputs)]


@pytest.mark.parametrize(("transform", "forward"), [(0, np.positive), (1, np.log), (2, np.sqrt)])
def test_the_chance_is_normal_on_the_scale_of_the_fit(transform, forward):
    means, _, errors = chances(forward(NOISY), THRESHOLD=0, OUTLIERS=1)
    expected = [1 - NormalDist(mean, error).cdf(forward(3)) for mean, error in zip(means, errors)]
    assert chances(THRESHOLD=3, TRANSFORM=transform, OUTLIERS=1)[1] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("settings", "expected"),
    [({"THRESHOLD": 0, "TRANSFORM": 1}, 1), ({"THRESHOLD": 4, "UPPER_BOUND": 4, "algorithm": "smoothsurface"}, 0)],
)
def test_a_limit_that_the_surface_cannot_pass_is_certain(settings, expected):
    assert (chances(**settings)[1] == expected).all()


def test_a_chance_needs_a_threshold():
    with pytest.raises(QgsProcessingException, match="THRESHOLD"):
        chances()
