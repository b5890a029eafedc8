"""Compile the kernels, all at once: those that changed, or only those named (``polygon`` for ``_polygon.pyx``)."""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
KERNELS = Path("core_ext/kernels")
PYTHON_3_11 = "0x030B0000"
#: Cython's own support code, which has no source here. Compiled once and shared, it saves two thirds of the build.
RUNTIME = "lamina_runtime"


@dataclass(frozen=True)
class Variant:
    #: For GCC and Clang; MSVC keeps Python's own.
    flags: tuple[str, ...]
    checks_bounds: bool
    destination: Path


# Never -ffast-math or -march=native: the first changes QGIS's own arithmetic, the second is not portable.
VARIANTS = {
    "release": Variant(("-O3", "-g0", "-fno-math-errno", "-fno-trapping-math"), False, KERNELS),
    "checked": Variant(("-Og", "-g0"), True, Path("build/checked")),
    "asan": Variant(("-O1", "-g", "-fsanitize=address", "-fno-omit-frame-pointer"), False, Path("build/asan")),
}


def build(name: str, variant_name: str) -> None:
    # Cython imports Pythran where it is installed, as it is with Debian's SciPy, and that takes seconds.
    sys.modules["pythran"] = None  # type: ignore[assignment]
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    variant, work = VARIANTS[variant_name], Path("build/work", variant_name)
    work.mkdir(parents=True, exist_ok=True)
    flags = [] if sys.platform == "win32" else list(variant.flags)
    extension = Extension(
        f"_{name}",
        [str(work / f"_{name}.c" if name == RUNTIME else KERNELS / f"_{name}.pyx")],
        define_macros=[("Py_LIMITED_API", PYTHON_3_11)],
        py_limited_api=True,
        include_dirs=[str(KERNELS)],
        depends=[str(header) for header in KERNELS.glob("*.h")],
        extra_compile_args=flags,
        extra_link_args=flags,
    )
    directives = {
        "boundscheck": variant.checks_bounds,
        "initializedcheck": variant.checks_bounds,
        "wraparound": False,
        "cdivision": True,
        "show_performance_hints": not variant.checks_bounds,
    }
    modules = cythonize(
        [extension],
        build_dir=None if name == RUNTIME else str(work),
        include_path=[str(KERNELS)],
        language_level=3,
        compiler_directives=directives,
        shared_utility_qualified_name=f"_{RUNTIME}",
    )
    command = Distribution({"ext_modules": modules}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(work)
    command.ensure_finalized()
    command.run()
    built = Path(command.get_outputs()[0])
    # Replace, never overwrite: a running process may have the old file mapped.
    os.replace(shutil.copy(built, built.with_suffix(".new")), variant.destination / built.name)


def kernel_names() -> list[str]:
    """The longest first, so that the cores finish together."""
    sources = sorted(KERNELS.glob("_*.pyx"), key=lambda source: -source.stat().st_size)
    return [RUNTIME, *(source.stem[1:] for source in sources)]


def is_current(name: str, variant: Variant) -> bool:
    """Cython's own check takes seconds, and in pip's new build environment it finds every kernel out of date."""
    binary = variant.destination / f"_{name}{'.pyd' if sys.platform == 'win32' else '.abi3.so'}"
    patterns = () if name == RUNTIME else (f"_{name}.pyx", "*.pxd", "*.pxi", "*.h")
    # pyproject.toml fixes Cython's version, which the kernels and the runtime must share.
    sources = [Path("pyproject.toml"), *(path for pattern in patterns for path in KERNELS.glob(pattern))]
    return binary.exists() and all(binary.stat().st_mtime > source.stat().st_mtime for source in sources)


def c_sources() -> dict[str, Path]:
    """The C file of each kernel, after bringing the native build up to date."""
    work = Path("build/work/release")
    sources = {name: (work if name == RUNTIME else work / KERNELS) / f"_{name}.c" for name in kernel_names()}
    stale = [
        name for name, source in sources.items() if not (source.exists() and is_current(name, VARIANTS["release"]))
    ]
    build_all(stale, "release")
    return sources


def build_all(names: list[str], variant_name: str) -> None:
    """Each in a process of its own, because Cython is not thread-safe."""
    commands = [
        [sys.executable, str(ROOT / "scripts/release/build_kernels.py"), "--variant", variant_name, n] for n in names
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failed = [name for name, status in zip(names, pool.map(subprocess.call, commands)) if status]
    if failed:
        sys.exit(f"These kernels did not build: {', '.join(failed)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--variant", choices=VARIANTS, default="release")
    options = parser.parse_args()
    os.chdir(ROOT)
    VARIANTS[options.variant].destination.mkdir(parents=True, exist_ok=True)
    changed = [name for name in kernel_names() if not is_current(name, VARIANTS[options.variant])]
    if len(options.names) == 1:
        build(options.names[0], options.variant)
    else:
        build_all(options.names or changed, options.variant)


if __name__ == "__main__":
    main()
