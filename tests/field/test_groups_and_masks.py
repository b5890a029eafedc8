"""Long tables, surveys with offsets, and masks that shape or only clip."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from lamina.processing_provider.tables.labels import LabelColumn
from support.data import random_sites
from support.field import ORIGIN, STATIONS, error_of, remedies, stations, temperature, write_table
from support.jobs import columns
from support.layers import box, make_layer, point_layer, polygon_layer, save_layer
from support.processing import run

TRUE = temperature(STATIONS)
MONTHS = {"Mar": 5.0, "Jan": -20.0, "Feb": 0.0}
LONG = np.tile(STATIONS, (3, 1)), np.concatenate([TRUE + shift for shift in MONTHS.values()]), np.repeat([*MONTHS], 80)


def basin(left=530_000, bottom=5_030_000, side=40_000):
    return polygon_layer(box(left, bottom, left + side, bottom + side), crs="EPSG:32633")


def test_a_band_for_each_month_from_a_layer_or_a_file(tmp_path):
    sites, values, months = LONG
    table = write_table(tmp_path / "long.csv", "x,y,z,month", *sites.T, values, months)
    alone = stations(values=TRUE - 20).raster.values
    for points in (table, point_layer(sites, "EPSG:32633", z=values, month=months)):
        done = stations(INPUT=points, GROUP_FIELD="month", OUTPUT_RESIDUALS="TEMPORARY_OUTPUT")
        assert done.raster.names == ["Jan", "Feb", "Mar"] and not done.warnings
        np.testing.assert_allclose(done.raster.bands[0], alone, atol=1e-9)
        np.testing.assert_allclose(columns(done.layer("OUTPUT_RESIDUALS"))["fitted"], values, atol=0.05)
    assert {"GROUP_FIELD": "month"} in remedies("trendsurface", INPUT=str(table), FIELD="z", PIXEL_SIZE=20_000)


def test_groups_of_several_fields_in_a_large_file(tmp_path):
    sites = ORIGIN + 100_000 * random_sites(1202)
    years = np.r_[np.repeat([2021, 2020], 600), 1999, 1999]
    layer = point_layer(sites, "EPSG:32633", z=years - 2000, w=years, year=years)
    done = stations("trendsurface", INPUT=save_layer(layer, tmp_path / "a.gpkg"), FIELDS=["w"], GROUP_FIELD="year")
    assert done.raster.names == ["z 2020", "z 2021", "w 2020", "w 2021"] and "z 1999, w 1999" in done.warnings
    np.testing.assert_allclose(done.raster.bands[:, 0, 0], [20, 21, 2020, 2021])


@pytest.mark.parametrize(
    "ordered",
    [["-1", "2", "10.5"], ["L9", "L10"], ["Dec 2023", "Jan 2024"], ["2023-12", "2024-01"], ["31.01.2024", "1.02.2024"]],
)
def test_labels_come_in_their_natural_order(ordered):
    assert LabelColumn().extend([*reversed(ordered), "", None]).labels().names == ordered


def test_an_empty_field_gets_no_band_and_the_others_do():
    outside = np.where(STATIONS[:, 0] < 520_000, TRUE, np.nan)
    more = {"empty": [None] * 80, "two": [1, 2] + [None] * 78, "outside": outside, "w": TRUE}
    done = stations("smoothsurface", columns=more, FIELDS=[*more], MASK=basin())
    assert done.raster.names == ["z", "w"]
    assert all(said in done.warnings for said in ("'empty' has no numbers", "no band: two.", "no band: outside."))


@pytest.mark.parametrize("algorithm", ["smoothsurface", "triangulation"])
def test_known_offsets_are_recovered(algorithm):
    sites = ORIGIN + 100_000 * random_sites(300)
    known = {"mon": 1.0, "tue": -1.5, "wed": 0.5}
    days = np.array([*known])[np.arange(300) % 3]
    values = temperature(sites) + np.array([*map(known.get, days)]) + np.random.default_rng(0).normal(0, 0.05, 300)
    done = stations(
        algorithm, values, sites, columns={"day": days}, OFFSET_FIELD="day", OUTPUT_RESIDUALS="TEMPORARY_OUTPUT"
    )
    assert json.loads(done["OFFSETS"]) == pytest.approx(known, abs=0.02)
    assert error_of(done) < 0.15 and "tue: -1." in done.notes and not done.warnings
    np.testing.assert_allclose(columns(done.layer("OUTPUT_RESIDUALS"))["observed"], values)


@pytest.mark.parametrize("shift", [0.0, 1.0])
def test_offsets_are_suggested_where_crossing_tracks_disagree(shift):
    lines = np.column_stack([np.repeat(np.linspace(0, 1e5, 5), 100), np.tile(np.linspace(0, 1e5, 100), 5)])
    sites, days = ORIGIN + np.vstack([lines, lines[:, ::-1]]), np.repeat([1, 2], 500)
    values = temperature(sites) + shift * days + np.random.default_rng(0).normal(0, 0.05, 1000)
    layer = point_layer(sites, "EPSG:32633", z=values, day=days)
    offered = remedies("smoothsurface", INPUT=layer, FIELD="z", PIXEL_SIZE=4000)
    assert ({"OFFSET_FIELD": "day"} in offered) == bool(shift)


def test_a_mask_that_only_clips_gives_the_surface_of_all_the_points():
    shaped, clipped = (stations("smoothsurface", MASK=basin(), MASK_ROLE=role) for role in (0, 1))
    assert "MASK_ROLE" in shaped.warnings and not clipped.warnings
    assert clipped["POINTS_USED"] == 80 and clipped.raster.values.shape == (10, 10)
    assert error_of(clipped) < min(error_of(shaped), 0.05)


def test_a_basin_that_holds_no_gauge():
    with pytest.raises(QgsProcessingException, match="MASK_ROLE"):
        stations(MASK=basin(side=500))
    assert error_of(stations(MASK=basin(side=500), MASK_ROLE=1, PIXEL_SIZE=100)) < 0.2
    with pytest.raises(QgsProcessingException, match="mask misses"):
        stations(MASK=basin(bottom=0), MASK_ROLE=1)
    with pytest.raises(QgsProcessingException, match=r"MASK_ROLE.*BOUNDARY_VALUE"):
        stations("smoothsurface", MASK=basin(), MASK_ROLE=1, BOUNDARY_VALUE=0)


def test_the_outline_clips_an_empty_corner_and_changes_no_value():
    sites = ORIGIN + 100_000 * random_sites(300)
    sites = sites[(sites - ORIGIN < 40_000).any(axis=1)]
    whole, clipped = (stations("smoothsurface", sites=sites, CLIP=clip, PIXEL_SIZE=1000).raster for clip in (0, 1))
    assert np.isfinite(clipped.at(sites)).all() and np.isnan(clipped.at(ORIGIN + np.array([(65_000, 65_000)])))
    np.testing.assert_array_equal(clipped.values, np.where(np.isnan(clipped.values), np.nan, whole.values))


def test_a_curved_polygon_in_a_collection():
    curved = "GEOMETRYCOLLECTION(CURVEPOLYGON(CIRCULARSTRING(0 50, 100 50, 0 50)), POINT(1 1))"
    sites = 100 * random_sites(40)
    mask = make_layer("GeometryCollection", [curved])
    done = run("trendsurface", INPUT=point_layer(sites, z=sites[:, 0]), FIELD="z", MASK=mask, PIXEL_SIZE=2)
    assert np.isfinite(done.raster.values).mean() == pytest.approx(np.pi / 4, abs=0.02)


def test_a_volume_blames_the_field_that_is_empty():
    with pytest.raises(QgsProcessingException, match="a number in 'depth'"):
        stations("volumespline", columns={"depth": ["top"] * 80}, HEIGHT_FIELD="depth")
