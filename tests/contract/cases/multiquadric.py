from lamina.core_ext.methods.multiquadric import LeastSquaresMultiquadric
from support.contract import Case

CASES = [Case("least squares multiquadric", LeastSquaresMultiquadric(6))]
