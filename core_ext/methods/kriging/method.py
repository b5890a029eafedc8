"""Kriging's settings, and the steps of a fit: the drift's degree, the variogram, the drift, the neighbourhood."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from scipy.linalg import LinAlgError
from scipy.spatial import cKDTree

from ...data.samples import Samples
from ...data.window import Window
from ...geometry.nearest import MAX_HELD_OUT, at_rows, spread_rows, too_many_neighbours
from ...geometry.thinning import evened
from ...messages import tr
from ...model.method import Method
from ...model.surface import Diagnostics
from ...numerics.arrays import Floats, Indices, root_mean_square
from ...numerics.frame import Frame
from ...runtime.checks import require_at_least_zero, require_positive
from ...runtime.errors import InputError, SolverError
from ...runtime.parallel import map_tasks
from ...runtime.progress import Progress, silent, stage
from ..trend_surface import TrendSurface, require_degree
from .likelihood import Given, Observations, blocks_at_every_scale, fit_variograms
from .surface import MAX_GLOBAL_POINTS, MAX_NEIGHBOURS, KrigedSurface, Rival
from .variogram import Model, Variogram

MAX_DEGREE = 3
USUAL_GLOBAL_POINTS = 2000
NEIGHBOUR_CHOICES = (24, 40, 64)
DRIFT_BLOCKS = 1000


@dataclass(frozen=True)
class Kriging(Method):
    """The best linear unbiased prediction under a variogram, with a polynomial drift and any covariates.

    What is left as None is chosen from the data, and the variogram by restricted likelihood.

    Parameters
    ----------
    model : Model or str
        The variogram's shape, or the shapes to choose among.
    degree : int, optional
        Of the drift, from 0 to 3. 0 is ordinary kriging.
    neighbours : int, optional
        About how many sites each prediction uses. 0 uses them all.
    range : float, optional
        The length by which the variogram divides distances, in map units.
    sill : float, optional
        The partial sill, in squared value units.
    nugget : float, optional
        The variance of the noise on a value of weight 1, in squared value units. 0 interpolates.

    References
    ----------
    Lancaster and Salkauskas, *Curve and Surface Fitting* (1986), section 11.6.

    Examples
    --------
    >>> from lamina.core_ext import Kriging, Samples
    >>> sites = [(x, y) for x in range(4) for y in range(4)]
    >>> surface = Kriging("spherical", range=5, sill=4, nugget=0).fit(Samples(sites, [x * x + y for x, y in sites]))
    >>> surface.values([(2, 1)]).round(4).tolist()
    [5.0]
    """

    takes_covariates: ClassVar[bool] = True
    max_points: ClassVar[int] = 5_000_000

    model: Model = Model.AUTOMATIC
    degree: int | None = None
    neighbours: int | None = None
    range: float | None = None
    sill: float | None = None
    nugget: float | None = None

    def __post_init__(self) -> None:
        require_degree(self.degree, MAX_DEGREE)
        require_at_least_zero(self.neighbours, tr("Neighbours"))
        require_positive(self.range, tr("Range"))
        require_positive(self.sill, tr("Partial sill"))
        require_at_least_zero(self.nugget, tr("Nugget"))

    @property
    def interpolates(self) -> bool:
        return self.nugget == 0

    def _fit(self, samples: Samples, window: Window, progress: Progress) -> KrigedSurface:
        # Rows that were merely copied would otherwise prove that there is no nugget.
        samples, groups = samples.merged()
        choices = self._neighbour_choices(len(samples))
        surface = self._model(samples, choices[0], stage(progress, 0, 0.75))
        if len(choices) > 1:
            surface = _smallest_good_neighbourhood(surface, choices, stage(progress, 0.75, 0.8))
        held_out, rows = np.full(len(samples), np.nan), spread_rows(surface.tree, MAX_HELD_OUT)
        held_out[rows] = samples.values[rows] - at_rows(
            surface.held_out_errors, rows, surface.chunk, stage(progress, 0.8, 1)
        )
        surface.diagnostics.held_out = held_out[groups]
        _describe(surface)
        return replace(surface, coarse_rows=evened(surface.subsets)) if surface.neighbours else surface

    def _neighbour_choices(self, count: int) -> tuple[int, ...]:
        if self.neighbours is None:
            return (0,) if count <= USUAL_GLOBAL_POINTS else NEIGHBOUR_CHOICES
        neighbours = self.neighbours if self.neighbours < count else 0
        if neighbours > MAX_NEIGHBOURS or (neighbours == 0 and count > MAX_GLOBAL_POINTS):
            raise too_many_neighbours(MAX_NEIGHBOURS, MAX_GLOBAL_POINTS)
        return (neighbours,)

    def _model(self, samples: Samples, neighbours: int, progress: Progress) -> KrigedSurface:
        # Starting from the least squares drift checks that the terms are independent, and keeps the numbers small.
        trend = TrendSurface(self._degree(samples, stage(progress, 0, 0.05))).polynomial(
            samples, stage(progress, 0.05, 0.1)
        )
        basis = trend.basis
        slopes = trend.diagnostics.covariate_coefficients
        coefficients = np.concatenate([trend.coefficients, [] if slopes is None else slopes])
        terms = np.column_stack([basis.design(samples.sites), samples.covariates])
        residuals = samples.values - terms @ coefficients
        spreads = terms[:, 1:].std(axis=0)
        unit = root_mean_square(residuals) or 1.0
        frame = Frame.around(samples.sites)
        weight = float(np.median(samples.weights))
        data = Observations(
            frame.to_local(samples.sites),
            samples.weights / weight,
            np.column_stack([(terms[:, 1:] - terms[:, 1:].mean(axis=0)) / spreads, residuals / unit]),
        )
        tree = cKDTree(data.sites)
        given = Given(
            self.range and self.range / frame.scale,
            self.sill and self.sill / unit**2,
            self.nugget and self.nugget / weight / unit**2,
        )
        local, others = fit_variograms(data, tree, self.model, given, stage(progress, 0.1, 0.9))
        whole = neighbours == 0 or len(samples) <= USUAL_GLOBAL_POINTS
        blocks = [np.arange(len(samples))] if whole else blocks_at_every_scale(tree, DRIFT_BLOCKS)
        change, covariance = _generalised_least_squares(data, local, blocks, stage(progress, 0.9, 1))
        coefficients[1:] += change * unit / spreads
        drift, slopes = np.split(coefficients, [basis.size])

        def on_map(variogram: Variogram) -> Variogram:
            sizes = variogram.range * frame.scale, variogram.sill * unit**2, variogram.nugget * weight * unit**2
            return Variogram(variogram.shape, *sizes)

        scales = unit**2 / np.outer(spreads, spreads)
        rivals = [
            Rival(
                on_map(other),
                chance,
                scales * _generalised_least_squares(data, other, blocks, stage(progress, 1, 1))[1],
            )
            for other, chance in others
        ]
        return KrigedSurface(
            Diagnostics(covariate_coefficients=slopes if len(slopes) else None),
            on_map(local),
            basis,
            drift,
            covariance * scales,
            samples.sites,
            samples.weights,
            samples.covariates,
            samples.values - terms @ coefficients,
            neighbours,
            rivals=tuple(rivals),
        )

    def _degree(self, samples: Samples, progress: Progress) -> int:
        """As given; else 1 if a plane explains more than half of the variance that a constant leaves."""
        if self.degree is not None:
            return self.degree
        flat = TrendSurface(0).polynomial(samples, stage(progress, 0, 0.5)).diagnostics.numbers["R_SQUARED"]
        try:
            tilted = TrendSurface(1).polynomial(samples, stage(progress, 0.5, 1)).diagnostics.numbers["R_SQUARED"]
        except InputError:
            return 0  # A covariate is itself a plane.
        return int(1 - tilted < (1 - flat) / 2)


def _generalised_least_squares(
    data: Observations, variogram: Variogram, blocks: list[Indices], progress: Progress = silent
) -> tuple[Floats, Floats]:
    """The coefficients of the drift's terms, and their error covariance."""
    try:
        white = np.vstack(map_tasks(lambda rows: data.take(rows).whiten(variogram)[0], blocks, progress))
    except LinAlgError:
        raise SolverError(tr("The kriging equations are singular. Give a larger nugget, or leave it empty.")) from None
    inverse = np.linalg.pinv(white[:, :-1], 1e-10)
    return inverse @ white[:, -1], variogram.sill * inverse @ inverse.T


def _smallest_good_neighbourhood(surface: KrigedSurface, choices: tuple[int, ...], progress: Progress) -> KrigedSurface:
    """The first choice whose held-out error is within 2% of the best, since the cost grows as its cube."""
    rows = spread_rows(surface.tree, 1000)
    trials = [replace(surface, neighbours=count) for count in choices]
    errors = map_tasks(lambda trial: root_mean_square(trial.held_out_errors(rows)), trials, progress)
    return next(trial for trial, error in zip(trials, errors) if error <= 1.02 * min(errors))


def _describe(surface: KrigedSurface) -> None:
    variogram, diagnostics = surface.variogram, surface.diagnostics
    neighbours = surface.neighbours or len(surface.sites)
    diagnostics.noise = float(np.sqrt(variogram.nugget))
    diagnostics.numbers.update(
        RANGE_USED=variogram.range,
        SILL_USED=variogram.sill,
        NUGGET_USED=variogram.nugget,
        DEGREE_USED=surface.basis.degree,
        NEIGHBOURS_USED=neighbours,
    )
    diagnostics.notes.append(
        tr(
            "Variogram: {shape}, range {range:.6g}, partial sill {sill:.6g}, nugget {nugget:.6g}. "
            "Drift of degree {degree}; {neighbours} neighbours."
        ).format(
            **{**vars(variogram), "shape": variogram.shape.title}, degree=surface.basis.degree, neighbours=neighbours
        )
    )
