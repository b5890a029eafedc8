import shlex
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from lamina.processing_provider.algorithms.comparemethods import METHODS
from lamina.processing_provider.run.command_line import SECRETS, caveats, command_line
from support.data import random_sites
from support.jobs import SCATTERED, SITES, VALUES, columns, survey, write_raster
from support.layers import UTM, box, point_layer, polygon_layer, read_raster, save_layer
from support.processing import Log, find_algorithm, run

MARKUP = """<script>alert("1")</script> & <img src=x> 'é'"""


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.texts = [], [], []
        self.feed(Path(path).read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.texts.append(data)

    @property
    def command(self):
        return next(text for text in self.texts if text.startswith("qgis_process"))


@pytest.mark.parametrize(("algorithm", "how"), [("thinplatespline", "Each point"), ("triangulation", "Each fifth")])
def test_held_out_values_are_reported_with_or_without_a_shortcut(algorithm, how, tmp_path):
    done = survey(algorithm, OUTPUT_REPORT=tmp_path / "r.html", OUTPUT_RESIDUALS="memory:")
    page, errors = Page(done["OUTPUT_REPORT"]), columns(done.layer("OUTPUT_RESIDUALS"))["cv_residual"]
    assert done["CV_RMSE"] == pytest.approx(np.sqrt(np.nanmean(errors**2)))
    assert f"{done['CV_RMSE']:.4g}" in page.texts
    assert {"Held-out prediction", "Held-out residual", "Settings"} <= set(page.texts)
    assert any(text.startswith(how) for text in page.texts)
    assert page.tags.count("circle") > 2 * len(SITES)
    assert {link[:22] for link in page.links} == {"data:image/png;base64,"}
    assert ("Standard error" in page.texts) == (algorithm == "thinplatespline")


def test_one_fold_of_many_points_flags_few_outliers(tmp_path):
    sites, values = 100 * random_sites(2500), np.random.default_rng(1).normal(size=2500)
    outputs = {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_RESIDUALS": "memory:"}
    done = survey("triangulation", INPUT=point_layer(sites, z=values), ELEMENT=1, **outputs)
    found = columns(done.layer("OUTPUT_RESIDUALS"))
    assert np.isfinite(found["cv_predicted"]).mean() == pytest.approx(0.2, abs=0.01)
    assert found["outlier"].sum() <= 2


def test_the_criterion_and_the_warnings_are_shown(tmp_path):
    points = point_layer(SITES, z=[None, *VALUES[1:]])
    done = survey("smoothsurface", INPUT=points, OUTPUT_REPORT=tmp_path / "r.html")
    assert done.log.warnings
    assert {"Choice of smoothing", *done.log.warnings} <= set(Page(done["OUTPUT_REPORT"]).texts)


def test_users_text_stays_text(tmp_path):
    points = point_layer(SITES, name=MARKUP, **{MARKUP: [None, *VALUES[1:]]})
    page = Page(survey("trendsurface", INPUT=points, FIELD=MARKUP, OUTPUT_REPORT=tmp_path / "r.html")["OUTPUT_REPORT"])
    assert not {"script", "img"} & set(page.tags)
    assert MARKUP in page.texts
    assert f"FIELD={MARKUP}" in shlex.split(page.command)


@pytest.mark.parametrize("values", [np.zeros(70), np.full(70, 1e9), 1e-12 * VALUES, 1e12 + VALUES])
def test_flat_tiny_and_huge_values_can_be_drawn(values, tmp_path):
    done = survey("trendsurface", INPUT=point_layer(SITES, z=values), OUTPUT_REPORT=tmp_path / "r.html")
    assert '"nan"' not in Path(done["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_the_reports_command_repeats_the_run(installed, tmp_path):
    path = save_layer(point_layer(SITES, **{"z m": VALUES, "b": VALUES**2, "c": VALUES**3}), tmp_path / "it's.gpkg")
    filtered = QgsVectorLayer(path, "points")
    filtered.setSubsetString('"z m" > 2.1')
    first = survey(
        "trendsurface",
        INPUT=filtered,
        FIELD="z m",
        FIELDS=["b", "c"],
        MASK=save_layer(polygon_layer(box(0, 0, 90, 100)), tmp_path / "mask.gpkg"),
        COVARIATES=[write_raster(tmp_path / f"{k}.tif", lambda points, k=k: np.sin(points[:, k] / 5)) for k in (0, 1)],
        EXTENT=QgsReferencedRectangle(QgsRectangle(1 / 3, 0, 100, 80), QgsCoordinateReferenceSystem(UTM)),
        TRANSFORM=2,
        OUTPUT=tmp_path / "out.tif",
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    expected = first.raster
    (tmp_path / "out.tif").unlink()
    installed.call(*shlex.split(Page(first["OUTPUT_REPORT"]).command)[1:])
    repeated = read_raster(tmp_path / "out.tif")
    np.testing.assert_allclose(repeated.bands, expected.bands, rtol=1e-12)
    assert repeated.geotransform == expected.geotransform


def test_what_a_command_cannot_repeat_is_said():
    algorithm, context, layer = find_algorithm("trendsurface"), QgsProcessingContext(), point_layer(SITES)
    context.temporaryLayerStore().addMapLayer(layer)
    assert "INPUT is a temporary layer" in caveats(algorithm, {"INPUT": layer.id()}, context)[0]
    assert caveats(algorithm, {"INPUT": QgsProcessingFeatureSourceDefinition("a.gpkg", True)}, context)
    assert not caveats(algorithm, {"INPUT": "a.gpkg"}, context)


def test_a_command_for_windows_uses_its_quotes():
    parameters = {"INPUT": r"C:\My data\a.gpkg", "FIELD": "z"}
    line = command_line(find_algorithm("trendsurface"), parameters, QgsProcessingContext(), windows=True)
    assert line.endswith(r'-- "INPUT=C:\My data\a.gpkg" FIELD=z')


@pytest.mark.parametrize(
    "source",
    ["dbname='d' password='hu\\'sh hush' table=t", "PG:password=hush", "https://me:hush@host/a?token=hush&b=1"],
)
def test_passwords_are_left_out(source):
    assert "hush" not in SECRETS.sub("", source)


def test_the_raster_records_the_method_and_settings():
    done = survey("thinplatespline", TRANSFORM=1)
    metadata = done.raster.metadata
    assert (metadata["LAMINA_ALGORITHM"], metadata["LAMINA_TRANSFORM"]) == ("lamina:thinplatespline", "1")
    assert float(metadata["LAMINA_SMOOTHING_USED"]) == done["SMOOTHING_USED"]
    assert "median" in done.notes


def test_cancelling_during_the_report_leaves_no_file(tmp_path):
    outputs = {"OUTPUT": "o.tif", "OUTPUT_REPORT": "r.html", "OUTPUT_SURFACE": "s.lamina", "OUTPUT_RESIDUALS": "r.gpkg"}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        survey("trendsurface", log=Log(cancel_at=86), **{name: tmp_path / file for name, file in outputs.items()})
    assert not list(tmp_path.iterdir())


def compare(tmp_path, sites=SITES, values=VALUES, **parameters):
    points = point_layer(sites, z=values)
    done = run("comparemethods", INPUT=points, FIELD="z", OUTPUT_REPORT=tmp_path / "r.html", **parameters)
    return done, columns(done.layer("OUTPUT"))


def test_every_method_can_be_compared(tmp_path):
    done, table = compare(tmp_path, SITES[:40], VALUES[:40], METHODS=list(range(len(METHODS))), FOLDS=2)
    assert sorted(table["algorithm"]) == sorted(f"lamina:{name}" for name in SCATTERED)
    assert table["rank"].tolist() == list(range(1, len(METHODS) + 1))
    assert (np.diff(table["rmse"]) >= 0).all()
    assert (done["BEST_METHOD"], done["CV_RMSE"]) == (table["algorithm"][0], table["rmse"][0])
    assert set(table["method"]) <= set(Page(done["OUTPUT_REPORT"]).texts)


def test_a_comparison_keeps_to_its_mask(tmp_path):
    done, _ = compare(tmp_path, METHODS=[9], MASK=polygon_layer(box(0, 0, 60, 100)))
    assert done["POINTS_USED"] == (SITES[:, 0] < 60).sum()
    with pytest.raises(QgsProcessingException, match="mask misses the points"):
        compare(tmp_path, METHODS=[9], MASK=polygon_layer(box(500, 0, 600, 100)))


def test_blocks_expose_what_clusters_hide(tmp_path):
    sites = np.repeat(SITES[:25], 5, axis=0) + np.random.default_rng(0).normal(0, 0.2, (125, 2))
    values = np.repeat(VALUES[:25], 5)
    at_random, in_blocks = (compare(tmp_path, sites, values, METHODS=[1], BLOCK_SIZE=size)[0] for size in (None, 25))
    assert in_blocks["CV_RMSE"] > 10 * at_random["CV_RMSE"]


def test_a_failure_and_an_unused_input_are_listed(tmp_path):
    constant = write_raster(tmp_path / "flat.tif", lambda points: np.ones(len(points)))
    done, table = compare(tmp_path, METHODS=[7, 9], COVARIATES=[constant])
    assert table["algorithm"].tolist() == ["lamina:movingleastsquares", "lamina:trendsurface"]
    assert table["note"][0] == "Fitted without: Covariates."
    assert np.isnan(table["rmse"][1])
    assert "covariate" in table["failure"][1]
    assert table["failure"][1] in Page(done["OUTPUT_REPORT"]).texts


def test_the_edge_value_and_bounds_reach_the_methods_that_take_them(tmp_path):
    settings = {"METHODS": [0, 9], "FOLDS": 2, "MASK": polygon_layer(box(0, 0, 100, 100))}
    _, table = compare(tmp_path, **settings, BOUNDARY_VALUE=100, LOWER_BOUND=100)
    assert table["algorithm"].tolist() == ["lamina:trendsurface", "lamina:smoothsurface"]
    assert table["note"][0] == "Fitted without: Value on the mask's edge, Lower bound."
    assert table["bias"][1] > 90


def test_the_report_opens_with_the_verdict_and_has_a_map_to_hand_in(tmp_path):
    done = survey("kriging", VALUE_UNIT="ppm", THRESHOLD=3, OUTPUT_REPORT=tmp_path / "r.html")
    texts, verdict = Page(done["OUTPUT_REPORT"]).texts, done["VERDICT"].splitlines()
    assert texts.index(verdict[-1]) < texts.index("Surface")
    assert {"z (ppm)", "Standard error (ppm)", "Chance of exceeding 3 ppm", "Variogram", "20 m", "100"} <= set(texts)
    assert any(text.startswith("Coordinates are in WGS 84 / UTM zone 15N") for text in texts)
    assert f"range {done['RANGE_USED']:.3g} m" in done["VERDICT"]


def verdict_on(values, algorithm="thinplatespline", **parameters):
    points = point_layer(100 * random_sites(300), z=values)
    return survey(algorithm, INPUT=points, OUTPUT_REPORT="TEMPORARY_OUTPUT", **parameters)["VERDICT"]


def test_the_verdict_tells_a_pattern_from_noise_and_names_what_was_decided():
    noise, pattern = np.random.default_rng(3).normal(size=300), 10 * np.sin(5 * random_sites(300)[:, 0])
    good = verdict_on([None, *(pattern + noise)[1:]], ANISOTROPY_RATIO=3.4, ANISOTROPY_ANGLE=10)
    assert good.startswith("The map predicts well.")
    for part in ("no bias", "standard errors hold", "3.4 times as long", "bearing of 10°", "1 skipped"):
        assert part in good
    assert "no better than the mean" in verdict_on(noise)


def test_the_verdict_finds_bias_and_intervals_that_are_too_narrow():
    noise = np.random.default_rng(3).normal(size=300)
    assert "too low by" in verdict_on(np.exp(noise), "trendsurface", TRANSFORM=1)
    assert "too small" in verdict_on(noise, "kriging", VARIOGRAM=2, RANGE=10, SILL=0.1, NUGGET=0.1)
