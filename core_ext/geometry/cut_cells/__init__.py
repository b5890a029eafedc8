"""A square mesh, cut by a window's edge and by barriers into pieces that do not straddle either."""

from .cutting import CutCells, cut_cells
from .mesh import Mesh
from .pieces import Pieces
from .walls import Walls

__all__ = ["CutCells", "Mesh", "Pieces", "Walls", "cut_cells"]
