"""The manual's snippets and commands work, its links lead somewhere, and its generated pages are current."""

import os
import re
import shutil
import subprocess
from importlib.util import find_spec

import pytest

from lamina import core_ext
from lamina.core_ext.methods import all_methods
from scripts import ROOT
from scripts.manual import reference
from scripts.qgis_profile import Profile, qgis_process_path
from support.processing import find_algorithm

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)
#: A block that starts with a path is a file to add to the plugin.
NEW_FILE = re.compile(r"# (\S+\.py)\n")


def text_of(page):
    return page.read_text("utf-8")


def runnable_blocks(page):
    """Python, and the shell blocks that use qgis_process. Those that install or build are run by tests/install."""
    blocks = [(kind, code) for kind, code in FENCE.findall(text_of(page)) if not NEW_FILE.match(code)]
    return [(kind, code) for kind, code in blocks if kind == "python" or (kind == "sh" and "qgis_process" in code)]


def new_files(page):
    return {found[1]: code for _, code in FENCE.findall(text_of(page)) if (found := NEW_FILE.match(code))}


def links(page):
    targets = re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`]*`", "", FENCE.sub("", text_of(page))))
    relative = [target.partition("#") for target in targets if "://" not in target]
    return [((page.parent / path).resolve() if path else page, anchor) for path, _, anchor in relative]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", list(filter(runnable_blocks, PAGES)), ids=lambda page: page.stem)
def test_the_examples_run(page, installed, qgis_processing, qgis_new_project, tmp_path, monkeypatch):
    files, enables = new_files(page), any("plugins enable" in code for _, code in runnable_blocks(page))
    if files or enables:
        installed = Profile.with_lamina(tmp_path / "profile", enable=not enables)
        for path, code in files.items():
            (installed.plugins / "lamina" / path).write_text(code)
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/qgis_process").symlink_to(qgis_process_path())
    environment = installed.environment
    environment["PATH"] = f"{tmp_path / 'bin'}{os.pathsep}{environment['PATH']}"
    find_algorithm("smoothsurface")
    namespace = {"processing": __import__("processing"), "__name__": "__main__"}
    for kind, code in runnable_blocks(page):
        if kind == "python":
            exec(compile(code, page.name, "exec"), namespace)
        else:
            done = subprocess.run(["sh", "-ec", code], env=environment, input="", capture_output=True, text=True)
            assert done.returncode == 0, code + done.stdout + done.stderr


def test_the_commands_named_exist():
    targets = set(re.findall(r"^([a-z-]+):", text_of(ROOT / "Makefile"), re.MULTILINE))
    for page in PAGES:
        fenced = [code for _, code in FENCE.findall(text_of(page))]
        code = "\n".join(fenced + re.findall(r"`([^`]+)`", FENCE.sub("", text_of(page))))
        assert set(re.findall(r"^ *make ([a-z-]+)", code, re.MULTILINE)) <= targets, page
        for module in re.findall(r"-m ((?:scripts|benchmarks)\.[a-z_.]+\b)", code):
            assert find_spec(module), f"{page}: {module}"


def test_links_lead_somewhere():
    broken = [
        f"{page.name}: {target}#{anchor}"
        for page in PAGES
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert not broken, "\n".join(broken)


def test_every_page_can_be_reached_from_the_readme():
    reached = [ROOT / "README.md"]
    for page in reached:
        reached += {target for target, _ in links(page) if target in PAGES} - set(reached)
    assert set(PAGES) - set(reached) == set()


def test_the_python_api_is_documented_and_holds_every_method():
    api = {name: getattr(core_ext, name) for name in core_ext.__all__}
    assert set(all_methods()) <= set(api.values())
    assert [name for name in api if not re.search(rf"`{name}\b", text_of(ROOT / "docs/python.md"))] == []


def test_the_generated_pages_are_current():
    for page, text in reference.generated().items():
        assert text_of(page) == text, f"Run 'make reference' for {page.name}."
