"""From chunks in the order of the files to partitions by place, through Dask's peer-to-peer shuffle.

That shuffle buffers on disk, so it takes bounded memory, and starts again by itself if a worker dies. It is slow for
each row of a frame, so a row here is a parcel: the bytes of all the points that one chunk has for one partition.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import dask.dataframe as dd
import numpy as np
import pandas as pd
import pyarrow as pa
from dask import delayed
from distributed import Client, Future

from ..core_ext.geometry.binning import sorted_by_label
from ..core_ext.numerics.arrays import Floats, Indices, bounding_box

#: The bits of a sort key that hold each coordinate. The other 44 hold a hash of the whole row.
PLACE_BITS = 10
#: The odd multiplier of Fibonacci hashing, 2^64 over the golden ratio.
MIXER = np.uint64(0x9E3779B97F4A7C15)


def shuffle(client: Client, sources: Sequence[Future], label: Future, count: int, clean: Future) -> list[Future]:
    """The rows of x, y and value in each of ``count`` partitions, in an order that depends on their content alone.

    ``label`` is a function that gives a source's rows and their partitions. Each finished table goes through ``clean``.
    """
    frames = [delayed(_labelled)(source, label) for source in sources]
    empty = _frame([], np.empty(0, np.int32))
    table = dd.from_delayed(frames, meta=empty, verify_meta=False)
    table = table.set_index("partition", divisions=list(range(count + 1)), shuffle_method="p2p")
    return client.compute([delayed(_table_of)(part, clean) for part in table.to_delayed()])


def in_canonical_order(points: Floats) -> Floats:
    """Sorted by place, and within a small square by a hash, so that sums round alike however the rows arrived.

    One sort of integers is five times as fast as a sort by three columns.
    """
    if not len(points):
        return points
    hashes = np.zeros(len(points), np.uint64)
    for column in points.T:
        hashes = (hashes ^ np.ascontiguousarray(column).view(np.uint64)) * MIXER
        hashes ^= hashes >> np.uint64(32)
    keys = hashes >> np.uint64(2 * PLACE_BITS)
    for axis, (low, high) in enumerate(zip(*bounding_box(points[:, :2]))):
        steps = (points[:, axis] - low) * ((2**PLACE_BITS - 1) / ((high - low) or 1.0))
        keys |= steps.astype(np.uint64) << np.uint64(64 - (2 - axis) * PLACE_BITS)
    return points.take(np.argsort(keys), axis=0)


def _labelled(source: Any, label: Callable[[Any], tuple[Floats, Indices]]) -> pd.DataFrame:
    rows, partitions = label(source)
    order, starts = sorted_by_label(partitions.astype(np.int32), int(partitions.max(initial=0)) + 1)
    held = np.flatnonzero(np.diff(starts))
    parcels = np.split(rows.take(order, axis=0), starts[held + 1])[:-1]
    return _frame([parcel.tobytes() for parcel in parcels], held.astype(np.int32))


def _frame(parcels: list[bytes], partitions: Indices) -> pd.DataFrame:
    return pd.DataFrame({"parcel": pd.array(parcels, pd.ArrowDtype(pa.large_binary())), "partition": partitions})


def _table_of(frame: pd.DataFrame, clean: Callable[[Floats], Floats]) -> Floats:
    return clean(in_canonical_order(np.frombuffer(b"".join(frame["parcel"])).reshape(-1, 3)))
