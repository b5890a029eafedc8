"""Running algorithms by id in this process, as the toolbox does."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)

from lamina.processing_provider.provider import LaminaProvider
from support.layers import read_raster


class Log(QgsProcessingFeedback):
    """Keeps what a run says. With ``cancel_at``, presses Cancel at that percentage."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.notes, self.warnings, self.percentages = [], [], []
        self.cancel_at = cancel_at
        self.progressChanged.connect(self._moved)

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def _moved(self, percentage):
        self.percentages.append(percentage)
        if self.cancel_at is not None and percentage >= self.cancel_at:
            self.cancel()


@dataclass(frozen=True)
class Run:
    """``run["RMSE"]``, ``run.raster.values``, ``run.layer("OUTPUT_KNOTS")``, ``run.warnings``."""

    results: dict
    log: Log
    context: QgsProcessingContext

    def __getitem__(self, name):
        return self.results[name]

    @cached_property
    def raster(self):
        return read_raster(self["OUTPUT"])

    def layer(self, name):
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    @property
    def notes(self):
        return "\n".join(self.log.notes)

    @property
    def warnings(self):
        return "\n".join(self.log.warnings)


@cache
def _provider():
    return LaminaProvider()


def find_algorithm(name):
    """A new instance of ``lamina:name``."""
    registry = QgsApplication.processingRegistry()
    if registry.providerById("lamina") is None:
        _provider.cache_clear()
        registry.addProvider(_provider())
    algorithm = registry.createAlgorithmById(f"lamina:{name.removeprefix('lamina:')}")
    assert algorithm is not None, f"There is no algorithm called {name}"
    return algorithm


def run(name, log=None, **parameters):
    """Run an algorithm, or raise QgsProcessingException. OUTPUT is temporary unless given."""
    algorithm = find_algorithm(name)
    parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    log, context = log or Log(), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    accepted, message = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise QgsProcessingException(message)
    try:
        results, succeeded = algorithm.run(parameters, context, log, {}, False)
    except QgsProcessingException as error:
        # QGIS wraps any exception in its own, so a bug could pass for a refusal.
        assert "Traceback (most recent call last)" not in str(error), str(error)
        raise
    assert succeeded
    return Run(results, log, context)
