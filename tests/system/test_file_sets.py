"""Replacing sets of files. Those tests that hold a file open need Windows, which ``make test-platforms`` supplies."""

import ctypes
import os
import subprocess
import sys
from contextlib import contextmanager

import pytest

from lamina.processing_provider.writing import file_sets, locks
from lamina.processing_provider.writing.file_sets import FileSet, HeldError, held_error, keep_beside, replacing

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks open files")
OLD = ("Höhe.shp", "Höhe.shx", "Höhe.dbf", "Höhe.prj", "Höhe.qix", "map.tif", "map.tif.ovr", "map.tif.aux.xml")
NEW = {"Höhe.shp": ("Höhe.shx", "Höhe.dbf"), "map.tif": ()}


@pytest.fixture
def sets(tmp_path, monkeypatch):
    """A Shapefile and a raster, staged beside older ones that have more companions."""
    monkeypatch.setattr(file_sets, "SECONDS_TO_WAIT_FOR_A_FILE", 0.1)
    for name in OLD:
        (tmp_path / name).write_text("old")
    staged = []
    for main, companions in NEW.items():
        folder = file_sets.new_staging_folder(tmp_path)
        for name in (main, *companions):
            (folder / name).write_text("new")
        staged.append(FileSet(folder / main, tmp_path / main))
    return staged


def texts(folder):
    return {path.name: path.read_text() for path in folder.iterdir() if path.is_file()}


def replace(sets):
    with replacing(sets):
        pass


ALL_OLD = dict.fromkeys(OLD, "old")
ALL_NEW = dict.fromkeys(["Höhe.shp", "Höhe.shx", "Höhe.dbf", "map.tif"], "new")


@contextmanager
def held_by_another_program(path):
    script = "import sys; file = open(sys.argv[1]); print(flush=True); sys.stdin.read()"
    with subprocess.Popen(
        [sys.executable, "-c", script, str(path)], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        other.stdout.readline()
        yield


def test_nothing_of_the_old_sets_remains(sets, tmp_path):
    replace(sets)
    assert texts(tmp_path) == ALL_NEW
    assert {path for path in tmp_path.iterdir() if path.is_dir()} == {each.staged.parent for each in sets}


@pytest.mark.parametrize("failing", range(len(OLD) + len(ALL_NEW)))
def test_a_failure_of_any_rename_puts_everything_back(sets, tmp_path, monkeypatch, failing):
    rename, calls = os.replace, iter(range(100))

    def unreliable(source, destination):
        # Nor is there any moment at which a crash would leave old and new files mixed.
        assert len(set(texts(tmp_path).values())) <= 1
        if next(calls) == failing:
            raise OSError("the share went away")
        rename(source, destination)

    monkeypatch.setattr(os, "replace", unreliable)
    with pytest.raises(OSError, match="went away"):
        replace(sets)
    assert texts(tmp_path) == ALL_OLD
    assert texts(keep_beside(sets)) == ALL_NEW


def test_kept_results_overwrite_nothing(sets, tmp_path):
    (tmp_path / "Höhe-new-1").write_text("another's")
    assert keep_beside(sets) == tmp_path / "Höhe-new-2"


@on_windows
@pytest.mark.parametrize("name", ["Höhe.dbf", "map.tif", "map.tif.ovr"])
def test_a_file_that_another_program_holds_stops_every_set(sets, tmp_path, name):
    with held_by_another_program(tmp_path / name):
        assert [file for file in OLD if locks.is_held(tmp_path / file)] == [name]
        with pytest.raises(HeldError) as caught:
            replace(sets)
        assert caught.value.path == tmp_path / name
        assert f"{name}': it is open in " in str(held_error(caught.value.path))
        assert texts(tmp_path) == ALL_OLD
    replace(sets)
    assert texts(tmp_path) == ALL_NEW


@on_windows
def test_a_file_opened_after_the_check_puts_everything_back(sets, tmp_path, monkeypatch):
    rename, opened = os.replace, []

    def open_first(source, destination):
        if not opened:
            opened.append((tmp_path / "map.tif.ovr").open())
        rename(source, destination)

    monkeypatch.setattr(os, "replace", open_first)
    with pytest.raises(HeldError):
        replace(sets)
    opened[0].close()
    assert texts(tmp_path) == ALL_OLD
    assert texts(keep_beside(sets)) == ALL_NEW


@on_windows
def test_a_file_that_is_held_for_a_moment_is_waited_for(sets, tmp_path, monkeypatch):
    with (tmp_path / "map.tif").open() as scanner:
        monkeypatch.setattr(file_sets, "SECONDS_TO_WAIT_FOR_A_FILE", 60)
        monkeypatch.setattr(file_sets.time, "sleep", lambda seconds: scanner.close())
        replace(sets)
    assert texts(tmp_path) == ALL_NEW


@on_windows
def test_the_restart_managers_record_has_its_documented_size():
    assert ctypes.sizeof(locks._ProcessInfo) == 668


def test_a_spreadsheet_is_named_by_the_marker_that_it_leaves(tmp_path):
    (tmp_path / ".~lock.table.csv#").touch()
    assert "it is open in LibreOffice. Close it there" in str(held_error(tmp_path / "table.csv"))
