"""What is derived from a finished surface: contours, areas and volumes.

``facets`` samples a surface on triangles that follow its walls, which ``wall_mesh`` lays out. ``contours`` traces lines
through those triangles, ``volumes`` integrates over them, and ``volume_error`` says how far a volume may be out.
"""
