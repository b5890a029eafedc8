"""Smooth surface: tracks run twice, and a dense site in a sparse region

Invented surveys, fitted with the algorithm's defaults. The error is the RMSE against the true surface. For the tracks
that is the bed plus half the offset between the two days, and no field names the day.
"""

from __future__ import annotations

from scipy.interpolate import LinearNDInterpolator

from lamina.core_ext import Recipe, Samples, SmoothSurface, ThinPlateSpline
from lamina.core_ext.numerics.arrays import Floats, root_mean_square
from tests.support.data import lattice
from tests.support.surveys import bed, dense_site, repeated_sections, repeated_tracks, river_bed

from .harness import Bench, Row, main

DEFAULT = Recipe.automatic(SmoothSurface())
# The distance between lines, between soundings and between the two days' passes; and the offset.
TRACKS = [(40, 5, 2, 0.2), (30, 1, 1, 0.1), (60, 2, 5, 0.3), (20, 4, 3, 0.2), (50, 0.2, 1.5, 0.3), (40, 2, 10, 0.3)]
# A river's width, the distance between sections and between soundings, and the offset.
RIVERS = [(60, 40, 1, 0.2), (40, 100, 1, 0.2), (100, 60, 0.5, 0.1)]
# The points in the site and in the region, and the noise.
SITES = [(400, 100, 0.01), (1500, 300, 0.05), (1000, 300, 0.3), (5000, 400, 0.05)]


def beside_triangles(name: str, samples: Samples, probes: Floats, truth: Floats) -> Row:
    fitted, linear = DEFAULT.fit(samples), LinearNDInterpolator(samples.sites, samples.values)
    figures = {
        "Lamina": root_mean_square(fitted.values(probes) - truth),
        "linear triangulation": root_mean_square(linear(probes) - truth),
        "`GAP_RMSE`": fitted.surface.diagnostics.numbers.get("GAP_RMSE"),
    }
    return Row(name, figures=figures)


def run(bench: Bench) -> None:
    probes, rows = lattice(100) * (400, 280) - (200, 140), []
    for seed, (gap, step, apart, offset) in enumerate(TRACKS[: 1 if bench.quick else None]):
        samples, truth = repeated_tracks(gap, step, apart, offset, seed), bed(probes) + offset / 2
        name = f"Lines {gap} m apart, pings {step} m, passes {apart} m, offset {offset} m"
        rows.append(beside_triangles(name, samples, probes, truth))
    for seed, (width, gap, step, offset) in enumerate(RIVERS[: 1 if bench.quick else None]):
        samples, probes = repeated_sections(width, gap, step, offset, seed), lattice(100, -0.45, 0.45) * (1450, width)
        probes[:, 0] += 710
        name = f"A river {width} m wide, sections {gap} m apart, pings {step} m, offset {offset} m"
        rows.append(beside_triangles(name, samples, probes, river_bed(probes, width) + offset / 2))
    bench.table("Tracks run twice", rows, ratios=False)

    rows = []
    for seed, (in_site, in_region, noise) in enumerate(SITES[: 1 if bench.quick else None]):
        samples, true, places = dense_site(in_site, in_region, noise, seed)
        fits = {"Lamina": DEFAULT.fit(samples), "thin plate": Recipe(ThinPlateSpline()).fit(samples)}
        errors = {
            f"{name}, {where}": root_mean_square(fitted.values(points) - true(points))
            for where, points in zip(("site", "region"), places)
            for name, fitted in fits.items()
        }
        rows.append(Row(f"{in_site:,} and {in_region} points, noise {noise}", figures=errors))
    bench.table("A site 1 km wide in a region of 100 km", rows, ratios=False)


if __name__ == "__main__":
    main(run)
