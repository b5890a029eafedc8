"""SciPy gained ``RBFInterpolator`` in 1.7. Many tests use it as their reference, so older versions get this one."""

from itertools import combinations_with_replacement

import numpy as np
import scipy.interpolate
from scipy.spatial.distance import cdist
from scipy.special import xlogy

#: Each kernel in SciPy's convention, and the least degree that it needs.
KERNELS = {
    "linear": (lambda r: -r, 0),
    "thin_plate_spline": (lambda r: xlogy(r**2, r), 1),
    "cubic": (lambda r: r**3, 1),
    "quintic": (lambda r: -(r**5), 2),
    "multiquadric": (lambda r: -np.sqrt(1 + r**2), 0),
    "inverse_multiquadric": (lambda r: 1 / np.sqrt(1 + r**2), 0),
    "gaussian": (lambda r: np.exp(-(r**2)), 0),
}


class DenseRBFInterpolator:
    """The textbook equations, solved by LU. It shares no code with Lamina."""

    def __init__(self, y, d, smoothing=0.0, kernel="thin_plate_spline", epsilon=1.0, degree=None):
        self._sites, self._epsilon, (self._kernel, least) = np.asarray(y, float), epsilon, KERNELS[kernel]
        self._degree = least if degree is None else degree
        rows, count = self._design(self._sites), len(self._sites)
        matrix = np.zeros((rows.shape[1],) * 2)
        matrix[:count], matrix[count:, :count] = rows, rows[:, count:].T
        matrix[range(count), range(count)] += smoothing
        padding = np.zeros((len(matrix) - count, *np.shape(d)[1:]))
        self._coefficients = np.linalg.solve(matrix, np.concatenate([d, padding]))

    def __call__(self, points):
        return self._design(np.asarray(points, float)) @ self._coefficients

    def _design(self, points):
        local = (points - self._sites.mean(axis=0)) / np.ptp(self._sites, axis=0).max()
        axes = range(points.shape[1])
        terms = [term for power in range(self._degree + 1) for term in combinations_with_replacement(axes, power)]
        monomials = [local[:, list(term)].prod(axis=1) for term in terms]
        return np.column_stack([self._kernel(self._epsilon * cdist(points, self._sites)), *monomials])


def supply_missing_references():
    if not hasattr(scipy.interpolate, "RBFInterpolator"):
        scipy.interpolate.RBFInterpolator = DenseRBFInterpolator
