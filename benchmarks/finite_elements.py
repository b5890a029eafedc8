"""Finite element splines: gaps, a sphere, and the number of points

Whole runs of `qgis_process`. The first table is Stals and Roberts' example with gaps: the 179,401 points of a lattice
at which sin(2 pi x) sin(2 pi y) is negative, on 65 x 65 nodes, with their alpha of 1e-6. Its error is the RMSE where
there are data. The second is our own sphere: the distance from the centre of a cube, with noise of 0.01, on
41 x 41 x 41 nodes. Its error is that of the slice through the centre.
"""

from __future__ import annotations

import numpy as np

from lamina.core_ext import Grid, Samples
from lamina.core_ext.numerics.arrays import Floats
from scripts.published.stals_roberts import gap_samples, waves

from .harness import Bench, Row, lamina, main
from .harness.jobs import against_function

GRID = Grid(0.0, 1.0, 1 / 500, 500, 500)


def with_solver(row: Row) -> Row:
    return row.having({"nodes": row.output("NODES"), "iterations": row.output("ITERATIONS")})


def gaps(bench: Bench) -> None:
    samples = gap_samples(59 if bench.quick else 599)
    score = against_function(lambda points: np.where(waves(points) < 0, waves(points), np.nan))
    job = bench.job(samples.sites, samples.values, GRID, score)
    settings = {"SMOOTHING": 1e-6 * len(samples), "MESH_SIZE": 1 / 64}
    rows = [
        bench.run(lamina("finiteelementspline", name, BOUNDARY=index, **settings), job)
        for index, name in ((0, "Free boundary"), (2, "Thin plate boundary"))
    ]
    bench.table(f"{len(samples):,} points with gaps", [*map(with_solver, rows)], ratios=False)


def sphere(bench: Bench) -> None:
    def radius(points: Floats) -> Floats:
        return np.linalg.norm(points - 0.5, axis=1)

    random, count = np.random.default_rng(0), bench.size(200_000)
    sites = random.random((count, 3))
    samples = Samples(sites, radius(sites) + random.normal(0, 0.01, count))
    job = bench.job(sites[:, :2], samples.values, GRID, against_function(radius), fields={"height": sites[:, 2]})
    size = 1.001 * (samples.span + samples.spacing) / (10 if bench.quick else 40)
    settings = {"HEIGHT_FIELD": "height", "LEVELS": "0.5", "VERTICAL_SCALE": 1, "MESH_SIZE": size}
    rows = [
        bench.run(lamina("volumespline", name, SMOOTHING=alpha, **settings), job)
        for name, alpha in (("Smoothing chosen from the data", None), ("Their smallest alpha, 1e-7", 1e-7 * count))
    ]
    bench.table(f"A sphere from {count:,} points", [*map(with_solver, rows)], ratios=False)


def more_points(bench: Bench) -> None:
    rows = []
    for count in (100_000, 1_000_000):
        job = bench.franke(count, noise=0.05)
        row = bench.run(
            lamina("finiteelementspline", SMOOTHING=0.01, MESH_SIZE=1 / 256), job, f"{len(job.values):,} points"
        )
        rows.append(with_solver(row).having({"fitting, s": row.stages.get("fitting", np.nan)}))
    note = "Fitting includes the one pass that sums the points into the mesh, and the residuals."
    bench.table("Ten times the points on one mesh", rows, note, ratios=False)


def run(bench: Bench) -> None:
    gaps(bench)
    sphere(bench)
    more_points(bench)


if __name__ == "__main__":
    main(run)
