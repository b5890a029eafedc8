"""Text files and spreadsheets, as they are saved."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer

from support.layers import UTM, make_layer, point_layer, save_layer
from support.plane import fit

POINTS = np.array([(0, 0, 10.5), (100.5, 0, -13), (0, 100, 1250.75), (100, 100.25, 14), (50, 20, 0.125), (20, 70, 9)])
CELLS = [[f"{number:g}" for number in point] for point in POINTS]


def table(header="x,y,z", row="{0},{1},{2}", decimal="."):
    rows = [row.format(*(cell.replace(".", decimal) for cell in cells), n=n) for n, cells in enumerate(CELLS, 1)]
    return "\n".join([header, *rows] if header else rows) + "\n"


CLEAN = table()
SPACED = table("", "{0} {1} {2}")
FORMS = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "old mac lines": CLEAN.replace("\n", "\r"),
    "doubled returns": CLEAN.replace("\n", "\r\r\n"),
    "no last line end": CLEAN.strip(),
    "nul padding": CLEAN.replace("\n", "\0\n"),
    "ctrl-z": CLEAN + "\x1a",
    **{f"separator {mark!r}": CLEAN.replace(",", mark) for mark in (";", "\t", "|", " ", "   ", ", ", " ; ", "\t\t")},
    **{f"decimal comma, {mark!r}": table(mark.join("xyz"), mark.join(["{0}", "{1}", "{2}"]), ",") for mark in ";\t "},
    "decimal comma in quotes": table(row='"{0}","{1}","{2}"', decimal=","),
    "thousands": table("x;y;z", "{0};{1};{2}", ",").replace("1250", "1.250"),
    "quotes": table('"x","y","z"', '"{0}","{1}","{2}"'),
    "single quotes": table("'x','y','z'", "'{0}','{1}','{2}'"),
    "capitals and padding": table(" X , Y , Z "),
    "easting": table("Easting (m),Northing (m),z"),
    "arcgis": table("POINT_X,POINT_Y,z"),
    "german": table("Rechtswert;Hochwert;z", "{0};{1};{2}"),
    "reversed": table("z,y,x", "{2},{1},{0}"),
    "units in spaced header": table("X (m) Y (m) z", "{0} {1} {2}"),
    "commented header": table("# x y z", "{0} {1} {2}"),
    "blank rows": "\n\n" + CLEAN.replace("\n", "\n  \n,,\n"),
    "title": "Survey of 3 May, 2019\n\n" + CLEAN,
    "title naming axes": "x y positions; north bay\nExported;2019;12\n" + CLEAN,
    "excel hint": "sep=;\n" + CLEAN.replace(",", ";"),
    "group names": table("place,,value\nx,y,z"),
    "units row": table("x,y,z\nm,m,ft"),
    "comments": "# made by hand\n" + CLEAN + "# the end\n",
    "code fence": f"```csv\n{CLEAN}```\n",
    "trailing separator": CLEAN.replace("\n", ",\n"),
    "row names": table('"","x","y","z"', '"{n}",{0},{1},{2}'),
    "hashed labels": table("#,x,y,z", "#{n},{0},{1},{2}"),
    "remarks in quotes": table("note,x,y,z", '"a, ""b""\nc",{0},{1},{2}'),
    "remarks with bare commas": table("x,y,z,note", '{0},{1},{2},soft, 12" deep'),
    "missing last cells": table("x,y,z,note"),
    "years as names": table("x,y,z,2019,2020", "{0},{1},{2},1,2"),
    "headerless": SPACED,
    "headerless commas": table(""),
    "headerless decimal commas": table("", "{0};{1};{2}", ","),
    "headerless aligned": table("", "  {0:>8}\t{1:>9} {2:>9}  "),
    "headerless with count": "6\n" + SPACED,
    "headerless with comments": "# from the echo\n> track 1\n" + SPACED,
    "headerless with colours": table("", "{0} {1} {2} 255 0 0"),
}


@pytest.fixture(scope="module")
def expected():
    return fit(INPUT=point_layer(POINTS), FIELD=None, PIXEL_SIZE=25, DATA_TYPE=1).raster.values


def run_on(folder, content, name="points.csv", **parameters):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return fit(**{"INPUT": folder / name, "PIXEL_SIZE": 25, "DATA_TYPE": 1, **parameters})


def assert_same(done, expected):
    assert (done["POINTS_USED"], done["POINTS_SKIPPED"]) == (len(POINTS), 0)
    np.testing.assert_array_equal(done.raster.values, expected)


@pytest.mark.parametrize("form", FORMS)
def test_gives_the_surface_of_a_clean_layer(tmp_path, expected, form):
    assert_same(run_on(tmp_path, FORMS[form]), expected)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Höhe", "cp1252"), ("Głębokość", "cp1250"), ("Глубина", "cp1251"), ("水深", "cp932"), ("水深", "gbk")],
)
def test_legacy_code_pages(tmp_path, expected, name, encoding):
    assert_same(run_on(tmp_path, table(f"x,y,{name}").encode(encoding), FIELD=name), expected)


@pytest.mark.parametrize(
    ("content", "parameters"),
    [
        (SPACED, {"name": "Töne (1).XYZ", "FIELD": None}),
        (SPACED, {"name": "points.txt", "FIELD": "field_3"}),
        (table("x,y,depth"), {"FIELD": None}),
        (table("Title\na,b,c", "{2},{0},{1}"), {"X_COLUMN": "B", "Y_COLUMN": "c", "VALUE_COLUMN": "a"}),
        (table("", "{n},{1},{0},{2},tree"), {"X_COLUMN": "3", "Y_COLUMN": "2", "VALUE_COLUMN": "4"}),
        (table("WKT,z", '"POINT ({0} {1})",{2}'), {}),
        (table("lon,lat,x,y,z", "1,2,{0},{1},{2}"), {"SOURCE_CRS": UTM}),
    ],
)
def test_columns_are_found_or_given(tmp_path, expected, content, parameters):
    assert_same(run_on(tmp_path, content, **parameters), expected)


@pytest.mark.parametrize(
    ("content", "parameters", "cause"),
    [
        (table("a,b,z"), {}, "not recognised. Its columns are: a, b, z. Name the two in X_COLUMN"),
        (table("x,x,y,z", "{0},{0},{1},{2}"), {}, "not recognised"),
        (table("", "{n},{1},{0},{2}"), {}, "not recognised. Its columns are: 1, 2, 3, 4"),
        (CLEAN, {"FIELD": "depth"}, "no column called 'depth'. Its columns are: x, y, z"),
        (CLEAN, {"X_COLUMN": "u", "Y_COLUMN": "v"}, "no column called 'u'"),
        (table("x,y,z,z", "{0},{1},{2},0"), {}, "more than one column called 'z'"),
        (table("id,x,y", "{n},{0},{1}"), {"FIELD": None}, r"holds the values \(FIELD\)"),
        (table(decimal=","), {}, "Row 1 of 'points.csv' has 4 cells.*decimal commas"),
        ("x;y;z\n0;0;1,234\n9;0;12\n0;9;2,345\n", {}, "'1,234' is ambiguous"),
        ("x;y;z\n0,5;0;1.234\n9;0;12\n0;9;2.345\n", {}, "'1.234' is ambiguous"),
        (table("x,y,z,note", "{0},{1},{2},ok").replace("ok", '"open', 1), {}, "a quote is not closed"),
        (table(row="{0},{1},"), {}, "no points with a place and a number in 'z'"),
        ("x,y,z\n", {}, "has no points"),
        ("", {}, "is empty"),
        (b"PK\3\4\0\0\1\2" + bytes(range(256)), {}, "not a text file"),
        (table("lon,lat,z"), {"SOURCE_CRS": "EPSG:4326"}, "not longitudes and latitudes"),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_what_cannot_be_told_is_refused(tmp_path, content, parameters, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run_on(tmp_path, content, **parameters)


def test_other_columns_show_that_commas_are_decimal(tmp_path):
    done = run_on(tmp_path, "x;y;z\n0,5;0;1,250\n90;0;1,250\n0;90;1,250\n")
    np.testing.assert_allclose(done.raster.values, 1.25)


def test_gaps_are_skipped_counted_and_named(tmp_path, expected):
    done = run_on(tmp_path, CLEAN + "5,5,\n6,6,NA\n\n7,7,inf\n,,12\n8,8\n9,9,#N/A\n")
    np.testing.assert_array_equal(done.raster.values, expected)
    assert done["POINTS_SKIPPED"] == 6
    assert "7, 8, 9, 10, 11, 12." in done.warnings


def test_a_row_of_totals_is_no_point(tmp_path, expected):
    done = run_on(tmp_path, table("id,x,y,z", "{n},{0},{1},{2}") + "Total,270.5,290.25,1271.375\n")
    np.testing.assert_array_equal(done.raster.values, expected)
    assert done["POINTS_SKIPPED"] == 1


def test_degrees_show_that_commas_are_decimal(tmp_path):
    done = run_on(tmp_path, "lon;lat;z\n10,125;60,125;1,250\n11,125;60,125;1,250\n10,125;61,125;1,250\n", PIXEL_SIZE=1)
    np.testing.assert_allclose(done.raster.values, 1.25)


def test_a_gap_between_spaces_does_not_shift_the_columns(tmp_path, expected):
    done = run_on(tmp_path, table("x y z other", "{0} {1} {2} 1") + "5 5   99\n")
    np.testing.assert_array_equal(done.raster.values, expected)


@pytest.mark.parametrize("header", ["lon,lat,z", "Longitude,Latitude,z", "GPS_LONG [deg],GPS_LAT [deg],z"])
def test_longitude_and_latitude_are_taken_as_wgs84(tmp_path, header):
    done = run_on(tmp_path, f"{header}\n10,60,1\n11,60,2\n10°30'E,61,3\n", PIXEL_SIZE=0.2)
    assert (done.raster.crs.authid(), done["POINTS_USED"]) == ("EPSG:4326", 3)
    assert "taken to be in EPSG:4326" in done.notes


def test_east_and_north_give_way_to_longitude_and_latitude(tmp_path):
    done = run_on(tmp_path, "east,north,lon,lat,z\n1,2,10,60,1\n3,1,11,60,2\n0,0,10,61,3\n", PIXEL_SIZE=0.2)
    assert "x from 'lon', y from 'lat'" in done.notes


def test_crs_comes_from_the_parameter_or_else_a_prj_file(tmp_path):
    (tmp_path / "points.prj").write_text(QgsCoordinateReferenceSystem(UTM).toWkt())
    assert run_on(tmp_path, CLEAN).raster.crs.authid() == UTM
    assert run_on(tmp_path, CLEAN, SOURCE_CRS="EPSG:3857").raster.crs.authid() == "EPSG:3857"


def write_workbook(path, **sheets):
    workbook = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        sheet = workbook.CreateLayer(name)
        for column, cell in enumerate(rows[-1], 1):
            sheet.CreateField(ogr.FieldDefn(f"Field{column}", ogr.OFTString if isinstance(cell, str) else ogr.OFTReal))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, cell in enumerate(row):
                feature.SetField(column, cell)
            sheet.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
@pytest.mark.parametrize("rows", [[["Survey"], [], ["X", "Y", "Z"], *CELLS], POINTS.tolist()], ids=["titled", "bare"])
def test_spreadsheets(tmp_path, expected, suffix, rows):
    path = write_workbook(tmp_path / f"book{suffix}", notes=[["Read me"]], data=rows)
    assert_same(fit(INPUT=path, PIXEL_SIZE=25, DATA_TYPE=1), expected)


def test_one_of_several_sheets_must_be_chosen(tmp_path, expected):
    path = write_workbook(tmp_path / "book.xlsx", may=[["x", "y", "z"], *CELLS[:4]], june=[["x", "y", "z"], *CELLS])
    with pytest.raises(QgsProcessingException, match="Its sheets are: may, june"):
        fit(INPUT=path)
    assert_same(fit(INPUT=f"{path}|layername=june", PIXEL_SIZE=25, DATA_TYPE=1), expected)


def test_a_damaged_workbook_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"Cannot read 'book\.xlsx'"):
        run_on(tmp_path, b"PK\3\4 not really", "book.xlsx")


def test_a_layer_with_no_geometry_keeps_its_filter(tmp_path, expected):
    x, y, z = np.vstack([POINTS, (1, 1, 1e6)]).T
    layer = QgsVectorLayer(save_layer(make_layer("None", [None] * 7, None, X=x, Y=y, z=z), tmp_path / "table.gpkg"))
    layer.setSubsetString("z < 1e5")
    assert_same(fit(INPUT=layer, PIXEL_SIZE=25, DATA_TYPE=1), expected)


def test_a_layer_that_qgis_misread_is_read_from_its_file(tmp_path, expected):
    (tmp_path / "points.csv").write_text("Survey,May,2019\n" + CLEAN)
    assert_same(fit(INPUT=QgsVectorLayer(str(tmp_path / "points.csv")), PIXEL_SIZE=25, DATA_TYPE=1), expected)
