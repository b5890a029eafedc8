"""Running as QGIS's tasks and models run an algorithm: prepared on the main thread, and one step after another."""

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingMultiStepFeedback, QgsProject, QgsRasterLayer

from lamina.processing_provider.run.command_line import own_qgis_process
from support.layers import point_layer, read_raster
from support.plane import SITES, fit, plane
from support.processing import Log, find_algorithm


def test_raster_layers_are_not_touched_once_the_run_is_prepared(tmp_path):
    rough = point_layer(SITES, z=np.sin(SITES[:, 0] / 9))
    path = fit(INPUT=rough, DEGREE=3, OUTPUT=tmp_path / "height.tif", EXTENT="-10,110,-10,110", PIXEL_SIZE=5)["OUTPUT"]
    project, context, log = QgsProject(), QgsProcessingContext(), Log()
    raster = project.addMapLayer(QgsRasterLayer(path, "Height"))
    points = project.addMapLayer(point_layer(SITES, z=plane(SITES) + np.sin(SITES[:, 0] / 9)))
    context.setProject(project)
    expected = fit(INPUT=points, TEMPLATE=path, COVARIATES=[path]).raster

    outputs = {"OUTPUT": str(tmp_path / "out.tif"), "OUTPUT_REPORT": str(tmp_path / "out.html")}
    parameters = {"INPUT": points.id(), "FIELD": "z", "TEMPLATE": raster.id(), "COVARIATES": [raster.id()], **outputs}
    algorithm = find_algorithm("trendsurface")
    assert algorithm.prepare(parameters, context, log)
    project.removeMapLayer(raster.id())
    algorithm.runPrepared(parameters, context, log)
    algorithm.postProcess(context, log)

    np.testing.assert_array_equal(read_raster(outputs["OUTPUT"]).values, expected.values)
    assert f"TEMPLATE={path}" in (tmp_path / "out.html").read_text(encoding="utf-8")


def test_every_step_of_a_model_shows_its_progress():
    log, context, layer = Log(), QgsProcessingContext(), point_layer(SITES, z=plane(SITES))
    steps = QgsProcessingMultiStepFeedback(2, log)
    for step in range(2):
        steps.setCurrentStep(step)
        parameters = {"INPUT": layer, "FIELD": "z", "PIXEL_SIZE": 10, "OUTPUT": "TEMPORARY_OUTPUT"}
        assert find_algorithm("trendsurface").run(parameters, context, steps)[1]
    assert log.percentages == sorted(log.percentages)
    assert len([percentage for percentage in log.percentages if 50 < percentage < 100]) >= 3


@pytest.mark.parametrize("on_path", ["ours", "theirs"])
def test_the_copied_command_names_the_program_of_this_qgis(tmp_path, monkeypatch, on_path):
    programs = {"ours": tmp_path / "ours/bin/qgis_process", "theirs": tmp_path / "theirs/bin/qgis_process.bin"}
    for program in programs.values():
        program.parent.mkdir(parents=True)
        program.touch(0o755)
    monkeypatch.setenv("PATH", f"{programs['theirs'].parent}:{programs[on_path].parent}")
    expected = "qgis_process" if on_path == "ours" else str(programs["ours"])
    assert own_qgis_process(tmp_path / "ours", tmp_path) == expected


def test_on_windows_the_copied_command_names_the_batch_file_of_this_qgis(tmp_path):
    (tmp_path / "bin").mkdir()
    for name in ("qgis", "qgis-ltr"):
        (tmp_path / f"bin/qgis_process-{name}.bat").touch()
    assert own_qgis_process(tmp_path / "apps/qgis-ltr", tmp_path) == str(tmp_path / "bin/qgis_process-qgis-ltr.bat")
