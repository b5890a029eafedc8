"""Compressed and indexed point clouds, by whichever decoder is installed. The plugin requires none of them."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsGeometry, QgsPointCloudLayer, QgsRectangle

from ....core_ext.messages import tr
from ....core_ext.runtime.errors import InputError, LaminaError
from ....core_ext.runtime.progress import Progress, stage
from ...run.layer_snapshots import LayerSnapshot
from .las import POINTS_AT_ONCE, Batch, LasFile, damaged_error

#: QGIS gives each point as a dictionary, so it is asked for strips of about this many.
POINTS_PER_STRIP = 100_000


def decoded_batches(source: str, file: LasFile | None, provider: str, progress: Progress) -> Iterator[Batch]:
    """The points of a LAZ ``file``, or of the ``source`` of a layer of that ``provider``."""
    if file is not None and (laspy := _laspy()) is not None:
        return _by_laspy(laspy, file, progress)
    if file is not None and (program := _pdal()) is not None:
        return _by_pdal(program, file, progress)
    provider = provider or ("copc" if source.lower().endswith(".copc.laz") else "" if file else "ept")
    layer = _private_layer(source, provider) if provider in ("copc", "ept") else None
    if layer is not None and layer.isValid():
        return _by_qgis(layer, progress)
    raise InputError(
        tr(
            "Nothing that is installed can decode the point cloud '{path}'. Install PDAL, or run "
            "'pip install laspy[lazrs]' in QGIS's Python, or convert the file to uncompressed LAS."
        ).format(path=Path(source).name)
    )


def filtered_batches(layer: LayerSnapshot, progress: Progress) -> Iterator[Batch]:
    """The points that pass a layer's filter. Only QGIS can apply that, and only through its index."""
    copy = _private_layer(layer.source, layer.provider_type)
    if layer.provider_type == "vpc" or not (copy.isValid() and copy.setSubsetString(layer.subset)):
        message = tr("The filter of '{layer}' cannot be applied. Clear it, or export the filtered points to a file.")
        raise InputError(message.format(layer=layer.name))
    return _by_qgis(copy, progress)


def _laspy() -> Any:
    """The package, if it is there and has a decoder for LAZ."""
    try:
        laspy = import_module("laspy")
        return laspy if laspy.LazBackend.detect_available() else None
    except (ImportError, AttributeError):
        return None


def _by_laspy(laspy: Any, file: LasFile, progress: Progress) -> Iterator[Batch]:
    done = 0
    try:
        with laspy.open(str(file.path)) as reader:
            for points in reader.chunk_iterator(POINTS_AT_ONCE):
                progress(done / file.count)
                done += len(points)
                yield file.batch(points.array.tobytes())
    except (LaminaError, MemoryError):
        raise
    except Exception as error:  # Each of its decoders has errors of its own.
        raise damaged_error(file.path, error) from error
    if done < file.count:
        raise damaged_error(file.path, tr("it is cut short"))


def _pdal() -> str | None:
    """QGIS's installers put the program beside QGIS's own, which is not always on the PATH."""
    prefix = Path(QgsApplication.prefixPath())
    folders = [prefix / "bin", prefix, Path(QgsApplication.applicationDirPath()), *os.get_exec_path()]
    return shutil.which("pdal", path=os.pathsep.join(map(str, folders)))


def _by_pdal(program: str, file: LasFile, progress: Progress) -> Iterator[Batch]:
    with tempfile.TemporaryDirectory(prefix="lamina") as folder, open(Path(folder, "log"), "w+b") as log:
        plain = Path(folder, "plain.las")
        command = [
            program,
            "translate",
            str(file.path.absolute()),
            str(plain),
            "--writers.las.forward=header,scale,offset",
        ]
        # On Windows, the flag keeps a console from flashing up.
        flags = getattr(subprocess, "CREATE_NO_WINDOW", 0)
        with subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, creationflags=flags
        ) as process:
            try:
                while not _has_ended(process):
                    written = plain.stat().st_size if plain.exists() else 0
                    progress(0.8 * min(written / max(file.count * file.record_length, 1), 1))
            finally:
                process.kill()
        if process.returncode:
            log.seek(0)
            raise damaged_error(file.path, log.read(300).decode(errors="replace") or "PDAL")
        yield from LasFile.open(plain).batches(stage(progress, 0.8, 1))


def _has_ended(process: subprocess.Popen[bytes]) -> bool:
    try:
        process.wait(0.2)
    except subprocess.TimeoutExpired:
        return False
    return True


def _private_layer(source: str, provider: str) -> QgsPointCloudLayer:
    """A layer that belongs to this thread, unlike the project's."""
    options = QgsPointCloudLayer.LayerOptions()
    options.loadDefaultStyle = False
    options.skipIndexGeneration = True
    options.skipStatisticsCalculation = True
    return QgsPointCloudLayer(source, "cloud", provider, options)


def _by_qgis(layer: QgsPointCloudLayer, progress: Progress) -> Iterator[Batch]:
    provider, box = layer.dataProvider(), layer.extent()
    box.grow(1e-3 * max(box.width(), box.height()))
    total = max(layer.pointCount(), 1)
    edges = np.linspace(box.xMinimum(), box.xMaximum(), 2 + total // POINTS_PER_STRIP).tolist()
    overlap = 1e-6 * box.width()
    for done, (left, right) in enumerate(zip(edges, edges[1:])):
        progress(done / (len(edges) - 1))
        strip = QgsGeometry.fromRect(QgsRectangle(left - overlap, box.yMinimum(), right + overlap, box.yMaximum()))
        # An error of 0 asks for every level of detail.
        points = [point for point in provider.identify(0.0, strip, pointsLimit=total) if left <= point["X"] < right]
        if points:
            yield _batch_of(points)


def _batch_of(points: list[dict[str, Any]]) -> Batch:
    names = list(dict.fromkeys([*points[0], "Classification"]))
    # Older QGIS gives a byte as a character.
    return Batch(names, lambda name: np.array([_number(point.get(name, 0)) for point in points]))


def _number(value: Any) -> float:
    return ord(value or "\0") if isinstance(value, (str, bytes)) else float(value)
