"""Loads a kernel's binary so that no failure escapes, and so that the plugin can be upgraded while QGIS runs."""

from __future__ import annotations

import os
import sys
import tempfile
import threading
import zlib
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader
from importlib.util import module_from_spec, spec_from_loader
from pathlib import Path
from types import ModuleType

from ..messages import tr
from ..runtime.errors import MissingKernelError
from .platforms import AVX2, BINARIES, HAS_STABLE_ABI, build_name, has_avx2

#: Where a native build puts its binaries.
NATIVE_FOLDER = Path(__file__).resolve().parent


def _choose_folder() -> Path:
    """That of a build which the environment names, else this platform's in the zip for all, else the native one."""
    if named := os.environ.get("LAMINA_KERNEL_FOLDER"):
        return Path(named).resolve()
    shipped = NATIVE_FOLDER / BINARIES / build_name()
    return shipped if shipped.is_dir() else NATIVE_FOLDER


FOLDER = _choose_folder()
#: Cython's support code, which every kernel imports by this name after an underscore.
RUNTIME = "lamina_runtime"
LOCKS_LOADED_FILES = sys.platform == "win32"

#: For each kernel that did not load, the cause and the remedy.
failures: dict[str, str] = {}
_loaded: dict[str, ModuleType] = {}
_lock = threading.Lock()


def load(name: str) -> ModuleType | None:
    with _lock:
        if name not in _loaded and name not in failures:
            try:
                if RUNTIME not in _loaded:
                    _loaded[RUNTIME] = sys.modules[f"_{RUNTIME}"] = _import_binary(RUNTIME)
                _loaded[name] = _import_binary(name)
            except MissingKernelError as error:
                failures[name] = str(error)
            # A binary made for another system or another SciPy can raise anything while it starts.
            except Exception as error:
                cause = tr("A kernel did not load ({error}).").format(error=error)
                failures[name] = f"{cause} {_how_to_install()}"
        return _loaded.get(name)


def _how_to_install() -> str:
    if (NATIVE_FOLDER / BINARIES).is_dir():
        return tr(
            "This zip has no working kernels for {platform}. Upgrade QGIS, or build them as docs/install.md in the "
            "plugin's folder describes."
        ).format(platform=build_name())
    return tr(
        "For the fast build, install lamina-all.zip by Plugins > Manage and Install Plugins > Install from ZIP. "
        "'make zip-all' builds it from the source; see docs/install.md in the plugin's folder."
    )


def binary_path(name: str) -> Path | None:
    """The fastest file of the kernel ``name`` that this Python and this processor can run."""
    # A native build uses the stable ABI of Python 3.11, and could crash an older Python.
    if FOLDER == NATIVE_FOLDER and not HAS_STABLE_ABI:
        return None
    folders = [FOLDER / AVX2, FOLDER] if has_avx2() else [FOLDER]
    paths = (folder / f"_{name}{suffix}" for folder in folders for suffix in EXTENSION_SUFFIXES)
    return next(filter(Path.exists, paths), None)


def _import_binary(name: str) -> ModuleType:
    path = binary_path(name)
    if path is None:
        raise MissingKernelError(_how_to_install())
    content = path.read_bytes()
    build = f"{zlib.crc32(content):08x}-{len(content)}"
    if LOCKS_LOADED_FILES:
        path = _copy(content, Path(tempfile.gettempdir(), "lamina-kernels", build, path.name))
    loader = ExtensionFileLoader(f"{__package__}._{name}", str(path))
    spec = spec_from_loader(loader.name, loader)
    assert spec is not None
    module = module_from_spec(spec)
    # A process never unloads a binary, so after an upgrade the same path gives the old module again.
    if vars(module).setdefault("lamina_build", build) != build:
        raise MissingKernelError(tr("Lamina was upgraded. Restart QGIS to load the new kernels."))
    loader.exec_module(module)
    return module


def _copy(content: bytes, path: Path) -> Path:
    """Windows locks the file that it loads, and QGIS could not replace a plugin folder that held it."""
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        staged = path.with_suffix(f".{os.getpid()}")
        staged.write_bytes(content)
        staged.replace(path)
    return path
