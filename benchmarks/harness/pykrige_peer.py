"""Ordinary kriging by PyKrige's compiled backend, timed from arrays to arrays. benchmarks/kriging.py runs it."""

from __future__ import annotations

import sys
import time

import numpy as np
from pykrige import OrdinaryKriging


def main() -> None:
    left, top, cell, columns, rows, neighbours, length, sill, nugget = map(float, sys.argv[2:])
    table = np.fromfile(sys.argv[1]).reshape(-1, 3)
    x, y = left + (np.arange(columns) + 0.5) * cell, top - (np.arange(rows) + 0.5) * cell
    # PyKrige's Gaussian range is 7/4 of the length in the formula.
    parameters = {"psill": sill, "range": length * 7 / 4, "nugget": nugget}
    start = time.perf_counter()
    kriging = OrdinaryKriging(*table.T, "gaussian", parameters)
    cells = kriging.execute("grid", x, y, backend="C", n_closest_points=int(neighbours))[0]
    print(f"Seconds: whole={time.perf_counter() - start}")
    np.save("out.npy", np.asarray(cells))


if __name__ == "__main__":
    main()
