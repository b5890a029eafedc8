"""lamina:measuresurface against solid geometry."""

import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsGeometry, QgsProcessingException, QgsRasterLayer

from lamina.processing_provider.derived.relief import SavedRelief
from support.jobs import columns
from support.layers import box, make_layer, point_layer, polygon_layer
from support.processing import run

SITES = np.random.default_rng(1).uniform(-50, 50, (200, 2))
ANGLES = np.linspace(0, 2 * np.pi, 720, endpoint=False)
DISC = [50 * np.column_stack([np.cos(ANGLES), np.sin(ANGLES)])]


def fitted(values, algorithm="trendsurface", sites=SITES, crs="EPSG:32615", mask=DISC, **parameters):
    inputs = {"INPUT": point_layer(sites, crs=crs, z=values), "MASK": polygon_layer(mask, crs=crs)}
    return run(algorithm, **inputs, FIELD="z", OUTPUT_SURFACE="TEMPORARY_OUTPUT", **parameters)


@pytest.fixture
def coarsely(monkeypatch):
    """For the tests that are not of the integration's accuracy."""
    monkeypatch.setattr(SavedRelief, "cell_count", 10_000)


@pytest.fixture(scope="module")
def bowl():
    """A paraboloid 25 deep and 100 across. Filled to h, it covers 100 pi h and holds 50 pi h^2."""
    return fitted(np.sum(SITES**2, axis=1) / 100, DEGREE=2, PIXEL_SIZE=0.5)


@pytest.mark.parametrize(("kind", "tolerance"), [("OUTPUT_SURFACE", 1e-3), ("OUTPUT", 4e-3)])
def test_a_reservoirs_table(bowl, kind, tolerance):
    done = run("measuresurface", SURFACE=bowl[kind], LEVEL=16, LEVEL_INTERVAL=1)
    assert done["AREA_BELOW"] == pytest.approx(1600 * np.pi, rel=tolerance)
    assert done["VOLUME_BELOW"] == pytest.approx(50 * np.pi * 16**2, rel=tolerance)
    assert done["AREA_ABOVE"] == pytest.approx(900 * np.pi, rel=tolerance)
    assert done["VOLUME_ABOVE"] == pytest.approx(50 * np.pi * 9**2, rel=tolerance)
    assert done["VOLUME_BELOW_ERROR"] is None
    table = columns(done.layer("OUTPUT"))
    filled = (table["level"] >= 1) & (table["level"] <= 24)
    assert filled.sum() == 24
    assert table["volume_below"][filled] == pytest.approx(50 * np.pi * table["level"][filled] ** 2, rel=tolerance)
    assert table["area_below"][filled] == pytest.approx(100 * np.pi * table["level"][filled], rel=tolerance)


def test_zones_are_measured_apart_and_counted_once_in_the_total(bowl):
    shapes = {
        "east": "POLYGON((0 -60, 60 -60, 60 60, 0 60, 0 -60))",
        "north": "POLYGON((-60 0, 60 0, 60 60, -60 60, -60 0))",
        "sliver": "POLYGON((1 1, 30 30, 30 30.1, 1 1.1, 1 1))",
        "away": "POLYGON((90 90, 99 90, 99 99, 90 90))",
    }
    zones = make_layer("Polygon", shapes.values(), label=list(shapes))
    given = {"SURFACE": bowl["OUTPUT_SURFACE"], "LEVEL": 25, "ZONE_FIELD": "label", "OUTPUT_ZONES": "memory:"}
    done = run("measuresurface", ZONES=zones, **given)
    whole, found = 50 * np.pi * 25**2, columns(done.layer("OUTPUT_ZONES"))
    assert done["VOLUME_BELOW"] == pytest.approx(0.75 * whole, rel=1e-3)
    assert found["zone"].tolist() == list(shapes)
    assert found["volume_below"][[0, 1, 3]] == pytest.approx([whole / 2, whole / 2, 0], rel=1e-3)
    assert found["area_below"][2] == pytest.approx(2.9, rel=1e-3)


@pytest.mark.parametrize("kind", ["OUTPUT_SURFACE", "OUTPUT"])
def test_cut_and_fill_against_a_tilted_base(bowl, kind):
    # The plane z = x / 5 + 8 meets the bowl in a circle of radius 30, and lies at most 9 above it.
    base = fitted(SITES[:, 0] / 5 + 8, DEGREE=1, PIXEL_SIZE=1)[kind]
    base = QgsRasterLayer(base) if kind == "OUTPUT" else base
    done = run("measuresurface", SURFACE=bowl["OUTPUT_SURFACE"], BASE=base)
    assert (done["AREA_BELOW"], done["VOLUME_BELOW"]) == pytest.approx((900 * np.pi, 50 * np.pi * 81), rel=1e-3)


def test_degrees_are_measured_on_the_ellipsoid(coarsely):
    surface = fitted(np.full(200, 2.0), sites=SITES / 50 + (11, 61), crs="EPSG:4326", mask=box(10, 60, 12, 62))
    ruler = QgsDistanceArea()
    ruler.setEllipsoid("WGS84")
    area = ruler.measureArea(QgsGeometry.fromWkt("POLYGON((10 60, 12 60, 12 62, 10 62, 10 60))").densifyByCount(99))
    assert run("measuresurface", SURFACE=surface["OUTPUT_SURFACE"])["VOLUME_ABOVE"] == pytest.approx(2 * area, rel=1e-4)


def test_web_mercator_is_warned_of(coarsely):
    north = np.array([0, 8.4e6])
    surface = fitted(np.ones(200), sites=SITES + north, crs="EPSG:3857", mask=[DISC[0] + north])
    assert "times their size" in run("measuresurface", SURFACE=surface["OUTPUT_SURFACE"]).warnings


@pytest.mark.parametrize("algorithm", ["smoothsurface", "thinplatespline"])
def test_the_error_of_a_volume_from_noisy_points_is_that_of_their_mean(coarsely, algorithm):
    values = 20 + 3 * np.sin(SITES[:, 0] / 20) + np.random.default_rng(2).normal(0, 0.5, 200)
    surface = fitted(values, algorithm, mask=box(-50, -50, 50, 50), PIXEL_SIZE=10)["OUTPUT_SURFACE"]
    assert run("measuresurface", SURFACE=surface)["VOLUME_ABOVE_ERROR"] == pytest.approx(1e4 * 0.5 / 200**0.5, rel=0.3)


def test_the_scale_of_the_weights_does_not_change_the_error(coarsely):
    values, errors = 20 + np.random.default_rng(2).normal(0, 0.5, 200), []
    for weight in (1, 400):
        points = point_layer(SITES, z=values, w=np.full(200, weight))
        given = {"FIELD": "z", "WEIGHT_FIELD": "w", "PIXEL_SIZE": 10, "OUTPUT_SURFACE": "TEMPORARY_OUTPUT"}
        surface = run("thinplatespline", INPUT=points, **given)["OUTPUT_SURFACE"]
        errors.append(run("measuresurface", SURFACE=surface, LEVEL_INTERVAL=50)["VOLUME_ABOVE_ERROR"])
    assert errors[1] == pytest.approx(errors[0], rel=0.02)


def test_what_cannot_be_measured_is_refused(bowl, tmp_path):
    with pytest.raises(QgsProcessingException, match="nothing to measure"):
        run("measuresurface", SURFACE=bowl["OUTPUT_SURFACE"], ZONES=polygon_layer(box(200, 200, 300, 300)))
    (tmp_path / "notes.txt").write_text("no surface")
    with pytest.raises(QgsProcessingException, match="neither a saved surface nor a raster"):
        run("measuresurface", SURFACE=tmp_path / "notes.txt")
