"""The region that a mesh covers, and the sizes of cell that suit it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...data.window import Window
from ...messages import tr
from ...numerics.arrays import Floats
from ...runtime.errors import LimitError
from ...runtime.memory import require_memory
from .cells import Layout, box_counts, box_layout, cut_layout

NODES_PER_POINT = 16
# With this many, a fit that still misses some sites does so because they share a cell.
AMPLE_NODES_PER_POINT = 1000
# The share of the sites that should have a cell to themselves.
APART = 0.9
# By dimension: the bounds on a chosen mesh's nodes, the most after refining it, and the most that may be asked for.
CHOSEN_NODES = {2: (4_200, 66_000), 3: (12_000, 36_000)}
REFINED_NODES = {2: 300_000, 3: 75_000}
MAX_NODES = {2: 1_100_000, 3: 150_000}
# What assembly holds for each node, before the factor.
NODE_BYTES = {2: 2_500, 3: 12_000}


@dataclass(frozen=True, eq=False)
class Domain:
    """A box, or the ``window`` inside it."""

    low: Floats
    high: Floats
    window: Window | None = None

    @classmethod
    def of(cls, window: Window) -> Domain:
        low, high = window.bounds
        return cls(low, high, None if window.area >= (1 - 1e-7) * np.prod(high - low) else window)

    @property
    def span(self) -> float:
        return float(np.max(self.high - self.low))

    def nodes(self, size: float) -> float:
        """How many nodes the mesh would have: exactly for a box, and roughly for a window."""
        if self.window is None:
            with np.errstate(over="ignore"):
                return float(np.prod(box_counts(self.high - self.low, size) + 1))
        edges = self.window.edges
        return (self.window.area / size + float(np.hypot(*(edges[:, 2:] - edges[:, :2]).T).sum())) / size

    def size_for(self, nodes: float) -> float:
        """The least size with no more ``nodes``, among sizes that divide the span into whole cells."""
        fewest, most = 1, int(nodes)
        while fewest < most:
            middle = (fewest + most + 1) // 2
            fewest, most = (middle, most) if self.nodes(self.span / middle) <= nodes else (fewest, middle - 1)
        return self.span / fewest

    def sizes_for(self, sites: Floats) -> list[float]:
        """The size for ``sites``, and then the finer ones to try if the fit cannot come close enough."""
        dimension = len(self.low)
        fewest, most = CHOSEN_NODES[dimension]
        nodes = int(np.clip(NODES_PER_POINT * len(sites), fewest, most))

        def occupied(count: float) -> int:
            return len(np.unique((sites - self.low) // self.size_for(count), axis=0))

        if nodes < most:
            # Clustered sites need more nodes than their number suggests, but only as far as any mesh can part them.
            parted = occupied(REFINED_NODES[dimension])
            while nodes < most and occupied(nodes) < APART * parted:
                nodes = min(2 * nodes, most)
            if nodes > AMPLE_NODES_PER_POINT * len(sites) and occupied(nodes) >= parted:
                return [self.size_for(nodes)]
        counts = {min(nodes * 4**step, REFINED_NODES[dimension]) for step in range(5)}
        return sorted({self.size_for(count) for count in counts}, reverse=True)

    def layout(self, size: float) -> Layout:
        dimension = len(self.low)
        if self.nodes(size) > MAX_NODES[dimension]:
            raise LimitError(
                tr("The mesh would have more than {limit:,} nodes. Use a mesh size of {size:.3g} or more.").format(
                    limit=MAX_NODES[dimension], size=1.01 * self.size_for(MAX_NODES[dimension])
                )
            )
        require_memory(NODE_BYTES[dimension] * self.nodes(size), remedy=tr("Use a larger mesh size."))
        return box_layout(self.low, self.high, size) if self.window is None else cut_layout(self.window, size)
