"""Masks as they are drawn."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from lamina.processing_provider.reading import mask as mask_reading
from support.data import lattice
from support.layers import box, make_layer, point_layer, polygon_layer
from support.plane import SITES, fit, plane


def covered_area(done):
    return np.isfinite(done.raster.values).sum() * done.raster.geotransform[1] ** 2


@pytest.mark.parametrize(
    ("shapes", "area"),
    [
        (["POLYGON((0 0, 100 100, 100 0, 0 100, 0 0))"], 5000),
        (["POLYGON((0 0, 60 0, 60 60, 0 60, 0 0))", "POLYGON((30 30, 90 30, 90 90, 30 90, 30 30))"], 6300),
        (["MULTIPOLYGON(((0 0, 60 0, 60 60, 0 60, 0 0)), ((30 30, 90 30, 90 90, 30 90, 30 30)))"], 6300),
        (["POLYGON((0 0, 50 0, 50 50, 90 90, 50 50, 0 50, 0 0))", "POLYGON((5 5, 9 9, 5 5))", None], 2500),
        (
            [
                "POLYGON((0 0, 90 0, 90 90, 0 90, 0 0), (9 9, 79 9, 79 79, 9 79, 9 9))",
                "POLYGON((30 30, 50 30, 50 50, 30 30))",
            ],
            3400,
        ),
        (["CURVEPOLYGON(CIRCULARSTRING(0 50, 100 50, 0 50))"], 2500 * np.pi),
        (["POLYGON ZM((0 0 1 2, 80 0 1 2, 0 80 1 2, 0 0 1 2))"], 3200),
    ],
)
def test_masks_are_repaired_and_united(shapes, area):
    assert covered_area(fit(MASK=make_layer("MultiSurface", shapes), PIXEL_SIZE=0.5)) == pytest.approx(area, rel=0.01)


@pytest.mark.parametrize("shapes", [[], [None], ["POLYGON((0 0, 50 50, 100 100, 0 0))"] * 2])
def test_a_mask_with_no_area_is_refused(shapes):
    with pytest.raises(QgsProcessingException, match="no area"):
        fit(MASK=make_layer("Polygon", shapes))


def test_an_edge_shared_without_its_vertices_is_no_barrier():
    origin = np.array([600_000, 5_000_000])
    corners = np.array([(-1, -1), (101, -1), (101, 101), (-1, 101), (-1, 37.3), (101, 61.7)]) + origin
    along = corners[4] + np.linspace(0, 1, 8)[:, None] * (corners[5] - corners[4]) + (0, 1e-8)
    halves = [corners[[0, 1, 5, 4]]], [np.vstack([along, corners[[2, 3]]])]
    given = {"INPUT": point_layer(SITES + origin, z=SITES[:, 1] > 50), "PIXEL_SIZE": 3, "SMOOTHING": 0}
    whole, joined = (
        fit("naturalneighbourspline", MASK=mask, **given).raster
        for mask in (polygon_layer([corners[:4]]), polygon_layer(*halves))
    )
    assert joined.geotransform == whole.geotransform
    np.testing.assert_allclose(joined.values, whole.values, atol=1e-4)


def test_a_hundred_thousand_vertices():
    angles = np.linspace(0, 2 * np.pi, 100_000, endpoint=False)
    ring = 50 + (45 + np.sin(500 * angles))[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    done = fit("smoothsurface", MASK=polygon_layer([ring]), PIXEL_SIZE=0.5)
    assert covered_area(done) == pytest.approx(np.pi * 45.0**2, rel=0.005)
    assert np.nanmax(np.abs(done.raster.values.ravel() - plane(done.raster.centres))) < 1e-4


def test_too_many_vertices_are_refused(monkeypatch):
    monkeypatch.setattr(mask_reading, "MAX_VERTICES", 4)
    with pytest.raises(QgsProcessingException, match=r"limit of 4\. Simplify"):
        fit(MASK=polygon_layer(box(0, 0, 9, 9)))


@pytest.mark.parametrize(
    "polygons",
    [
        [box(179, 0, 180, 2), box(-180, 0, -179, 2)],
        [box(179, 0, -179, 2)],
        [box(179, 0, 181, 2)],
        [box(-181, 0, -179, 2)],
    ],
)
def test_a_mask_across_the_antimeridian_is_one_piece(polygons):
    west = point_layer(lattice(4, 0.1, 0.9) * (1, 2) + (179, 0), "EPSG:4326", z=np.full(16, 3.0))
    done = fit("smoothsurface", INPUT=west, MASK=polygon_layer(*polygons, crs="EPSG:4326"), PIXEL_SIZE=0.25)
    np.testing.assert_allclose(done.raster.values, np.full((8, 8), 3.0))


def test_a_cap_around_the_pole():
    sites = lattice(7) * (300, 8) + (-150, 81)
    layer = point_layer(sites, "EPSG:4326", z=(90 - sites[:, 1]) * np.cos(np.radians(sites[:, 0])))
    raster = fit(INPUT=layer, MASK=polygon_layer(box(-180, 80, 180, 90), crs="EPSG:4326"), PIXEL_SIZE=2).raster
    longitude, latitude = raster.centres.T
    assert raster.values.shape == (5, 180)
    np.testing.assert_allclose(raster.values.ravel(), (90 - latitude) * np.cos(np.radians(longitude)), atol=0.02)


def test_a_mask_of_the_whole_world_is_refused():
    layer = point_layer(SITES / 100, "EPSG:4326", z=plane(SITES))
    with pytest.raises(QgsProcessingException, match="reaches too far"):
        fit(INPUT=layer, MASK=polygon_layer(box(-180, -90, 180, 90), crs="EPSG:4326"))


def test_a_river_12_km_long_is_resolved_across_its_60_m():
    turn = np.array([(1, 1), (-1, 1)]) / np.sqrt(2)

    def depth(points):
        along, across = (points @ turn.T).T
        return 5 - (across / 15) ** 2 + np.sin(along / 200)

    sites = np.stack(np.meshgrid(np.arange(0, 12_001, 10.0), np.arange(-30, 31, 10.0)), -1).reshape(-1, 2) @ turn
    banks = polygon_layer([np.array(box(0, -30, 12_000, 30)[0]) @ turn])
    done = fit("smoothsurface", INPUT=point_layer(sites, z=depth(sites)), MASK=banks, PIXEL_SIZE=8)
    assert done["POINTS_USED"] == len(sites)
    assert np.sqrt(np.nanmean((done.raster.values.ravel() - depth(done.raster.centres)) ** 2)) < 0.05
