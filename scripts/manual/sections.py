"""The generated parts of a Markdown page, each between ``<!-- name -->`` and ``<!-- /name -->``."""

from __future__ import annotations

import re

SECTION = re.compile(r"<!-- (\w+) -->\n(.*?)<!-- /\1 -->\n", re.DOTALL)


def sections(page: str) -> dict[str, str]:
    return dict(SECTION.findall(page))


def marked(name: str, text: str) -> str:
    return f"<!-- {name} -->\n{text.strip()}\n<!-- /{name} -->\n"


def with_section(page: str, name: str, text: str) -> str:
    """``page`` with that section replaced, or else added at its end."""
    if name not in sections(page):
        return f"{page.rstrip()}\n\n{marked(name, text)}"
    return SECTION.sub(lambda found: marked(name, text) if found[1] == name else found[0], page)
