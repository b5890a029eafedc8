"""The manual's snippets and commands work, its links lead somewhere, and its generated pages are current."""

import os
import re
import shutil
import subprocess
from importlib.util import find_spec

import pytest

from scripts import ROOT, reference
from scripts.qgis_profile import qgis_process_path
from support.processing import find_algorithm

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text("utf-8")


def runnable_blocks(page):
    """Python, and the shell blocks that use qgis_process. Those that install or build are run by tests/install."""
    blocks = FENCE.findall(text_of(page))
    return [(kind, code) for kind, code in blocks if kind == "python" or (kind == "sh" and "qgis_process" in code)]


def links(page):
    targets = re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`]*`", "", FENCE.sub("", text_of(page))))
    relative = [target.partition("#") for target in targets if "://" not in target]
    return [((page.parent / path).resolve() if path else page, anchor) for path, _, anchor in relative]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text_of(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", list(filter(runnable_blocks, PAGES)), ids=lambda page: page.stem)
def test_the_examples_run(page, installed, qgis_processing, qgis_new_project, tmp_path, monkeypatch):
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
        code = "\n".join(re.findall(r"`+([^`]+)`", text_of(page)))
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
    assert broken == []


def test_every_page_can_be_reached_from_the_readme():
    reached = [ROOT / "README.md"]
    for page in reached:
        reached += {target for target, _ in links(page) if target in PAGES} - set(reached)
    assert set(PAGES) - set(reached) == set()


def test_the_generated_pages_are_current():
    for page, text in reference.generated().items():
        assert text_of(page) == text, f"Run 'make reference' for {page.name}."
