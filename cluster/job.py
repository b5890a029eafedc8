"""Files of points to a cloud-optimised GeoTIFF, from start to finish."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

import dask
from distributed import Client

from .. import __version__
from ..core_ext.data.grid import Grid
from ..core_ext.data.window import Window
from ..core_ext.model.surface import Diagnostics
from ..core_ext.recipe import Outliers, Recipe
from ..core_ext.runtime.checks import require_positive
from ..core_ext.runtime.errors import InputError
from ..core_ext.runtime.progress import Progress, silent, stage
from ..core_ext.shortcuts.area import Area
from ..core_ext.shortcuts.gridding import recipe_for, with_barriers_continued
from .fitting.pixels import blocks_of
from .fitting.surface import fit_survey
from .reading.crs import as_crs, common_crs, plane_of
from .reading.formats import find_files, open_file
from .reading.mask import read_mask
from .reading.point_file import Columns
from .survey import Selection, read_survey
from .tasks import gather, require_same_lamina
from .workers.connection import local_client
from .writing.cog import write_cog
from .writing.pyramid import Pyramid
from .writing.staging import staged, writing

FilePath = Union[str, os.PathLike]

SETTINGS = (
    *("smoothing", "tension", "range", "mesh_size", "barriers", "boundary_value", "lower_bound", "upper_bound"),
    *("anisotropy", "outliers", "keep_sign"),
)
#: 4 TB of Float32. A request for more is nearly always a cell size in the wrong unit.
MOST_PIXELS = 10**12


@dataclass(frozen=True)
class Report:
    """What a job did."""

    output: Path
    grid: Grid
    #: The points that were fitted, and those that were left out for lying outside the mask.
    points_used: int
    points_outside: int
    #: Whether points were left out for not being of the ground class.
    ground_only: bool
    #: The settings that were chosen. ``numbers["POINTS_SET_ASIDE"]`` counts any blunders.
    diagnostics: Diagnostics


def grid_files(
    inputs: FilePath | Iterable[FilePath],
    output: FilePath,
    cell: float,
    mask: Any = None,
    *,
    client: Client | None = None,
    extent: Sequence[float] | None = None,
    classes: Iterable[int] | None = None,
    field: str = "",
    x_column: str = "",
    y_column: str = "",
    crs: Any = None,
    target_crs: Any = None,
    dtype: str = "float32",
    progress: Progress = silent,
    **settings: Any,
) -> Report:
    """Fit the smooth surface to files of points on a Dask cluster, and write it as a cloud-optimised GeoTIFF.

    Parameters
    ----------
    inputs : path or list of paths
        LAS, LAZ, Parquet or text files, folders of them, or patterns. Every worker must see them at the same paths.
    output : path
        Written by this process. It appears only when it is whole.
    cell : float
        The side of a pixel, in the units of the raster's CRS.
    mask : path, Window or anything with ``__geo_interface__``, optional
        Polygons. Values go round their shore, and pixels outside are NoData.
    client : distributed.Client, optional
        The default starts a cluster on this machine, which a script must do under ``if __name__ == "__main__"``.
    extent : (left, bottom, right, top), optional
        The default is the box of the mask, or else of the points.
    classes : list of int, optional
        ASPRS classes. The default is the ground if any file has it, and otherwise all but noise.
    field, x_column, y_column : str, optional
        The columns of the values and the coordinates. The default is Z, and columns with the usual names.
    crs, target_crs : anything that pyproj takes, optional
        The CRS of files that state none, and a projected CRS to fit in. Points in degrees need the second.
    dtype : {"float32", "float64"}
    progress : callable, optional
        Called with the fraction done. It stops the job by raising.
    **settings
        Of ``SmoothSurface``: ``smoothing`` (above 0), ``tension``, ``range``, ``mesh_size``, ``barriers``,
        ``boundary_value``, ``lower_bound`` and ``upper_bound``. Of ``Recipe``: ``anisotropy``, ``outliers`` and
        ``keep_sign``.
    """
    paths = find_files([inputs] if isinstance(inputs, (str, os.PathLike)) else inputs)
    output, recipe = Path(output).resolve(), _recipe(settings)
    require_positive(cell, "The cell size")
    if dtype not in ("float32", "float64"):
        raise InputError("The data type must be float32 or float64.")
    if output in paths or (isinstance(mask, (str, os.PathLike)) and output == Path(mask).resolve()):
        raise InputError(f"The output '{output}' would overwrite an input. Give another name.")
    given, target = as_crs(crs, f"'{crs}'"), as_crs(target_crs, f"'{target_crs}'")

    with ExitStack() as stack:
        path = stack.enter_context(staged(output))
        client = client or stack.enter_context(local_client(scratch=path.parent))
        # The coarse spline and a detailed mask are sent on purpose, and only once.
        stack.enter_context(dask.config.set({"distributed.admin.large-graph-warning-threshold": "1GB"}))
        require_same_lamina(client)
        opened = client.map(open_file, paths, columns=Columns(x_column, y_column, field), pure=False)
        files = gather(client, opened, stage(progress, 0, 0.01))
        source = common_crs({file.path: file.crs for file in files}, given)
        plane = plane_of(source, target)
        window = read_mask(mask, plane)
        selection = Selection(None if classes is None else tuple(classes), source, plane)
        survey = read_survey(client, files, selection, window, stage(progress, 0.01, 0.08))
        around = window or Window.around_box(survey.low, survey.high, survey.count)
        area = Area.of(around, window, extent, cell, MOST_PIXELS).only(survey.occupied)
        if window is None:
            recipe = with_barriers_continued(recipe, survey.low, survey.high)

        fitted = fit_survey(client, survey, recipe, area.window, stage(progress, 0.08, 0.94))
        diagnostics = fitted.diagnostics
        for message in diagnostics.warnings:
            warnings.warn(message, stacklevel=2)
        pyramid = Pyramid(area.grid, dtype)
        blocks = blocks_of(client, fitted, recipe.method, area, pyramid, stage(progress, 0.94, 0.995))
        with writing(output):
            write_cog(path, pyramid, plane, blocks, _metadata(diagnostics, fitted.points_used))
    progress(1.0)
    return Report(output, area.grid, fitted.points_used, survey.outside_mask, survey.ground_only, diagnostics)


def _recipe(settings: Mapping[str, Any]) -> Recipe:
    if unknown := settings.keys() - set(SETTINGS):
        raise InputError(f"There is no setting '{min(unknown)}' on a cluster. Give any of {', '.join(SETTINGS)}.")
    recipe = recipe_for(None, settings)
    if recipe.method.interpolates or recipe.outliers is Outliers.RESIST:
        raise InputError(
            "Exact interpolation and the robust fit need every point in one place. Use the plugin for those."
        )
    return recipe


def _metadata(diagnostics: Diagnostics, count: int) -> dict[str, str]:
    used = {"SMOOTHING_USED": diagnostics.smoothing, "TENSION_USED": diagnostics.tension, "POINTS_USED": count}
    numbers = {**used, "MESH_SIZE_USED": diagnostics.mesh_size, **diagnostics.numbers}
    return {"LAMINA_VERSION": __version__, **{f"LAMINA_{name}": f"{value:.12g}" for name, value in numbers.items()}}
