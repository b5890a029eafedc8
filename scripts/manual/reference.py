"""Write the manual's generated parts: the algorithm reference, and the index of the published tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication

from lamina.processing_provider.algorithm import Group, LaminaAlgorithm
from lamina.processing_provider.algorithms import all_algorithms
from lamina.processing_provider.parameters import Parameter

from .. import ROOT
from .sections import with_section

DOCS = ROOT / "docs"
#: A parameter that this many algorithms define alike is described once.
SHARED_BY = 5
KINDS = {
    "boolean": "true or false",
    "crs": "CRS",
    "fileDestination": "file to write",
    "multilayer": "layers",
    "rasterDestination": "raster to write",
    "sink": "layer to write",
    "source": "layer",
    "string": "text",
}
INTRODUCTION = """# Algorithm reference

`make reference` writes this page from the algorithms' definitions. Each algorithm's own page says when to choose it.
Scripts and models give a choice by its number. A parameter marked * is among the advanced ones in the dialog."""


class Entry(NamedTuple):
    name: str
    label: str
    value: str
    meaning: str


def accepted(parameter: Parameter) -> str:
    kind, default = parameter.type(), parameter.defaultValue()
    if kind == "enum":
        options = ", ".join(f"{index} {option}" for index, option in enumerate(parameter.options()))
        words = ("any of " if parameter.allowMultiple() else "") + options
    elif kind == "number":
        words = "integer" if parameter.dataType() == parameter.Type.Integer else "number"
    else:
        words = "fields" if kind == "field" and parameter.allowMultiple() else KINDS.get(kind, kind)
    if isinstance(default, (str, int, float)) and default != "":
        return f"{words}; default {default:g}" if type(default) is float else f"{words}; default {str(default).lower()}"
    return words + "; optional" * bool(parameter.flags() & Parameter.Flag.FlagOptional)


def entries(algorithm: LaminaAlgorithm) -> list[Entry]:
    return [
        Entry(
            f"`{parameter.name()}`" + " *" * bool(parameter.flags() & Parameter.Flag.FlagAdvanced),
            parameter.description(),
            accepted(parameter),
            parameter.help(),
        )
        for parameter in algorithm.parameterDefinitions()
        if not parameter.flags() & Parameter.Flag.FlagHidden
    ]


def numbers(algorithm: LaminaAlgorithm) -> dict[str, str]:
    """The label of each output that is not a parameter's destination."""
    outputs = algorithm.outputDefinitions()
    return {f"`{out.name()}`": out.description() for out in outputs if not algorithm.parameterDefinition(out.name())}


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = [[" ".join(cell.replace("|", r"\|").split()) for cell in row] for row in rows]
    return "\n".join(f"| {' | '.join(row)} |" for row in [headings, ["---"] * len(headings), *body]) if body else ""


def describe(algorithm: LaminaAlgorithm, shared: Sequence[Entry]) -> list[str]:
    taken = [entry.name.rstrip(" *") for entry in entries(algorithm) if entry in shared]
    returned = ", ".join(numbers(algorithm))
    return [
        f"## {algorithm.name()}",
        f"[{algorithm.displayName()}](algorithms/{algorithm.name()}.md), `lamina:{algorithm.name()}`.",
        algorithm.shortHelpString(),
        table(Entry._fields, (entry for entry in entries(algorithm) if entry not in shared)),
        f"[Shared parameters](#shared-parameters): {', '.join(taken)}." if taken else "",
        f"[Returns](#returned-values): {returned}." if returned else "",
    ]


def reference() -> str:
    order = list(Group)
    algorithms = sorted((kind() for kind in all_algorithms()), key=lambda a: (order.index(a.toolbox_group), a.name()))
    for algorithm in algorithms:
        algorithm.initAlgorithm()
    counts = Counter(entry for algorithm in algorithms for entry in entries(algorithm))
    commonest = {entry.name: entry for entry, _ in reversed(counts.most_common())}
    shared = [entry for entry, count in counts.items() if count >= SHARED_BY and commonest[entry.name] == entry]
    labels = dict(pair for algorithm in reversed(algorithms) for pair in numbers(algorithm).items())
    index = [(f"[`{a.name()}`](#{a.name()})", a.displayName(), a.group()) for a in algorithms]
    parts = [
        INTRODUCTION,
        table(("algorithm", "shown as", "group"), index),
        "## Shared parameters",
        table(Entry._fields, shared),
        "## Returned values",
        table(("name", "meaning"), sorted(labels.items())),
        *(part for algorithm in algorithms for part in describe(algorithm, shared)),
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def published_tables() -> str:
    """Each page's title and opening sentence."""
    rows = []
    for page in sorted((DOCS / "published").glob("*.md")):
        title, opening = page.read_text("utf-8").split("\n\n")[:2]
        rows.append((f"[{title.lstrip('# ')}](published/{page.name})", opening))
    return table(("page", "what it compares"), rows)


def generated() -> dict[Path, str]:
    index = DOCS / "published.md"
    return {
        DOCS / "reference.md": reference(),
        index: with_section(index.read_text("utf-8"), "pages", published_tables()),
    }


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    for path, text in generated().items():
        path.write_text(text, "utf-8")
        print("Wrote", path)
