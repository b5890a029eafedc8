"""Measuring a surface's continuity, and polynomials to reproduce."""

import numpy as np


def is_continuous(function, start=(0.11, 0.23), stop=(0.87, 0.79), count=1000):
    """Whether the largest step of ``function`` along a line shrinks when the line is sampled four times as finely."""

    def largest_step(samples):
        return np.abs(np.diff(function(np.linspace(start, stop, samples)), axis=0)).max()

    return bool(largest_step(4 * count) < 0.45 * largest_step(count))


def polynomial(degree, product=False):
    """A function with every term of that total degree, or of that degree in each coordinate."""
    coefficients = np.random.default_rng(degree).uniform(0.5, 1.5, (degree + 1, degree + 1))
    if not product:
        coefficients[np.add.outer(range(degree + 1), range(degree + 1)) > degree] = 0
    return lambda points: np.polynomial.polynomial.polyval2d(*points.T, coefficients)
