from lamina.core_ext.methods.radial import Kernel, RadialBasis, Solver, ThinPlateSpline
from support.contract import Case
from support.data import random_sites

CASES = [
    Case("thin plate", ThinPlateSpline()),
    Case("thin plate, iterated", ThinPlateSpline(0, tolerance=1e-9), lambda: random_sites(1100)),
    Case("multiquadric", RadialBasis()),
    Case("cubic, Krylov", RadialBasis(solver=Solver.KRYLOV, tolerance=1e-9, kernel=Kernel.CUBIC)),
    Case("inverse multiquadric", RadialBasis(kernel=Kernel.INVERSE_MULTIQUADRIC)),
    Case("quintic", RadialBasis(kernel=Kernel.QUINTIC)),
]
