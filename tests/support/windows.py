"""Independent mathematics against which the window splines are checked."""

import numpy as np
from numpy.polynomial.legendre import leggauss

from lamina.core_ext import Window

L_SHAPE = Window.from_polygons([[[(0, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5), (-0.5, 0), (0, 0)]]])


def saddle(points):
    return 4 * points[:, 0] * points[:, 1]


def sites_inside(window, count, seed=0):
    candidates = np.random.default_rng(seed).uniform(*window.bounds, (20 * count, 2))
    return candidates[window.contains(candidates)][:count]


def area_rule(window, apex, order):
    """Gauss points and signed weights on the triangles from ``apex`` to each edge, crowded towards the apex."""
    nodes, weights = leggauss(order)
    nodes, weights = (nodes + 1) / 2, weights / 2
    radii, radial_weights = nodes**2, 2 * nodes**3 * weights
    rays, areas = [], []
    for start, end in window.edges.reshape(-1, 2, 2) - apex:
        run, area = end - start, start[0] * end[1] - start[1] * end[0]
        if abs(area) > 1e-14:
            # Along the edge too, the points crowd towards the apex.
            foot, gap = -(start @ run) / (run @ run), abs(area) / (run @ run)
            low, high = np.arcsinh(np.array([-foot, 1 - foot]) / gap)
            stretched = low + (high - low) * nodes
            rays.append(start + np.outer(foot + gap * np.sinh(stretched), run))
            areas.append(area * (high - low) * gap * np.cosh(stretched) * weights)
    points = apex + np.multiply.outer(radii, np.concatenate(rays))
    return points.reshape(-1, 2), np.outer(radial_weights, np.concatenate(areas)).ravel()


def plate_hessians(points, site):
    """The second derivatives of r^2 log(r) / (8 pi)."""
    offsets = points - site
    squares = np.square(offsets).sum(axis=1)[:, None, None]
    return ((np.log(squares) + 1) * np.eye(2) + 2 * offsets[:, :, None] * offsets[:, None] / squares) / (8 * np.pi)


def stone_functions(points, terms):
    """The series as section 1.2.2 of Stone's thesis writes it."""
    z = points[:, 0] + 1j * points[:, 1]
    columns = [np.abs(z) ** 2]
    for power in range(2, terms // 4 + 3):
        columns += [part for whole in (z**power, z.conj() * z**power) for part in (whole.imag, whole.real)]
    return np.column_stack(columns[:terms])
