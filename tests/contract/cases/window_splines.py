from lamina.core_ext.methods.finite_element import Boundary, FiniteElementSpline
from lamina.core_ext.methods.finite_window import FiniteWindowSpline
from support.contract import Case

CASES = [
    Case("finite window", FiniteWindowSpline()),
    Case("finite window, interpolating", FiniteWindowSpline(smoothing=0, terms=39)),
    Case("finite element", FiniteElementSpline()),
    Case("finite element, interpolating", FiniteElementSpline(smoothing=0, boundary=Boundary.THIN_PLATE)),
]
