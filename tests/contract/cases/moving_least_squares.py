from lamina.core_ext.methods.moving_least_squares import Composite, MovingLeastSquares, Weighting
from support.contract import Case

CASES = [
    Case("moving least squares", MovingLeastSquares()),
    Case("Shepard", MovingLeastSquares(0), reproduces_planes=False),
    Case("moving plane, power 3", MovingLeastSquares(1, power=3.0)),
    *(
        Case(f"moving least squares, {composite.name.lower()}", MovingLeastSquares(2, Weighting.SMOOTH, 24, composite))
        for composite in Composite
    ),
]
