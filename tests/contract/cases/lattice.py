from lamina.core_ext.methods.lattice import Element, LatticeSpline
from support.contract import Case
from support.data import lattice

CASES = [
    Case(f"lattice, {element.value}", LatticeSpline(element), sites=lambda: lattice(11) ** 1.2)
    for element in list(Element)[:5]
]
