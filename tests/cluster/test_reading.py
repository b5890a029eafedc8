"""Every format gives the same points, chunk by chunk, and a bad file gives an error that names it."""

import gzip
import json
import re
from contextlib import nullcontext

import laspy
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import shapely
from pyproj import CRS

from benchmarks.cluster.terrain import ORIGIN, write_las
from lamina.cluster.reading import las, parquet, text
from lamina.cluster.reading.crs import common_crs, plane_of, reprojected
from lamina.cluster.reading.formats import find_files, open_file
from lamina.cluster.reading.mask import read_mask
from lamina.cluster.reading.point_file import Columns
from lamina.core_ext import InputError

POINTS = np.round(np.random.default_rng(0).random((3000, 3)) * 100 + [*ORIGIN, 0], 3)
UTM = CRS("EPSG:32615")


@pytest.fixture(autouse=True)
def small_chunks(monkeypatch):
    for module, name, size in (
        (las, "CHUNK_POINTS", 700),
        (parquet, "CHUNK_POINTS", 700),
        (parquet, "BATCH_ROWS", 300),
    ):
        monkeypatch.setattr(module, name, size)
    monkeypatch.setattr(text, "CHUNK_BYTES", 20_000)
    monkeypatch.setattr(text, "END_BYTES", 4000)


def read(path, **columns):
    file = open_file(path, Columns(**columns))
    return np.concatenate([file.read(chunk).points for chunk in range(len(file.cuts) - 1)])


def write_text(path, row="{:.3f},{:.3f},{:.3f}\n", header="x,y,z\n", footer="", encoding="utf-8", mark="."):
    body = "".join(row.format(*point) for point in POINTS).replace(".", mark)
    path.write_bytes((header + body + footer).encode(encoding))
    return path


def write_parquet(path, table=None, geo=None):
    table = pa.table(table or dict(zip(("Easting", "Northing", "Z"), POINTS.T)))
    metadata = geo and {"geo": json.dumps({"primary_column": "geometry", "columns": {"geometry": geo}})}
    pq.write_table(table.replace_schema_metadata(metadata), path, row_group_size=1100, write_page_checksum=True)
    return path


WRITERS = {
    "a.las": lambda path: write_las(path, POINTS),
    "a.laz": lambda path: write_las(path, POINTS),
    "a.parquet": write_parquet,
    "a.csv": write_text,
}


@pytest.mark.parametrize("name", WRITERS)
def test_chunks_hold_every_point_once(name, tmp_path):
    path = WRITERS[name](tmp_path / name)
    assert len(open_file(path, Columns()).cuts) > 4
    np.testing.assert_allclose(read(path), POINTS, rtol=0, atol=1e-9)


@pytest.mark.parametrize(
    "form",
    [
        {"row": "{:14.3f} {:14.3f}\t{:9.3f} \r\n", "header": ""},
        {"row": "{:.3f} {:.3f} {:.3f}\r", "header": "Survey 7\r\rX Y Z\r"},
        {"row": "{:.3f};{:.3f};{:.3f}\n", "header": "x;y;z\n", "mark": ","},
        {"row": "{:.3f}\t{:.3f}\t{:.3f}\r\n", "header": "x\ty\tz\r\n", "encoding": "utf-16"},
        {"row": '"Ĉa, b",{:.3f},{:.3f},{:.3f}\n', "header": "name,x,y,z\n", "encoding": "utf-8-sig"},
        {"row": "{:.3f},{:.3f},{:.3f}\n# line\n\n", "footer": "\x1a"},
    ],
    ids=["padded", "title and CR", "decimal commas", "UTF-16", "quotes", "comments"],
)
def test_text_as_it_is_saved(form, tmp_path):
    np.testing.assert_array_equal(read(write_text(tmp_path / "a.txt", **form)), POINTS)


def test_unknown_columns_are_named_with_the_command_s_options(tmp_path):
    path = write_text(tmp_path / "a.csv", header="u,v,w\n")
    with pytest.raises(InputError, match=r"u, v, w.*--x-column and --y-column"):
        read(path)
    np.testing.assert_array_equal(read(path, x="u", y="2", z="w"), POINTS)


def test_geoparquet(tmp_path):
    geo = {"encoding": "WKB", "crs": UTM.to_json_dict()}
    path = write_parquet(tmp_path / "a.parquet", {"geometry": shapely.to_wkb(shapely.points(POINTS))}, geo)
    np.testing.assert_array_equal(read(path), POINTS)
    assert open_file(path, Columns()).crs == UTM
    structure = pa.StructArray.from_arrays(POINTS.T[:2].copy(), ["x", "y"])
    path = write_parquet(tmp_path / "b.parquet", {"geometry": structure, "depth": POINTS[:, 2]}, {"encoding": "point"})
    np.testing.assert_array_equal(read(path, z="depth"), POINTS)
    with pytest.raises(InputError, match=r"b\.parquet' have no Z"):
        read(path)


def test_another_dimension_of_las_and_withheld_points(tmp_path):
    cloud = laspy.read(write_las(tmp_path / "a.las", POINTS))
    cloud.intensity, cloud.withheld = np.arange(len(POINTS)), np.arange(len(POINTS)) < 10
    cloud.write(tmp_path / "a.las")
    np.testing.assert_array_equal(read(tmp_path / "a.las", z="Intensity")[:, 2], np.arange(10, len(POINTS)))


DAMAGES = {
    "cut in the header": lambda data: data[:3],
    "cut in the middle": lambda data: data[: len(data) // 2 + 5],
    "cut near the end": lambda data: data[:-3] if b"x,y,z" in data else data[:-40],
    "empty": lambda data: b"",
    "garbage in the middle": lambda data: data[:9000] + np.random.default_rng(1).bytes(2000) + data[11_000:],
    "zipped": gzip.compress,
}


@pytest.mark.parametrize("damage", DAMAGES)
@pytest.mark.parametrize("name", WRITERS)
def test_a_damaged_file_is_named(name, damage, tmp_path):
    path = WRITERS[name](tmp_path / name)
    assert len(read(path)) == len(POINTS)
    path.write_bytes(DAMAGES[damage](path.read_bytes()))
    with pytest.raises(InputError, match=re.escape(str(path))):
        read(path)


def test_files_folders_and_patterns(tmp_path):
    (tmp_path / "deep").mkdir()
    for name in ("a[1].LAZ", "deep/b.xyz", "readme.txt", ".c.las"):
        (tmp_path / name).touch()
    expected = [tmp_path / "a[1].LAZ", tmp_path / "deep/b.xyz"]
    assert find_files([tmp_path]) == find_files([f"{tmp_path}/*/*.xyz", *expected]) == expected
    with pytest.raises(InputError, match=r"missing\.laz"):
        find_files([tmp_path / "missing.laz"])


def test_crss_must_agree():
    esri = CRS(UTM.to_wkt("WKT1_ESRI"))
    assert common_crs({"a": UTM, "b": esri, "c": CRS("EPSG:32615+5703")}, None).is_compound
    with pytest.warns(UserWarning, match="such as 'b', state no CRS"):
        assert common_crs({"a": UTM, "b": None}, None) == UTM
    for other, given in (("EPSG:32616", None), ("EPSG:32615+3855", None), ("EPSG:32615", CRS("EPSG:26915"))):
        with pytest.raises(InputError, match=r"CRSs differ.*'[ab]'"):
            common_crs({"a": CRS("EPSG:32615+5703"), "b": CRS(other)}, given)
    with pytest.raises(InputError, match="--target-crs"):
        plane_of(CRS("EPSG:4326"), None)


def test_a_mask_is_dissolved_and_reprojected(tmp_path):
    halves = [shapely.box(*ORIGIN + np.array([left, 0]), *ORIGIN + np.array([left + 50, 80])) for left in (0, 50)]
    degrees = shapely.transform(halves, lambda sites: reprojected(sites, UTM, CRS("EPSG:4326")))
    for shapes in (degrees, halves):
        features = [{"type": "Feature", "properties": {}, "geometry": shape.__geo_interface__} for shape in shapes]
        (tmp_path / "mask.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
        with pytest.warns(UserWarning, match="not degrees") if shapes is halves else nullcontext():
            window = read_mask(tmp_path / "mask.geojson", UTM)
        assert len(window.rings) == 1 and window.area == pytest.approx(8000)
        np.testing.assert_allclose(window.bounds[0], ORIGIN, rtol=0, atol=1e-3)
    (tmp_path / "bad.gpkg").write_text("nothing")
    with pytest.raises(InputError, match=r"bad\.gpkg"):
        read_mask(tmp_path / "bad.gpkg", UTM)
