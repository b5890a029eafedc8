"""The manual as web pages, for the Help buttons. Few systems have a program that shows its Markdown files.

``markdown`` converts a page. The pages are written to the user's profile when one is first asked for.
"""

from __future__ import annotations

from functools import cache
from html import escape
from pathlib import Path

from qgis.core import QgsApplication

from ..run.paths import PLUGIN_FOLDER
from .markdown import to_html

STYLE = """
body { font: 16px/1.55 system-ui, sans-serif; color: #1c2128; max-width: 52em; margin: auto; padding: 1em 1.5em 4em }
h1 + p { font-size: 18px } h1 code { font-size: 55%; font-weight: normal } a { color: #1d5f8a }
h2 { margin-top: 1.6em; border-bottom: 1px solid #d0d7de } img { max-width: 100% }
code, pre { background: #f3f5f7; border-radius: 4px; font-size: 90% } code { padding: .1em .3em }
pre { padding: .8em; overflow-x: auto } table { border-collapse: collapse }
th, td { text-align: left; vertical-align: top; padding: .3em 1em .3em 0; border-bottom: 1px solid #e6eaee }
"""


def page_url(name: str) -> str:
    """The address of ``docs/NAME.md`` as a web page, or of that file itself where no page can be written."""
    folder = _written_manual(Path(QgsApplication.qgisSettingsDirPath(), "lamina", "manual").absolute())
    return (PLUGIN_FOLDER / "docs" / f"{name}.md" if folder is None else folder / "docs" / f"{name}.html").as_uri()


def render_page(source: Path) -> str:
    """Pictures stay in the plugin's folder. A method's own follows the advice that its page opens with."""
    text = source.read_text(encoding="utf-8")
    title, *blocks = text.split("\n\n")
    title = title.lstrip("# ").replace("`", "")
    if source.parent.name == "algorithms" and (PLUGIN_FOLDER / "docs/images/help" / f"{source.stem}.png").is_file():
        blocks.insert(1, f"![](../images/help/{source.stem}.png)")
        text = "\n\n".join([text.partition("\n\n")[0], *blocks])

    def address(target: str) -> str:
        path, mark, anchor = target.partition("#")
        if "://" in target or not path:
            return target
        is_page = path.endswith(".md") and (source.parent / path).resolve() in _sources()
        return f"{path[:-3]}.html{mark}{anchor}" if is_page else (source.parent / path).resolve().as_uri()

    head = f'<meta charset="utf-8"><title>{escape(title)}</title><style>{STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{to_html(text, address)}\n</body></html>\n"


@cache
def _sources() -> frozenset[Path]:
    root = PLUGIN_FOLDER.resolve()
    return frozenset([*root.glob("README.md"), *(root / "docs").rglob("*.md")])


@cache
def _written_manual(folder: Path) -> Path | None:
    """All the pages are written, so that the links between them work."""
    stamp, version = folder / "version.txt", repr(sorted((str(it), it.stat().st_mtime) for it in _sources()))
    try:
        if not (stamp.is_file() and stamp.read_text(encoding="utf-8") == version):
            for source in _sources():
                page = folder / source.relative_to(PLUGIN_FOLDER.resolve()).with_suffix(".html")
                page.parent.mkdir(parents=True, exist_ok=True)
                page.write_text(render_page(source), encoding="utf-8")
            stamp.write_text(version, encoding="utf-8")
    except OSError:
        return None
    return folder
