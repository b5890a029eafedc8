"""Faults, shores, bounds and contours, and the honesty of the errors, from layers to a raster."""

import numpy as np
import pytest
from scipy.ndimage import binary_erosion

from lamina.core_ext.numerics.arrays import root_mean_square
from support.data import franke, random_sites, shared_path, shared_table
from support.jobs import SITES, sampled, survey
from support.layers import UTM, box, line_layer, point_layer, polygon_layer, read_raster
from support.plane import transformed
from support.processing import run

SQUARE = box(0, 0, 100, 100)
FAULT = np.array([(20.0, -10.0), (77.0, 110.0)])


def sides(points):
    (east, north), (x, y) = FAULT[1] - FAULT[0], (points - FAULT[0]).T
    return 10.0 * (east * y < north * x)


@pytest.mark.parametrize("settings", [{}, {"SMOOTHING": 0}, {"ANISOTROPY_RATIO": 3, "ANISOTROPY_ANGLE": 100}], ids=str)
def test_each_side_of_a_slanted_fault_keeps_its_value(settings):
    fault = line_layer([transformed(FAULT, UTM, "EPSG:4326")], "EPSG:4326")
    points = point_layer(SITES, z=sides(SITES))
    raster = survey("smoothsurface", INPUT=points, BARRIERS=fault, PIXEL_SIZE=0.5, **settings).raster
    assert np.abs(raster.values.ravel() - sides(raster.centres)).max() < 0.01


@pytest.mark.parametrize("pixel", [2.3, 3.1, 4.7, 6.1])
def test_with_no_mask_a_fault_across_the_points_holds_to_the_raster_s_edge(pixel):
    def sides_of_shallow(points):
        return 10.0 * (points[:, 1] > 0.3 * points[:, 0] + 31)

    points, fault = point_layer(SITES, z=sides_of_shallow(SITES)), line_layer([[(0.0, 31), (100, 61)]])
    raster = run("smoothsurface", INPUT=points, FIELD="z", BARRIERS=fault, PIXEL_SIZE=pixel).raster
    assert np.abs(raster.values.ravel() - sides_of_shallow(raster.centres)).max() < 0.01


def test_crossing_and_closed_barriers_separate_their_blocks():
    ring = np.array([(60, 60), (95, 62), (90, 95), (70, 90), (60, 60)])

    def blocks(points):
        corners = ring[:-1, None] - points
        sides_of_ring = corners[..., 0] * np.roll(corners[..., 1], -1, 0) > corners[..., 1] * np.roll(
            corners[..., 0], -1, 0
        )
        return np.where(sides_of_ring.all(axis=0), -7, (points[:, 0] > 41.3) + 2 * (points[:, 1] > 37.7))

    sites = 100 * random_sites(200)
    barriers = line_layer([[(41.3, -20), (41.3, 120)], [(-20, 37.7), (120, 37.7)], ring + 0.0])
    raster = survey("smoothsurface", INPUT=point_layer(sites, z=blocks(sites)), BARRIERS=barriers, PIXEL_SIZE=1).raster
    assert np.abs(raster.values.ravel() - blocks(raster.centres)).max() < 0.01


def test_a_fault_that_ends_has_a_throw_that_dies_out():
    sites = 100 * random_sites(300)
    angles = np.arctan2(sites[:, 1] - 50, 50 - sites[:, 0])
    values = np.hypot(*(sites - 50).T) ** 1.5 * np.sin(angles / 2) / 70
    fault = line_layer([[(50, 50), (120, 50)]])
    done = survey(
        "smoothsurface", INPUT=point_layer(sites, z=values), BARRIERS=fault, MASK=polygon_layer(SQUARE), PIXEL_SIZE=0.5
    )
    throws = [np.subtract(*done.raster.at([(x, 50.2), (x, 49.8)])) for x in (30, 70, 90)]
    np.testing.assert_allclose(throws, [0, 2 * 20**1.5 / 70, 2 * 40**1.5 / 70], atol=0.15)


def test_the_lakes_shore_has_no_depth():
    lake = {"INPUT": shared_path("lake_depths.csv"), "MASK": shared_path("lake_shore.csv"), "SOURCE_CRS": UTM}
    depths = run("smoothsurface", FIELD="depth", BOUNDARY_VALUE=0, PIXEL_SIZE=2, **lake).raster.values
    water = np.isfinite(depths)
    assert root_mean_square(depths[water & ~binary_erosion(water, np.ones((3, 3)))]) < 0.5


@pytest.mark.parametrize("transform", [0, 2])
def test_bounds_hold_in_every_cell_and_are_not_a_clip(transform):
    points = point_layer(SITES, z=1.0 + 4 * (SITES[:, 0] > 50))
    settings = {"INPUT": points, "SMOOTHING": 0.01, "TENSION": 0, "MESH_SIZE": 3, "TRANSFORM": transform}
    free, bounded = (
        survey("smoothsurface", PIXEL_SIZE=2.9, **settings, **bounds).raster.values
        for bounds in ({}, {"LOWER_BOUND": 1, "UPPER_BOUND": 5})
    )
    assert free.min() < 0.8 < 1 <= bounded.min() <= bounded.max() <= 5 + 1e-12 < 5.2 < free.max()
    assert np.abs(bounded - free)[(free > 1.5) & (free < 4.5)].max() > 0.1


def contours(vertices_a_side=1):
    """Of a cone whose height is 50 - r. Each is a polygon of 48 sides."""
    angles = np.linspace(0, 2 * np.pi, 49)
    along = np.linspace(0, 48, 48 * vertices_a_side + 1)
    circle = np.column_stack([np.interp(along, np.arange(49), axis(angles)) for axis in (np.cos, np.sin)])
    circle[-1] = circle[0]
    return line_layer([50 + radius * circle for radius in (5, 15, 25, 35, 45)], height=[45, 35, 25, 15, 5])


def test_contours_give_no_terraces_however_they_were_digitised():
    sparse, dense = (
        run("smoothsurface", LINES=contours(count), LINES_FIELD="height", PIXEL_SIZE=1) for count in (1, 9)
    )
    np.testing.assert_allclose(dense.raster.values, sparse.raster.values, atol=1e-4)
    radii = np.hypot(*(sparse.raster.centres - 50).T).reshape(sparse.raster.values.shape)
    slopes = np.hypot(*np.gradient(sparse.raster.values))[(radii > 7) & (radii < 44)]
    assert 0.8 < slopes.min() < slopes.max() < 1.2


@pytest.mark.parametrize("algorithm", ["smoothsurface", "thinplatespline"])
def test_95_percent_intervals_cover_the_truth(algorithm, tmp_path):
    covered = []
    for seed in range(4):
        sites = random_sites(200, seed)
        points = point_layer(100 * sites, z=franke(sites) + np.random.default_rng(seed + 50).normal(0, 0.1, 200))
        done = survey(algorithm, INPUT=points, MASK=polygon_layer(SQUARE), OUTPUT_STANDARD_ERROR=tmp_path / "e.tif")
        misses = np.abs(done.raster.values.ravel() - franke(done.raster.centres / 100))
        covered.append(misses < 1.96 * read_raster(done["OUTPUT_STANDARD_ERROR"]).values.ravel())
    assert 0.90 <= np.mean(covered) <= 0.98


def test_swiss_rainfall_with_the_defaults(tmp_path):
    done = run(
        "smoothsurface",
        INPUT=shared_path("sic97_train.csv"),
        FIELD="rain",
        EXTENT="-20,370,-20,250",
        PIXEL_SIZE=10,
        OUTPUT_SURFACE=tmp_path / "s.lamina",
    )
    predicted = sampled(done["OUTPUT_SURFACE"], shared_path("sic97_test.csv"))["value"]
    assert root_mean_square(predicted - shared_table("sic97_test.csv")["rain"]) <= 57


@pytest.mark.parametrize(
    "algorithm", ["smoothsurface", "finitewindowspline", "naturalneighbourspline", "finiteelementspline"]
)
def test_window_methods_count_the_points_outside_the_mask(algorithm):
    points, west = point_layer(SITES, z=SITES[:, 0]), polygon_layer(box(0, 0, 50, 100))
    done = run(algorithm, INPUT=points, FIELD="z", MASK=west, PIXEL_SIZE=10)
    assert done["POINTS_OUTSIDE"] == np.sum(SITES[:, 0] > 50)
