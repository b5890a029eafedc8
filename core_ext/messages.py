"""Translation of the text that users see, without depending on Qt."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """``text`` in the user's language.

    Pass a literal, so that the catalogue finds it, and fill it in afterwards:
    ``tr("Only {count} points.").format(count=2)``.
    """
    return _translate(text)


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
