"""Warnings in the dock, and the buttons beside them that mend their causes."""

import numpy as np
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from lamina.plugin.results.group import Result
from support.desktop import click, settle
from support.layers import box, point_layer, polygon_layer, read_raster

SITES = np.random.default_rng(4).uniform(0, 1000, (80, 2))
RAIN = 100 + 30 * np.sin(SITES[:, 0] / 200) + np.random.default_rng(5).normal(0, 1, 80)


@pytest.fixture
def dock(desktop):
    """Opens the dock on points with those fields, and runs it."""

    def run_on(method="thinplatespline", sites=SITES, mask=None, **fields):
        QgsProject.instance().addMapLayer(point_layer(sites, crs="EPSG:32633", **fields))
        desktop.load()
        desktop.open_dock()
        desktop.choose_method(method)
        desktop.set_parameter("PIXEL_SIZE", 25)
        if mask:
            desktop.form.inputs.mask.setLayer(QgsProject.instance().addMapLayer(polygon_layer(mask, crs="EPSG:32633")))
        desktop.press_run()
        return desktop

    return run_on


def press(desktop, label):
    settle()
    click(next(button for button in desktop.form.quality.advice.buttons if button.text() == label))
    desktop.wait()


def cells():
    return read_raster(Result.current().layers["OUTPUT"].source()).values


def test_a_blunder_is_named_and_can_be_kept_until_the_field_changes(dock):
    desktop = dock(rain=np.where(np.arange(80) == 7, 5000, RAIN), other=RAIN)
    assert "1 set aside" in desktop.form.quality.details.text() and np.nanmax(cells()) < 140
    desktop.form.smoothing.slider.setValue(5)
    desktop.press_run()
    assert np.nanmax(cells()) < 140
    desktop.form.smoothing.slider.setValue(0)
    desktop.press_run()
    press(desktop, "Keep them")
    assert np.nanmax(cells()) > 140
    assert desktop.form.groups.groups["advanced"].title() == "Advanced (1 set)"
    desktop.form.inputs.field.setField("other")
    assert "OUTLIERS" not in desktop.form.parameters()
    assert desktop.form.groups.groups["advanced"].title() == "Advanced"


def test_gauges_outside_a_basin_are_brought_in(dock):
    desktop = dock("smoothsurface", mask=box(200, 200, 700, 700), rain=RAIN)
    press(desktop, "Use the points outside the mask")
    assert "All 80 points were used" in desktop.form.quality.details.text()


def test_an_error_offers_its_remedy_and_classes_are_named_in_the_legend(dock):
    desktop = dock("nearestneighbour", number=RAIN, soil=np.where(SITES[:, 0] < 500, "clay", "sand"))
    desktop.form.inputs.field.setField("soil")
    desktop.press_run()
    assert desktop.form.quality.headline.text() == "No surface was made"
    press(desktop, "Map as classes")
    assert [each.label for each in Result.current().layers["OUTPUT"].renderer().classes()] == ["clay", "sand"]


def test_every_kind_of_remedy_reaches_the_run(lake):
    lake.choose_method("smoothsurface")
    values = {
        "OUTLIERS": 2,
        "BELOW_DETECTION": 3,
        "KEEP_SIGN": 2,
        "MASK_ROLE": 1,
        "VALUE_KIND": 1,
        "COLUMN_ORDER": 3,
        "MISSING_VALUES": "-99",
        "X_COLUMN": "2",
        "GROUP_FIELD": "depth",
        "OFFSET_FIELD": "depth",
        "LOWER_BOUND": -0.125,
        "PIXEL_SIZE": 4e-5,
    }
    lake.form.apply_fix({**values, "SOURCE_CRS": "EPSG:4326"})
    found = lake.form.parameters()
    assert {name: found.get(name) for name in values} == values and found["SOURCE_CRS"].authid() == "EPSG:4326"
    lake.form.apply_fix(dict.fromkeys([*values, "SOURCE_CRS"]))
    assert set(lake.form.groups.parameters()) == {"OUTPUT"}


def test_a_picked_point_is_left_out_and_put_back(dock):
    desktop = dock(rain=RAIN)
    quality = desktop.form.quality
    for used in (79, 78):
        QTest.keyClick(quality.plot, Qt.Key.Key_Right)
        worst = quality.plot.dots[0].feature_id
        click(quality.picked.leave_out)
        desktop.wait()
        assert len(quality.plot.dots) == used and worst not in {dot.feature_id for dot in quality.plot.dots}
    press(desktop, "Put them back")
    assert len(quality.plot.dots) == 80


def test_with_no_mask_the_map_is_clipped_to_the_points(dock):
    below = SITES[:, 1] < SITES[:, 0]
    desktop = dock(sites=SITES[below], rain=RAIN[below])
    assert np.isnan(cells()[0, 0])
    desktop.set_parameter("CLIP", 0)
    desktop.press_run()
    assert np.isfinite(cells()).all()


def test_compare_says_what_it_did_not_use(dock):
    desktop = dock(sites=SITES[:12], rain=RAIN[:12])
    desktop.choose_method("smoothsurface")
    desktop.form.groups.set_values({"LOWER_BOUND": 0, "TENSION": 0.1, "ANISOTROPY": 1})
    click(desktop.form.footer.compare)
    desktop.wait()
    quality = desktop.form.quality
    assert "Fitted without: Lower bound." in quality.details.text()
    assert quality.advice.messages[-1].endswith("did not use: Tension.")
    assert quality.ranking.topLevelItem(1).text(2).startswith("± ")


def test_markers_that_hide_the_map_are_shrunk_only_on_request(dock):
    sites = np.random.default_rng(1).uniform(0, 1000, (3000, 2))
    desktop = dock("trendsurface", sites, rain=sites[:, 0])
    points = desktop.form.inputs.points.currentLayer()
    assert points.renderer().symbol().size() == 2
    press(desktop, "Draw them small")
    assert points.renderer().symbol().size() < 1 and desktop.form.quality.advice.messages == []
