"""Products of plane vectors that lie along the last axis of arrays."""

from __future__ import annotations

import numpy as np

from .arrays import Floats


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def dot(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 0] + first[..., 1] * second[..., 1]


def length(vectors: Floats) -> Floats:
    return np.sqrt(dot(vectors, vectors))


def left_normal(vectors: Floats) -> Floats:
    """The unit vectors a quarter turn anticlockwise. Zero stays zero."""
    return vectors[..., ::-1] * [-1, 1] / np.maximum(length(vectors), 1e-300)[..., None]
