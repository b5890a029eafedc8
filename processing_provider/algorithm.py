"""The base of every algorithm: its place in the toolbox, and our errors turned into Processing's."""

from __future__ import annotations

from enum import Enum
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ..core_ext.errors import LaminaError
from ..core_ext.messages import tr
from .invocation import Invocation


class Group(Enum):
    RECOMMENDED = "recommended"
    SPLINES = "splines"
    CLASSICAL = "classical"
    TOOLS = "tools"

    @property
    def title(self) -> str:
        return {
            Group.RECOMMENDED: tr("1. Start here"),
            Group.SPLINES: tr("2. Other splines"),
            Group.CLASSICAL: tr("3. Classical methods"),
            Group.TOOLS: tr("4. Check and reuse"),
        }[self]


class LaminaAlgorithm(QgsProcessingAlgorithm):
    """A subclass gives ``displayName``, ``shortHelpString``, ``keywords``, ``initAlgorithm`` and ``execute``."""

    algorithm_id: ClassVar[str]
    toolbox_group: ClassVar[Group]

    def name(self) -> str:
        return self.algorithm_id

    def group(self) -> str:
        return self.toolbox_group.title

    def groupId(self) -> str:
        return self.toolbox_group.value

    def keywords(self) -> str:
        """Search words for the toolbox, separated by commas."""
        raise NotImplementedError

    def tags(self) -> list[str]:
        return [word.strip() for word in self.keywords().split(",")]

    def createInstance(self) -> LaminaAlgorithm:
        return type(self)()

    def execute(self, call: Invocation) -> dict[str, Any]:
        """Do the work and return the outputs. Raise a ``LaminaError`` for anything a user can mend."""
        raise NotImplementedError

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            return self.execute(Invocation(self, parameters, context, feedback))
        except LaminaError as error:
            # Only an exception makes Processing count the run as failed.
            raise QgsProcessingException(str(error)) from error
