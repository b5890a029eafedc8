"""Field data: what blunders cost, and what the screen for them costs

The five-fold RMSE of `smoothsurface`'s defaults on the small real fields, as a multiple of that on the clean data with
every point kept; each figure is the geometric mean over the fields, with the worst beside it. Spoilt values are moved
up or down by 3 to 10 times the field's range, in the training folds only. The screen's thresholds were chosen on these
fields. The data are read from `../shared/data/fields`.

The screen's time is set beside that of sorting the same values, in one process.
"""

from __future__ import annotations

import time
from dataclasses import replace

import numpy as np

from lamina.core_ext import Outliers, Recipe, Samples, SmoothSurface, Window
from lamina.core_ext.numerics.arrays import Floats, root_mean_square
from lamina.core_ext.recipe.screening import screen
from tests.support.data import SHARED, franke

from .harness import Bench, Row, main

#: The share of the values that is spoilt, and what is done about it.
TRIALS = {
    "Clean, automatic": (0.0, Outliers.AUTOMATIC),
    "1% spoilt, keep all": (0.01, Outliers.KEEP_ALL),
    "1% spoilt, automatic": (0.01, Outliers.AUTOMATIC),
    "Clean, resist": (0.0, Outliers.RESIST),
    "5% spoilt, resist": (0.05, Outliers.RESIST),
}


def spoilt(values: Floats, share: float, seed: int = 0) -> Floats:
    random, moved = np.random.default_rng(seed), values.copy()
    rows = random.permutation(len(values))[: int(np.ceil(share * len(values)))]
    moved[rows] += random.choice([-1, 1], len(rows)) * random.uniform(3, 10, len(rows)) * np.ptp(values)
    return moved


def held_out_error(table: Floats, share: float, outliers: Outliers, folds: int) -> float:
    sites, values, fold = table[:, :2], table[:, 2], table[:, 3]
    recipe = replace(Recipe.automatic(SmoothSurface()), outliers=outliers)
    window, errors = Window.around(Samples(sites, values)), []
    for seed, label in enumerate(np.unique(fold)[:folds]):
        held = fold == label
        fitted = recipe.fit(Samples(sites[~held], spoilt(values[~held], share, seed)), window)
        errors.append(fitted.values(sites[held]) - values[held])
    return root_mean_square(np.concatenate(errors))


def accuracy(bench: Bench) -> None:
    paths = [path for path in sorted((SHARED / "data" / "fields").glob("*.csv")) if path.stem != "peers"]
    tables = [np.loadtxt(path, delimiter=",", skiprows=1) for path in (paths[5:6] if bench.quick else paths)]
    folds = 1 if bench.quick else 5
    clean = np.array([held_out_error(table, 0, Outliers.KEEP_ALL, folds) for table in tables])
    rows = []
    for name, trial in TRIALS.items():
        ratios = np.array([held_out_error(table, *trial, folds) for table in tables]) / clean
        rows.append(Row(name, None, figures={"mean": float(np.exp(np.log(ratios).mean())), "worst": ratios.max()}))
    bench.table("Error, as a multiple of the clean error", rows, ratios=False)


def cost(bench: Bench) -> None:
    rows = []
    for count in (bench.size(1_000_000), bench.size(10_000_000)):
        random = np.random.default_rng(0)
        sites = random.random((count, 2))
        values = franke(sites) + random.normal(0, 0.01, count)
        for share in (0.0, 0.01):
            samples = Samples(sites, spoilt(values, share))
            started = time.process_time()
            found = screen(samples)
            screened = time.process_time()
            np.sort(values)
            seconds, sorting = screened - started, time.process_time() - screened
            figures = {"CPU s": seconds, "over a sort": seconds / max(sorting, 1e-6), "found": len(found.suspects)}
            rows.append(Row(f"{count:,} points, {share:.0%} spoilt", None, figures=figures))
    bench.table("The screen alone", rows, ratios=False)


def run(bench: Bench) -> None:
    cost(bench)
    if SHARED.exists():
        accuracy(bench)
    else:
        print(f"Skipped: {SHARED} is absent.")


if __name__ == "__main__":
    main(run)
