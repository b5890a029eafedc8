"""Checks the standard error of a volume by simulation, and prints the table of docs/algorithms/measuresurface.md.

Each trial draws a random surface over the unit square, surveys it, fits it, and compares the volume with the true one.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from core_ext import Kriging, Samples, SmoothSurface, Window
from core_ext.derived.volume_error import volume_error

TRIALS, SITES, WAVES = 40, 150, 300
PLACES = (np.indices((70, 70)).reshape(2, -1).T + 0.5) / 70


def survey(layout: str, random: np.random.Generator) -> np.ndarray:
    sites = random.uniform(0, 1, (SITES, 2))
    if layout == "tracks":
        sites[:, 1] = (np.arange(SITES) % 6 + 0.5) / 6 + random.normal(0, 0.005, SITES)
    elif layout == "clusters":
        sites = np.abs(sites[np.arange(SITES) % 15] + random.normal(0, 0.04, sites.shape))
    return 1 - np.abs(1 - sites)


def trial(method: Kriging | SmoothSurface, layout: str, noise: float, seed: int) -> tuple[float, float]:
    """The volume's error, and its standard error."""
    random = np.random.default_rng(seed)
    # Frequencies from Student's t with 3 degrees of freedom give a Matérn field of smoothness 3/2 and variance 1.
    frequencies = random.normal(size=(2, WAVES)) / np.sqrt(random.chisquare(3, WAVES) / 3) / 0.2
    phases, sites = random.uniform(0, 2 * np.pi, WAVES), survey(layout, random)
    at_sites, truth = (np.cos(at @ frequencies + phases).sum(axis=1) * np.sqrt(2 / WAVES) for at in (sites, PLACES))
    surface = method.fit(Samples(sites, at_sites + random.normal(0, noise, SITES)), Window.rectangle((0, 0), (1, 1)))
    distances = cKDTree(sites).query(PLACES)[0]
    stated = volume_error(surface.standard_errors(PLACES), surface.noise_at(PLACES), distances, 1.0, 1 / SITES)
    return float(np.mean(surface.values(PLACES) - truth)), stated


def main() -> None:
    print("| Method | Points | Noise | Actual error over stated | Within 1.96 standard errors |\n" + "| --- " * 5 + "|")
    for name, method in (("Smooth surface", SmoothSurface()), ("Kriging", Kriging())):
        for layout in ("scattered", "tracks", "clusters"):
            for noise in (0.02, 0.3):
                errors, stated = np.transpose([trial(method, layout, noise, seed) for seed in range(TRIALS)])
                ratio, held = np.sqrt(np.mean(errors**2) / np.mean(stated**2)), np.mean(np.abs(errors) < 1.96 * stated)
                print(f"| {name} | {layout} | {noise} | {ratio:.2f} | {held:.0%} |", flush=True)


if __name__ == "__main__":
    main()
