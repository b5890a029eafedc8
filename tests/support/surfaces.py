"""A small saved surface of every method, and the files of every format version, which must stay readable."""

import re
import runpy
from dataclasses import replace
from pathlib import Path

import numpy as np

from lamina.core_ext import Samples, Window
from lamina.core_ext.data.transform import Transform
from lamina.core_ext.geometry.cut_cells import Walls
from lamina.core_ext.methods import all_methods
from lamina.core_ext.methods.sections.method import BlendSections
from lamina.core_ext.methods.smooth_surface import SmoothSurface
from lamina.core_ext.methods.smooth_surface.space.domain import Domain
from lamina.core_ext.methods.smooth_surface.space.hierarchy import Space
from lamina.core_ext.methods.smooth_surface.space.refinement import Rule, Tally, refine
from lamina.core_ext.methods.smooth_surface.tiles.layer import Layer, Tile
from lamina.core_ext.methods.sphere.method import OnSphere
from lamina.core_ext.methods.trend_surface import TrendSurface
from lamina.core_ext.model.anisotropy import Anisotropy
from lamina.core_ext.model.continued import ContinuedSurface
from lamina.core_ext.model.fitted_field import FittedField
from lamina.core_ext.recipe import Recipe
from lamina.core_ext.surface_file import VERSION, SavedGrid, SavedSurface
from support.data import franke, random_sites

TESTS = Path(__file__).resolve().parent.parent
#: A folder for each version of the format. New files go in the last.
ALL_FIXTURES = TESTS / "fixtures" / "surfaces"
FIXTURES = ALL_FIXTURES / f"v{VERSION}"
MASK = Window.from_polygons([[[(-0.05, -0.05), (1.05, -0.05), (1.05, 1.05), (0.5, 1.2), (-0.05, 1.05)]]])
GRID = SavedGrid("", (-0.05, 0.05, 0.0, 1.2, 0.0, -0.05), 22, 25, MASK.vertices)
PROBES = 0.25 + 0.5 * random_sites(6, seed=3)


def makers():
    """A function that fits each surface, by the name of its file."""
    cases = runpy.run_path(str(TESTS / "contract" / "test_contract.py"))["all_cases"]()
    found = {_slug(case.name): lambda case=case: _fit(case.method, case.sites()) for case in cases}
    for method in all_methods():
        if 3 in method.dimensions:
            sites = np.random.default_rng(0).random((60, 3))
            found[_slug(f"{method.__name__} in 3d")] = lambda method=method, sites=sites: _fit(method(), sites)
    faulted = SmoothSurface(barriers=(np.array([(0.45, -0.2), (0.55, 0.6)]),), boundary_value=0.1, lower_bound=0.0)
    found["smooth_surface_with_constraints"] = lambda: _fit(faulted, random_sites(120))
    found["smooth_surface_in_parts"] = _in_parts
    found["smooth_surface_with_a_tile"] = _with_a_tile
    along = np.column_stack([np.tile(np.linspace(0, 1, 9), 3), np.repeat([0, 0.5, 1], 9)])
    found["blended_sections"] = lambda: _fit(BlendSections((9,) * 6), np.vstack([along, along[:, ::-1]]))
    sites = random_sites(40)
    east, globe = sites[:, 0], (sites - 0.5) * (360, 170)
    for name, (recipe, samples) in {
        "directions": (Recipe(TrendSurface(2), value_kind="direction"), Samples(sites, (90 * east - 30) % 360)),
        "classes": (Recipe(TrendSurface(2), value_kind="class"), Samples(sites, np.round(2 * east))),
        "kept_sign": (Recipe(TrendSurface(1), keep_sign="always"), Samples(sites, np.maximum(east - 0.7, 0))),
        "sphere": (Recipe(OnSphere(SmoothSurface())), Samples(globe, franke(sites))),
        "charts": (Recipe(OnSphere(TrendSurface(2))), Samples(globe, franke(sites))),
    }.items():
        found[name] = lambda recipe=recipe, samples=samples: SavedSurface((recipe.fit(samples),))
    return {**found, "wrappers": _wrappers}


def probe(saved):
    """Values, gradients and Hessians at a few points, as one list."""
    points = PROBES if saved.levels is None else np.column_stack([PROBES, np.full(len(PROBES), saved.levels[0])])
    covariates = [np.ones((len(points), len(saved.covariates), *[2] * order)) for order in range(3)]
    (fitted,) = saved.fields
    parts = (
        fitted.values(points, covariates[0]),
        fitted.gradients(points, covariates),
        fitted.hessians(points, covariates),
    )
    return np.concatenate([part.ravel() for part in parts])


def _fit(method, sites):
    if hasattr(method, "mesh_size"):
        # A coarse mesh keeps the file small.
        method = replace(method, mesh_size=0.07 if method.interpolates else 0.2)
    values = franke(sites) + sites[:, 2:].sum(axis=1) + np.random.default_rng(1).normal(0, 0.03, len(sites))
    levels = (0.5,) if sites.shape[1] == 3 else None
    return SavedSurface((Recipe(method).fit(Samples(sites, values), MASK),), MASK, grid=GRID, levels=levels)


def _in_parts():
    window = Window.from_polygons([Window.rectangle((left, 0), (left + 0.49, 1)).rings for left in (0, 0.51)])
    sites = random_sites(120)
    return SavedSurface((Recipe(SmoothSurface(mesh_size=0.2)).fit(Samples(sites, franke(sites)), window),), window)


def _with_a_tile():
    """A real fit in tiles fills megabytes, so one refined tile is laid over a small fit by hand."""
    saved, domain = _fit(SmoothSurface(), random_sites(60)), Domain(MASK, Walls.of(MASK))
    box = domain.box(0.2)
    space = Space(domain, refine(box, Tally.of_points(box, 1, PROBES[:1], np.ones(1)), Rule(1, 0), np.inf))
    coefficients = space.basis.extended(franke(box.corners[0] + 0.2 * space.centres))
    tile = Tile(0, 0, space.pieces, space.basis.splines, coefficients, np.ones(len(coefficients), np.float32))
    surface = replace(saved.fields[0].surface, layers=(Layer(np.zeros(2), 0.6, 0.1, (tile,)),))
    return replace(saved, fields=(replace(saved.fields[0], surface=surface),))


def _wrappers():
    sites, covariates = random_sites(40), random_sites(40, seed=1)[:, :1]
    samples = Samples(sites, np.exp(franke(sites) + covariates[:, 0]), covariates=covariates)
    inner = Recipe(TrendSurface(3), Transform.LOG, Anisotropy(2.0, 30.0)).fit(samples).surface
    continued = ContinuedSurface(inner.diagnostics, inner, np.zeros(2), np.ones(2), 0.1)
    return SavedSurface((FittedField("zinc", continued, Transform.LOG),), covariates=("distance.tif",))


def _slug(name):
    return re.sub(r"[^a-z0-9]+", "_", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower()).strip("_")
