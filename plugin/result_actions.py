"""What the dock does to a finished result without fitting again: overlays, styles, copies, files and volumes."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog

from ..core_ext.messages import tr
from ..core_ext.runtime.errors import LaminaError
from ..processing_provider.gis.gdal_errors import GdalError
from ..processing_provider.styling.reloading import file_of
from .panels.form import Form
from .results import files, keeping
from .results.crowding import crowding_advice
from .results.group import FIELD, Result, all_groups, drop_unused_files, show_result
from .results.layers import CONTOURS, HILLSHADE, SURFACE
from .runs.runner import Run
from .widgets.notices import Notices


class ResultActions(QObject):
    def __init__(self, form: Form, notices: Notices, parent: QObject) -> None:
        super().__init__(parent)
        self._form, self._notices = form, notices
        #: A report that is newer than the result's own: a comparison's, or that of a run that added no layer.
        self.other_report = ""
        # The layer tree is read once it has finished changing.
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(0)
        self._timer.timeout.connect(self.show_state)
        project, footer = QgsProject.instance(), form.footer
        self._connections = [
            (project.layerTreeRoot().removedChildren, self._show_state_soon),
            (project.layerTreeRoot().visibilityChanged, self._show_state_soon),
            (project.writeProject, self._prepare_to_save),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        form.overlays_changed.connect(self._show_overlays)
        form.groups.style_changed.connect(self._restyle)
        footer.report.clicked.connect(self._open_report)
        footer.keep.clicked.connect(self._keep_copy)
        footer.save.clicked.connect(self._ask_and_save)
        footer.measure.clicked.connect(self._measure)

    def shut_down(self) -> None:
        self._timer.stop()
        for signal, slot in self._connections:
            signal.disconnect(slot)

    @property
    def report(self) -> str:
        result = Result.current()
        return self.other_report or ("" if result is None else result.documents.get("OUTPUT_REPORT", ""))

    def show(self, run: Run) -> list[str]:
        """Put a run on the map, and give any warnings about how it looks or is kept."""
        result = show_result(run, self._form.overlays)
        self.other_report = (run.results.get("OUTPUT_REPORT") or "") if result is None else ""
        self.show_state()
        if result is None:
            return []
        return [*crowding_advice(run.layer("INPUT")), *[_too_large()] * result.has_temporary_layers]

    def show_state(self) -> None:
        """Make the buttons and ticks agree with the layer tree, which the user may have changed."""
        result, footer = Result.current(), self._form.footer
        layers = {} if result is None else result.layers
        footer.report.setEnabled(bool(self.report))
        footer.result_row.setVisible(SURFACE in layers)
        if result is not None and SURFACE in layers:
            for role, box in ((HILLSHADE, self._form.hillshade), (CONTOURS, self._form.contours)):
                box.setChecked(role in layers and result.group.findLayer(layers[role]).itemVisibilityChecked())

    def save_as(self, path: Path) -> None:
        result = Result.current()
        if result is None:
            return
        try:
            names = [file.name for file in keeping.save_as(result, path)]
        except (LaminaError, GdalError) as error:
            self._notices.error(str(error))
        else:
            self._notices.success(tr("Saved {files}.").format(files=", ".join(names)))

    def _show_state_soon(self) -> None:
        self._timer.start()

    def _show_overlays(self) -> None:
        if (result := Result.current()) is not None:
            result.show_overlays(self._form.overlays)

    def _restyle(self) -> None:
        if (result := Result.current()) is not None:
            result.restyle(self._form.groups.look, self._form.overlays)

    def _open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self.report))

    def _keep_copy(self) -> None:
        if (result := Result.current()) is None:
            return
        try:
            copy = keeping.keep_copy(result)
        except LaminaError as error:
            self._notices.error(str(error))
            return
        kept = tr("Kept as '{name}'. The next run leaves it alone.").format(name=copy.group.name())
        if copy.has_temporary_layers:
            self._notices.warning(f"{kept} {_too_large()}")
        else:
            self._notices.success(kept)

    def _ask_and_save(self) -> None:
        if (result := Result.current()) is None:
            return
        name = "".join(each if each.isalnum() else "_" for each in result.group.customProperty(FIELD) or "surface")
        start = Path(QgsProject.instance().homePath() or Path.home(), f"{name}.tif")
        dialog = QFileDialog(self._form, tr("Save the result as"), str(start), "GeoTIFF (*.tif *.tiff)")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("tif")
        dialog.fileSelected.connect(lambda path: self.save_as(Path(path)))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _measure(self) -> None:
        import processing

        result = Result.current()
        if result is not None and SURFACE in result.layers:
            surface = result.documents.get("OUTPUT_SURFACE") or str(file_of(result.layers[SURFACE].source()))
            processing.execAlgorithmDialog("lamina:measuresurface", {"SURFACE": surface})

    def _prepare_to_save(self) -> None:
        drop_unused_files()
        if (result := Result.current()) is None:
            return
        if any(Result(group).has_temporary_layers for group in all_groups()):
            self._notices.error(_too_large())
        elif any(files.is_attached(file_of(layer.source())) for layer in result.layers.values()):
            # QGIS unpacks attachments into a temporary folder, and so takes their layers for temporary ones.
            self._notices.success(tr("The result is saved inside the project, even where QGIS calls it temporary."))


def _too_large() -> str:
    return tr(
        "The result is in temporary files that the project cannot hold, and will be missing when the project is "
        "opened again. Press 'Save as' to keep it."
    )
