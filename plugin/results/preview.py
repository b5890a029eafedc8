"""A coarse surface drawn on the canvas. It is never in the project, so it can be neither saved nor left behind."""

from __future__ import annotations

import shutil
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProcessingUtils, QgsProject, QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import LaminaError
from ...processing_provider.styling import styles, vector_styles
from ...processing_provider.styling.looks import settled_look
from ...processing_provider.styling.presentation import Caption
from ..runs.raster_size import planned_grid
from ..runs.runner import Run, Runner
from .group import Overlays
from .layers import CONTOURS, ROLE, SURFACE, open_vector, place_for_raster

PIXELS_ON_LONG_SIDE = 200
#: A change waits this long for the next, so that dragging the slider does not start a run at every step.
SETTLE_MILLISECONDS = 60
NOT_PREVIEWED = ("FIELDS", "PIXEL_SIZE", "TEMPLATE", "DATA_TYPE", "NODATA", "CREATION_OPTIONS", "THRESHOLD")


class Preview(QObject):
    #: Carries the ``Run`` whose surface is now showing.
    shown = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        #: From the top down: the overlays, and last the surface.
        self.layers: list[QgsMapLayer] = []
        self.overlays = Overlays()
        self.runner = Runner(self)
        self._canvas = canvas
        self.folder = Path(tempfile.mkdtemp(prefix="lamina-preview-", dir=QgsProcessingUtils.tempFolder()))
        self._serial = 0
        self._wanted: tuple[QgsProcessingAlgorithm, dict[str, Any], object] | None = None
        #: The values that the colours and the relief are scaled to.
        self._scaled_to: Floats | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(SETTLE_MILLISECONDS)
        self._timer.timeout.connect(self._start)
        self.runner.succeeded.connect(self._show)
        canvas.layersChanged.connect(self._keep_on_canvas)

    @property
    def layer(self) -> QgsRasterLayer | None:
        return self.layers[-1] if self.layers else None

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
            self._scaled_to = None
        self._timer.start()

    def pause(self) -> None:
        """Leave what is showing, and the processor to other work."""
        self._timer.stop()
        self.runner.cancel()

    def clear(self) -> None:
        self.pause()
        self._wanted = self._scaled_to = None
        self._replace([])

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
                parameters["PIXEL_SIZE"] = planned.cell * max(planned.columns, planned.rows) / PIXELS_ON_LONG_SIDE
        self._serial += 1
        parameters[SURFACE] = str(self.folder / f"{self._serial}.tif")
        if self.overlays.contours and CONTOURS in outputs:
            parameters[CONTOURS] = str(self.folder / f"{self._serial}.gpkg")
        self.runner.start(algorithm, parameters, token)

    def _show(self, run: Run) -> None:
        caption = Caption.of(run.algorithm, run.parameters, SURFACE, run.context)
        layers = [styles.open_raster(run.results[SURFACE], tr("Preview"))]
        values = self._scaled_to = styles.sampled_values(layers[0]) if self._scaled_to is None else self._scaled_to
        styles.colour_raster(layers[0], caption.scale(values, styles.metadata_of(layers[0])))
        styles.interpolate_pixels(layers[0], caption.is_continuous)
        if self.overlays.hillshade:
            layers.insert(0, styles.open_raster(run.results[SURFACE], tr("Hillshade")))
            styles.shade_relief(layers[0], settled_look(caption.look, caption.field, values), values)
        if run.results.get(CONTOURS):
            layers.insert(0, open_vector(run.results[CONTOURS], tr("Contours")))
            vector_styles.draw_contours(layers[0])
        self._replace(layers)
        self.shown.emit(run)

    def _replace(self, layers: list[QgsMapLayer]) -> None:
        stale, self.layers = self.layers, layers
        if not stale:
            self._keep_on_canvas()
            return
        self._canvas.stopRendering()
        root = QgsProject.instance().layerTreeRoot()
        ticked = root.checkedLayers()
        self._canvas.setLayers([layer for layer in root.layerOrder() if layer in ticked])
        stem = Path(stale[-1].source()).stem
        for layer in stale:
            sip.delete(layer)
        for file in self.folder.glob(f"{stem}.*"):
            # Windows keeps a file that a render is still reading. It goes with the folder.
            with suppress(OSError):
                file.unlink()

    def _keep_on_canvas(self) -> None:
        """The layer tree drops the preview from the canvas whenever it changes."""
        if self.layers and self.layer not in self._canvas.layers():
            # A result's contours, and their labels above all, would be taken for the preview's.
            others = [layer for layer in self._canvas.layers() if layer.customProperty(ROLE) != CONTOURS]
            place = place_for_raster(others)
            self._canvas.setLayers([*others[:place], *self.layers, *others[place:]])
