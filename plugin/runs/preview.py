"""A coarse surface drawn on the canvas. It is never in the project, so it can be neither saved nor left behind."""

from __future__ import annotations

import shutil
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingUtils, QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core_ext.messages import tr
from ...core_ext.runtime.errors import LaminaError
from ...processing_provider.styling import styles
from .raster_size import planned_grid
from .results import place_for_raster
from .runner import Run, Runner

CELLS_ON_LONG_SIDE = 200
#: A change waits this long for the next, so that dragging the slider does not start a run at every step.
SETTLE_MILLISECONDS = 60
NOT_PREVIEWED = ("FIELDS", "PIXEL_SIZE", "TEMPLATE", "DATA_TYPE", "NODATA", "CREATION_OPTIONS")


class Preview(QObject):
    #: Carries the ``Run`` whose surface is now showing.
    shown = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self.layer: QgsRasterLayer | None = None
        self.runner = Runner(self)
        self._canvas = canvas
        self.folder = Path(tempfile.mkdtemp(prefix="lamina-preview-", dir=QgsProcessingUtils.tempFolder()))
        self._serial = 0
        self._wanted: tuple[QgsProcessingAlgorithm, dict[str, Any], object] | None = None
        self._limits: styles.Limits | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(SETTLE_MILLISECONDS)
        self._timer.timeout.connect(self._start)
        self.runner.succeeded.connect(self._show)
        canvas.layersChanged.connect(self._keep_on_canvas)

    @property
    def busy(self) -> bool:
        return self.runner.busy or self._timer.isActive()

    def request(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], token: object, same_colours: bool
    ) -> None:
        """``same_colours`` keeps the last preview's scale, so that a flatter surface looks flatter."""
        self.runner.cancel()
        self._wanted = algorithm, parameters, token
        if not same_colours:
            self._limits = None
        self._timer.start()

    def pause(self) -> None:
        """Leave what is showing, and the processor to other work."""
        self._timer.stop()
        self.runner.cancel()

    def clear(self) -> None:
        self.pause()
        self._wanted = self._limits = None
        self._replace(None)

    def shut_down(self) -> None:
        self.clear()
        self.runner.shut_down()
        self._canvas.layersChanged.disconnect(self._keep_on_canvas)
        shutil.rmtree(self.folder, ignore_errors=True)

    def _start(self) -> None:
        if self._wanted is None:
            return
        algorithm, given, token = self._wanted
        outputs = [definition.name() for definition in algorithm.destinationParameterDefinitions()]
        parameters = {name: value for name, value in given.items() if name not in (*NOT_PREVIEWED, *outputs)}
        # The run itself reports an impossible grid.
        with suppress(LaminaError):
            planned = planned_grid(algorithm, parameters)
            if planned is not None:
                parameters["PIXEL_SIZE"] = planned.cell * max(planned.columns, planned.rows) / CELLS_ON_LONG_SIDE
        self._serial += 1
        self.runner.start(algorithm, {**parameters, "OUTPUT": str(self.folder / f"{self._serial}.tif")}, token)

    def _show(self, run: Run) -> None:
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsRasterLayer(run.results["OUTPUT"], tr("Preview"), "gdal", options)
        self._limits = self._limits or styles.value_limits(layer)
        styles.colour_raster(layer, limits=self._limits)
        styles.interpolate_cells(layer)
        self._replace(layer)
        self.shown.emit(run)

    def _replace(self, layer: QgsRasterLayer | None) -> None:
        stale, self.layer = self.layer, layer
        if stale is None:
            self._keep_on_canvas()
            return
        self._canvas.stopRendering()
        self._canvas.setLayers([other for other in self._canvas.layers() if other is not stale])
        path = Path(stale.source())
        sip.delete(stale)
        for file in self.folder.glob(f"{path.name}*"):
            # Windows keeps a file that a render is still reading. It goes with the folder.
            with suppress(OSError):
                file.unlink()

    def _keep_on_canvas(self) -> None:
        """The layer tree drops the preview from the canvas whenever it changes."""
        layers = self._canvas.layers()
        if self.layer is not None and self.layer not in layers:
            layers.insert(place_for_raster(layers), self.layer)
            self._canvas.setLayers(layers)
