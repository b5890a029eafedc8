"""A run's settings as text, and the ``qgis_process`` line that repeats it."""

from __future__ import annotations

import os
import re
import shlex
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProperty,
    QgsRectangle,
)

from ...core_ext.messages import tr
from .invocation import is_empty
from .layer_snapshots import LayerSnapshot, LayerSnapshots, snapshots_for

LAYER_TYPES = ("source", "vector", "raster", "layer", "multilayer", "extent")
# A report or a raster is passed on to others, so it must not hold what a database or a web service was given.
SECRETS = re.compile(
    r"""(?<![^\s?&;:|])(?:password|pwd|token|access_token|api_?key|secret|sig|signature)=
        (?:'(?:\\.|[^'\\])*'|"[^"]*"|[^\s&;|]*)
    | (?<=://)[^/\s:@]+:[^/\s@]+@""",
    re.IGNORECASE | re.VERBOSE,
)


def command_line(
    algorithm: QgsProcessingAlgorithm,
    parameters: Mapping[str, Any],
    context: QgsProcessingContext,
    windows: bool = os.name == "nt",
) -> str:
    """For a POSIX shell, or for the OSGeo4W shell."""
    program = own_qgis_process(Path(QgsApplication.prefixPath()), Path(QgsApplication.applicationDirPath()))
    quote = _quote_for_windows if windows else shlex.quote
    given = settings(algorithm, parameters, context)
    pairs = [quote(f"{name}={text}") for name, texts in given.items() for text in texts]
    return " ".join([quote(program), "run", algorithm.id(), "--", *pairs])


def own_qgis_process(prefix: Path, application_folder: Path) -> str:
    """The ``qgis_process`` of the QGIS that is installed at ``prefix``. A machine may have several.

    It is named in full unless its bare name finds the same file.
    """
    # Windows has QGIS in ROOT/apps/NAME, and its program needs the variables that this batch file sets.
    candidates = [prefix.parent.parent / "bin" / f"qgis_process-{prefix.name}.bat"]
    # Where there are both, the first is the program, and the second is Debian's wrapper, which fails on Debian 12.
    names = ("qgis_process.bin", "qgis_process")
    candidates += [folder / name for folder in (prefix / "bin", application_folder) for name in names]
    program = next(filter(Path.is_file, candidates), None)
    if program is None:
        return "qgis_process"
    found = shutil.which(program.name)
    return program.name if found and program.samefile(found) else str(program)


def settings(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> dict[str, list[str]]:
    """The text of each value of each parameter that was given."""
    found, snapshots = {}, snapshots_for(algorithm, context)
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        items = value if isinstance(value, (list, tuple)) else [value]
        texts = [text for item in items if (text := _text(definition, item, snapshots, context))]
        if texts:
            found[definition.name()] = texts
    return found


def caveats(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> list[str]:
    """Why the command line would not give the same result."""
    names, snapshots = [], snapshots_for(algorithm, context)
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            if value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""):
                names.append(definition.name())
                continue
            value = value.source.valueAsString(context.expressionContext())[0]
        layer = _layer(definition, value, snapshots)
        if layer is not None and (layer.provider_type == "memory" or layer.is_modified):
            names.append(definition.name())
    text = tr("{name} is a temporary layer, a selection or has unsaved edits. Save it to a file to repeat the run.")
    return [text.format(name=name) for name in names]


def _text(
    definition: QgsProcessingParameterDefinition, value: Any, snapshots: LayerSnapshots, context: QgsProcessingContext
) -> str:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if is_empty(value):
        return ""
    layer = _layer(definition, value, snapshots)
    if layer is not None:
        return _layer_text(layer)
    if isinstance(value, QgsCoordinateReferenceSystem):
        return _crs_text(value)
    if isinstance(value, QgsRectangle):
        box = f"{value.xMinimum()!r},{value.xMaximum()!r},{value.yMinimum()!r},{value.yMaximum()!r}"
        crs = _crs_text(value.crs()) if hasattr(value, "crs") else ""
        return "" if value.isNull() else f"{box} [{crs}]" if crs else box
    if isinstance(value, bool):
        return str(value).lower()
    text = str(value)
    if definition.type() == "crs" and text == "ProjectCrs" and context.project():
        return _crs_text(context.project().crs())
    if definition.isDestination() and text.startswith("memory:"):
        return "TEMPORARY_OUTPUT"
    if definition.type() in (*LAYER_TYPES, "file") and os.path.exists(text):
        return os.path.abspath(text)
    return SECRETS.sub("", text)


def _layer(definition: QgsProcessingParameterDefinition, value: Any, snapshots: LayerSnapshots) -> LayerSnapshot | None:
    """The layer that a value is, or names by its id or title. A path is left as it is."""
    if isinstance(value, str) and (definition.type() not in LAYER_TYPES or os.path.exists(value)):
        return None
    return snapshots.find(value)


def _layer_text(layer: LayerSnapshot) -> str:
    if layer.provider_type == "memory":
        return layer.name
    source = SECRETS.sub("", layer.source)
    return source if layer.provider_type in ("ogr", "gdal") else f"{layer.provider_type}://{source}"


def _crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid():
        return ""
    # The number of a user's own CRS means nothing in another profile.
    return str(crs.authid()) if crs.authid() and not crs.authid().startswith("USER") else f"WKT:{crs.toWkt()}"


def _quote_for_windows(text: str) -> str:
    return text if re.fullmatch(r"[\w=.:/\\+-]+", text) else '"' + text.replace('"', '""') + '"'
