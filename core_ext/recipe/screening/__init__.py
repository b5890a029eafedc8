"""Finding the samples that a fit should not believe.

Before any fit, ``codes`` finds stand-ins for missing values, ``blunders`` lone gross errors, and ``runs`` stretches
where a logger failed. ``robust`` then refits until the surface and the samples that it rests on agree. ``misfits``
sharpens the search in smooth fields, ``support`` keeps real peaks out of it, and ``sifting`` and ``neighbourhoods``
keep it cheap.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...data.samples import Samples
from ...data.window import Window
from ...model.screening import Screening
from ...numerics.arrays import Floats
from ...runtime.progress import Progress, silent
from .blunders import lone_blunders
from .codes import missing_value_codes
from .runs import failed_runs


def screen(
    samples: Samples, window: Window | None = None, barriers: Sequence[Floats] = (), progress: Progress = silent
) -> Screening:
    """What is suspect among the ``samples`` inside the ``window``. Nothing is set aside yet."""
    if not len(samples):
        return Screening()
    codes = missing_value_codes(samples.values)
    others = samples.take(np.delete(np.arange(len(samples)), codes)) if len(codes) else samples
    found = [lone_blunders(others, window, barriers, progress), failed_runs(others)]
    # Back from rows of the others to rows of all.
    found = [codes, *(rows + np.searchsorted(codes - np.arange(len(codes)), rows, "right") for rows in found)]
    if window is not None:
        found = [rows[window.contains(samples.sites[rows, :2])] if len(rows) else rows for rows in found]
    codes, suspects, runs = found
    return Screening(np.setdiff1d(suspects, runs), codes, runs)
