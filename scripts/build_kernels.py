"""Compile the kernels in place: all that changed, or only those named (``polygon`` for ``_polygon.pyx``)."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Distribution, Extension

ROOT = Path(__file__).resolve().parent.parent
KERNELS = Path("core_ext/kernels")
PYTHON_3_11 = "0x030B0000"


def extensions(names: list[str]) -> list[Extension]:
    sources = [KERNELS / f"_{name}.pyx" for name in names] or sorted(KERNELS.glob("_*.pyx"))
    # Never -ffast-math or -march=native: the first changes QGIS's own arithmetic, the second is not portable.
    flags = [] if sys.platform == "win32" else ["-O3", "-g0", "-fno-math-errno", "-fno-trapping-math"]
    modules = [
        Extension(
            source.stem,
            [str(source)],
            define_macros=[("Py_LIMITED_API", PYTHON_3_11)],
            py_limited_api=True,
            include_dirs=[str(KERNELS)],
            extra_compile_args=flags,
        )
        for source in sources
    ]
    directives = {"boundscheck": False, "wraparound": False, "cdivision": True, "initializedcheck": False}
    return cythonize(
        modules, build_dir="build/c", include_path=[str(KERNELS)], language_level=3, compiler_directives=directives
    )


def main() -> None:
    os.chdir(ROOT)
    command = Distribution({"ext_modules": extensions(sys.argv[1:])}).get_command_obj("build_ext")
    command.build_lib, command.build_temp = "build/kernels", "build/objects"
    command.ensure_finalized()
    command.run()
    for built in map(Path, command.get_outputs()):
        # Replace, never overwrite: a running process may have the old file mapped.
        staged = shutil.copy2(built, built.with_suffix(".new"))
        os.replace(staged, KERNELS / built.name)


if __name__ == "__main__":
    main()
