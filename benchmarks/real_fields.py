"""Smooth surface: small real fields, shores and a published competition

Held-out RMSE with the algorithm's defaults, on data that are read from `../shared/data`, whose README credits them. The
rivals' errors were recorded on the same folds and are kept with the data. Intervals are for a new measurement.
"""

from __future__ import annotations

import csv
from dataclasses import replace

import numpy as np

from lamina.core_ext import Recipe, Samples, SmoothSurface, Window
from lamina.core_ext.numerics.arrays import Flags, Floats, root_mean_square
from lamina.core_ext.recipe import KeepSign, Outliers
from lamina.core_ext.runtime.parallel import map_tasks
from tests.support.data import SHARED, shared_table, shared_window

from .harness import Bench, Row, main

FIELDS = SHARED / "data/fields"
DEFAULT = Recipe.automatic(SmoothSurface())
ENDLESS = replace(DEFAULT, method=SmoothSurface(range=0), outliers=Outliers.KEEP_ALL, keep_sign=KeepSign.NEVER)


def predict(recipe: Recipe, given: Samples, asked: Samples, window: Window) -> tuple[Floats, Flags]:
    """The errors at the ``asked`` samples, and whether each is within its 95% interval."""
    fitted = recipe.fit(given, window)
    errors = fitted.values(asked.sites) - asked.values
    spreads = np.hypot(fitted.standard_errors(asked.sites), fitted.surface.noise_at(asked.sites))
    return errors[np.isfinite(errors)], (np.abs(errors) < 1.96 * spreads)[np.isfinite(errors)]


def by_folds(samples: Samples, folds: Floats, window: Window) -> tuple[float, float]:
    found = [predict(DEFAULT, samples.take(folds != k), samples.take(folds == k), window) for k in np.unique(folds)]
    errors, held = map(np.concatenate, zip(*found))
    return root_mean_square(errors), 100 * float(held.mean())


def one_field(name: str) -> tuple[float, float, float]:
    """The five-fold error and coverage, and the error in the outer fifth over that of a surface with no range."""
    table = np.loadtxt(FIELDS / f"{name}.csv", delimiter=",", skiprows=1)
    samples = Samples(table[:, :2], table[:, 2])
    window, distances = Window.around(samples), np.hypot(*(samples.sites - samples.sites.mean(axis=0)).T)
    outer = distances > np.quantile(distances, 0.8)
    errors = [predict(recipe, samples.take(~outer), samples.take(outer), window)[0] for recipe in (DEFAULT, ENDLESS)]
    return (*by_folds(samples, table[:, 3], window), root_mean_square(errors[0]) / root_mean_square(errors[1]))


def fields(bench: Bench) -> None:
    peers: dict[str, dict[str, float]] = {}
    with (FIELDS / "peers.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            peers.setdefault(row["field"], {})[row["peer"]] = float(row["rmse"] or "nan")
    names = sorted(peers)[: 2 if bench.quick else None]
    errors, coverage, outer = np.array(map_tasks(one_field, names)).T
    measures = {
        "Five-fold error over Matérn kriging's": errors / [peers[name]["matern_ml"] for name in names],
        "Over that of the best rival on each field": errors / [np.nanmin([*peers[name].values()]) for name in names],
        "Outer fifth, over the error with no range, screen or kept sign": outer,
        "Percent within the 95% intervals": coverage,
    }
    rows = [
        Row(name, figures={"geometric mean": np.exp(np.log(each).mean()), "least": each.min(), "most": each.max()})
        for name, each in measures.items()
    ]
    note = (
        "The rivals are Matérn kriging by maximum likelihood, `fields::Tps`, gstat and inverse distance. The least "
        "ratio is on elevations logged by a combine, where a stretch along its passes predicts each pass's own GPS "
        "error: that improves the score more than the map, and lowers the mean by 2%."
    )
    bench.table(f"{len(names)} fields", rows, note, ratios=False)


def samples_of(name: str, field: str) -> Samples:
    table = shared_table(name)
    return Samples(np.column_stack([table["x"], table["y"]]), table[field])


def horseshoe(noise: float, draws: int) -> float:
    truth, mask = samples_of("horseshoe_truth.csv", "z"), shared_window("horseshoe_mask.csv")

    def one(seed: int) -> float:
        random = np.random.default_rng(seed)
        drawn = truth.take(random.choice(len(truth), 600, replace=False))
        noisy = drawn.with_values(drawn.values + random.normal(0, noise, 600))
        return root_mean_square(predict(DEFAULT, noisy, truth, mask)[0])

    return float(np.mean(map_tasks(one, range(draws))))


def shores(bench: Bench) -> None:
    depths, draws = samples_of("lake_depths.csv", "depth"), 1 if bench.quick else 10
    gauges, others = samples_of("sic97_train.csv", "rain"), samples_of("sic97_test.csv", "rain")
    lake = by_folds(depths, np.arange(len(depths)) % 5, shared_window("lake_shore.csv"))[0]
    swiss = root_mean_square(predict(DEFAULT, gauges, others, Window.around(others))[0])
    cases = {
        "Sissabagama Lake, 445 depths, five folds": (lake, 5.12, 4.37),
        "Ramsay's horseshoe, 600 points, noise 0.1": (horseshoe(0.1, draws), 0.0319, 0.218),
        "The same, noise 1": (horseshoe(1, draws), 0.159, 0.404),
        "Swiss rainfall, 100 gauges predicting 367": (swiss, np.nan, 62.7),
    }
    rows = [Row(name, figures=dict(zip(("Lamina", "soap film", "thin plate"), each))) for name, each in cases.items()]
    note = (
        "The soap film (Wood, Bravington and Hedley, *Soap Film Smoothing*) and the thin plate were run in R. The soap "
        "film, with knots placed by hand, wins at low noise on the horseshoe. Its figures there are from other draws."
    )
    bench.table("Shores", rows, note, ratios=False)


def competition(bench: Bench) -> None:
    table = np.loadtxt(SHARED / "data/heaton_satellite.csv.gz", delimiter=",", skiprows=1)[:: 20 if bench.quick else 1]
    middle = table[:, :2].mean(axis=0)
    samples, held = Samples((table[:, :2] - middle) * (np.cos(np.radians(middle[1])), 1), table[:, 2]), table[:, 3] > 0
    errors, covered = predict(DEFAULT, samples.take(~held), samples.take(held), Window.around(samples))
    rows = [
        Row("Lamina", error=root_mean_square(errors), figures={"percent within intervals": 100 * covered.mean()}),
        Row("The best entry", error=1.53),
    ]
    note = "From Heaton et al., *A Case Study Competition Among Methods for Analyzing Large Spatial Data*."
    bench.table("Satellite temperatures under clouds", rows, note, ratios=False)


def run(bench: Bench) -> None:
    if not FIELDS.exists():
        print(f"Skipped: {FIELDS} is absent.")
        return
    competition(bench)
    fields(bench)
    shores(bench)


if __name__ == "__main__":
    main(run)
