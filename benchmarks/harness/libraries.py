"""One job done by a Python library, timed from arrays to arrays. Runs in the peers' own environment."""

from __future__ import annotations

import sys
import time
from typing import Any, Callable

import numpy as np


def scipy_rbf() -> Callable[..., Any]:
    from scipy.interpolate import RBFInterpolator

    return RBFInterpolator


def scipy_clough_tocher() -> Callable[..., Any]:
    from scipy.interpolate import CloughTocher2DInterpolator

    return CloughTocher2DInterpolator


def ferreus() -> Callable[..., Any]:
    from ferreus_rbf import RBFInterpolator
    from ferreus_rbf import interpolant_config as config

    accuracy = config.FittingAccuracy(1e-6, config.FittingAccuracyType.Relative)
    settings = config.InterpolantSettings(config.RBFKernelType.ThinPlateSpline, fitting_accuracy=accuracy)
    return lambda sites, values: RBFInterpolator(sites, values, settings).evaluate


def main() -> None:
    library, path = sys.argv[1:3]
    left, top, cell, columns, rows = map(float, sys.argv[3:])
    fit = {function.__name__: function for function in (scipy_rbf, scipy_clough_tocher, ferreus)}[library]()
    table = np.fromfile(path).reshape(-1, 3)
    x, y = np.meshgrid(left + (np.arange(columns) + 0.5) * cell, top - (np.arange(rows) + 0.5) * cell)
    sites, values, centres = table[:, :2].copy(), table[:, 2:].copy(), np.column_stack([x.ravel(), y.ravel()])
    start = time.perf_counter()
    cells = fit(sites, values)(centres)
    print(f"Seconds: whole={time.perf_counter() - start}")
    np.save("out.npy", cells)


if __name__ == "__main__":
    main()
