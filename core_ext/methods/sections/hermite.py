"""Hermite blending: slopes measured across the lines (the example that ends the book's section 8.5).

The blend of the values has some slope across each line, and ``e_i(u)`` is what that lacks. With ``K_i`` the Hermite
cubic that is 0 at every line and has a slope of 1 at line i alone, the surface gains

    sum_i K_i(v) e_i(u)  +  sum_j K_j(u) (e_j(v) - sum_i K_i(v) T_ij),

where ``T_ij`` is the twist at a crossing, which is the derivative there of both lines' ``e``. At a crossing the other
line already fixes the slope, so ``e`` itself is 0.
"""

from __future__ import annotations

import numpy as np
from scipy.interpolate import CubicHermiteSpline, PchipInterpolator, PPoly

from ...numerics.arrays import Floats
from ...numerics.vectors import dot, left_normal
from .surface import Blend, BlendedSurface

# A slope nearer than this share of a cell to a crossing, or to the slope before it, is left out. Two that disagree
# over so short a way would put a ripple in the surface.
LEAST_GAP = 0.02

#: The parameter along one line of each measured slope, and its gradient in the surface's frame.
Stations = tuple[Floats, Floats]


def slope_blends(surface: BlendedSurface, stations: list[Stations]) -> tuple[Blend, Blend]:
    """The two sums to add to ``surface``. ``stations`` are those of its first family's lines and then its second's."""
    v, u = surface.first.levels, surface.second.levels
    first = [_lacking(surface, 0, level, u, *each) for level, each in zip(v, stations)]
    second = [_lacking(surface, 1, level, v, *each) for level, each in zip(u, stations[len(v) :])]
    # The smaller of the twists that two lines ask for, or none if they disagree, keeps one dip's effect local.
    one, other = np.array([curve(u, 1) for curve in first]), np.array([curve(v, 1) for curve in second]).T
    twists = np.median([one, other, np.zeros_like(one)], axis=0)
    remainders = []
    for curve, own in zip(second, twists.T):
        curve, shared = _with_slopes(curve, v, own), CubicHermiteSpline(v, np.zeros(len(v)), own)
        remainders.append(CubicHermiteSpline(curve.x, *(curve(curve.x, k) - shared(curve.x, k) for k in (0, 1))))
    return _blend(v, [_with_slopes(curve, u, own) for curve, own in zip(first, twists)]), _blend(u, remainders)


def _with_slopes(curve: PPoly, crossings: Floats, twists: Floats) -> PPoly:
    slopes = curve(curve.x, 1)
    slopes[np.searchsorted(curve.x, crossings)] = twists
    return CubicHermiteSpline(curve.x, curve(curve.x), slopes)


def _lacking(
    surface: BlendedSurface, family: int, level: float, crossings: Floats, along: Floats, gradients: Floats
) -> PPoly:
    """``e`` for the line at ``level``: the derivative across it, by the parameter, that the surface lacks."""
    order = np.argsort(along)
    cells = np.interp(along[order], crossings, np.arange(len(crossings)))
    clear = np.abs(cells - cells.round()) > LEAST_GAP
    rows, last = [], -np.inf
    for row, cell in zip(order[clear].tolist(), cells[clear].tolist()):
        if cell - last > LEAST_GAP:
            rows.append(row)
            last = cell
    parameters = np.column_stack([along[rows], np.full(len(rows), level)])
    state = surface.at_parameters(parameters[:, ::-1] if family else parameters)
    forward, sideways = state[:, 1 + family], state[:, 2 - family]
    normal = left_normal(forward[:, :2])
    # The part of the sideways step that runs along the line rises as the line does, whatever the measured slope says.
    slant = dot(sideways[:, :2], forward[:, :2]) / dot(forward[:, :2], forward[:, :2])
    wanted = slant * forward[:, 2] + dot(sideways[:, :2], normal) * dot(gradients[rows] - surface.plane[1:], normal)
    places = np.append(crossings, along[rows])
    order = np.argsort(places)
    lacks = np.append(np.zeros(len(crossings)), wanted - sideways[:, 2])
    # Monotone cubics, because a spline would swing far between a crossing and a dip beside it.
    return PchipInterpolator(places[order], lacks[order])


def _blend(levels: Floats, curves: list[PPoly]) -> Blend:
    """The sum of ``curves`` of z times the Hermite cubics. It leaves x and y alone."""
    cardinals = CubicHermiteSpline(levels, np.zeros((len(levels),) * 2), np.eye(len(levels)))
    return Blend.of(cardinals, [PPoly(curve.c[..., None] * (0, 0, 1), curve.x) for curve in curves])
