"""HTML and SVG in which all text is escaped unless it was built here."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape


class Markup(str):
    """Text that is already markup."""


def tag(name: str, /, *children: str, **attributes: object) -> Markup:
    """``class_`` gives ``class``, and ``text_anchor`` gives ``text-anchor``."""
    pairs = "".join(f' {key.rstrip("_").replace("_", "-")}="{_value(value)}"' for key, value in attributes.items())
    return Markup(f"<{name}{pairs}>{joined(children)}</{name}>")


def joined(children: Iterable[str]) -> Markup:
    return Markup("".join(child if isinstance(child, Markup) else escape(child) for child in children))


def table(rows: Iterable[Sequence[str]], headings: Sequence[str] = ()) -> Markup:
    head = [tag("tr", *(tag("th", heading) for heading in headings))] if headings else []
    return tag("table", *head, *(tag("tr", *(tag("td", cell) for cell in row)) for row in rows))


def bullets(items: Iterable[str], style: str = "") -> Markup:
    return tag("ul", *(tag("li", item) for item in items), class_=style)


def _value(value: object) -> str:
    return f"{value:.1f}" if isinstance(value, float) else escape(str(value))
