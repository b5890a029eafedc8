"""The parameters that the finite element splines in two and three dimensions share."""

from __future__ import annotations

from typing import Any

from ...core_ext.messages import tr
from .. import parameters
from ..run.invocation import Invocation


def mesh_parameters(advanced: bool) -> list[parameters.Parameter]:
    return [
        parameters.number(
            "MESH_SIZE",
            tr("Mesh size"),
            tr("The longest side of a cell, in the points' units. Empty chooses it from the data."),
            advanced=advanced,
        ),
        parameters.choice(
            "BOUNDARY",
            tr("Boundary"),
            tr(
                "Whether the edge is left free, held at the boundary value, or held to a thin plate spline of the data."
            ),
            [tr("Free"), tr("Fixed value"), tr("Thin plate fit")],
            advanced=advanced,
        ),
        parameters.number(
            "BOUNDARY_VALUE",
            tr("Boundary value"),
            tr("The value on the edge when the boundary is 'Fixed value'. Empty means 0."),
            minimum=-1e300,
            advanced=True,
        ),
        parameters.switch(
            "STABILISED",
            tr("Stabilise the elements"),
            tr("Off gives Stals and Roberts' equations exactly, which may not converge with very little smoothing."),
            default=True,
            advanced=True,
        ),
    ]


def mesh_settings(call: Invocation) -> dict[str, Any]:
    """The fields of a ``MeshMethod``."""
    from ...core_ext.methods.finite_element import Boundary

    return {
        "smoothing": call.number("SMOOTHING"),
        "target_rmse": call.number("TARGET_RMSE"),
        "mesh_size": call.number("MESH_SIZE"),
        "boundary": Boundary(call.choice("BOUNDARY")),
        "boundary_value": call.number("BOUNDARY_VALUE"),
        "stabilised": call.switch("STABILISED"),
    }
