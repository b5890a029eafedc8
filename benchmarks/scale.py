"""Smooth surface: many points, many cells, long shores

Franke's function with noise of 0.05. Each table sets a large job beside a smaller one that is otherwise the same.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from .harness import Bench, Job, lamina, main

NOISE = 0.05


def island(bench: Bench, job: Job, vertices: int, roughness: float) -> Path:
    """A disc whose shore has bays of every size down to a few vertices, as a real coast has."""
    waves = np.arange(1, vertices // 8)
    spectrum = np.r_[0, np.exp(2j * np.pi * np.random.default_rng(0).random(len(waves))) / waves**1.3]
    bays = np.fft.irfft(spectrum, vertices)
    ring = (0.5 + 0.5j) + (0.42 + roughness * bays / np.abs(bays).max()) * np.exp(
        2j * np.pi * np.arange(vertices) / vertices
    )
    corners = ",".join(f"[{corner.real},{corner.imag}]" for corner in [*ring, ring[0]])
    path = bench.new_folder() / "island.gpkg"
    polygon = f'{{"type": "Polygon", "coordinates": [[{corners}]]}}'
    gdal.VectorTranslate(str(path), polygon, dstSRS=f"EPSG:{job.epsg}", reproject=False, layerName="island")
    return path


def run(bench: Bench) -> None:
    ours = lamina("smoothsurface")
    rows = [bench.run(ours, bench.franke(count, NOISE), f"{count:,} points") for count in (10_000_000, 1_000_000)]
    bench.table("Ten million points, to 1000 x 1000 cells", rows)

    sides = (10_000, 3000, 1000)
    rows = [bench.run(ours, bench.franke(100_000, NOISE, side), f"{side:,} x {side:,} cells") for side in sides]
    bench.table("A large raster, from 100,000 points", rows)

    job = bench.franke(100_000, NOISE)
    shores = {"100,000 vertices": (bench.size(100_000), 0.07), "a circle of 64 vertices": (64, 0.0)}
    masked = [lamina("smoothsurface", name, MASK=island(bench, job, *shore)) for name, shore in shores.items()]
    bench.compare("A long shore, 100,000 points to 1000 x 1000 cells", job, *masked, repeats=2)


if __name__ == "__main__":
    main(run)
