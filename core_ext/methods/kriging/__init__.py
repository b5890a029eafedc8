"""Ordinary and universal kriging (Lancaster and Salkauskas, Curve and Surface Fitting, chapter 11)."""

from .chart import VariogramChart, variogram_chart
from .method import Kriging
from .surface import KrigedSurface
from .variogram import Model, Variogram

__all__ = ["KrigedSurface", "Kriging", "Model", "Variogram", "VariogramChart", "variogram_chart"]
