"""The dock's settings as commands that repeat the run elsewhere."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ...processing_provider.run.command_line import caveats, command_line
from .runner import is_temporary, project_context


def shell_command(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> tuple[str, list[str]]:
    """The ``qgis_process`` line, and why it may not give the same result."""
    # A temporary output would not outlast the command.
    files = {
        output.name(): f"lamina_{output.name().lower()}.{output.defaultFileExtension()}"
        for output in algorithm.destinationParameterDefinitions()
        if is_temporary(parameters.get(output.name()))
    }
    context = project_context()
    return command_line(algorithm, {**parameters, **files}, context), caveats(algorithm, parameters, context)


def python_command(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> tuple[str, list[str]]:
    """A line for QGIS's Python console, which also sees selections and temporary layers."""
    return algorithm.asPythonCommand(parameters, project_context()), []
