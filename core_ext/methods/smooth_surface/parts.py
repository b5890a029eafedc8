"""Separate parts of a window, each with its own settings. Nothing passes between them, so they are fitted apart."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, ClassVar

import numpy as np

from ...data.window import Window
from ...messages import tr
from ...model.surface import Diagnostics, Surface
from ...numerics.arrays import Floats, Indices
from .system.problem import in_box

# A part needs this many points to choose its own settings. Those with fewer share the settings of the largest part.
LEAST_POINTS = 30


@dataclass(frozen=True, eq=False)
class PartedSurface(Surface):
    """Each of ``surfaces`` in its window. The settings in the diagnostics are those of the first."""

    kind: ClassVar[str] = "parted"

    surfaces: tuple[Surface, ...]
    windows: tuple[Window, ...]

    def __post_init__(self) -> None:
        if not 0 < len(self.surfaces) == len(self.windows):
            raise ValueError("each part needs a surface and a window")

    def values(self, points: Floats) -> Floats:
        return self._by_part(lambda surface: surface.values, points, ())

    def gradients(self, points: Floats) -> Floats:
        return self._by_part(lambda surface: surface.gradients, points, (2,))

    def hessians(self, points: Floats) -> Floats:
        return self._by_part(lambda surface: surface.hessians, points, (2, 2))

    def standard_errors(self, points: Floats, covariates: Floats | None = None) -> Floats:
        return self._by_part(lambda surface: surface.standard_errors, points, ())

    def noise_at(self, points: Floats) -> Floats:
        return self._by_part(lambda surface: surface.noise_at, points, ())

    def _by_part(self, of: Callable[[Surface], Callable], points: Floats, shape: tuple[int, ...]) -> Floats:
        owners, found = owners_of(self.windows, points), np.full((len(points), *shape), np.nan)
        # Just outside its window a surface still has values, which a pixel on the shore may need.
        for index, (surface, window) in enumerate(zip(self.surfaces, self.windows)):
            low, high = window.bounds
            reach = np.max(high - low) / 16
            near = np.flatnonzero((owners < 0) & in_box(points, (low - reach, high + reach)))
            if len(near):
                owners[near[np.isfinite(surface.values(points[near]))]] = index
            if (own := owners == index).any():
                found[own] = of(surface)(points[own])
        return found


def owners_of(windows: Sequence[Window], points: Floats) -> Indices:
    """The window that holds each point, or -1."""
    owners = np.full(len(points), -1)
    for index, window in enumerate(windows):
        low, high = window.bounds
        near = np.flatnonzero((owners < 0) & in_box(points, (low, np.nextafter(high, np.inf))))
        owners[near[window.contains(points[near])]] = index
    return owners


def split_window(window: Window, sites: Floats) -> list[tuple[Window, Indices]]:
    """The windows that are fitted apart, from the fullest down, and the rows of their sites."""
    if len(window.polygons) == 1:
        return [(window, np.arange(len(sites)))]
    parts = window.parts
    owners = owners_of(parts, sites)
    counts = np.bincount(owners[owners >= 0], minlength=len(parts))
    apart = [index for index in np.argsort(-counts, kind="stable")[1:] if counts[index] >= LEAST_POINTS]
    rest = Window.from_polygons([polygon for index, polygon in enumerate(window.polygons) if index not in apart])
    own = [(parts[index], np.flatnonzero(owners == index)) for index in apart]
    return [(rest, np.flatnonzero(~np.isin(owners, apart))), *own]


def joined(parts: Sequence[tuple[Window, Indices]], surfaces: Sequence[Surface]) -> Surface:
    """One surface of the parts' own, with totals for its diagnostics."""
    every, count = [surface.diagnostics for surface in surfaces], sum(len(rows) for _, rows in parts)
    diagnostics = replace(every[0], numbers=dict(every[0].numbers))
    diagnostics.notes = list(dict.fromkeys(note for one in every for note in one.notes))
    diagnostics.warnings = list(dict.fromkeys(warning for one in every for warning in one.warnings))
    diagnostics.effective_df = sum(one.effective_df or 0 for one in every)
    diagnostics.roughness = sum(one.roughness or 0 for one in every)
    diagnostics.iterations = max(one.iterations or 0 for one in every)
    shares = [len(rows) / count for _, rows in parts]
    diagnostics.noise = _pooled([one.noise for one in every], shares)
    diagnostics.cv_rmse = None
    if every[0].held_out is not None:
        diagnostics.held_out = np.full(count, np.nan)
        for (_, rows), one in zip(parts, every):
            diagnostics.held_out[rows] = np.nan if one.held_out is None else one.held_out
    gaps = [(one.numbers["GAP_RMSE"], share) for one, share in zip(every, shares) if "GAP_RMSE" in one.numbers]
    if gaps:
        diagnostics.numbers["GAP_RMSE"] = _pooled(*zip(*gaps))
    diagnostics.notes.append(_settings_note(every))
    return PartedSurface(diagnostics, tuple(surfaces), tuple(window for window, _ in parts))


def _pooled(sizes: Sequence[float | None], shares: Sequence[float]) -> float:
    return float(np.sqrt(np.average(np.square([size or 0.0 for size in sizes]), weights=shares)))


def _settings_note(every: Sequence[Diagnostics]) -> str:
    smoothings = [one.smoothing or 0.0 for one in every]
    return tr(
        "{count} parts of the mask chose their own settings, with smoothings from {least:.3g} to {most:.3g}. The "
        "settings reported are those of the part with the most points."
    ).format(count=len(every), least=min(smoothings), most=max(smoothings))
