"""What users bring, and the right result, for every algorithm that makes a surface."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from lamina.processing_provider.algorithms import all_algorithms
from lamina.processing_provider.surface_algorithm import SurfaceAlgorithm
from support.data import franke, random_sites
from support.layers import UTM, box, line_layer, make_layer, point_layer, polygon_layer
from support.plane import SITES, assert_plane, plane, transformed
from support.processing import Log, find_algorithm, run

ALL = sorted(each.algorithm_id for each in all_algorithms() if issubclass(each, SurfaceAlgorithm))
OF_POINTS = [name for name in ALL if name != "blendsections"]
SCATTERED = [name for name in OF_POINTS if name not in ("latticespline", "volumespline")]
WINDOWED = ["smoothsurface", "finitewindowspline", "naturalneighbourspline", "finiteelementspline"]
# These average the points, so on a plane they are off by up to its rise over one spacing, or two at the edge.
AVERAGING = {"nearestneighbour": 0.56, "inversedistance": 1.12}
# The multiquadric's basis holds constants but no planes.
PLANE_TOLERANCE = {"leastsquaresmultiquadric": 0.02, **AVERAGING}
# The choices that make these searches slow are not what is tested here.
QUICK = {
    "volumespline": {"METHOD": 1, "LEVELS": "5", "HEIGHT_FIELD": "h", "VERTICAL_SCALE": 1},
    "leastsquaresmultiquadric": {"KNOTS": 6},
}
INSIDE = {"EXTENT": "0,100,0,100", "PIXEL_SIZE": 10}
WAVES = franke(SITES / 100)


def each(names):
    return pytest.mark.parametrize("name", names)


def takes(name, parameter):
    return find_algorithm(name).parameterDefinition(parameter) is not None


def heights(count):
    return np.arange(count) * 7 % 11


def fit(name, sites=SITES, values=None, crs=UTM, **parameters):
    """``name`` on those data, in the form that it takes. Sections are the rows and columns of a lattice."""
    values = plane(sites) if values is None else values
    if "INPUT" in parameters:
        pass
    elif name == "blendsections":
        net = np.column_stack([sites, values]).reshape(6, 6, 3)
        parameters["INPUT"] = line_layer([*net, *net.swapaxes(0, 1)], crs)
    else:
        parameters["INPUT"] = point_layer(sites, crs, z=values, h=heights(len(sites)))
    return run(name, **{"FIELD": "z", "DATA_TYPE": 1, **QUICK.get(name, {}), **parameters})


def assert_the_plane(name, done):
    assert_plane(done, PLANE_TOLERANCE.get(name, 1e-5))


def interpolating(name):
    return {"SMOOTHING": 0} if takes(name, "SMOOTHING") else {}


@each(OF_POINTS)
def test_gaps_and_numbers_in_text(name):
    texts = [f" {value:.4f}".replace(".", ",") for value in plane(SITES)] + [None, "", "NA", "NaN", "inf", "12"]
    places = [f"POINT({x} {y})" for x, y in SITES] + ["POINT(50 50)"] * 5 + [None]
    done = fit(name, INPUT=make_layer("Point", places, z=texts, h=heights(42)), **INSIDE)
    assert (done["POINTS_USED"], done["POINTS_SKIPPED"]) == (36, 6)
    assert "37, 38, 39, 40, 41, 42" in done.warnings
    assert_the_plane(name, done)


@each(OF_POINTS)
def test_a_text_file_as_input(name, tmp_path):
    rows = (f"{x};{y};{z};{h}".replace(".", ",") for (x, y), z, h in zip(SITES, plane(SITES), heights(36)))
    (tmp_path / "points.csv").write_text("\r\n".join(["Survey", "", "EASTING;Northing ;Z;h", *rows]), "utf-16")
    done = fit(name, INPUT=tmp_path / "points.csv", OUTPUT_RESIDUALS="TEMPORARY_OUTPUT", **INSIDE)
    assert_the_plane(name, done)
    rows = list(done.layer("OUTPUT_RESIDUALS").getFeatures())
    np.testing.assert_allclose([row["observed"] for row in rows], plane(SITES))


@each(OF_POINTS)
def test_repeated_sites(name):
    sites = np.vstack([SITES, SITES[:3], SITES[14:16] + 1e-10])
    layer = point_layer(sites, z=plane(sites), h=heights(36)[np.r_[:36, :3, 14:16]])
    done = fit(name, INPUT=layer, **INSIDE, **interpolating(name))
    assert_the_plane(name, done)
    assert "merged" in done.notes or not interpolating(name)


@each(ALL)
def test_centimetres_far_from_the_origin(name):
    def values(x, y):
        extent = f"{x},{x + 1},{y},{y + 1}"
        return fit(name, SITES / 100 + (x, y), WAVES, EXTENT=extent, PIXEL_SIZE=0.125).raster.values

    np.testing.assert_allclose(values(4_500_000, 5_800_000), values(0, 0), atol=1e-4)


@each(OF_POINTS)
def test_too_few_or_collinear_points(name, tmp_path):
    line = np.outer(np.arange(9.0), (3, 4))
    for sites, cause in (
        (line[:0], "has no points"),
        (line[:1], "Too few|one height"),
        (line[:2], "Too few"),
        (line * 0, "one (place|line)"),
        (line, "one (line|plane)"),
    ):
        with pytest.raises(QgsProcessingException, match=cause):
            fit(name, sites, OUTPUT=tmp_path / "out.tif")
    assert not list(tmp_path.iterdir())


@each(ALL)
def test_equal_values(name):
    done = fit(name, values=np.full(36, 7.25), **INSIDE)
    np.testing.assert_allclose(done.raster.values, 7.25, atol=1e-8)
    assert "beyond the data" not in done.warnings


@each(OF_POINTS)
def test_row_order_of_a_grid_and_of_two_transects(name):
    transects = np.column_stack([np.tile(np.linspace(0, 100, 25), 2), np.repeat([0.0, 1000], 25)])
    for sites in (SITES, transects):
        grid = {"EXTENT": f"0,100,0,{sites.max()}", "PIXEL_SIZE": 20}
        grid.update({"MESH_SIZE": 10} if name == "finiteelementspline" else {})
        columns = {"z": np.sin(sites[:, 0] / 20) + np.cos(sites[:, 1] / 30), "h": heights(len(sites))}
        first, second = (
            fit(name, INPUT=point_layer(sites[rows], **{key: it[rows] for key, it in columns.items()}), **grid)
            for rows in (np.arange(len(sites)), np.random.default_rng(0).permutation(len(sites)))
        )
        assert np.isfinite(first.raster.values).all()
        np.testing.assert_allclose(first.raster.values, second.raster.values, atol=1e-6)


@each(ALL)
@pytest.mark.parametrize(("west", "south", "wrap"), [(10, 60, 0), (179.95, -17, 180), (245, 25, 0)])
def test_degrees_are_as_if_projected_first(name, west, south, wrap):
    degrees = SITES / 1000 + (west, south)
    local = f"+proj=tmerc +lon_0={west + 0.05} +lat_0={south + 0.05} +datum=WGS84"

    def slope(points):
        return plane(transformed(points, "EPSG:4326", local) / 100)

    written = degrees - (360, 0) * (degrees[:, :1] > wrap) * bool(wrap)
    done = fit(name, written, slope(degrees), "EPSG:4326", PIXEL_SIZE=0.01)
    assert done.raster.crs.authid() == "EPSG:4326" and max(done.raster.values.shape) < 14
    inner = (np.abs(done.raster.centres - degrees.mean(axis=0)) < 0.05).all(axis=1)
    assert inner.sum() >= 81
    error = done.raster.values.ravel()[inner] - slope(done.raster.centres[inner])
    assert np.abs(error).max() < PLANE_TOLERANCE.get(name, 1e-4)


@each(SCATTERED)
def test_data_too_wide_for_one_projection_have_no_seam(name):
    sites = (random_sites(60) - 0.5) * (360, 170)
    values = fit(name, sites, np.sin(np.radians(sites[:, 1])), "EPSG:4326", EXTENT="-185,185,-45,45", PIXEL_SIZE=10)
    np.testing.assert_allclose(values.raster.values[:, 0], values.raster.values[:, -1], atol=1e-6)


@each(ALL)
def test_points_mask_and_extent_in_three_crss(name):
    origin = np.array([600_000, 5_000_000])
    ring = transformed(np.array(box(-1, -1, 101, 101)[0]) + origin, UTM, "EPSG:4326")
    (left, bottom), (right, top) = transformed(origin + np.array([(20, 20), (80, 80)]), UTM, "EPSG:3857")
    extent = f"{left},{right},{bottom},{top} [EPSG:3857]"
    mask = polygon_layer([ring], crs="EPSG:4326")
    raster = fit(name, SITES + origin, plane(SITES), MASK=mask, EXTENT=extent, PIXEL_SIZE=10).raster
    assert 6 <= min(raster.values.shape) <= max(raster.values.shape) <= 7
    tolerance = PLANE_TOLERANCE.get(name, 1e-5)
    np.testing.assert_allclose(raster.values.ravel(), plane(raster.centres - origin), atol=tolerance)


@each(ALL)
def test_a_mask_that_misses_the_points(name):
    cause = f"points cover x 0 .. 100, y 0 .. 100 in {UTM}.*mask covers x 500 .. 600, y 0 .. 9 in EPSG:3857"
    with pytest.raises(QgsProcessingException, match=cause):
        fit(name, MASK=polygon_layer(box(500, 0, 600, 9), crs="EPSG:3857"))


@each(ALL)
def test_an_untidy_mask_with_an_empty_part_and_sparse_ones(name):
    mask = make_layer(
        "MultiSurfaceZ",
        [
            "POLYGON Z((-5 -5 1,30 -5 2,30 -5 2,30 65 3,-5 65 4,-5 -5 1), (4 4 0,16 4 0,16 16 0,4 16 0,4 4 0))",
            "POLYGON((30 -5, 105 -5, 105 65, 30 65, 30 -5))",
            "POLYGON((50 0, 90 50, 90 0, 50 50, 50 0))",
            "CURVEPOLYGON(CIRCULARSTRING(11 80, 29 80, 11 80))",
            "POLYGON((52 72, 88 72, 88 88, 52 88, 52 72))",
            "POLYGON((2 91, 18 91, 18 99, 2 99, 2 91))",
        ],
    )
    done = fit(name, MASK=mask, EXTENT="0,100,0,100", PIXEL_SIZE=2)
    assert "no points" in done.warnings and "1 of 4" in done.warnings
    hole, gap, empty, alone, pair = done.raster.at([(9, 9), (41, 81), (9, 95), (21, 81), (71, 81)])
    assert np.isnan([hole, gap]).all() and np.isnan(empty) == (name in WINDOWED)
    np.testing.assert_allclose([alone, pair], plane(np.array([(21, 81), (71, 81)])), atol=AVERAGING.get(name, 0.1))
    body = np.array([(29, 31), (31, 31), (71, 25), (99, 63)])
    np.testing.assert_allclose(done.raster.at(body), plane(body), atol=PLANE_TOLERANCE.get(name, 1e-4))


@each(OF_POINTS)
def test_multipoints_and_a_missing_z(name):
    parts = np.column_stack([SITES, heights(36) if name == "volumespline" else plane(SITES)]).reshape(-1, 3, 3)
    places = [f"MULTIPOINT Z({','.join(f'({x} {y} {z})' for x, y, z in part)})" for part in parts]
    # A volume takes its heights from Z, and one value for each multipoint.
    as_z = {"HEIGHT_FIELD": None} if name == "volumespline" else {"FIELD": None}
    done = fit(name, INPUT=make_layer("MultiPointZ", places, z=np.ones(12)), **INSIDE, **as_z)
    assert done["POINTS_USED"] == 36
    if name != "volumespline":
        assert_the_plane(name, done)
    with pytest.raises(QgsProcessingException, match="'points' has no Z"):
        fit(name, **as_z)


@each(ALL)
def test_exact_cells_in_another_format(name, tmp_path):
    done = fit(name, SITES - 1, EXTENT="0,10.05,0,7.03", PIXEL_SIZE=0.1, OUTPUT=tmp_path / "é b.asc", DATA_TYPE=0)
    np.testing.assert_allclose(done.raster.geotransform, (0, 0.1, 0, 7.03, 0, -0.1), atol=1e-9)
    assert (done.raster.values.shape, done.raster.driver, done.raster.crs.authid()) == ((71, 101), "AAIGrid", UTM)
    assert_the_plane(name, done)


@each(ALL)
def test_a_raster_past_the_limit(name):
    with pytest.raises(QgsProcessingException, match="past the limit of 2,000,000,000"):
        fit(name, EXTENT="0,22000,0,45000", PIXEL_SIZE=0.5)


@each(SCATTERED)
def test_a_wild_surface_is_never_silent(name):
    sites = np.vstack([SITES, (40.2, 40)])
    for values in (100.0 * (sites[:, 0] > 40.1), 100.0 * (np.arange(37) == 36)):
        done = fit(name, sites, values, PIXEL_SIZE=4, **interpolating(name))
        is_wild = np.nanmax(np.abs(done.raster.values - 50)) > 75
        assert ("far beyond the data's 0 to 100" in done.warnings) == is_wild
        assert is_wild or name != "thinplatespline"


@each(OF_POINTS)
def test_a_sentinel_is_named(name):
    assert "-9999 at features 8," in fit(name, values=np.where(np.arange(36) == 7, -9999, WAVES), **INSIDE).warnings


@each(ALL)
def test_cancel_leaves_the_earlier_file(name, tmp_path):
    (tmp_path / "out.tif").write_text("earlier")
    for percentage in (16, 80):
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            fit(name, OUTPUT=tmp_path / "out.tif", log=Log(cancel_at=percentage), **INSIDE)
        assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


@each([name for name in SCATTERED if name not in AVERAGING])
def test_a_cluster_among_sparse_points_leaves_no_seam(name):
    sites = np.vstack([random_sites(30), 0.45 + 0.1 * random_sites(1000, seed=1)])
    mesh = {"MESH_SIZE": 1} if name == "finiteelementspline" else {}
    done = fit(name, 100 * sites, franke(sites), EXTENT="25,75,50,50.05", PIXEL_SIZE=0.05, **mesh)
    slopes = np.diff(done.raster.values[0]) / 0.05
    # Franke's function is about 0.02 steep here, so a seam would be a jump of that order.
    assert np.abs(np.diff(slopes)).max() < 0.004


@each(SCATTERED)
def test_awkward_lines(name):
    ring = [(20, 20), (80, 20), (80, 80), (20, 80), (20, 20)]
    paths = [np.array(path, float) for path in (ring, [(0, 50), (100, 50)], [(80, 80), (100, 95)], [(5, 5), (5, 5)])]
    lines = line_layer([np.column_stack([path, plane(path)]) for path in paths])
    assert_the_plane(name, fit(name, LINES=lines, **INSIDE))
    with pytest.raises(QgsProcessingException, match="'contours' has no Z"):
        fit(name, LINES=line_layer(paths, name="contours"))


@each(["finiteelementspline", "naturalneighbourspline", "thinplatespline", "triangulation"])
def test_a_long_narrow_river_is_resolved_across_its_width(name):
    """A tenth of a real length, to be quick. ``test_masks`` has the whole, for 'Smooth surface'."""
    turn = np.array([(1, 1), (-1, 1)]) / np.sqrt(2)
    along, across = (axis.ravel() for axis in np.meshgrid(np.arange(0, 1201, 10.0), np.arange(-30, 31, 10.0)))
    banks = polygon_layer([np.array(box(-1, -31, 1201, 31)[0]) @ turn])
    sites = np.column_stack([along, across]) @ turn
    raster = fit(name, sites, 5 - (across / 15) ** 2 + np.sin(along / 200), MASK=banks, PIXEL_SIZE=5).raster
    along, across = (raster.centres @ turn.T).T
    error = raster.values.ravel() - (5 - (across / 15) ** 2 + np.sin(along / 200))
    assert np.sqrt(np.nanmean(error**2)) < 0.1


@each(OF_POINTS)
def test_names_stay_text(name, tmp_path):
    field = "=<script>alert('\"{0}%s')</script>"
    layer = point_layer(SITES, name=field, **{field: plane(SITES), "h": heights(36)})
    done = fit(name, INPUT=layer, FIELD=field, OUTPUT_REPORT=tmp_path / "report.html", **INSIDE)
    assert done.raster.names[0].startswith(field)
    report = (tmp_path / "report.html").read_text("utf-8")
    assert "&lt;script&gt;" in report and "<script>" not in report


@each(["comparemethods", "profilecurve", "samplesurface", "suggestwindow"])
def test_the_other_algorithms_read_tables_and_keep_their_input(name, tmp_path):
    rows = (f"{x}\t{y}\t{z}".replace(".", ",") for (x, y), z in zip(SITES, plane(SITES)))
    path = tmp_path / "points.csv"
    path.write_text("\n".join(["Survey", "X\tY\tZ", *rows, "NA\t5\t1"]), "utf-16")
    saved = fit("trendsurface", OUTPUT_SURFACE="TEMPORARY_OUTPUT", **INSIDE)["OUTPUT_SURFACE"]
    given = {"INPUT": path, "LINE": line_layer([[(0, 20), (100, 20)]]), "SURFACE": saved, "METHODS": [1], "FOLDS": 2}
    assert fit(name, OUTPUT=tmp_path / "out.gpkg", **given).layer("OUTPUT").featureCount() > 0
    before = path.read_bytes()
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        fit(name, OUTPUT=path, **given)
    assert path.read_bytes() == before
