"""The elements, as Bezier nets.

Each C1 element splits its triangle at a centre. The line between the centres of two neighbours crosses their
edge at a *joint*, and the derivative along that line is made linear along the edge, so both sides agree on it.
Arrays hold one column for each point asked about, and corners come first.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Floats
from ...numerics.vectors import cross, dot, length

NEXT, PREVIOUS = [1, 2, 0], [2, 0, 1]


class Element(Enum):
    CLOUGH_TOCHER = 0
    LINEAR = 1
    POWELL_SABIN = 2
    #: The book's form (9.7), which takes the slope across each edge at its middle as a further nodal value.
    CLOUGH_TOCHER_12 = 3


class Patch(NamedTuple):
    """A polynomial on the triangle ``corners`` (3, n, 2). ``net[i, j]`` goes with powers i and j of the last two."""

    corners: Floats
    net: dict[tuple[int, int], Floats]

    def derivative(self, points: Floats, axes: Sequence[int]) -> Floats:
        """By de Casteljau's steps: one along each of ``axes``, and the rest towards the points."""
        net, degree = self.net, max(self.net)[0]
        if len(axes) > degree:
            return np.zeros(len(points))
        steps = [barycentric_slopes(self.corners, axis) for axis in axes]
        steps += [barycentric(self.corners, points)] * (degree - len(axes))
        for size, (first, second, third) in zip(range(degree, 0, -1), steps):
            net = {
                (i, j): first * net[i, j] + second * net[i + 1, j] + third * net[i, j + 1]
                for i in range(size)
                for j in range(size - i)
            }
        return math.perm(degree, len(axes)) * net[0, 0]


class Split(NamedTuple):
    """Triangles turned so that each one's point lies in the third between the centre and corners 0 and 1."""

    corners: Floats
    heights: Floats
    slopes: Floats
    #: The barycentric coordinates of the centre.
    shares: Floats
    centre: Floats
    #: How far the joint is from each corner to the next.
    joints: Floats

    def tangents(self, steps: Floats) -> Floats:
        """The height of each corner's tangent plane, a step away."""
        return self.heights + dot(self.slopes, steps)


def barycentric(corners: Floats, points: Floats) -> Floats:
    offsets = corners - points
    areas = cross(offsets[NEXT], offsets[PREVIOUS])
    return areas / areas.sum(axis=0)


def barycentric_slopes(corners: Floats, axis: int) -> Floats:
    across = corners[NEXT, :, 1 - axis] - corners[PREVIOUS, :, 1 - axis]
    return across * (1 - 2 * axis) / cross(corners[1] - corners[0], corners[2] - corners[0])


def centre_shares(element: Element, corners: Floats) -> Floats:
    """The centroid; or for Powell and Sabin the incentre, which keeps every joint within its edge."""
    if element is not Element.POWELL_SABIN:
        return np.full(corners.shape[:2], 1 / 3)
    sides = length(corners[NEXT] - corners[PREVIOUS])
    return sides / sides.sum(axis=0)


def linear(corners: Floats, heights: Floats) -> Patch:
    return Patch(corners, {(0, 0): heights[0], (1, 0): heights[1], (0, 1): heights[2]})


def clough_tocher(split: Split, midsides: Floats | None = None) -> Patch:
    """The cubic on one of three parts. The 12-node element has ``midsides``, the gradient halfway along each edge."""
    corners, heights, joints = split.corners, split.heights, split.joints
    ahead = split.tangents((corners[NEXT] - corners) / 3)
    behind = split.tangents((corners[PREVIOUS] - corners) / 3)[NEXT]
    inner = split.tangents((split.centre - corners) / 3)

    def at_joint(start: Floats, end: Floats) -> Floats:
        return start + joints * (end - start)

    rises = inner - at_joint(heights, ahead) + inner[NEXT] - at_joint(behind, heights[NEXT])
    middle = at_joint(ahead, behind) + rises / 2
    if midsides is not None:
        # From the middle of an edge to the centre, the slope is a quadratic whose three ordinates sum as 1 : 2 : 1.
        wanted = dot(midsides, split.centre - (corners + corners[NEXT]) / 2)
        outer = inner - (heights + ahead) / 2 + inner[NEXT] - (behind + heights[NEXT]) / 2
        middle = (ahead + behind) / 2 + 2 * wanted / 3 - outer / 2
    core = (inner + middle + middle[PREVIOUS]) / 3
    rows = [heights[0], ahead[0], behind[0], heights[1]], [inner[0], middle[0], inner[1]], core[:2], [core.mean(axis=0)]
    net = {(i, j): ordinate for j, row in enumerate(rows) for i, ordinate in enumerate(row)}
    return Patch(np.stack([corners[0], corners[1], split.centre]), net)


def powell_sabin(split: Split, points: Floats) -> Patch:
    """The quadratic on the one of six parts that holds each point."""
    corners, share = split.corners, split.joints[0]
    joint = corners[0] + share[:, None] * (corners[1] - corners[0])
    outer, inner = split.tangents((joint - corners) / 2), split.tangents((split.centre - corners) / 2)
    first_half = cross(joint - split.centre, points - split.centre) < 0

    def nearer(pair: Floats) -> Floats:
        return np.where(first_half, pair[0].T, pair[1].T).T

    net = {
        (0, 0): nearer(split.heights),
        (1, 0): nearer(outer),
        (0, 1): nearer(inner),
        (2, 0): outer[0] + share * (outer[1] - outer[0]),
        (1, 1): inner[0] + share * (inner[1] - inner[0]),
        (0, 2): (split.shares * inner).sum(axis=0),
    }
    return Patch(np.stack([nearer(corners), joint, split.centre]), net)
