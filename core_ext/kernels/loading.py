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

#: The environment can name the folder of another build, such as the one with bounds checks.
FOLDER = Path(os.environ.get("LAMINA_KERNEL_FOLDER") or Path(__file__).parent).resolve()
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
    return tr(
        "For the fast build, install Lamina's zip for your platform by Plugins > Manage and Install Plugins > "
        "Install from ZIP. 'make zip' builds it from the source; see docs/install.md in the plugin's folder."
    )


def _import_binary(name: str) -> ModuleType:
    if sys.version_info < (3, 11):
        raise MissingKernelError(tr("They need Python 3.11 or later. Upgrade QGIS for the fast build."))
    path = next(filter(Path.exists, (FOLDER / f"_{name}{suffix}" for suffix in EXTENSION_SUFFIXES)), None)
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
