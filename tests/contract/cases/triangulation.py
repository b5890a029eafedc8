from lamina.core_ext.methods.triangulation import Element, Slopes, Triangulation
from support.contract import Case
from support.data import lattice

CASES = [
    Case("Clough-Tocher", Triangulation()),
    Case("Clough-Tocher, lattice", Triangulation(), sites=lambda: lattice(11)),
    Case("linear triangulation", Triangulation(Element.LINEAR)),
    Case("Powell-Sabin", Triangulation(Element.POWELL_SABIN, Slopes.LOCAL_QUADRATIC)),
    Case("Clough-Tocher, 12 nodes", Triangulation(Element.CLOUGH_TOCHER_12)),
]
