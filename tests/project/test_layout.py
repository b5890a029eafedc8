"""Each folder imports only from those before it, and holds few enough modules to be taken in at once."""

import ast
from collections import Counter

import pytest

from scripts import ROOT
from support.source import Source, sources

#: The members of each package, lowest first. A subpackage has the place of the folder that holds it.
ORDER = {
    "core_ext": "messages numerics runtime kernels data derived geometry solvers model methods curves recipe "
    "surface_file shortcuts",
    "processing_provider": "run manual gis parameters tables reading writing styling fitting derived report jobs "
    "algorithm surface_algorithm radial_algorithm algorithms provider",
    "plugin": "widgets runs results panels saved_settings result_actions controller toolbox dock translation entry",
}
#: Catalogues are flat, because their members are found by listing the folder.
CATALOGUES = {"core_ext/methods", "core_ext/kernels", "core_ext/kernels/twins", "processing_provider/algorithms"}
#: About ten.
MOST_MODULES = 12


def place(module):
    """The package of a dotted name and its member there. The member is None for the package's own ``__init__``."""
    _, package, member, *_ = [*module.split("."), None, None]
    return package, member


def imports_against_the_order(source):
    package, member = place(source.module)
    if package not in ORDER or member is None:
        return []
    order = ORDER[package].split()
    assert member in order, f"Give {package}/{member} its place in ORDER."
    allowed = order[: order.index(member) + 1]
    inside = [name for name, _ in source.imports() if name.startswith(f"lamina.{package}.")]
    return [f"{source.path}: {name}" for name in inside if place(name)[1] not in allowed]


def test_folders_import_only_from_those_before_them():
    assert [found for source in sources() for found in imports_against_the_order(source)] == []


@pytest.mark.parametrize(
    ("path", "line"),
    [
        ("core_ext/data/a.py", "from ..model.method import Method"),
        ("core_ext/solvers/new/a.py", "def late():\n    from ... import methods"),
        ("core_ext/numerics/a.py", "from .. import Samples"),
        ("processing_provider/jobs/a.py", "if TYPE_CHECKING:\n    from ..surface_algorithm import SurfaceAlgorithm"),
        ("plugin/runs/a.py", "from ..panels.form import Form"),
    ],
)
def test_an_import_against_the_order_is_found(path, line):
    assert imports_against_the_order(Source.parse(path, line))


def test_no_folder_but_a_catalogue_is_crowded():
    others = [path.relative_to(ROOT) for folder in ("cluster", "scripts") for path in (ROOT / folder).rglob("*.py")]
    paths = [source.path for source in sources()] + others
    counts = Counter(path.parent.as_posix() for path in paths if path.name != "__init__.py")
    assert {name: count for name, count in counts.items() if count > MOST_MODULES and name not in CATALOGUES} == {}


def test_every_folder_says_what_it_is_for():
    described = {
        source.path.parent
        for source in sources()
        if source.path.name == "__init__.py" and ast.get_docstring(source.tree)
    }
    assert {source.path.parent for source in sources()} - described == set()
