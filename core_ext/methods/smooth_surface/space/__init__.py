"""The splines that a fit chooses among: quadratic B-splines on a cut mesh, refined where the points are dense.

``domain`` cuts meshes of any size along the walls, and ``refinement`` decides which of their cells to halve.
``hierarchy`` joins the levels into one ``Space``. ``basis`` sums its matrices from the pieces, and ``extension`` ties
the fine B-splines at the edge of a refined area to the coarse ones, which keeps the slope continuous.
"""
