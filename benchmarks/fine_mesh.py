"""Smooth surface: fine meshes

100,000 points of Franke's function with noise of 0.05, to 1000 x 1000 cells, with the smoothing, tension and mesh
given. Each run is one factorisation, and the selected inverse that gives the held-out error.
"""

from __future__ import annotations

from .harness import Bench, lamina, main


def run(bench: Bench) -> None:
    job, rows = bench.franke(100_000, noise=0.05), []
    for side in (100, 50) if bench.quick else (1000, 500):
        tool = lamina("smoothsurface", SMOOTHING=0.005, TENSION=0, MESH_SIZE=1 / side)
        rows.append(bench.run(tool, job, f"{side**2:,} mesh cells"))
    bench.table("A million unknowns", rows)


if __name__ == "__main__":
    main(run)
