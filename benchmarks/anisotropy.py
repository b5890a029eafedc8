"""Smooth surface: whether to estimate anisotropy

The held-out RMSE of `smoothsurface` with no anisotropy, with the estimate always used, and with the automatic rule,
which uses it only where it is significant and clearly lowers the leave-one-out error. The estimate and the rule are
repeated inside each fold. The rule was chosen on these data sets, so they flatter it a little.

Folds are by row number modulo 5, except that Swiss rainfall is also fitted to its 100 gauges and
scored on the other 367, the glacier and the soundings are fitted to 400 random points and scored on the rest, and
the horseshoe (synthetic, 600 points) is scored against its true surface. The data are read from `../shared/data`.
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import Optional

import numpy as np

from lamina.core_ext import Samples, Window
from lamina.core_ext.methods.smooth_surface import SmoothSurface
from lamina.core_ext.numerics.arrays import Floats, root_mean_square
from lamina.core_ext.recipe import AnisotropyRule, Recipe
from tests.support.data import SHARED, shared_table, shared_window

from .harness import Bench, Row, main

#: Pairs of samples to fit and samples to score, and their window.
Trial = tuple[list[tuple[Samples, Samples]], Optional[Window]]
RULES = {"none": None, "always": AnisotropyRule.ESTIMATE, "automatic": AnisotropyRule.IF_BETTER}


def read(name: str, column: str) -> Samples:
    table = shared_table(f"{name}.csv")
    x, y = [axis for axis in table.dtype.names if axis != "site"][:2]
    known = np.isfinite(table[column])
    return Samples(np.column_stack([table[x], table[y]])[known], table[column][known])


def by_row(samples: Samples, window: Window | None = None) -> Trial:
    samples = samples if window is None else samples.take(window.contains(samples.sites))
    folds = np.arange(len(samples)) % 5
    return [(samples.take(folds != fold), samples.take(folds == fold)) for fold in range(5)], window


def sparse(samples: Samples, draws: int = 3) -> Trial:
    picks = [np.random.default_rng(seed).permutation(len(samples)) < 400 for seed in range(draws)]
    return [(samples.take(pick), samples.take(~pick)) for pick in picks], Window.around(samples)


def horseshoe(noise: float, draws: int = 10) -> Trial:
    truth, pairs = read("horseshoe_truth", "z"), []
    for seed in range(draws):
        random = np.random.default_rng(seed)
        picked = truth.take(random.choice(len(truth), 600, replace=False))
        pairs.append((picked.with_values(picked.values + random.normal(0, noise, 600)), truth))
    return pairs, shared_window("horseshoe_mask.csv")


def in_kilometres(degrees: Floats, latitude: float) -> Floats:
    return degrees * 111.2 * np.array([np.cos(np.radians(latitude)), 1])


def trials() -> Iterator[tuple[str, Trial]]:
    gauges, others = read("sic97_train", "rain"), read("sic97_test", "rain")
    swiss = Samples(np.vstack([gauges.sites, others.sites]), np.concatenate([gauges.values, others.values]))
    yield "Swiss rainfall, 100 to 367", ([(gauges, others)], Window.around(swiss))
    yield "Lake depth", by_row(read("lake_depths", "depth"), shared_window("lake_shore.csv"))
    yield "Swiss rainfall, all gauges", by_row(swiss)
    heights = np.concatenate([read(name, "altitude").values for name in ("sic97_train", "sic97_test")])
    yield "Swiss gauges' altitude", by_row(swiss.with_values(heights))
    aral, shore = read("aral", "chl"), shared_window("aral_shore.csv").mapped(lambda points: in_kilometres(points, 45))
    yield "Aral chlorophyll", by_row(aral.with_sites(in_kilometres(aral.sites, 45)), shore)
    zinc, meuse = read("meuse", "zinc"), shared_window("meuse_area.csv")
    yield "Meuse, log zinc", by_row(zinc.with_values(np.log(zinc.values)), meuse)
    yield "Meuse, organic matter", by_row(read("meuse", "om"), meuse)
    for column in ("width", "ore1", "ore2", "ore3"):
        yield f"Cobar, {column}", by_row(read("cobar", column))
    yield "Glacier", sparse(read("glacier", "height"))
    baja = read("baja_soundings", "bathymetry_m")
    yield "Baja soundings", sparse(baja.with_sites(in_kilometres(baja.sites, 25)))
    for noise in (0.1, 1.0):
        yield f"Horseshoe, noise {noise:g}", horseshoe(noise)


def score(name: str, trial: Trial) -> Row:
    pairs, window = trial
    window = window or Window.around(
        Samples(np.vstack([part.sites for part in pairs[0]]), np.zeros(sum(map(len, pairs[0]))))
    )
    figures = {}
    for label, rule in RULES.items():
        started = time.process_time()
        fits = [Recipe(SmoothSurface(), anisotropy=rule).fit(train, window) for train, _ in pairs]
        seconds = (time.process_time() - started) / len(pairs)
        errors = np.concatenate([fit.values(test.sites) - test.values for fit, (_, test) in zip(fits, pairs)])
        figures[label] = root_mean_square(errors[np.isfinite(errors)])
    stretched = sum("ANISOTROPY_RATIO_USED" in fit.surface.diagnostics.numbers for fit in fits) / len(fits)
    change = 100 * (figures["automatic"] / figures["none"] - 1)
    return Row(
        name, None, figures={**figures, "change, %": change, "share stretched": stretched, "CPU s a fit": seconds}
    )


def run(bench: Bench) -> None:
    if not SHARED.exists():
        print(f"Skipped: {SHARED} is absent.")
        return
    rows = [score(name, trial) for (name, trial), _ in zip(trials(), range(1 if bench.quick else 99))]
    bench.table("Held-out RMSE", rows, "The last three columns are for the automatic rule.", ratios=False)


if __name__ == "__main__":
    main(run)
