"""Every method and surface takes what NumPy users pass, and refuses what it cannot read."""

import dataclasses
from enum import Enum
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest

from lamina.core_ext import InputError, Kriging, Samples, SmoothSurface, Triangulation, Window
from lamina.core_ext.methods import all_methods
from lamina.core_ext.methods.triangulation import Element
from support.data import franke, lattice

METHODS = [method for method in all_methods() if method.takes_scattered_points]
SITES = np.round(lattice(6, 0, 100))
VALUES = np.round(100 * franke(SITES / 100))
POINTS = np.array([(10, 30), (55, 45), (70, 90), (35, 5)])
TRIANGLE = {"type": "Polygon", "coordinates": [[(-10, -10), (250, -10), (-10, 250), (-10, -10)]]}

each_method = pytest.mark.parametrize("method", METHODS, ids=lambda method: method.__name__)


def in_dimension(method, points):
    return points if 2 in method.dimensions else np.column_stack([points, points.sum(axis=1) % 60])


@cache
def fitted(method):
    settings = {"smoothing": 1, "mesh_size": 25} if 2 not in method.dimensions else {}
    return method(**settings).fit(Samples(in_dimension(method, SITES).astype(int).tolist(), VALUES.astype(int)))


@each_method
def test_points_may_be_lists_integers_or_in_any_order(method):
    surface, points = fitted(method), in_dimension(method, POINTS)
    forms = [
        points.tolist(),
        points,
        np.asfortranarray(points, float),
        points.astype(">f4"),
        points.repeat(2, 1)[:, ::2],
    ]
    for evaluate in (surface.values, surface.gradients, surface.hessians):
        expected = evaluate(points.astype(float))
        assert np.isfinite(expected).all()
        for form in forms:
            np.testing.assert_array_equal(evaluate(form), expected)
        assert evaluate(points[:0]).shape == (0, *expected.shape[1:])


@each_method
def test_masked_and_missing_points_give_masked_and_missing_results(method):
    surface, points = fitted(method), in_dimension(method, POINTS)
    masked = np.ma.masked_equal(points, 45)
    gradients = surface.gradients(masked)
    assert gradients.mask.all(axis=1).tolist() == [False, True, False, False]
    np.testing.assert_allclose(gradients[[0, 2, 3]], surface.gradients(points[[0, 2, 3]]), atol=1e-9)
    assert np.isnan(surface.values(masked.astype(float).filled(np.nan))).tolist() == [False, True, False, False]
    assert np.isnan(surface.values(np.full_like(points, np.inf, float))).all()


@each_method
def test_points_of_a_wrong_shape_are_refused(method):
    points = in_dimension(method, POINTS)
    for wrong in (points.T, points[0], points[:, 1:], np.column_stack([points, points[:, 0]]), points[None]):
        with pytest.raises(InputError, match="shape"):
            fitted(method).values(wrong)
    with pytest.raises(InputError, match="real numbers"):
        fitted(method).values([(1, 2), (3,)])


@pytest.mark.parametrize("method", all_methods(), ids=lambda method: method.__name__)
def test_every_choice_may_be_named_and_an_unknown_name_is_refused(method):
    plain = method() if method.takes_scattered_points else method((2, 2))
    for field in dataclasses.fields(method):
        if isinstance(field.default, Enum):
            name = field.default.name.title().replace("_", "-")
            assert getattr(dataclasses.replace(plain, **{field.name: name}), field.name) is field.default
            for wrong in ("no such choice", 1):
                with pytest.raises(InputError, match=f"{field.name}.*'{field.default.name.lower()}'"):
                    dataclasses.replace(plain, **{field.name: wrong})


def test_settings_are_converted_or_refused():
    assert Triangulation(element="linear") == Triangulation(Element.LINEAR)
    assert type(Kriging(neighbours=np.float64(20)).neighbours) is int
    with pytest.raises(InputError, match="'neighbours' must be a whole number"):
        Kriging(neighbours=2.5)
    with pytest.raises(InputError, match="'smoothing' must be a number"):
        SmoothSurface("automatic")
    with pytest.raises(InputError, match="Samples"):
        Kriging().fit(SITES, VALUES)


def test_masked_rows_are_left_out():
    values, sites = np.ma.masked_array(VALUES.copy()), np.ma.masked_array(SITES.copy())
    values[3], sites[7, 1] = 1e30, np.nan
    values[3] = sites[7, 1] = np.ma.masked
    samples = Samples(sites, values, covariates=np.arange(len(VALUES)))
    np.testing.assert_array_equal(samples.values, np.delete(VALUES, [3, 7]))
    np.testing.assert_array_equal(samples.covariates[:, 0], np.delete(np.arange(len(VALUES)), [3, 7]))


def test_pandas_columns():
    pandas = pytest.importorskip("pandas")
    table = pandas.DataFrame({"x": SITES[:, 0], "y": SITES[:, 1], "z": pandas.array(VALUES, "Int64")}).iloc[::-1]
    surface = Triangulation().fit(Samples(table[["x", "y"]], table["z"]))
    np.testing.assert_allclose(surface.values(table[["x", "y"]]), VALUES[::-1], atol=1e-9)
    table.loc[0, "z"] = pandas.NA
    with pytest.raises(InputError, match="NaN"):
        Samples(table[["x", "y"]], table["z"])


def test_a_window_may_be_anything_with_a_geo_interface():
    samples, method = Samples(SITES, VALUES), SmoothSurface(smoothing=1, mesh_size=30)
    expected = method.fit(samples, Window.from_polygons([TRIANGLE["coordinates"]])).values(POINTS)
    collection = {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": TRIANGLE}]}
    shape = SimpleNamespace(__geo_interface__=collection)
    for surface in (method.fit(samples, shape), *method.fit_many([samples], window=[TRIANGLE])):
        np.testing.assert_allclose(surface.values(POINTS), expected)
    with pytest.raises(InputError, match="holds a Point"):
        method.fit(samples, {"type": "Point", "coordinates": (0, 0)})
    with pytest.raises(InputError, match="from_polygons"):
        method.fit(samples, SITES)


def box(left, bottom, right, top):
    return [[(left, bottom), (right, bottom), (right, top), (left, top)]]


@pytest.mark.parametrize(
    ("other", "area"),
    [(box(10, 0, 20, 4), 140), (box(9, 9, 12, 12), 108), (box(2, 2, 3, 3), 100), (box(0, 0, 10, 10), 100)],
    ids=["shared edge", "corners overlap", "nested", "twice"],
)
def test_polygons_that_meet_are_dissolved_or_refused(other, area):
    geometry = {"type": "MultiPolygon", "coordinates": [box(0, 0, 10, 10), other]}
    try:
        window = Window.from_geometry(geometry)
    except InputError as error:
        assert "install Shapely" in str(error)
    else:
        assert (window.area, len(window.rings)) == (area, 1)


def test_polygons_that_touch_at_a_corner_are_valid():
    assert Window.from_geometry({"type": "MultiPolygon", "coordinates": [box(0, 0, 1, 1), box(1, 1, 2, 2)]}).area == 2
