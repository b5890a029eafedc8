"""Levelling a survey: the unknown constant that each day, line or machine adds to its values.

The model is ``z = f(x) + offset[batch] + noise``, with ``f`` the random field of a polyharmonic spline. Its restricted
likelihood is approximated by a sum over small patches in which batches meet (Varin, Reid and Firth, *An Overview of
Composite Likelihood Methods*). Patches are taken from ever coarser block means, so that crossings, overlaps and
neighbouring lines all count, each by its precision. No surface is fitted, so any method can follow.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse
from scipy.spatial import cKDTree
from scipy.special import xlogy

from ..data.samples import Samples
from ..geometry.nearest import typical_spacing
from ..geometry.sampling import some_rows
from ..messages import tr
from ..numerics.arrays import Floats, Indices
from ..numerics.polynomial import exponents
from ..runtime.errors import InputError
from ..runtime.progress import Progress, silent, stage
from ..solvers.radial_function import polynomial_terms
from .screening import screen

#: The normal equations are dense in the batches.
MOST_BATCHES = 2000
PATCH_SIZE = 32
#: A patch is centred on one block in this many, so that each block is in about four.
BLOCKS_PER_PATCH = 8
MOST_PATCHES, MOST_BLOCKS = 1500, 400_000
#: The ratios of noise to signal that are tried, for a patch of unit radius.
NOISE_RATIOS = 10.0 ** np.arange(-6, 3.1, 0.5)
ROUNDS = 12
#: Each patch may have any polynomial of this degree. With planes alone, a valley's curvature passes for offsets.
DEGREE = 2
#: Each sample is in about four patches, at about two scales that count. The sum of their evidence is divided by this.
OVERLAP = 8.0


@dataclass(frozen=True, eq=False)
class Offsets:
    """What each batch reads above the common level, in the units of the values. The mean over all samples is 0."""

    values: Floats
    #: Approximate, since patches overlap.
    standard_errors: Floats


@dataclass(frozen=True, eq=False)
class _Patches:
    """Patches of one scale, in the eigenvectors of their covariance with the polynomial removed."""

    batches: Indices
    #: Shape (patches, contrasts, members): from the members' values to independent contrasts.
    to_contrasts: Floats
    eigenvalues: Floats
    contrasts: Floats

    def precisions(self, offsets: Floats, floor: float) -> Floats:
        """One over the variance of each contrast, under the likeliest noise ratio and each patch's own scale."""
        squares = (self.contrasts - np.einsum("pcm,pm->pc", self.to_contrasts, offsets[self.batches])) ** 2 + floor

        def deviance(ratio: float) -> float:
            variances = self.eigenvalues + ratio
            return float(np.log((squares / variances).mean(axis=1)).mean() + np.log(variances).mean())

        variances = self.eigenvalues + min(NOISE_RATIOS, key=deviance)
        # A patch with a cliff or a spike gets a large scale, and so little say. None gets far more say than most.
        scales = (squares / variances).mean(axis=1)
        return 1 / (variances * np.maximum(scales, np.median(scales) / 10)[:, None])

    def normal_equations(self, precisions: Floats, count: int) -> tuple[Floats, Floats]:
        weighted = self.to_contrasts * precisions[:, :, None]
        blocks = weighted.transpose(0, 2, 1) @ self.to_contrasts
        rows, columns = np.broadcast_arrays(self.batches[:, :, None], self.batches[:, None, :])
        matrix = sparse.coo_matrix((blocks.ravel(), (rows.ravel(), columns.ravel())), (count, count)).toarray()
        return matrix, np.bincount(
            self.batches.ravel(), np.einsum("pcm,pc->pm", weighted, self.contrasts).ravel(), count
        )


def estimate_offsets(samples: Samples, batches: Indices, progress: Progress = silent) -> Offsets:
    """The offset of each batch of a survey. Subtract ``values[batches]`` from the samples' values to level them.

    Parameters
    ----------
    samples : Samples
    batches : array_like of int, shape (n,)
        The day, line or machine of each sample, numbered from 0.

    Examples
    --------
    >>> import numpy as np
    >>> from lamina.core_ext import Samples, estimate_offsets
    >>> sites, days = np.random.default_rng(0).random((400, 2)), np.arange(400) % 2
    >>> depths = np.sin(3 * sites[:, 0]) + 0.2 * days
    >>> estimate_offsets(Samples(sites, depths), days).values.round(2).tolist()
    [-0.1, 0.1]
    """
    batches = np.asarray(batches)
    if batches.shape != (len(samples),) or batches.dtype.kind not in "iub" or batches.min(initial=0) < 0:
        raise InputError(tr("Give each point the number of its batch, counting from 0."))
    samples.require_spread()
    sizes = np.bincount(batches)
    if len(sizes) > MOST_BATCHES:
        message = tr("There are {count:,} groups to level, and the limit is {limit:,}. Choose a coarser OFFSET_FIELD.")
        raise InputError(message.format(count=len(sizes), limit=MOST_BATCHES))
    found = screen(samples)
    kept = np.delete(np.arange(len(samples)), np.concatenate([found.suspects, found.codes]))
    trusted = samples.take(kept)
    variance = float(np.var(trusted.values))
    scales = list(_scales(trusted, batches[kept].astype(np.int64), stage(progress, 0, 0.6))) if variance else []
    if not scales:
        return Offsets(np.zeros(len(sizes)), np.zeros(len(sizes)))
    offsets, covariance = _solve(scales, len(sizes), variance, stage(progress, 0.6, 1))
    shares = sizes / sizes.sum()
    variances = covariance.diagonal() - 2 * covariance @ shares + shares @ covariance @ shares
    return Offsets(offsets - shares @ offsets, np.sqrt(np.maximum(variances, 0)))


def _solve(scales: list[_Patches], count: int, variance: float, progress: Progress) -> tuple[Floats, Floats]:
    """The offsets and their covariance. They are random effects, whose variance is found by the EM algorithm.

    That settles what the survey cannot: a steady drift across parallel lines is taken for a slope of the ground.
    """
    offsets, prior = np.zeros(count), variance
    for done in range(ROUNDS):
        progress(done / ROUNDS)
        parts = [scale.normal_equations(scale.precisions(offsets, 1e-16 * variance), count) for scale in scales]
        matrix, right = (sum(terms) / OVERLAP for terms in zip(*parts))
        # The second term of the ridge is for exact data, whose precisions would swamp the first in rounding.
        ridge = max(1 / prior, 1e-12 * np.trace(matrix))
        covariance = linalg.inv(matrix + ridge * np.eye(count))
        offsets = covariance @ right
        prior = max(float(offsets @ offsets + np.trace(covariance)) / count, 1e-12 * variance)
    return offsets, covariance


def _scales(samples: Samples, batches: Indices, progress: Progress) -> Iterator[_Patches]:
    """The patches of each scale, from blocks of about one site up to those that leave a single patch."""
    sites = (samples.sites - samples.bounds[0]) / samples.span
    cell = max(typical_spacing(cKDTree(np.unique(sites[some_rows(sites, MOST_BLOCKS)], axis=0))) / 2, 1e-5)
    columns, weights, previous = np.column_stack([samples.values, sites]), samples.weights, np.inf
    while cell < 2 and previous > PATCH_SIZE:
        progress(1 - np.log(min(cell, 1)) / np.log(1e-5))
        columns, weights, batches = _block_means(columns, weights, batches, cell)
        cell *= 2
        # A scale that has hardly fewer blocks than the last would only repeat it.
        if len(weights) <= min(MOST_BLOCKS, previous / 1.5):
            previous = len(weights)
            if (patches := _patches(columns[:, 1:], columns[:, 0], weights, batches)) is not None:
                yield patches


def _block_means(columns: Floats, weights: Floats, batches: Indices, cell: float) -> tuple[Floats, Floats, Indices]:
    """One row for each batch in each cell. ``columns`` are the value and then the coordinates, from 0 to 1."""
    keys = batches
    for axis in columns.T[1:]:
        keys = keys * (int(1 / cell) + 2) + (axis / cell).astype(np.int64)
    _, first, blocks = np.unique(keys, return_index=True, return_inverse=True)
    totals = np.bincount(blocks, weights)
    return np.column_stack([np.bincount(blocks, weights * each) / totals for each in columns.T]), totals, batches[first]


def _patches(sites: Floats, values: Floats, weights: Floats, batches: Indices) -> _Patches | None:
    """The neighbourhoods that hold more than one batch. None if there are none."""
    size, terms = min(PATCH_SIZE, len(sites)), len(exponents(sites.shape[1], DEGREE))
    if size <= terms + 1:
        return None
    tree = cKDTree(sites, balanced_tree=False)
    centres = tree.indices[::BLOCKS_PER_PATCH]
    distances, members = tree.query(sites[centres], size)
    mixed = np.flatnonzero((np.ptp(batches[members], axis=1) > 0) & (distances[:, -1] > 0))
    if not len(mixed):
        return None
    most = max(MOST_PATCHES, 4 * int(batches.max()))
    mixed = mixed[np.linspace(0, len(mixed) - 1, min(len(mixed), most)).astype(np.int64)]
    members = members[mixed]
    local = (sites[members] - sites[centres[mixed], None]) / distances[mixed, -1, None, None]
    roots = np.sqrt(weights[members] / np.median(weights))
    trend = (
        polynomial_terms(local.reshape(-1, sites.shape[1]), DEGREE).reshape(len(mixed), size, terms) * roots[:, :, None]
    )
    # The last left singular vectors are orthogonal to every such polynomial.
    projection = np.linalg.svd(trend)[0][:, :, terms:].transpose(0, 2, 1) * roots[:, None, :]
    squares = sum((axis[:, :, None] - axis[:, None, :]) ** 2 for axis in local.transpose(2, 0, 1))
    eigenvalues, vectors = np.linalg.eigh(
        projection @ xlogy(-((-squares) ** DEGREE), squares) @ projection.transpose(0, 2, 1)
    )
    to_contrasts = vectors.transpose(0, 2, 1) @ projection
    contrasts = np.einsum("pcm,pm->pc", to_contrasts, values[members] - values.mean())
    return _Patches(batches[members], to_contrasts, np.maximum(eigenvalues, 0), contrasts)
