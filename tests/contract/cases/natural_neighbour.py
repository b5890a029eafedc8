from lamina.core_ext.methods.natural_neighbour import NaturalNeighbourSpline, Solver
from support.contract import Case
from support.data import lattice

CASES = [
    Case("natural neighbour", NaturalNeighbourSpline()),
    Case("natural neighbour, interpolating", NaturalNeighbourSpline(0)),
    Case("natural neighbour, lattice", NaturalNeighbourSpline(0), sites=lambda: lattice(11)),
    Case("natural neighbour, iterative", NaturalNeighbourSpline(target_rmse=0.02, solver=Solver.INCOMPLETE_CHOLESKY)),
]
