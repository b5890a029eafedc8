import inspect
import json
import zipfile

import numpy as np
import pytest

from lamina.core_ext import InputError, Surface
from lamina.core_ext.surface_file import DOCUMENT, load_surface, save_surface
from support.damage import array_bytes, members, mutate, use_or_refuse, write_members
from support.surfaces import ALL_FIXTURES, makers, probe

MAKERS = makers()
KEPT = sorted(ALL_FIXTURES.glob("v*/*.lamina"))
SMALL = ALL_FIXTURES / "v1/wrappers.lamina"


@pytest.mark.parametrize("name", MAKERS)
def test_a_saved_surface_is_identical(name, tmp_path):
    saved = MAKERS[name]()
    save_surface(saved, tmp_path / "first")
    loaded = load_surface(tmp_path / "first")
    np.testing.assert_array_equal(probe(loaded), probe(saved))
    save_surface(saved, tmp_path / "second")
    assert (tmp_path / "first").read_bytes() == (tmp_path / "second").read_bytes()


@pytest.mark.parametrize("path", KEPT, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_kept_files_give_their_values(path):
    expected = json.loads(path.with_suffix(".json").read_text())
    np.testing.assert_allclose(probe(load_surface(path)), expected, rtol=1e-5, atol=1e-5)


def test_every_method_and_kind_of_surface_has_a_kept_file():
    assert not MAKERS.keys() - {path.stem for path in KEPT}, "Run python -m scripts.sample_data.make_surface_fixtures"
    documents = "".join(members(path)[DOCUMENT].decode() for path in KEPT)
    classes = Surface.__subclasses__()
    for known in classes:
        classes += known.__subclasses__()
    kinds = [known.kind for known in classes if not inspect.isabstract(known) and known.__module__.startswith("lamina")]
    assert len(set(kinds)) == len(kinds)
    assert [kind for kind in kinds if f'"kind": "{kind}"' not in documents] == []


@pytest.mark.parametrize("path", KEPT, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_inconsistent_contents_never_crash(path, tmp_path):
    contents, random = members(path), np.random.default_rng(0)
    read = [use_or_refuse(write_members(tmp_path / "file", mutate(contents, random))) for _ in range(8)]
    assert not all(read)


def test_changed_or_missing_bytes_are_refused_or_harmless(tmp_path):
    data, expected = SMALL.read_bytes(), probe(load_surface(SMALL))
    for position in range(0, len(data), 61):
        (tmp_path / "cut").write_bytes(data[:position])
        with pytest.raises(InputError, match="damaged" if position else "not a saved surface"):
            load_surface(tmp_path / "cut")
        (tmp_path / "changed").write_bytes(data[:position] + bytes([data[position] ^ 0x11]) + data[position + 1 :])
        try:
            loaded = load_surface(tmp_path / "changed")
        except InputError:
            continue
        np.testing.assert_array_equal(probe(loaded), expected)


def with_document(tmp_path, old, new):
    contents = members(SMALL)
    assert old.encode() in contents[DOCUMENT]
    return write_members(tmp_path / "file", {**contents, DOCUMENT: contents[DOCUMENT].decode().replace(old, new)})


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 3', "version 3.*Update the plugin"),
        ('"version": 1', '"version": "one"', "damaged"),
        ('"lamina-surface"', '"other"', "not a saved surface"),
        ('"kind": "polynomial"', '"kind": "of the future"', "of the future.*Update the plugin"),
        ('"margin"', '"border"', "border.*Update the plugin"),
    ],
)
def test_other_versions_are_named(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        load_surface(with_document(tmp_path, old, new))


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    for path in (tmp_path / "nothing", tmp_path):
        with pytest.raises(InputError, match="Cannot read"):
            load_surface(path)


def test_an_array_of_objects_is_refused(tmp_path):
    contents = {**members(SMALL), "arrays/0.npy": array_bytes(np.array([{}], dtype=object))}
    with pytest.raises(InputError, match="damaged"):
        load_surface(write_members(tmp_path / "file", contents))


def test_a_file_that_was_packed_again_is_read(tmp_path):
    contents = members(SMALL)
    contents[DOCUMENT] = contents[DOCUMENT].decode().replace("\n", "\r\n").encode("utf-8-sig")
    path = write_members(tmp_path / "file", contents, zipfile.ZIP_DEFLATED)
    np.testing.assert_array_equal(probe(load_surface(path)), probe(load_surface(SMALL)))
