"""The plugin's screen for blunders, run on one partition at a time.

What is a code for a missing value, and how large a departure is harmless, are judged on the whole survey.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core_ext.data.samples import Samples
from ...core_ext.data.window import Window
from ...core_ext.numerics.arrays import Floats
from ...core_ext.recipe.screening.blunders import HARMLESS, NEIGHBOURS, bulk_range, lone_blunders
from ...core_ext.recipe.screening.codes import MOST_CODES, missing_value_codes
from ...core_ext.recipe.screening.neighbourhoods import Neighbourhoods


def extreme_values(values: Floats) -> Floats:
    """The lowest and highest few distinct values, which are all that the search for codes looks at."""
    distinct = np.unique(values)
    return np.union1d(distinct[: MOST_CODES + 2], distinct[-MOST_CODES - 2 :])


@dataclass(frozen=True, eq=False)
class Screen:
    codes: Floats
    harmless: float
    window: Window
    barriers: tuple[Floats, ...]

    @classmethod
    def of(cls, sample: Floats, extremes: Floats, window: Window, barriers: tuple[Floats, ...]) -> Screen:
        """From a random ``sample`` of the survey's values, and the ``extreme_values`` of each of its chunks."""
        extremes = extreme_values(extremes)
        codes = extremes[missing_value_codes(extremes)]
        ordinary = sample[~np.isin(sample, codes)]
        return cls(codes, HARMLESS * bulk_range(ordinary) if len(ordinary) else 0.0, window, barriers)

    def kept(self, table: Floats) -> Floats:
        """The rows of x, y and value that are not set aside."""
        table = table[~np.isin(table[:, 2], self.codes)] if len(self.codes) else table
        if not len(table) or np.ptp(table[:, 2]) <= self.harmless:
            return table
        samples = Samples(table[:, :2], table[:, 2])
        suspects = lone_blunders(samples, self.window, self.barriers)
        if not len(suspects):
            return table
        # A boulder stands out of a flat partition, but is no blunder in a survey with hills.
        near = Neighbourhoods(samples.sites).of(suspects, NEIGHBOURS)[1]
        departures = np.abs(samples.values[suspects] - np.median(samples.values[near], axis=1))
        return np.delete(table, suspects[departures > self.harmless], axis=0)
