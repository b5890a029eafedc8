"""The classical methods as the toolbox runs them: their own parameters, layers and numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

from lamina.core_ext.curves import CurveMethod
from support.data import franke, lattice, random_sites
from support.layers import line_layer, point_layer, read_raster
from support.processing import Log, run

CORNER = np.array([5e5, 5e6])
UNIT = random_sites(60)
SITES, VALUES = CORNER + 100 * UNIT, franke(UNIT)
FAR_LINE = np.add(CORNER, [(0, 900), (10, 900)])


def points():
    return point_layer(SITES, z=VALUES)


def column(layer, name):
    return np.array([feature[name] for feature in layer.getFeatures()])


def test_trend_surface_logs_its_coefficients():
    done = run("trendsurface", INPUT=point_layer(SITES, z=UNIT @ (200, -300)), FIELD="z", PIXEL_SIZE=10)
    assert (done["DEGREE_USED"], done["R_SQUARED"]) == (1, pytest.approx(1))
    assert "+2*u -3*v" in done.notes


def test_kriging_gives_its_error_and_variogram_and_can_be_repeated():
    given = {"INPUT": points(), "FIELD": "z", "PIXEL_SIZE": 10, "VARIOGRAM": 2}
    done = run("kriging", **given, OUTPUT_STANDARD_ERROR="TEMPORARY_OUTPUT", OUTPUT_VARIOGRAM="memory:")
    assert (read_raster(done["OUTPUT_STANDARD_ERROR"]).values > 0).all()
    table = done.layer("OUTPUT_VARIOGRAM")
    expected = done["NUGGET_USED"] + done["SILL_USED"] * (1 - np.exp(-column(table, "distance") / done["RANGE_USED"]))
    assert_allclose(column(table, "model"), expected)
    used = {name: done[f"{name}_USED"] for name in ("RANGE", "SILL", "NUGGET", "DEGREE", "NEIGHBOURS")}
    assert_allclose(run("kriging", **given, **used).raster.values, done.raster.values, atol=1e-6)


def test_degree_zero_is_inverse_distance_weighting():
    raster = run("movingleastsquares", INPUT=points(), FIELD="z", PIXEL_SIZE=10, DEGREE=0).raster
    weights = 1 / np.sum((raster.centres[:, None] - SITES) ** 2, axis=2)
    assert_allclose(raster.values.ravel(), weights @ VALUES / weights.sum(axis=1), atol=1e-6)


@pytest.mark.parametrize("composite", range(1, 5))
def test_composites_fill_the_raster(composite):
    settings = {"DEGREE": 2, "WEIGHTING": 1, "NEIGHBOURS": 20, "COMPOSITE": composite, "MESH_SIZE": 12}
    done = run("movingleastsquares", INPUT=points(), FIELD="z", PIXEL_SIZE=10, **settings)
    assert np.isfinite(done.raster.values).all()
    assert done["MESH_SIZE_USED"] == pytest.approx(12)
    assert 1e-5 < done["RMSE"] < 0.02


def test_knots_are_written_with_their_multiplicities():
    done = run("leastsquaresmultiquadric", INPUT=points(), FIELD="z", PIXEL_SIZE=10, KNOTS=5, OUTPUT_KNOTS="memory:")
    knots = done.layer("OUTPUT_KNOTS")
    assert column(knots, "multiplicity").sum() == done["KNOTS_USED"] == 5
    assert knots.extent().intersects(points().extent())


@pytest.mark.parametrize("element", range(5))
def test_a_lattice_of_degrees_is_still_a_lattice(element):
    sites = lattice(6) * (10, 5) + (174, 50)
    layer = point_layer(sites, crs="EPSG:4326", z=sites @ (1, 2))
    raster = run("latticespline", INPUT=layer, FIELD="z", PIXEL_SIZE=0.5, ELEMENT=element, DATA_TYPE=1).raster
    inside = (np.abs(raster.centres - (179, 52.5)) < (5, 2.5)).all(axis=1)
    assert_allclose(raster.values.ravel()[inside], raster.centres[inside] @ (1, 2), atol=1e-6)


def test_scattered_points_are_sent_to_another_method():
    with pytest.raises(QgsProcessingException, match="Triangulated surface"):
        run("latticespline", INPUT=points(), FIELD="z")


@pytest.mark.parametrize(("crs", "corner", "size"), [("EPSG:32615", CORNER, 100), ("EPSG:4326", (10, 50), 2)])
def test_sections_are_blended_and_their_crossings_written(crs, corner, size, tmp_path):
    saved = tmp_path / "blend.lamina"
    ends = [[(0, at), (1, at)] for at in (0, 0.4, 1)] + [[(at, 0), (at, 1)] for at in (0, 0.5, 1)]
    paths = [np.column_stack([corner + size * unit, unit[:, 0] * unit[:, 1]]) for unit in np.array(ends)]
    raster = run("blendsections", INPUT=line_layer(paths, crs), PIXEL_SIZE=size / 10, OUTPUT_SURFACE=saved).raster
    assert_allclose(run("rasterisesurface", SURFACE=saved).raster.values, raster.values)
    x, y = (raster.centres - corner).T / size
    inside = (np.maximum(abs(x - 0.5), abs(y - 0.5)) < 0.5 - 1e-6) | np.isfinite(raster.values.ravel())
    assert_allclose(raster.values.ravel()[inside], (x * y)[inside], atol=1e-6)

    paths[1][:, 2] += 0.3
    extras = {"OUTPUT_CROSSINGS": "memory:", "OUTPUT_RESIDUALS": "memory:", "OUTPUT_REPORT": tmp_path / "report.html"}
    done = run("blendsections", INPUT=line_layer(paths, crs), PIXEL_SIZE=size / 10, BLENDING=1, **extras)
    assert (done["CROSSINGS"], done["MAX_MISMATCH"]) == (9, pytest.approx(0.3))
    assert "mismatch of 0.3" in done.warnings
    assert_allclose(np.sort(abs(column(done.layer("OUTPUT_CROSSINGS"), "mismatch"))), [0] * 6 + [0.3] * 3, atol=1e-7)
    assert done.layer("OUTPUT_RESIDUALS").featureCount() == 12


def test_sections_need_z():
    with pytest.raises(QgsProcessingException, match="no Z"):
        run("blendsections", INPUT=line_layer([[(0, 0), (1, 1)]]))


@pytest.mark.parametrize("method", range(len(CurveMethod)))
def test_a_profile_is_written_as_a_line_and_a_table(method):
    along = np.linspace(0, 100, 21)
    sites = CORNER + np.column_stack([np.append(along, 50), np.append(np.cos(along), 40)])
    lines = line_layer([np.add(CORNER, [(0, 0), (100, 0)]), FAR_LINE])
    layers = dict.fromkeys(("OUTPUT", "OUTPUT_TABLE", "OUTPUT_RESIDUALS"), "memory:")
    given = point_layer(sites, z=np.append(3 + along / 2, 999))
    done = run("profilecurve", INPUT=given, FIELD="z", LINE=lines, METHOD=method, STEP=10, **layers)
    assert (done["POINTS_USED"], done["POINTS_OUTSIDE"]) == (21, 1)
    assert "Line 2" in done.warnings
    (feature,) = done.layer("OUTPUT").getFeatures()
    vertices = np.array([(vertex.x() - CORNER[0], vertex.z()) for vertex in feature.geometry().vertices()])
    assert_allclose(vertices, np.column_stack([along[::2], 3 + along[::2] / 2]), atol=1e-7)
    table = done.layer("OUTPUT_TABLE")
    assert_allclose([column(table, "distance"), column(table, "value")], vertices.T, atol=1e-7)
    assert_allclose(column(table, "slope"), 0.5, atol=1e-7)
    assert_allclose(column(done.layer("OUTPUT_RESIDUALS"), "offset"), np.cos(along), atol=1e-7)


def test_a_profile_in_degrees_is_measured_in_metres():
    sites = np.column_stack([np.full(11, 8.0), np.linspace(45, 45.1, 11)])
    given = {"INPUT": point_layer(sites, "EPSG:4326", z=sites[:, 1]), "LINE": line_layer([sites[::10]], "EPSG:4326")}
    done = run("profilecurve", **given, FIELD="z", OUTPUT_TABLE="memory:")
    table = done.layer("OUTPUT_TABLE")
    assert column(table, "distance")[-1] == pytest.approx(11_113, abs=2)
    assert_allclose(column(table, "value"), column(table, "y"), atol=1e-6)


def test_a_line_far_from_every_point_is_an_error():
    with pytest.raises(QgsProcessingException, match="Widen the search distance"):
        run("profilecurve", INPUT=points(), FIELD="z", LINE=line_layer([FAR_LINE]))


@pytest.mark.parametrize("name", ["kriging", "movingleastsquares", "leastsquaresmultiquadric"])
def test_cancel_in_the_middle_of_the_fit_leaves_no_raster(name, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(name, Log(cancel_at=25), INPUT=points(), FIELD="z", OUTPUT=tmp_path / "out.tif")
    assert not list(tmp_path.iterdir())
