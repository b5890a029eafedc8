"""The saved-surface file: a zip of one JSON document and NumPy arrays. docs/surface-file.md describes it."""

from __future__ import annotations

import io
import json
import math
import os
import zipfile
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module

import numpy as np
from numpy.lib import format as npy

from ..data.window import Window
from ..messages import tr
from ..methods import all_methods
from ..model.fitted_field import FittedField
from ..numerics.arrays import Floats, as_floats
from ..runtime.errors import InputError, LaminaError, MissingKernelError
from .records import Decoder, Encoder, Unknown

FORMAT = "lamina-surface"
# Version 2 only adds kinds, and fields that have defaults, so one reader serves both.
VERSION, OLDEST_VERSION = 2, 1
DOCUMENT = "surface.json"


@dataclass(frozen=True, eq=False)
class SavedGrid:
    """The raster of the first run. ``outline`` is its extent as asked for, before rounding to whole cells."""

    crs: str
    geotransform: tuple[float, ...]
    columns: int
    rows: int
    outline: Floats

    def __post_init__(self) -> None:
        finite = np.isfinite(self.geotransform).all() and np.isfinite(self.outline).all()
        if (
            len(self.geotransform) != 6
            or not finite
            or min(self.columns, self.rows, len(self.outline)) < 1
            or self.outline.shape[1:] != (2,)
        ):
            raise ValueError("inconsistent grid")


@dataclass(frozen=True, eq=False)
class SavedSurface:
    """All that is needed to map fitted fields again.

    Parameters
    ----------
    fields : tuple of FittedField
        One for each band, as ``Recipe.fit`` gives them.
    mask : Window, optional
        Where the surface is drawn, in the coordinates of the fit. The algorithms fill in the other fields.

    Examples
    --------
    >>> from lamina.core_ext import Recipe, Samples, SavedSurface, TrendSurface
    >>> fitted = Recipe(TrendSurface(1)).fit(Samples([(0, 0), (1, 0), (0, 1), (1, 1)], [1, 3, 4, 6]))
    >>> SavedSurface((fitted,)).fields[0].name
    'value'
    """

    fields: tuple[FittedField, ...]
    mask: Window | None = None
    #: Well-known text under "crs" (the fitting plane) and "source_crs" (the points'), and "longitude".
    projection: dict[str, str] = field(default_factory=dict)
    grid: SavedGrid | None = None
    #: The heights that a volume was mapped at. None for a surface.
    levels: tuple[float, ...] | None = None
    #: The file of each covariate raster.
    covariates: tuple[str, ...] = ()
    #: The method, its settings and its results, as in the raster's metadata.
    metadata: dict[str, str] = field(default_factory=dict)
    #: The sites of the first field, or an even share of very many. Errors are correlated across the gaps between them.
    sites: Floats | None = None

    def __post_init__(self) -> None:
        if not self.fields or self.levels == ():
            raise ValueError("nothing to map")
        if any(fitted.coefficients.shape != (len(self.covariates),) for fitted in self.fields):
            raise ValueError("each covariate needs one source and one coefficient")


def save_surface(saved: SavedSurface, path: str | os.PathLike[str]) -> None:
    """Write a surface in the format of docs/surface-file.md. The same surface always gives the same bytes.

    Parameters
    ----------
    saved : SavedSurface
        The fitted fields.
    path : str or path
        The file, usually named ``*.lamina``. It is replaced if it exists.

    Examples
    --------
    >>> import os, tempfile
    >>> from lamina.core_ext import Recipe, Samples, SavedSurface, TrendSurface, load_surface, save_surface
    >>> fitted = Recipe(TrendSurface(1)).fit(Samples([(0, 0), (1, 0), (0, 1), (1, 1)], [1, 3, 4, 6]))
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save_surface(SavedSurface((fitted,)), os.path.join(folder, "plane.lamina"))
    ...     loaded = load_surface(os.path.join(folder, "plane.lamina"))
    >>> loaded.fields[0].surface.values([(2, 2)]).round(6).tolist()
    [11.0]
    """
    encoder = Encoder()
    document = {"format": FORMAT, "version": VERSION, "content": encoder.encode(saved)}
    # A bare ZipInfo has no date and no compression, so the same surface always gives the same bytes.
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(zipfile.ZipInfo(DOCUMENT), json.dumps(document, indent=1, allow_nan=False))
        for number, array in enumerate(encoder.arrays):
            with archive.open(zipfile.ZipInfo(_member(number)), "w", force_zip64=array.nbytes > 1e9) as file:
                npy.write_array(file, np.asarray(array, order="C"), version=(1, 0), allow_pickle=False)


def load_surface(path: str | os.PathLike[str]) -> SavedSurface:
    """Read a surface that this or an earlier version of Lamina saved. No code in the file is run.

    Parameters
    ----------
    path : str or path
        The file. One that is missing, foreign, damaged or newer raises an ``InputError``.

    Examples
    --------
    >>> import os, tempfile
    >>> from lamina.core_ext import Recipe, Samples, SavedSurface, TrendSurface, load_surface, save_surface
    >>> fitted = Recipe(TrendSurface(1)).fit(Samples([(0, 0), (1, 0), (0, 1), (1, 1)], [1, 3, 4, 6]))
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save_surface(SavedSurface((fitted,)), os.path.join(folder, "plane.lamina"))
    ...     loaded = load_surface(os.path.join(folder, "plane.lamina"))
    >>> loaded.fields[0].surface.values([(2, 2)]).round(6).tolist()
    [11.0]
    """
    try:
        with open(path, "rb") as file:
            return _read(file, os.fspath(path))
    except OSError as error:
        raise InputError(
            tr("Cannot read '{path}': {cause}. Check the path.").format(path=path, cause=error.strerror)
        ) from error


def _read(file: io.BufferedReader, path: str) -> SavedSurface:
    foreign = InputError(
        tr("'{path}' is not a saved surface. Choose the file that a fit wrote as OUTPUT_SURFACE.").format(path=path)
    )
    if file.read(2) != b"PK":
        raise foreign
    _import_surfaces()
    try:
        with zipfile.ZipFile(file) as archive:
            document = json.loads(archive.read(DOCUMENT)) if DOCUMENT in archive.namelist() else {}
            version = int(document["version"]) if document.get("format") == FORMAT else None
            if version is not None and OLDEST_VERSION <= version <= VERSION:
                decoder = Decoder(cache(lambda number: _read_array(archive, number)))
                saved: SavedSurface = decoder.record(SavedSurface, document["content"])
                _try_out(saved)
                return saved
    except Unknown as error:
        raise InputError(
            tr("'{path}' holds '{part}', which this Lamina does not know. Update the plugin.").format(
                path=path, part=str(error)[:80]
            )
        ) from error
    except (MissingKernelError, MemoryError):
        raise
    except Exception as error:  # Damage can surface as almost any error, from zipfile, JSON, NumPy or a constructor.
        raise damaged_error(path, error) from error
    if version is None or version < OLDEST_VERSION:
        raise foreign
    raise InputError(
        tr("'{path}' has format version {version}, and this Lamina reads up to {known}. Update the plugin.").format(
            path=path, version=version, known=VERSION
        )
    )


def damaged_error(path: str, cause: Exception) -> LaminaError:
    return InputError(
        tr("'{path}' is damaged ({cause}). Copy it again, or fit the surface again.").format(
            path=path, cause=str(cause)[:200] or type(cause).__name__
        )
    )


def _member(number: int) -> str:
    return f"arrays/{number}.npy"


def _read_array(archive: zipfile.ZipFile, number: int) -> np.ndarray:
    """Unlike ``numpy.load``, this allocates what the file holds and not what its header claims."""
    data = archive.read(_member(number))
    stream = io.BytesIO(data)
    npy.read_magic(stream)
    shape, by_columns, dtype = npy.read_array_header_1_0(stream)
    if dtype.kind not in "biufc" or len(data) - stream.tell() != math.prod(shape) * dtype.itemsize:
        raise ValueError(f"{_member(number)} does not match its header")
    array = np.frombuffer(data, dtype, offset=stream.tell()).reshape(shape, order="F" if by_columns else "C")
    return array.astype(dtype.newbyteorder("="), order="C")


def _import_surfaces() -> None:
    """A kind of surface can be read once its class exists."""
    all_methods()
    for wrapper in ("..model.anisotropy", "..model.continued"):
        import_module(wrapper, __package__)


def _try_out(saved: SavedSurface) -> None:
    """Evaluate once, so that arrays which do not fit together fail now and are called damage."""
    points = np.zeros((1, 2)) if saved.mask is None else saved.mask.vertices[:8]
    if saved.mask is not None:
        saved.mask.contains(points)
    if saved.levels is not None:
        points = np.column_stack([points, np.full(len(points), saved.levels[0])])
    for fitted in saved.fields:
        with np.errstate(all="ignore"):
            if fitted.surface.values(as_floats(points)).shape != (len(points),):
                raise ValueError("inconsistent surface")
