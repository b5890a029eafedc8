"""A square mesh, cut by the shore and by barriers into pieces that do not straddle either.

``walls`` joins the shore and the ``barriers`` into one planar graph. ``cutting`` splits the cells of a ``mesh`` that
those walls pass through, and ``selection`` adds whole cells to them. ``pieces`` finds the piece that holds a point, and
evaluates polynomials on it.
"""

from .cutting import WallCells
from .mesh import Mesh
from .pieces import Pieces
from .selection import CutCells, cut_cells, select_cells
from .walls import Walls

__all__ = ["CutCells", "Mesh", "Pieces", "WallCells", "Walls", "cut_cells", "select_cells"]
