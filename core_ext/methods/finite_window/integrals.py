"""Roughness products of the series over a polygon, as exact integrals along its edges.

For a biharmonic ``u``, ``A(u, v) = integral of u_xx v_xx + 2 u_xy v_xy + u_yy v_yy`` is the boundary integral of
``grad(du/dn) . grad v - v d(laplacian u)/dn`` (Stone, *Bivariate Splines*, section 2.3). Along an edge that is a
polynomial, times a logarithm where ``v`` is a thin plate function. Stone's section 2.4 integrates powers of x and
y by recurrences that divide by the edge's rise. Legendre polynomials along the edge are stable for any edge.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss, legvander

from ...numerics.arrays import Floats
from ...numerics.matrix_product import product
from ...runtime.parallel import map_tasks
from ...runtime.progress import Progress
from .series import Series, as_complex

EDGES_PER_BLOCK = 128
PAIRS_PER_TASK = 16_384
# A term adds nothing if the earlier ones hold all but this share of its roughness.
DEPENDENT = 1e-11

_gauss_rule = cache(leggauss)


class Segments(NamedTuple):
    """Straight pieces of the edge, ``middles + s halves`` for ``s`` from -1 to 1, as complex numbers."""

    middles: Floats
    halves: Floats

    @classmethod
    def of(cls, edges: Floats) -> Segments:
        starts, ends = as_complex(edges[:, :2]), as_complex(edges[:, 2:])
        return cls((starts + ends) / 2, (ends - starts) / 2)

    def take(self, rows: Floats) -> Segments:
        return Segments(self.middles[rows], self.halves[rows])

    def gauss(self, count: int) -> tuple[Floats, Floats]:
        """The Gauss nodes of each segment in turn, and the outward normal times each node's weight."""
        nodes, weights = _gauss_rule(count)
        return (self.middles[:, None] + np.outer(self.halves, nodes)).ravel(), np.outer(
            -1j * self.halves, weights
        ).ravel()


def series_products(series: Series, edges: Floats, progress: Progress) -> Floats:
    """Stone's ``M2``: ``A`` of each pair of the series' functions."""

    def integrate(block: tuple[Segments, int, float]) -> Floats:
        places, normals = block[0].gauss(block[1])
        jet, normals = series.jet(places), normals[:, None]
        moment, gradient = jet.moment(normals), jet.gradient
        forces = np.vstack([moment.real, moment.imag, -jet.shear(normals)])
        return product(forces.T, np.vstack([gradient.real, gradient.imag, jet.u]))

    products = np.sum(map_tasks(integrate, list(_blocks(edges, series.degree)), progress), axis=0)
    return (products + products.T) / 2


def orthonormalised(series: Series, edges: Floats, progress: Progress) -> Series:
    """The series with ``M2`` the identity, and the same span for any first n terms. A dependent term becomes 0."""
    products = series_products(series, edges, progress)
    weights = np.eye(series.size)
    for term, column in enumerate(weights.T):
        for _ in range(2):
            column -= weights[:, :term] @ (weights[:, :term].T @ (products @ column))
        remainder = column @ products @ column
        independent = remainder > DEPENDENT * (column**2 @ np.abs(products.diagonal()))
        column *= 1 / math.sqrt(remainder) if independent else 0
    return series.combined(weights)


def plate_products(series: Series, edges: Floats, sites: Floats, progress: Progress) -> Floats:
    """Stone's ``M1``: ``A`` of ``r^2 log(r) / (8 pi)`` about each site (rows) with each function (columns)."""
    # Everything but the logarithm is a combination of these four functions of the site.
    site_terms = np.column_stack([np.ones(len(sites)), sites, np.square(sites).sum(axis=1)])
    centres = as_complex(sites)
    products = np.zeros((len(sites), series.size))
    for segments, count, done in _blocks(edges, series.degree):
        places, normals = segments.gauss(count)
        jet, z = series.jet(places), places[:, None]
        moment, shear = jet.moment(normals[:, None]), jet.shear(normals[:, None])
        plain = 2 * np.stack([(moment * z.conj()).real, -moment.real, -moment.imag, 0 * shear], axis=1)
        logged = plain + shear[:, None] * np.stack(
            [-(np.abs(z) ** 2), 2 * z.real, 2 * z.imag, -np.ones(z.shape)], axis=1
        )
        to_legendre = legvander(_gauss_rule(count)[0], count - 1).T * (np.arange(count)[:, None] + 0.5)
        by_node = logged.reshape(len(segments.halves), count, -1).swapaxes(0, 1).reshape(count, -1)
        densities = product(to_legendre, by_node).reshape(count, len(segments.halves), -1)
        tasks = np.array_split(centres, math.ceil(len(sites) * len(segments.halves) / PAIRS_PER_TASK))
        integrals = np.vstack(map_tasks(partial(_against_logarithm, segments, densities), tasks))
        products += np.einsum("ik,ikj->ij", site_terms, integrals.reshape(len(sites), 4, -1) + plain.sum(axis=0))
        progress(done)
    return products / (16 * math.pi)


def log_moments(poles: Floats, count: int) -> Floats:
    """The integral of ``P_k(s) log|s - pole|^2`` from -1 to 1, in a new first axis for ``k < count``."""
    # The moments are continuous, but their parts are infinite at the segment's ends.
    x, y = poles.real, np.maximum(np.abs(poles.imag), 1e-30)
    left, right = np.log((x + 1) ** 2 + y**2), np.log((x - 1) ** 2 + y**2)
    first = (left - right) / 4 - 0.5j * np.arctan2(2 * y, (x - 1) * (x + 1) + y**2)
    second_kind = _legendre_q(x + 1j * y, first, max(count, 1))
    moments = np.empty((count, *poles.shape))
    moments[0] = left + right + 4 * second_kind[1]
    for k in range(1, count):
        moments[k] = 4 * (second_kind[k + 1] - second_kind[k - 1]) / (2 * k + 1)
    return moments


def _legendre_q(poles: Floats, first: Floats, last: int) -> Floats:
    """The real parts of ``Q_0`` to ``Q_last``: by recurrence upwards near the segment, and downwards far from it."""
    ratios = np.empty((last + 1, *poles.shape), dtype=complex)
    ratio = np.zeros_like(poles)
    # Q_k falls by the factor exp(-decay) at each step, and a recurrence that runs the wrong way grows as fast.
    decay = np.arccosh(np.maximum((np.abs(poles - 1) + np.abs(poles + 1)) / 2, 1))
    near = decay * last < 6
    for k in range(last + math.ceil(15 / decay[~near].min(initial=np.inf)), 0, -1):
        ratio = k / ((2 * k + 1) * poles - (k + 1) * ratio)
        ratios[min(k, last)] = ratio
    ratios[0] = first
    values = np.array(np.cumprod(ratios, axis=0).real)
    close, below = poles[near], first[near]
    current = close * below - 1
    for k in range(1, last + 1):
        values[k][near] = current.real
        below, current = current, ((2 * k + 1) * close * current - k * below) / (k + 1)
    return values


def _against_logarithm(segments: Segments, densities: Floats, centres: Floats) -> Floats:
    """The integrals, against ``log r^2`` about each centre, of Legendre series shaped (degree, segment, series)."""
    moments = log_moments((centres - segments.middles[:, None]) / segments.halves[:, None], len(densities))
    moments[0] += 4 * np.log(np.abs(segments.halves))[:, None]
    return product(moments.reshape(-1, len(centres)).T, densities.reshape(-1, densities.shape[2]))


def _blocks(edges: Floats, degree: int) -> Iterator[tuple[Segments, int, float]]:
    """Edges of like length, the Legendre terms that a polynomial of ``degree`` has on them, and the share done."""
    segments = Segments.of(edges)
    order = np.argsort(np.abs(segments.halves), kind="stable")
    order = order[segments.halves[order] != 0]
    for start in range(0, len(order), EDGES_PER_BLOCK):
        block = segments.take(order[start : start + EDGES_PER_BLOCK])
        # By Markov's inequality, the high terms are negligible on a short edge.
        half = abs(block.halves[-1])
        small = (k for k in range(2, degree) if half * (degree**2 * half / 2) ** k < 1e-11 * math.factorial(k))
        yield block, next(small, degree), min((start + EDGES_PER_BLOCK) / len(order), 1.0)
