"""A QGIS expression as a function of place."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
)

from ...core_ext.messages import tr
from ...core_ext.numerics.arrays import Floats
from ...core_ext.runtime.errors import InputError
from ..gis.projection import Projection
from ..run.invocation import Invocation


class PlaceExpression:
    """An expression ``parameter`` at points of the fitting plane. ``$x`` and ``$y`` are in the data's CRS."""

    def __init__(self, call: Invocation, parameter: str, projection: Projection) -> None:
        self._name, self._projection = parameter, projection
        self._expression = QgsExpression(call.text(parameter))
        self._context = QgsExpressionContext(call.context.expressionContext())
        self._context.appendScope(QgsExpressionContextScope())
        if self._expression.hasParserError():
            raise self._error(self._expression.parserErrorString())

    def __call__(self, points: Floats) -> Floats:
        return np.array([self._at(x, y) for x, y in self._projection.from_plane(points).tolist()])

    def _at(self, x: float, y: float) -> float:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
        self._context.setFeature(feature)
        value = self._expression.evaluate(self._context)
        if self._expression.hasEvalError():
            raise self._error(self._expression.evalErrorString())
        try:
            return float(value)
        except (TypeError, ValueError):
            raise self._error(tr("it gives no number at {x:.8g}, {y:.8g}").format(x=x, y=y)) from None

    def _error(self, cause: str) -> InputError:
        message = tr("{name} cannot be used: {cause}. Write a number in terms of $x and $y, such as 10 + 0.01 * $x.")
        return InputError(message.format(name=self._name, cause=" ".join(cause.split())))
