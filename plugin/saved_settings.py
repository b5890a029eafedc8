"""Keeps the dock's settings in the project file."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from ..processing_provider.styling.presentation import PROJECT_SCOPE

KEY = "dock"
OVERLAY_KEYS = ("hillshade", "contours")


def store_settings(settings: dict[str, Any]) -> None:
    # QGIS's own serialiser knows CRSs, feature sources and destinations.
    document = QDomDocument()
    document.appendChild(QgsXmlUtils.writeVariant(settings, document))
    QgsProject.instance().writeEntry(PROJECT_SCOPE, KEY, document.toString(-1))


def stored_settings() -> dict[str, Any]:
    """Without those that the project lacks, or that cannot be read."""
    document = QDomDocument()
    document.setContent(QgsProject.instance().readEntry(PROJECT_SCOPE, KEY)[0])
    settings = QgsXmlUtils.readVariant(document.documentElement())
    # Older projects have the overlays as entries of their own.
    overlays = {key: QgsProject.instance().readBoolEntry(PROJECT_SCOPE, key, False)[0] for key in OVERLAY_KEYS}
    return {**overlays, **(settings if isinstance(settings, dict) else {})}
