"""The command that makes each tool do a job: Lamina's algorithms, and the peers with their default settings."""

from __future__ import annotations

import os
import shlex
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from scripts import ROOT
from scripts.qgis_profile import Profile

from .jobs import Job

#: The environment that holds the peers from PyPI. ``make bench`` makes it.
PEERS = Path(os.environ.get("LAMINA_PEERS", ROOT / "build/peers"))


@dataclass(frozen=True)
class Tool:
    name: str
    #: The command for a job. It runs in an empty folder, and leaves ``raster`` there.
    command: Callable[[Job, Profile], list[str]]
    raster: str = "out.tif"


def lamina(algorithm: str, name: str | None = None, **parameters: Any) -> Tool:
    """A whole ``qgis_process`` run of ``lamina:<algorithm>``. A parameter given as None is left out."""

    def command(job: Job, profile: Profile) -> list[str]:
        given = {"INPUT": job.geopackage, "FIELD": "z", **_qgis_grid(job), **parameters}
        return profile.command(f"lamina:{algorithm}", {key: value for key, value in given.items() if value is not None})

    return Tool(name or f"Lamina `{algorithm}`", command)


def _qgis_grid(job: Job) -> dict[str, Any]:
    grid = job.grid
    extent = f"{grid.left},{grid.right},{grid.bottom},{grid.top} [EPSG:{job.epsg}]"
    return {"EXTENT": extent, "PIXEL_SIZE": grid.cell, "OUTPUT": "./out.tif"}


def _qgis(name: str, algorithm: str) -> Tool:
    def command(job: Job, profile: Profile) -> list[str]:
        # The layer, values from an attribute, that attribute's index, points.
        data = f"{job.geopackage}::~::0::~::1::~::0"
        return profile.command(algorithm, {"INTERPOLATION_DATA": data, **_qgis_grid(job), "OUTPUT": "./out.asc"})

    return Tool(name, command, "out.asc")


def gmt(tension: float = 0, binary: bool = False, block: int = 1) -> Tool:
    """``blockmean`` piped into ``surface``, on nodes at the cells' centres, from text or from raw doubles.

    Means of blocks that are several cells wide are how GMT's users smooth noisy data.
    """

    def command(job: Job, profile: Profile) -> list[str]:
        grid, half = job.grid, job.grid.cell / 2
        # Not pixel registration (-r), with which GMT 6.4's surface is wrong along the edges.
        lattice = f"-R{grid.left + half}/{grid.right - half}/{grid.bottom + half}/{grid.top - half} -I{grid.cell}"
        source = f"{shlex.quote(str(job.doubles))} -bi3d" if binary else shlex.quote(str(job.text))
        blocks = (
            lattice if block == 1 else f"-R{grid.left}/{grid.right}/{grid.bottom}/{grid.top} -I{block * grid.cell}+e -r"
        )
        script = f"gmt blockmean {source} {blocks} -bo3d | gmt surface -bi3d {lattice} -T{tension} -Gout.nc"
        return ["bash", "-o", "pipefail", "-c", script]

    remarks = ", from binary" * binary + f", blocks of {block} cells" * (block > 1)
    return Tool(f"GMT `blockmean`, `surface -T{tension}`{remarks}", command, "out.nc")


def _saga(name: str, library: str, tool: str, points_option: str) -> Tool:
    def command(job: Job, profile: Profile) -> list[str]:
        grid, half = job.grid, job.grid.cell / 2
        target = {"SIZE": grid.cell, "XMIN": grid.left + half, "XMAX": grid.right - half}
        target |= {"YMIN": grid.bottom + half, "YMAX": grid.top - half}
        options = [f"-TARGET_USER_{key}={value}" for key, value in target.items()]
        source = [f"-{points_option}={job.shapefile}", "-FIELD=z"]
        return ["saga_cmd", "-f=q", library, tool, *source, *options, "-TARGET_OUT_GRID=out.sdat"]

    return Tool(name, command, "out.sdat")


def _grass(job: Job, profile: Profile) -> list[str]:
    grid = job.grid
    steps = [
        f"g.region w={grid.left} e={grid.right} s={grid.bottom} n={grid.top} res={grid.cell}",
        f"v.in.ascii -ztb z=3 separator=space input={shlex.quote(str(job.text))} output=points",
        f"v.surf.rst input=points elevation=surface nprocs={os.cpu_count()}",
        "r.out.gdal -c input=surface output=out.tif",
    ]
    return ["grass", "--tmp-location", "XY", "--exec", "bash", "-c", " && ".join(steps)]


def _library(name: str, function: str) -> Tool:
    def command(job: Job, profile: Profile) -> list[str]:
        grid = job.grid
        script = Path(__file__).with_name("libraries.py")
        arguments = [function, job.doubles, grid.left, grid.top, grid.cell, grid.columns, grid.rows]
        # Settings that an old OpenBLAS needs would slow the current one that comes with these wheels.
        clean = ["env", "-u", "OPENBLAS_CORETYPE", "-u", "OPENBLAS_L2_SIZE"]
        return [*clean, *map(str, [PEERS / "bin/python", "-I", script, *arguments])]

    return Tool(f"{name} (arrays to arrays)", command, "out.npy")


GMT = gmt()
SAGA_B_SPLINE = _saga("SAGA multilevel B-spline", "grid_spline", "4", "SHAPES")
SAGA_NATURAL_NEIGHBOUR = _saga("SAGA natural neighbour", "grid_gridding", "3", "POINTS")
GRASS_RST = Tool("GRASS `v.surf.rst`", _grass)
QGIS_TIN = _qgis("QGIS TIN", "qgis:tininterpolation")
QGIS_IDW = _qgis("QGIS IDW", "qgis:idwinterpolation")
SCIPY_RBF = _library("SciPy `RBFInterpolator`", "scipy_rbf")
SCIPY_CLOUGH_TOCHER = _library("SciPy `CloughTocher2DInterpolator`", "scipy_clough_tocher")
FERREUS = _library("ferreus_rbf thin plate", "ferreus")
