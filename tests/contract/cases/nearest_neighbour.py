from lamina.core_ext.methods.nearest_neighbour import NearestNeighbour
from support.contract import Case
from support.data import random_sites

# Its error falls only in proportion to the spacing, so it needs more sites than the others to follow the data.
CASES = [Case("NearestNeighbour", NearestNeighbour(), lambda: random_sites(1500), reproduces_planes=False)]
