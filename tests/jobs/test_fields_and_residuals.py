import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.jobs import SCATTERED, SITES, VALUES, columns, places, quick_survey, sampled, survey
from support.layers import box, line_layer, make_layer, point_layer, polygon_layer, read_raster, save_layer
from support.plane import assert_plane, plane
from support.processing import find_algorithm, run

GAPPY = np.where(np.arange(len(SITES)) % 7 == 3, None, VALUES**2)
SQUARE = box(-5, -5, 105, 105)


def residuals(algorithm, **parameters):
    done = survey(algorithm, **{"OUTPUT_RESIDUALS": "memory:", **parameters})
    return done, columns(done.layer("OUTPUT_RESIDUALS"))


@pytest.mark.parametrize("algorithm", SCATTERED)
def test_each_band_is_its_field_fitted_alone(algorithm):
    given = {"INPUT": point_layer(SITES, z=VALUES, gappy=GAPPY), "MASK": polygon_layer(SQUARE), "PIXEL_SIZE": 11}
    both = quick_survey(algorithm, FIELD="gappy", FIELDS=["z"], **given)
    assert both.raster.names == ["gappy", "z"]
    assert (both["POINTS_USED"], both.raster.metadata["LAMINA_FIELD2_POINTS_USED"]) == (60, "70")
    np.testing.assert_allclose(both.raster.bands[1], quick_survey(algorithm, **given).raster.values, atol=1e-6)


def test_fields_alone_are_enough():
    points = point_layer(SITES, a=VALUES, b=VALUES)
    assert survey("trendsurface", INPUT=points, FIELD=None, FIELDS=["b", "a"]).raster.names == ["b", "a"]


def test_residuals_keep_every_feature_with_its_fields():
    points = point_layer(SITES, z=GAPPY, other=VALUES, residual=[f"well {row}" for row in range(len(SITES))])
    done, found = residuals("trendsurface", INPUT=points, FIELDS=["other"], DEGREE=1)
    np.testing.assert_array_equal(places(done.layer("OUTPUT_RESIDUALS")), SITES)
    assert found["source_id"].tolist() == [feature.id() for feature in points.getFeatures()]
    assert found["residual_2"][5] == "well 5"
    np.testing.assert_array_equal(found["observed"], GAPPY.astype(float))
    np.testing.assert_allclose(found["residual"], found["observed"] - found["fitted"])
    assert np.sqrt(np.nanmean(found["residual"] ** 2)) == pytest.approx(done["RMSE"])
    assert np.sqrt(np.nanmean(found["cv_residual"] ** 2)) == pytest.approx(done["CV_RMSE"])
    np.testing.assert_array_equal(found["other_observed"], VALUES)


@pytest.mark.parametrize(
    ("algorithm", "settings"),
    [
        ("trendsurface", {"DEGREE": 3, "TRANSFORM": 1}),
        ("thinplatespline", {"SMOOTHING": 2.0, "ANISOTROPY_RATIO": 2}),
        ("smoothsurface", {"SMOOTHING": 2.0, "TENSION": 0.02, "MESH_SIZE": 5}),
    ],
)
def test_leave_one_out_residuals_match_refitting(algorithm, settings, tmp_path):
    settings = {**settings, "MASK": polygon_layer(SQUARE), "PIXEL_SIZE": 50, "WEIGHT_FIELD": "w"}
    weights = 1 + np.arange(len(SITES)) % 3
    _, found = residuals(algorithm, INPUT=point_layer(SITES, z=VALUES, w=weights), **settings)
    for row in (0, 31, 68):
        rest = point_layer(SITES, z=VALUES, w=np.where(np.arange(len(SITES)) == row, 0, weights))
        saved = survey(algorithm, INPUT=rest, OUTPUT_SURFACE=tmp_path / "s.lamina", **settings)["OUTPUT_SURFACE"]
        (refitted,) = sampled(saved, point_layer(SITES[[row]]))["value"]
        assert found["cv_residual"][row] == pytest.approx(VALUES[row] - refitted, abs=1e-6)


def test_a_blunder_is_flagged():
    _, found = residuals("smoothsurface", INPUT=point_layer(SITES, z=VALUES + 1.5 * (np.arange(len(SITES)) == 9)))
    assert found["outlier"][9] == 1
    assert found["outlier"].sum() <= 3


def test_multipoints_and_lines_go_into_a_geopackage(tmp_path):
    pairs = [f"MultiPoint(({a} {b}), ({c} {d}))" for a, b, c, d in SITES[:10].reshape(-1, 4)]
    points = save_layer(make_layer("MultiPoint", pairs, z=range(5)), tmp_path / "in.gpkg")
    lines = line_layer([[(0, 0, 1), (100, 0, 1)]])
    done, found = residuals(
        "trendsurface", INPUT=points, LINES=lines, LINES_SPACING=50, OUTPUT_RESIDUALS=tmp_path / "r.gpkg"
    )
    np.testing.assert_allclose(places(done.layer("OUTPUT_RESIDUALS")), [*SITES[:10], (0, 0), (50, 0), (100, 0)])
    np.testing.assert_array_equal(found["source_id"], [*np.repeat(range(1, 6), 2), *[np.nan] * 3])


def test_a_tables_columns_are_kept(tmp_path):
    rows = "".join(f"w{row},{x},{y},{z}\n" for row, (x, y, z) in enumerate(np.column_stack([SITES, VALUES]).tolist()))
    (tmp_path / "wells.csv").write_text("name,x,y,z\n" + rows)
    done, found = residuals("trendsurface", INPUT=tmp_path / "wells.csv")
    assert found["name"][3] == "w3"
    np.testing.assert_allclose(places(done.layer("OUTPUT_RESIDUALS")), SITES)
    np.testing.assert_allclose(found["observed"], VALUES)


def test_lines_are_data_alone_or_with_points():
    corners = np.array([[(0, 0), (100, 10)], [(0, 100), (90, 80)]], dtype=float)
    lines = line_layer([np.column_stack([path, plane(path)]) for path in corners])
    assert_plane(run("trendsurface", LINES=lines, DEGREE=1))
    done = survey("trendsurface", INPUT=point_layer([(50, 50)], z=[12.375]), LINES=lines, DEGREE=1)
    assert_plane(done)
    assert f"The lines give {done['POINTS_USED'] - 1} points" in done.notes


def test_no_data_at_all_is_explained():
    with pytest.raises(QgsProcessingException, match=r"INPUT.*LINES"):
        run("trendsurface")


def test_anisotropy_settings_are_never_ignored_in_silence():
    with pytest.raises(QgsProcessingException, match="ANISOTROPY_RATIO"):
        survey("thinplatespline", ANISOTROPY=3)
    done = survey("thinplatespline", ANISOTROPY=1, ANISOTROPY_RATIO=2)
    assert "not used" in done.warnings
    assert done["ANISOTROPY_RATIO_USED"] is None


def test_an_estimated_anisotropy_can_be_given_back():
    points = point_layer(SITES, z=np.sin(SITES @ (0.1, -0.1)) + VALUES)
    first = survey("thinplatespline", INPUT=points, ANISOTROPY=2)
    ratio, angle = first["ANISOTROPY_RATIO_USED"], first["ANISOTROPY_ANGLE_USED"]
    assert ratio > 2
    assert angle == pytest.approx(45, abs=10)
    second = survey("thinplatespline", INPUT=points, ANISOTROPY=3, ANISOTROPY_RATIO=ratio, ANISOTROPY_ANGLE=angle)
    np.testing.assert_array_equal(second.raster.values, first.raster.values)


@pytest.mark.parametrize("algorithm", [name for name in SCATTERED if find_algorithm(name).gives_standard_error])
def test_standard_errors_are_in_the_datas_units_and_grow_away_from_them(algorithm, tmp_path):
    west = SITES[:, 0] < 60
    points = point_layer(SITES[west], z=VALUES[west], scaled=1000 * VALUES[west])
    given = {"INPUT": points, "MASK": polygon_layer(SQUARE), "ANISOTROPY_RATIO": 1.3}
    done = quick_survey(algorithm, FIELDS=["scaled"], OUTPUT_STANDARD_ERROR=tmp_path / "e.tif", **given)
    errors = read_raster(done["OUTPUT_STANDARD_ERROR"])
    assert 0 < 2 * np.median(errors.at(SITES[west])) < errors.at([(100, 50)])[0]
    np.testing.assert_allclose(errors.bands[1], 1000 * errors.bands[0], rtol=0.02)
    logged = quick_survey(algorithm, TRANSFORM=1, FIELD="scaled", OUTPUT_STANDARD_ERROR=tmp_path / "l.tif", **given)
    ratios = read_raster(logged["OUTPUT_STANDARD_ERROR"]).at(SITES[west]) / errors.at(SITES[west], band=1)
    assert np.median(ratios) == pytest.approx(1, abs=0.35)
