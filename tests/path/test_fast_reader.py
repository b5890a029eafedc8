"""The fast reader gives exactly the rows of the ordinary one, or steps aside."""

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from lamina.processing_provider.reading import points
from lamina.processing_provider.reading.features import open_source, read_point_features
from lamina.processing_provider.run.invocation import Invocation
from lamina.processing_provider.writing.layers import make_fields
from support.layers import make_layer
from support.processing import Log, find_algorithm

pytestmark = pytest.mark.skipif(not hasattr(ogr.Layer, "GetArrowStream"), reason="It needs GDAL 3.6")

FORMATS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".fgb": "FlatGeobuf", ".geojson": "GeoJSON"}
FIELDS = {"label": ogr.OFTString, "z": ogr.OFTReal, "unused": ogr.OFTReal, "n": ogr.OFTInteger, "big": ogr.OFTInteger64}
COUNT = 100


def write(path, kind="POINT", gaps=False, name="points"):
    """Past the first features, which are compared in every run, ``gaps`` brings NULLs and missing geometries."""
    random = np.random.default_rng(0)
    width = 2 + len(kind.partition(" ")[2])
    driver = ogr.GetDriverByName(FORMATS[path.suffix])
    dataset = ogr.Open(str(path), 1) if path.exists() else driver.CreateDataSource(str(path))
    geometry_type = ogr.CreateGeometryFromWkt(f"{kind} EMPTY").GetGeometryType()
    layer = dataset.CreateLayer(name, None, geometry_type, ["SPATIAL_INDEX=NO"] * (path.suffix == ".fgb"))
    for field, field_type in FIELDS.items():
        layer.CreateField(ogr.FieldDefn(field, field_type))
    for row in range(COUNT):
        feature = ogr.Feature(layer.GetLayerDefn())
        late = gaps and row > 40
        vertices = random.random((1 + row % 3 * (late and "MULTI" in kind), width)) + len(name)
        if not (late and row % 7 == 0):
            text = ",".join(" ".join(map(str, vertex)) for vertex in vertices)
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"{kind} ({text})"))
        if not (late and row % 5 == 0):
            for field, value in zip(FIELDS, [f"{row},5", random.normal(), 1.0, row, 2**40 + row]):
                feature[field] = value
        layer.CreateFeature(feature)
    if gaps and path.suffix in (".gpkg", ".shp"):
        layer.DeleteFeature(50)
    return str(path)


@pytest.fixture
def reads_fast(monkeypatch):
    """Checks that a source gives the ordinary rows, and tells whether they came the fast way."""
    monkeypatch.setattr(points, "FEW_FEATURES", 0)

    def check(given, columns=("z", "big", "n")):
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        call = Invocation(find_algorithm("trendsurface"), {"INPUT": given}, context, Log())
        expected, slow_reads = read_point_features(open_source(call, "INPUT"), columns), []
        monkeypatch.setattr(points, "read_point_features", lambda *_: slow_reads.append(1) or expected)
        table = points.read_points(call, "INPUT", columns)
        np.testing.assert_array_equal(table.ids, expected.ids)
        np.testing.assert_array_equal(table.places, expected.places)
        np.testing.assert_equal(table.columns, expected.columns)
        return not slow_reads

    yield check
    QgsProject.instance().removeAllMapLayers()


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("kind", ["POINT", "POINT Z", "POINT M", "POINT ZM", "MULTIPOINT", "MULTIPOINT Z"])
@pytest.mark.parametrize("gaps", [False, True])
def test_same_rows(tmp_path, reads_fast, suffix, kind, gaps):
    path = write(tmp_path / f"points{suffix}", kind, gaps)
    # Seen under GDAL 3.10. Under 3.6 such a file is read fast.
    steps_aside = gaps and suffix == ".fgb" and int(gdal.VersionInfo()) >= 3_07_0000
    assert reads_fast(path, ["z", "big", "n", *[""] * ("Z" in kind)]) or steps_aside


def test_the_named_layer_is_read(tmp_path, reads_fast):
    write(tmp_path / "both.gpkg", name="first")
    path = write(tmp_path / "both.gpkg", name="the second")
    assert all(reads_fast(path + suffix) for suffix in ("", "|layername=the second", "|layerid=1"))


def test_several_batches(tmp_path, reads_fast):
    path = write(tmp_path / "points.gpkg")
    many = "SELECT a.geom, a.z + b.z * c.n AS z FROM points a, points b, points c WHERE c.n < 7"
    gdal.VectorTranslate(
        str(tmp_path / "many.gpkg"), path, SQLStatement=many, layerCreationOptions=["SPATIAL_INDEX=NO"]
    )
    assert reads_fast(str(tmp_path / "many.gpkg"), ["z"])


@pytest.mark.parametrize("suffix", FORMATS)
def test_steps_aside_where_the_source_is_not_the_file(tmp_path, reads_fast, suffix):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(write(tmp_path / f"points{suffix}")))
    assert not reads_fast(layer, ["label"])

    layer.selectByIds(list(range(1, 60)))
    assert reads_fast(QgsProcessingFeatureSourceDefinition(layer.id(), False))
    assert not reads_fast(QgsProcessingFeatureSourceDefinition(layer.id(), True))
    assert not reads_fast(QgsProcessingFeatureSourceDefinition(layer.id(), False, 50))

    layer.setSubsetString("n < 70")
    assert not reads_fast(layer)
    layer.setSubsetString("")

    layer.addExpressionField("z * 2", make_fields({"twice": float}).at(0))
    other = QgsProject.instance().addMapLayer(make_layer("None", [None] * 2, key=[1, 80], extra=[5, 6]))
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(other)
    join.setJoinFieldName("key")
    join.setTargetFieldName("n")
    assert layer.addJoin(join)
    assert reads_fast(layer)
    assert not reads_fast(layer, ["twice"])
    assert not reads_fast(layer, ["layer_extra"])

    if layer.startEditing():
        layer.changeAttributeValue(90, layer.fields().indexOf("z"), 7.0)
        assert not reads_fast(layer)
        layer.rollBack()


def test_saved_edits_are_seen(tmp_path, reads_fast):
    layer = QgsVectorLayer(write(tmp_path / "points.gpkg"))
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt("POINT(1 2)"))
    assert layer.startEditing() and layer.addFeature(feature) and layer.changeAttributeValue(90, 2, 7.0)
    assert layer.commitChanges()
    assert reads_fast(layer)
