"""The Markdown that the manual uses, as HTML: headings, paragraphs, lists, tables, code, links and emphasis.

Qt can read Markdown too, but only with a display's fonts, and ``qgis_process`` also asks for the address of the help.
"""

from __future__ import annotations

import re
from html import escape, unescape
from textwrap import dedent
from typing import Callable

#: Gives the address that a link's or a picture's target should have in the page.
Address = Callable[[str], str]

BLOCK = re.compile(
    r"""^[ ]*```\w*\n(?P<code>(?s:.*?))^[ ]*```$
    | ^<!--(?s:.*?)-->
    | ^(?P<depth>\#+)[ ](?P<heading>.*)
    | (?P<table>(?:^\|.*\n?)+)
    | (?P<list>^(?:[-*]|\d+\.)[ ].*(?:\n+(?:[-*][ ]|\d+\.[ ]|[ ]{2}).*)*)
    | (?P<paragraph>^[ ]*\S.*(?:\n(?![ ]*```|<!--|[|\#]|[-*][ ]).+)*)""",
    re.MULTILINE | re.VERBOSE,
)
SPAN = re.compile(
    r"""`(?P<code>[^`]+)`
    | (?P<is_picture>!?)\[(?P<label>[^\]]*)\]\((?P<target>[^)\s]+)\)
    | \*\*(?P<strong>.+?)\*\*
    | (?<![\w*])\*(?P<emphasis>[^\s*][^*]*?)\*(?!\w)""",
    re.DOTALL | re.VERBOSE,
)


def to_html(text: str, address: Address) -> str:
    return "\n".join(_block(found, address) for found in BLOCK.finditer(text))


def _block(found: re.Match[str], address: Address) -> str:
    if found["code"] is not None:
        return f"<pre>{escape(dedent(found['code']))}</pre>"
    if heading := found["heading"]:
        anchor, depth = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-"), len(found["depth"])
        return f'<h{depth} id="{anchor}">{_inline(heading, address)}</h{depth}>'
    if found["table"]:
        head, _, *body = found["table"].splitlines()
        return f"<table>{_row(head, 'th', address)}{''.join(_row(row, 'td', address) for row in body)}</table>"
    if items := found["list"]:
        kind, parts = "ol" if items[0].isdigit() else "ul", re.split(r"(?m)^(?:[-*]|\d+\.) ", items)[1:]
        return f"<{kind}>{''.join(f'<li>{_item(part, address)}</li>' for part in parts)}</{kind}>"
    return f"<p>{_inline(found['paragraph'], address)}</p>" if found["paragraph"] else ""


def _item(text: str, address: Address) -> str:
    first, _, rest = text.partition("\n")
    return to_html(f"{first}\n{dedent(rest)}", address).replace("<p>", "", 1).replace("</p>", "", 1)


def _row(line: str, kind: str, address: Address) -> str:
    cells = (_inline(cell.strip().replace("\\|", "|"), address) for cell in re.split(r"(?<!\\)\|", line)[1:-1])
    return "<tr>" + "".join(f"<{kind}>{cell}</{kind}>" for cell in cells) + "</tr>"


def _inline(text: str, address: Address) -> str:
    def span(found: re.Match[str]) -> str:
        if found["code"]:
            return f"<code>{found['code']}</code>"
        if found["target"]:
            target = escape(address(unescape(found["target"])))
            if found["is_picture"]:
                return f'<img src="{target}" alt="{found["label"]}">'
            return f'<a href="{target}">{SPAN.sub(span, found["label"])}</a>'
        return f"<b>{SPAN.sub(span, found['strong'])}</b>" if found["strong"] else f"<i>{found['emphasis']}</i>"

    return SPAN.sub(span, escape(text))
