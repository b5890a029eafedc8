"""Coordinates that are swapped, stray, in other units or in other forms, and those of the whole globe."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from lamina.processing_provider.tables.numbers import as_numbers
from support.data import random_sites
from support.field import STATIONS, remedies, stations, temperature, write_table
from support.jobs import columns
from support.layers import box, point_layer, polygon_layer
from support.processing import run

TRUE = temperature(STATIONS)
COLORADO = np.array([-105, 40]) + random_sites(80)
DEGREES = {"crs": "EPSG:4326", "PIXEL_SIZE": 5}
GLOBE = np.column_stack([360 * random_sites(200)[:, 0] - 180, np.degrees(np.arcsin(2 * random_sites(200)[:, 1] - 1))])


def harmonic(points):
    """The real spherical harmonic of degree 3 and order 2, and a constant."""
    east, north = np.radians(points.T)
    return 10 + 5 * np.cos(north) ** 2 * np.sin(north) * np.sin(2 * east)


def of_table(path, **parameters):
    return run("trendsurface", INPUT=path, DEGREE=1, **{"PIXEL_SIZE": 0.25, **parameters})


@pytest.mark.parametrize(
    ("sites", "crs", "said"),
    [
        (STATIONS[:, ::-1], "EPSG:32633", "swapped"),
        (STATIONS / 0.3048, "EPSG:32633", "units were feet"),
        (COLORADO * (-1, 1), "EPSG:4269", "sign of the longitude"),
        (np.array([10, 52]) + random_sites(80), "EPSG:25832", "look like degrees"),
        (np.where(STATIONS > 550_000, 2e7, -2e7) * (1, 0) + STATIONS % 9999, "EPSG:3857", "antimeridian"),
        (STATIONS * 7, "EPSG:27700", "outside the area where EPSG:27700"),
    ],
)
def test_points_outside_the_area_of_their_crs(sites, crs, said):
    assert said in stations("trendsurface", TRUE, sites, crs, PIXEL_SIZE=np.ptp(sites[:, 0]) / 10).warnings


def test_a_zone_that_is_stretched_and_a_remote_station_bring_no_warning():
    sites = np.vstack([STATIONS[1:], STATIONS.max(axis=0) + 90_000]) + np.array([400_000, 2_700_000])
    assert stations("trendsurface", np.ones(80), sites).warnings == ""


@pytest.mark.parametrize(("sites", "crs"), [(STATIONS, "EPSG:32633"), (COLORADO, "EPSG:4326")])
def test_strays_are_named_and_can_be_left_out(sites, crs):
    sites = sites.copy()
    sites[4, 0] /= 10 if crs == "EPSG:32633" else -1
    given = {"INPUT": point_layer(sites, crs, z=np.ones(80)), "FIELD": "z", "PIXEL_SIZE": np.ptp(sites[:, 0]) / 30}
    assert remedies("nearestneighbour", **given, LEAVE_OUT="70") == [{"LEAVE_OUT": "70, 5"}]


@pytest.mark.parametrize("order", ["YXZ", "PNEZD", "PENZD"])
def test_column_orders(order, tmp_path):
    east, north = STATIONS.T
    cells = {
        "P": np.arange(80) % 70 + 1,
        "D": ["GS"] * 80,
        "Z": east / 1000,
        "X": east,
        "E": east,
        "Y": north,
        "N": north,
    }
    path = write_table(tmp_path / "survey.txt", "", *(cells[letter] for letter in order))
    given = {"INPUT": str(path), "SOURCE_CRS": "EPSG:32633", "PIXEL_SIZE": 20_000}
    choice = {"COLUMN_ORDER": ["", "XYZ", "YXZ", "PNEZD", "PENZD"].index(order)}
    assert choice in remedies("trendsurface", **given)
    done = run("trendsurface", **given, **choice, OUTPUT_RESIDUALS="TEMPORARY_OUTPUT")
    np.testing.assert_allclose(done.raster.values.ravel(), done.raster.centres[:, 0] / 1000, rtol=1e-6)
    assert done.layer("OUTPUT_RESIDUALS").featureCount() == done["POINTS_USED"] == 80


@pytest.mark.parametrize(
    ("header", "signs"),
    [
        ("Lon_W,Lat_N", (-1, 1)),
        ("West longitude,Latitude (°N)", (-1, 1)),
        ("LonW,LatN", (-1, 1)),
        ("Longitude (W),Latitude", (1, 1)),
        ("Longitude (E/W),Latitude (N/S)", (1, 1)),
    ],
)
def test_hemispheres_in_headers(header, signs, tmp_path):
    raster = of_table(write_table(tmp_path / "a.csv", f"{header},z", *(COLORADO * signs).T, TRUE)).raster
    np.testing.assert_allclose(raster.centres.mean(axis=0), (-104.5, 40.5), atol=0.2)


def test_the_forms_of_degrees():
    west = """47-50-55W|47d50'55"W|47d50m55sW|W47 50 55|47° 50' 55'' w|-47 50 55|0475055W|47:50:55 West"""
    np.testing.assert_allclose(as_numbers(west.split("|"), "lon", True), -(47 + 50 / 60 + 55 / 3600))
    assert as_numbers(["47°30'O", "4730.0S", "47°30'L"], "lon", True).tolist() == [-47.5, -47.5, 47.5]
    assert as_numbers(["13°30'O"], "Länge", True) == as_numbers(["13°30'O", "1°W"], "lon", True)[0] == 13.5
    assert np.isnan(as_numbers(["12-05-20", "47°61'W", "N47W"], "lon", True)).all()


def test_a_coordinate_that_cannot_be_read_is_shown(tmp_path):
    cells = [f"{-longitude:.3f} westish" for longitude in COLORADO[:, 0]]
    with pytest.raises(QgsProcessingException, match=f"'lon'.*{cells[0]}"):
        of_table(write_table(tmp_path / "a.csv", "lon,lat,z", cells, COLORADO[:, 1], TRUE))
    cells = [f"{-longitude:.3f}°O" for longitude in COLORADO[:, 0]]
    assert (
        "O is read as west"
        in of_table(write_table(tmp_path / "a.csv", "lon,lat,z", cells, COLORADO[:, 1], TRUE)).warnings
    )


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Скважина", "cp1251"),
        ("скважина", "koi8_r"),
        ("Γεώτρηση", "cp1253"),
        ("観測点", "cp932"),
        ("Großsee", "cp1252"),
    ],
)
def test_names_in_a_code_page(name, encoding, tmp_path):
    path = write_table(tmp_path / "a.csv", "name,x,y,z", [name] * 80, *STATIONS.T, TRUE, encoding=encoding)
    done = of_table(path, PIXEL_SIZE=50_000, OUTPUT_RESIDUALS="TEMPORARY_OUTPUT")
    assert columns(done.layer("OUTPUT_RESIDUALS"))["name"][0] == name and encoding in done.notes


def test_a_grid_is_read_as_its_cells(tmp_path):
    header = "NCOLS 3\nNROWS 2\nXLLCENTER 5\nYLLCENTER 5\nCELLSIZE 10\nNODATA_VALUE -9999\n"
    (tmp_path / "dem.asc").write_text(header + "155 165 -9999\n55 65 75\n")
    done = of_table(tmp_path / "dem.asc", PIXEL_SIZE=5, OUTPUT_RESIDUALS="TEMPORARY_OUTPUT")
    np.testing.assert_allclose(done.raster.values.ravel(), done.raster.centres @ (1, 10), atol=1e-3)
    assert columns(done.layer("OUTPUT_RESIDUALS"))["observed"].tolist() == [155, 165, 55, 65, 75]


@pytest.mark.parametrize(
    ("algorithm", "tolerance"), [("smoothsurface", 0.05), ("triangulation", 0.1), ("nearestneighbour", 0.5)]
)
def test_stations_all_over_the_globe(algorithm, tolerance, tmp_path):
    done = stations(algorithm, harmonic(GLOBE), GLOBE, **DEGREES, OUTPUT_SURFACE=tmp_path / "globe.lamina")
    assert done.raster.geotransform == (-180, 5, 0, 90, 0, -5) and done.raster.values.shape == (36, 72)
    assert np.sqrt(np.mean((done.raster.values.ravel() - harmonic(done.raster.centres)) ** 2)) < tolerance
    assert ("spline on the sphere" in done.notes) == (algorithm == "smoothsurface")
    again = run("rasterisesurface", SURFACE=done["OUTPUT_SURFACE"], DATA_TYPE=1)
    np.testing.assert_array_equal(again.raster.values, done.raster.values)


def test_the_globe_from_0_to_360_with_a_typo_and_a_mask_across_the_antimeridian():
    sites, values = np.column_stack([GLOBE[:, 0] % 360, GLOBE[:, 1]]), harmonic(GLOBE)
    values[3] *= 10
    done = stations("smoothsurface", values, sites, **DEGREES)
    assert done.raster.geotransform[0] == 0 and done["POINTS_SET_ASIDE"] == 1
    masked = stations(
        "smoothsurface", values, sites, **DEGREES, MASK=polygon_layer(box(150, 0, 210, 30), crs="EPSG:4326")
    )
    np.testing.assert_allclose(masked.raster.values, done.raster.values[12:18, 30:42])


@pytest.mark.parametrize("target", ["EPSG:3857", "EPSG:8857"])
def test_the_globe_on_a_world_map(target):
    raster = stations(values=harmonic(GLOBE), sites=GLOBE, crs="EPSG:4326", TARGET_CRS=target, PIXEL_SIZE=1e6).raster
    assert 34 <= raster.values.shape[1] <= 41 and raster.at([(5e5, 5e5)])[0] == pytest.approx(10, abs=0.2)


def test_what_the_globe_cannot_take():
    with pytest.raises(QgsProcessingException, match="ANISOTROPY"):
        stations(values=harmonic(GLOBE), sites=GLOBE, **DEGREES, ANISOTROPY_RATIO=2)
    with pytest.raises(QgsProcessingException, match=r"too widely spread.*'Smooth surface'"):
        stations("latticespline", harmonic(GLOBE), GLOBE, **DEGREES)


def test_a_coordinate_epoch_reaches_the_raster_and_the_saved_surface(tmp_path):
    crs = QgsCoordinateReferenceSystem("EPSG:9000")
    crs.setCoordinateEpoch(2021.25)
    layer = point_layer(COLORADO, z=TRUE)
    layer.setCrs(crs)
    done = of_table(layer, FIELD="z", OUTPUT_SURFACE=tmp_path / "a.lamina")
    for path in (done["OUTPUT"], run("rasterisesurface", SURFACE=done["OUTPUT_SURFACE"])["OUTPUT"]):
        assert gdal.Open(path).GetSpatialRef().GetCoordinateEpoch() == 2021.25
