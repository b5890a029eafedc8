"""Every algorithm is documented, and works in Processing's own dialogs."""

import re
import sys
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QTextEdit

from lamina.processing_provider.algorithms import all_algorithms
from support.desktop import settle, wait_until
from support.layers import point_layer, read_raster
from support.processing import find_algorithm

every_algorithm = pytest.mark.parametrize("name", [algorithm.algorithm_id for algorithm in all_algorithms()])


@pytest.fixture
def show(qgis_processing, desktop, monkeypatch):
    """Opens one of Processing's dialogs, given its module's name."""
    opened = []

    def show(module, *arguments):
        kind = getattr(import_module(f"processing.{module}"), module.rpartition(".")[2])
        for name, loaded in list(sys.modules.items()):
            if name.startswith("processing.") and hasattr(loaded, "iface"):
                monkeypatch.setattr(loaded, "iface", desktop)
        opened.append(kind(*arguments))
        opened[-1].show()
        return opened[-1]

    yield show
    for dialog in opened:
        sip.delete(dialog)
    settle()


def add_plane(name="wells", slope=2.0, count=30):
    sites = np.random.default_rng(1).uniform(0, 100, (count, 2))
    return QgsProject.instance().addMapLayer(point_layer(sites, name=name, level=slope * sites[:, 0]))


@every_algorithm
def test_help_for_the_algorithm_and_each_parameter(name):
    algorithm = find_algorithm(name)
    assert len(algorithm.shortHelpString()) > 60
    assert len(set(algorithm.tags()) - {""}) >= 3
    assert [each.name() for each in algorithm.parameterDefinitions() if not (each.help() and each.description())] == []
    assert all(output.description() for output in algorithm.outputDefinitions())


@every_algorithm
def test_the_help_button_leads_to_its_page(name):
    page = Path(QUrl(find_algorithm(name).helpUrl()).toLocalFile())
    assert page.stem == name
    text = page.read_text(encoding="utf-8")
    assert page.suffix == ".html" and re.search(r"(?s)<body>\s*<h1.*?</h1>\s*<p>[^\0]*?Choose", text)
    assert not re.search(r"```|\]\(|\| ---", text)
    for target in re.findall(r'(?:href|src)="([^"#]+)', text):
        address = QUrl.fromLocalFile(str(page)).resolved(QUrl(target))
        assert not address.isLocalFile() or Path(address.toLocalFile()).exists(), target


@every_algorithm
def test_a_newcomer_meets_at_most_eight_inputs(name):
    algorithm = find_algorithm(name)
    inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
    assert len([each for each in inputs if not each.flags() & each.Flag.FlagAdvanced]) <= 8


@pytest.fixture
def toolbox(show, desktop):
    """Opens an algorithm's dialog as the toolbox does, with the plugin loaded."""
    desktop.load()
    # This gives Processing's modules the window.
    show("gui.AlgorithmDialog", find_algorithm("suggestwindow")).hide()
    return lambda name: find_algorithm(name).createCustomParametersWidget(desktop)


def test_the_dialog_runs_at_the_first_press(toolbox, desktop):
    add_plane()
    dialog = toolbox("smoothsurface")
    boxes = {name: wrapper.wrappedWidget() for name, wrapper in dialog.mainWidget().wrappers.items()}
    assert [boxes[name].text() for name in ("SMOOTHING", "BOUNDARY_VALUE")] == ["Automatic", "Not set"]
    dialog.runButton().click()
    wait_until(lambda: desktop.rasters)
    assert desktop.rasters[0].name() == "level (Smooth surface)"


def test_cancel_is_not_logged_as_a_failure(toolbox, desktop):
    add_plane()
    dialog = toolbox("trendsurface")
    dialog.setParameters({"PIXEL_SIZE": 0.005})
    dialog.runButton().click()
    dialog.cancelButton().click()
    wait_until(dialog.runButton().isEnabled)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    assert "Cancelled. No file" in log and "failed" not in log


@every_algorithm
def test_it_opens_in_the_toolbox_dialog_with_its_defaults(show, name):
    algorithm = find_algorithm(name)
    panel = show("gui.AlgorithmDialog", algorithm).mainWidget()
    assert set(panel.wrappers) == {each.name() for each in algorithm.parameterDefinitions()}
    for each in algorithm.parameterDefinitions():
        if each.type() == "number":
            assert panel.wrappers[each.name()].parameterValue() == each.defaultValue(), each.name()


@every_algorithm
def test_it_opens_in_the_batch_dialog(show, name):
    algorithm = find_algorithm(name)
    panel = show("gui.BatchAlgorithmDialog", algorithm).mainWidget()
    assert panel.batchRowCount() == 1
    assert panel.tblParameters.columnCount() == len(algorithm.parameterDefinitions())


@every_algorithm
def test_it_opens_in_the_modeler(show, name):
    algorithm, model = find_algorithm(name), QgsProcessingModelAlgorithm()
    dialog = show("modeler.ModelerParametersDialog", algorithm, model)
    assert set(dialog.widget.widget.wrappers) == {each.name() for each in algorithm.parameterDefinitions()}


def test_a_toolbox_run_arrives_named_and_styled(show, desktop):
    layer = add_plane()
    dialog = show("gui.AlgorithmDialog", find_algorithm("trendsurface"))
    dialog.setParameters({"INPUT": layer.id(), "FIELD": "level", "PIXEL_SIZE": 5, "OUTPUT": "TEMPORARY_OUTPUT"})
    dialog.runButton().click()
    wait_until(lambda: desktop.rasters)
    (raster,) = desktop.rasters
    assert (raster.name(), raster.renderer().type()) == ("level (Trend surface)", "singlebandpseudocolor")


def test_a_bad_row_does_not_spoil_a_batch(show, tmp_path):
    layers = [add_plane("first", 2), add_plane("too few", count=2), add_plane("third", -3)]
    paths = [tmp_path / f"{row}.tif" for row in range(len(layers))]
    dialog = show("gui.BatchAlgorithmDialog", find_algorithm("trendsurface"))
    panel = dialog.mainWidget()
    panel.addRow(len(layers) - 1)
    for row, (layer, path) in enumerate(zip(layers, paths)):
        wrappers = {name: panel.wrappers[row][column] for name, column in panel.parameter_to_column.items()}
        wrappers["INPUT"].setParameterValue(layer.id(), panel.processing_context)
        wrappers["FIELD"].setParameterValue("level", panel.processing_context)
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(str(path))
    dialog.runButton().click()
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText
    wait_until(lambda: "Batch execution completed" in log())

    assert sorted(tmp_path.iterdir()) == [paths[0], paths[2]]
    for path, slope in ((paths[0], 2), (paths[2], -3)):
        raster = read_raster(path)
        assert raster.values.ravel() == pytest.approx(slope * raster.centres[:, 0], abs=1e-3)
    assert "1 executions failed" in log() and "Traceback" not in log()
    wait_until(lambda: QgsApplication.taskManager().count() == 0, seconds=10)
