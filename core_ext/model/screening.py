"""What a screen for blunders found among a field's samples."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..numerics.arrays import Flags, Indices


def _no_rows() -> Indices:
    return np.empty(0, np.int64)


@dataclass(frozen=True, eq=False)
class Screening:
    """Each member lists rows of the samples, in rising order."""

    #: Lone values that differ grossly from those around them.
    suspects: Indices = field(default_factory=_no_rows)
    #: Values such as -9999, that are commonly written for a gap and lie far from the others.
    codes: Indices = field(default_factory=_no_rows)
    #: Consecutive rows that jump away from their neighbours together, as when a sounder loses the bottom.
    runs: Indices = field(default_factory=_no_rows)
    #: The rows that the surface was fitted without.
    set_aside: Indices = field(default_factory=_no_rows)

    def kept(self, count: int) -> Flags:
        """Which of the ``count`` samples were not set aside."""
        kept = np.ones(count, dtype=bool)
        kept[self.set_aside] = False
        return kept
