"""What every report has: its frame, the warnings, the settings, the log and the line that repeats the run."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ...core_ext.messages import tr
from ..run.command_line import caveats, command_line, settings
from ..run.invocation import Invocation
from ..run.provenance import RecordedInvocation, plugin_version
from ..styling.presentation import short_title
from .markup import Markup, bullets, table, tag

HEAD = Markup(
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
    '<meta http-equiv="Content-Security-Policy" '
    """content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">"""
)
STYLE = Markup("""
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2128; background: #fff; max-width: 1040px; margin: auto;
  padding: 1em 1.5em 3em; overflow-wrap: anywhere }
h1 { margin-bottom: 0 } h2 { margin-top: 1.6em; border-bottom: 1px solid #d0d7de }
.quiet, figcaption, .tiles span { color: #57606a } figcaption, .tiles span { font-size: 13px }
.tiles { display: flex; flex-wrap: wrap; gap: .8em; margin: 1em 0 }
.tiles div { flex: 1 1 9em; background: #f3f5f7; border-radius: 6px; padding: .6em .9em }
.tiles b { display: block; font-size: 22px }
.panels { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(420px, 100%), 1fr)); gap: 1.2em 2em }
figure { margin: 0; break-inside: avoid } figcaption b { color: #1c2128; font-size: 15px; display: block }
svg { width: 100%; height: auto } svg text { font-size: 12px; fill: #424a53 }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin-top: .4em }
th, td { text-align: left; vertical-align: top; padding: .2em 1.2em .2em 0; border-bottom: 1px solid #e6eaee }
th, td:not(:last-child) { overflow-wrap: normal }
.warnings { background: #fff6dd; border-left: 4px solid #d4a72c; padding: .6em 1em .6em 2em }
.verdict { background: #eef5f8; border-left: 4px solid #2c728e; padding: .7em 1em; margin: 1em 0 }
.verdict p { margin: 0; font-size: 17px; font-weight: 600 } .verdict ul { margin: .4em 0 0; padding-left: 1.2em }
.wide { margin-bottom: 1.2em } svg .halo { paint-order: stroke; stroke: #fffb; stroke-width: 2.5px; font-size: 10px }
h2 { break-after: avoid } @media print { * { print-color-adjust: exact } .panels { grid-template-columns: 1fr 1fr } }
pre { background: #f3f5f7; border-radius: 6px; padding: .8em; white-space: pre-wrap; user-select: all }
""")


def write_page(
    path: Path, call: RecordedInvocation, title: str, sections: Iterable[Markup], opening: Iterable[Markup] = ()
) -> None:
    """``opening`` comes before the warnings, and ``sections`` after them."""
    run = call.algorithm, call.parameters, call.context
    body = [tag("h1", title), tag("p", f"{short_title(call.algorithm)} · Lamina {plugin_version()}", class_="quiet")]
    body += opening
    if call.warnings:
        body += [tag("h2", tr("Warnings")), bullets(dict.fromkeys(call.warnings), "warnings")]
    body += [*sections, tag("h2", tr("Settings")), table(_settings(call))]
    body += [tag("h2", tr("Repeat this run")), tag("pre", command_line(*run))]
    body += [tag("p", caveat, class_="quiet") for caveat in caveats(*run)]
    if call.notes:
        body += [tag("details", tag("summary", tr("Log")), bullets(call.notes))]
    page = tag("html", tag("head", HEAD, tag("title", title), tag("style", STYLE)), tag("body", *body))
    path.write_text(f"<!DOCTYPE html>\n{page}\n", encoding="utf-8", errors="replace")


def tiles(figures: Sequence[tuple[str, str]]) -> Markup:
    return tag("div", *(tag("div", tag("span", label), tag("b", text)) for label, text in figures), class_="tiles")


def panel(title: str, caption: str, content: Markup, style: str = "") -> Markup:
    return tag("figure", tag("figcaption", tag("b", title), caption), content, class_=style)


def panels(figures: Iterable[Markup]) -> Markup:
    return tag("div", *figures, class_="panels")


def _settings(call: Invocation) -> list[tuple[str, str, str]]:
    rows = []
    for name, texts in settings(call.algorithm, call.parameters, call.context).items():
        definition = call.algorithm.parameterDefinition(name)
        # Where the files went is of no use to a reader, and the command below has it.
        if definition.isDestination():
            continue
        if definition.type() == "enum":
            options = {str(index): option for index, option in enumerate(definition.options())}
            texts = [options.get(part, part) for text in texts for part in text.split(",")]
        elif definition.type() in ("source", "raster", "multilayer"):
            texts = [re.split(r"[/\\]", text.partition("?")[0])[-1] for text in texts]
        rows.append((definition.description(), name, ", ".join(texts)))
    return rows
