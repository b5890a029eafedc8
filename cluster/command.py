"""The command ``lamina-grid``."""

from __future__ import annotations

import argparse
import signal
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .. import __version__
from ..core_ext.model.anisotropy import Anisotropy
from ..core_ext.runtime.errors import LaminaError
from .workers.start import lasting_objects, start_fork_server

if TYPE_CHECKING:
    from .job import Report

#: The exit status of a process that Ctrl-C stopped.
INTERRUPTED = 130
BAR = "{percentage:3.0f}%|{bar}| {elapsed}"


def parser() -> argparse.ArgumentParser:
    command = argparse.ArgumentParser(
        "lamina-grid",
        description="Fit Lamina's smooth surface to any number of points, and write a cloud-optimised GeoTIFF.",
        epilog="Example: lamina-grid tiles/*.laz --mask site.gpkg --cell 0.5 --output ground.tif",
        argument_default=argparse.SUPPRESS,
    )
    add = command.add_argument
    add("inputs", nargs="+", metavar="FILE", help="LAS, LAZ, Parquet or text files, folders of them, or patterns")
    add("-o", "--output", required=True, type=Path, help="the GeoTIFF to write")
    add("-c", "--cell", "--cell-size", required=True, type=float, help="the pixel size, in the units of the CRS")
    add("-m", "--mask", help="a file of polygons: values go round their edge, and pixels outside are NoData")
    add("--extent", nargs=4, type=float, metavar=("LEFT", "BOTTOM", "RIGHT", "TOP"), help="default: mask or points")
    add("--data-type", dest="dtype", choices=("float32", "float64"), help="default: float32")
    add("-q", "--quiet", action="store_true", help="print only warnings and errors")
    add("--version", action="version", version=f"%(prog)s {__version__}")

    add = command.add_argument_group("reading").add_argument
    add("--classes", type=_classes, help="such as 2,9, or all (default: ground if any file has it, else all but noise)")
    add("--field", help="the column or LAS dimension of the values (default: Z)")
    add("--x-column", help="a name or a number from 1 (default: recognised by its name)")
    add("--y-column", help="likewise")
    add("--crs", help="the CRS of files that state none, such as EPSG:32615")
    add("--target-crs", help="a projected CRS to reproject the points to; needed for longitude and latitude")

    add = command.add_argument_group("the surface", "What is left out is chosen from the data.").add_argument
    add("--smoothing", type=float, help="above 0")
    add("--tension", type=float, help="per unit of length")
    add("--range", type=float, help="the distance over which the surface levels off away from the data")
    add("--boundary-value", type=float, help="the value on the mask's edge")
    add("--lower-bound", type=float)
    add("--upper-bound", type=float)
    add("--anisotropy", type=_anisotropy, metavar="RATIO[,ANGLE]", help="clockwise from north; 1 turns it off")
    add("--outliers", choices=("automatic", "keep-all"), help="automatic sets aside lone gross blunders")
    add("--keep-sign", choices=("automatic", "always", "never"), help="whether values of one sign keep it")

    add = command.add_argument_group("the cluster", "With no scheduler, one is started on this machine.").add_argument
    add("--scheduler", metavar="ADDRESS", help="join a running Dask scheduler, whose workers have Lamina and the files")
    add("--workers", type=_count, help="default: one for each core, as far as memory allows")
    add("--memory", help="the limit for each worker (default: 2GB)")
    add("--scratch", type=Path, help="a folder with 60 bytes free for each point (default: the output's folder)")
    return command


def main(arguments: Sequence[str] | None = None) -> int:
    command = parser()
    options = vars(command.parse_args(arguments))
    if "scheduler" in options and options.keys() & {"workers", "memory", "scratch"}:
        command.error("--workers, --memory and --scratch are for a local cluster, and cannot go with --scheduler")
    # A job that is told to stop removes its scratch files, as it does on Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        _run(options)
    except ModuleNotFoundError as error:
        return _fail(f'{error.name} is not installed. In Lamina\'s folder, run: pip install ".[cluster]"')
    except LaminaError as error:
        return _fail(str(error))
    except KeyboardInterrupt:
        _fail("Stopped. Nothing was written.")
        return INTERRUPTED
    return 0


def _run(options: dict[str, Any]) -> None:
    start = "spawn" if "scheduler" in options else start_fork_server()
    with lasting_objects():
        from tqdm import tqdm

        from .job import grid_files
        from .reading.formats import find_files
        from .workers.connection import joined_client, local_client

    # A mistyped name is reported before a cluster is started.
    options["inputs"], is_quiet = find_files(options["inputs"]), options.pop("quiet", False)
    if "scheduler" in options:
        cluster = joined_client(options.pop("scheduler"))
    else:
        scratch = options.pop("scratch", options["output"].parent)
        cluster = local_client(options.pop("workers", None), options.pop("memory", None), scratch, start)
    # A log file gets the bar seldom.
    bar = tqdm(total=1.0, bar_format=BAR, disable=is_quiet, mininterval=0.2 if sys.stderr.isatty() else 10, miniters=0)
    with bar, cluster as client, warnings.catch_warnings():
        warnings.showwarning = lambda message, *_: bar.write(f"lamina-grid: warning: {message}", sys.stderr)
        report = grid_files(**options, client=client, progress=lambda done: bar.update(max(done - bar.n, 0)))
    if not is_quiet:
        print(_summary(report))


def _summary(report: Report) -> str:
    chosen, grid = report.diagnostics, report.grid
    left_out = {"outside the mask": report.points_outside, "set aside": chosen.numbers.get("POINTS_SET_ASIDE", 0)}
    counts = "".join(f"; {count:,.0f} {reason}" for reason, count in left_out.items() if count)
    return (
        f"Fitted {report.points_used:,} {'ground ' * report.ground_only}points{counts}.\n"
        f"Smoothing {chosen.smoothing:.4g}, tension {chosen.tension:.4g}, finest mesh {chosen.mesh_size:.4g}.\n"
        f"Wrote {grid.columns:,} x {grid.rows:,} pixels to {report.output}"
    )


def _classes(text: str) -> list[int]:
    if text.lower() == "all":
        return list(range(256))
    try:
        return [int(number) for number in text.lower().replace("ground", "2").split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError("give numbers such as 2,9, or all") from None


def _anisotropy(text: str) -> Anisotropy:
    try:
        return Anisotropy(*map(float, text.split(",")))
    except (TypeError, ValueError):
        raise argparse.ArgumentTypeError("give a ratio from 1 and an angle in degrees, such as 2,45") from None


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("give a whole number from 1")
    return int(text)


def _fail(message: str) -> int:
    print(f"lamina-grid: error: {message}", file=sys.stderr)
    return 1
