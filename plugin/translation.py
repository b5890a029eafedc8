"""Connects ``tr`` to the catalogue in ``i18n/`` for QGIS's language."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

from ..core_ext.messages import set_translator

CATALOGUES = Path(__file__).resolve().parent.parent / "i18n"
CONTEXT = "Lamina"


def install_translator(locale: str | None = None) -> None:
    """Use ``locale``, such as "de_AT", or else QGIS's own. A language with no catalogue gives English."""
    # The desktop keeps the language in use here, even one from --lang, which QgsApplication.locale() ignores.
    in_use = QgsSettings().value("locale/userLocale", "", str) or QgsApplication.locale()
    name = re.sub(r"\W", "_", locale or in_use)
    translator = QTranslator()
    # Qt tries lamina_de_AT.qm, and then lamina_de.qm.
    if translator.load(f"lamina_{name}", str(CATALOGUES)):
        # As bytes, because PyQt accepts only ASCII text here.
        set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    else:
        set_translator(str)
