"""Connected components of a graph that is given as pairs."""

from __future__ import annotations

import numpy as np

from ..kernels import kernel
from ..numerics.arrays import Indices


def components(count: int, first: Indices, second: Indices) -> Indices:
    """A label for each of ``count`` items, shared by those that pairs link. Labels rise with their first item."""
    labels = np.empty(count, dtype=np.int32)
    kernel("pieces").label_components(*(np.ascontiguousarray(end, np.int32).ravel() for end in (first, second)), labels)
    return labels
