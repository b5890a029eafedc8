"""The mesh of the final fit, once the settings are known: one system if that is small enough, and else tiles."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ....messages import tr
from ....numerics.arrays import Flags, Floats
from ....runtime.errors import LimitError
from ....runtime.memory import require_memory
from ..space.domain import Domain
from ..space.refinement import Layout, Rule, Tally, refine
from ..system.penalty import Settings
from ..tiles.jobs import STEP
from .patches import CROWD, coarsest_size, rule_for_few
from .tuning import Tuner

# A uniform mesh of a given size: the most unknowns, and the memory of each, as measured.
MAX_UNKNOWNS, BYTES_PER_UNKNOWN = 4_000_000, 3800
MAX_CELLS_ACROSS = 1 << 22
# One system takes up to this many cells, which is about 130 MB, and is considered for up to this many points.
SINGLE_CELLS, SINGLE_POINTS = 36_000, 100_000
# A refined mesh is made uniform if that takes no more cells than this.
UNIFORM_CELLS = 20_000
# Under tiles, the coarse spline has at most this many cells. With covariates it must also find their coefficients.
BASE_CELLS = 16_000
# A cell is halved only if, at the finest wavelength that it shows, the data's signal is this share of their noise.
# Few points can afford a mesh that follows the continuous solution more closely.
LEAST_SIGNAL, LEAST_SIGNAL_IF_SMALL = 0.05, 0.005
# Tiles aim for cells this many times the spacing of the points. A cell with this many points is halved, if such
# cells hold this share of a tile's points: in evenly scattered data, a few percent do by chance.
TILE_CELL, TILE_CROWD, TILE_SHARE = 1.2, 5, 0.1
# Cells that suit most of a large survey are halved only for this many points: a dense site, not a slow boat.
DENSE_CROWD = 15
MOST_LEVELS = 16


class MeshPlan(NamedTuple):
    layout: Layout
    #: How tiles refine the layout further, or None for one system.
    rule: Rule | None = None
    #: Whether one system has so few cells to a point that it must allow for the detail that it misses.
    is_damped: bool = False


def uniform_plan(domain: Domain, size: float) -> MeshPlan:
    unknowns = domain.cell_count(size)
    remedy = tr("Give a larger mesh size (MESH_SIZE), or leave it empty.")
    if unknowns > MAX_UNKNOWNS or domain.span / MAX_CELLS_ACROSS > size:
        refusal = tr("A mesh of size {size:g} has about {count:,.0f} unknowns, and the limit is {limit:,}.")
        raise LimitError(f"{refusal.format(size=size, count=unknowns, limit=MAX_UNKNOWNS)} {remedy}")
    require_memory(int(BYTES_PER_UNKNOWN * unknowns), remedy=remedy)
    return MeshPlan(Layout(domain.box(size)))


def adaptive_plan(tuner: Tuner, settings: Settings | None, finest: float | None, interpolates: bool) -> MeshPlan:
    """With no ``settings``, the points' density alone decides. ``finest`` is the user's mesh size, or None."""
    problem, domain = tuner.problem, tuner.problem.domain
    if finest and domain.cell_count(finest) <= UNIFORM_CELLS:
        return uniform_plan(domain, finest)
    signal = None if settings is None or interpolates else partial(_shows_detail, settings, tuner.is_small)
    rule = Rule(2 if interpolates else CROWD, max(finest or 0.0, domain.finest), signal)
    usual = 0.0
    if tuner.is_small:
        size = coarsest_size(domain.length, problem.count, finest)
        rule = replace(rule_for_few(problem.gather().sites, rule.crowd, rule.finest), shows_detail=signal)
    else:
        # The coarse size is chosen so that halving it leads to about the spacing of most points.
        spacings = [
            patch.data.space.size * math.sqrt(patch.data.space.areas.sum() / patch.data.count)
            for patch in tuner.patch_trials()
        ]
        size = max(TILE_CELL * float(np.median(spacings)) / (2 if interpolates else 1), domain.finest)
        usual = size = finest * 2.0 ** max(round(math.log2(size / finest)), 0) if finest else size
        most = SINGLE_CELLS if problem.covariate_count else BASE_CELLS
        while domain.cell_count(size) > most and size < domain.span:
            size *= 2 if problem.covariate_count else 2**STEP
    box = domain.box(max(size, domain.finest))
    tile_rule = replace(rule, crowd=CROWD, least_share=TILE_SHARE)
    if not interpolates:
        tile_rule = replace(tile_rule, crowd=TILE_CROWD, usual_size=usual, crowd_if_usual=DENSE_CROWD)
    if problem.count <= SINGLE_POINTS:
        points, inside = problem.gather(), domain.cell_count(box.mesh.size)
        tally = Tally.of_points(box, MOST_LEVELS, points.sites, points.weights / problem.unit_weight)

        @cache
        def plan_for(rule: Rule) -> MeshPlan | None:
            layout = refine(box, tally, rule, inside)
            if domain.cell_count(layout.finest) <= UNIFORM_CELLS:
                return uniform_plan(domain, layout.finest)
            fits = tuner.is_small or domain.cell_count(layout.box.mesh.size) + layout.added_cells <= SINGLE_CELLS
            return MeshPlan(layout, is_damped=not (tuner.is_small or interpolates)) if fits else None

        # The finest mesh that fits in one system. If the coarsest, which tiles would have, does not, none will.
        rules = [*(replace(rule, crowd=crowd) for crowd in range(int(rule.crowd), int(tile_rule.crowd) + 1)), tile_rule]
        if tuner.is_small or plan_for(tile_rule):
            plan = next(filter(None, map(plan_for, rules)))
            # Planned again as if its smallest cell were given, so that giving it does lead to the same mesh.
            return (
                plan if finest or tuner.is_small else adaptive_plan(tuner, settings, plan.layout.finest, interpolates)
            )
    return MeshPlan(Layout(box), tile_rule)


def _shows_detail(settings: Settings, is_small: bool, size: float, counts: Floats, weights: Floats) -> Flags:
    """The density of the data's weight, times the prior's spectrum at the Nyquist wavenumber, is signal over noise."""
    stretching, mass = settings.terms(size)
    least = LEAST_SIGNAL_IF_SMALL if is_small else LEAST_SIGNAL
    if not is_small:
        # Some of many cells are crowded by chance, so each count is taken one standard deviation lower.
        weights = weights * (1 - 1 / np.sqrt(np.maximum(counts, 1)))
    return weights * size**2 > least * settings.smoothing * (math.pi**4 + stretching * math.pi**2 + mass)
