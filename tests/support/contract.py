"""How a method joins the contract suite."""

from dataclasses import dataclass
from typing import Callable

from lamina.core_ext import Method
from support.data import random_sites


@dataclass(frozen=True)
class Case:
    """A method with its defaults joins by itself. A file in ``contract/cases`` lists ``CASES`` to say more."""

    name: str
    method: Method
    #: Sites in the unit square that the method accepts.
    sites: Callable = lambda: random_sites(120)
    reproduces_planes: bool = True
    #: How far surfaces that should be the same may differ, as a fraction of the data's range.
    tolerance: float = 1e-6
