"""Invented surveys that deceive a likelihood or a uniform mesh. The tests and the benchmarks share them."""

import numpy as np

from lamina.core_ext import Samples


def bed(points):
    """A lake's depths, within 300 of the origin."""
    x, y = points.T
    return 10 * (1 - (x / 300) ** 2 - (y / 180) ** 2) + 0.8 * np.sin(x / 37) * np.cos(y / 29)


def repeated_tracks(gap, step, apart, offset, seed=0):
    """Lines ``gap`` apart, sounded every ``step``, and run again about ``apart`` away with the water ``offset`` up."""
    random, sites, values = np.random.default_rng(seed), [], []
    for day in range(2):
        for line in np.arange(-240, 241, gap):
            y = np.arange(-150 - random.uniform(0, step), 150 + step, step)
            wander = 0.5 * np.sin(y / 40 + random.uniform(0, 6)) + random.normal(0, 0.1, len(y))
            sites.append(np.column_stack([line + day * apart * random.choice([-1, 1]) + wander, y]))
            values.append(bed(sites[-1]) + day * offset + random.normal(0, 0.02, len(y)))
    return Samples(np.vstack(sites), np.concatenate(values))


def dense_site(in_site, in_region, noise, seed=0):
    """A site 1 km wide in a region of 100 km: the samples, the truth, and places to score in each."""
    random, centre = np.random.default_rng(seed), np.array([43_000.0, 57_000.0])

    def truth(points):
        (x, y), near = points.T, np.exp(-((np.hypot(*(points - centre).T) / 900) ** 4))
        return 50 * np.sin(x / 17_000) * np.cos(y / 23_000) + 3 * near * np.sin(x / 80) * np.cos(y / 100)

    sites = np.vstack([random.uniform(0, 1e5, (in_region, 2)), centre + random.uniform(-500, 500, (in_site, 2))])
    places = centre + random.uniform(-475, 475, (2000, 2)), random.uniform(5e3, 95e3, (2000, 2))
    return Samples(sites, truth(sites) + random.normal(0, noise, len(sites))), truth, places


def river_bed(points, width):
    x, y = points.T
    return 5 * (1 - (2 * y / width) ** 2) * (1 + 0.2 * np.sin(x / 150))


def repeated_sections(width, gap, step, offset, seed=0):
    """Sections ``gap`` apart across 1,500 of a river, run again a little way off with the water ``offset`` up."""
    random, y, sites, values = np.random.default_rng(seed), np.arange(0.1 - width / 2, width / 2, step), [], []
    for day in range(2):
        for section in np.arange(10, 1500, gap):
            wander = np.sin(y / 20 + random.uniform(0, 6)) + random.normal(0, 0.1, len(y))
            sites.append(np.column_stack([section + random.normal(0, 1.5) + wander, y]))
            values.append(river_bed(sites[-1], width) + day * offset + random.normal(0, 0.02, len(y)))
    return Samples(np.vstack(sites), np.concatenate(values))
