"""On Linux, compile the kernels for every platform and pack them in one zip.

The C files that Cython wrote for the native build serve every target. MinGW compiles them for Windows and Zig for
macOS, against the headers of conda-forge's Pythons.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from lamina.core_ext.kernels.platforms import AVX2, BINARIES, build_name

from .. import ROOT
from . import build_kernels, environments
from .build_kernels import KERNELS, PYTHON_3_11, VARIANTS
from .environments import Conda, SetupError, made_once, pip_folder, run
from .make_zip import make_zip

ZIG = "ziglang==0.15.2"
MINGW = "x86_64-w64-mingw32-gcc"
FLAGS = ("-shared", "-fwrapv", "-DNDEBUG", "-w", *VARIANTS["release"].flags)
# GCC does not align the stack to 32 bytes on Windows (its bug 54412), so aligned AVX moves would crash there.
AVX2_FLAGS = ("-DLAMINA_AVX2", "-Wa,-muse-unaligned-vector-move")
# MinGW's own versions of these use the x87 unit, and are several times slower than those of Python's C runtime.
SYSTEM_MATHS = ("exp", "expm1", "log", "log1p", "pow", "sin", "cos", "atan2")
#: Zig's names for the oldest macOS that each processor's build runs on.
MACOS = {"osx-arm64": "aarch64-macos.11.0", "osx-64": "x86_64-macos.10.13"}


@dataclass(frozen=True)
class Target:
    #: As ``kernels.platforms.build_name`` gives it there.
    name: str
    #: As conda-forge names it.
    platform: str

    @property
    def has_stable_abi(self) -> bool:
        return self.name.endswith("abi3")

    @property
    def is_windows(self) -> bool:
        return self.platform == "win-64"

    @property
    def suffix(self) -> str:
        return ".pyd" if self.is_windows else ".abi3.so" if self.has_stable_abi else ".so"

    @property
    def version(self) -> str:
        return "3.11" if self.has_stable_abi else "3.9"

    @property
    def python(self) -> Conda:
        return Conda(f"python-{self.version}-{self.platform}", (f"python={self.version}",), self.platform)

    def command(self, source: Path) -> list[str]:
        """What compiles ``source``, but for the name of the output."""
        prefix = self.python.prefix()
        headers = prefix / ("include" if self.is_windows else f"include/python{self.version}")
        common = [*FLAGS, f"-I{headers}", f"-I{KERNELS}", str(source)]
        common += [f"-DPy_LIMITED_API={PYTHON_3_11}"] if self.has_stable_abi else []
        if self.is_windows:
            library = prefix / "libs" / ("python3.lib" if self.has_stable_abi else "python39.lib")
            return [MINGW, *common, "-s", "-static-libgcc", "-DMS_WIN64", str(library), str(_system_maths())]
        if self.platform in MACOS:
            # Clang would fuse multiplications and additions in all the geometry, which no tested build does.
            apple = ["-target", MACOS[self.platform], "-ffp-contract=off", "-undefined", "dynamic_lookup"]
            return [str(_zig()), "cc", *common, "-fvisibility=hidden", *apple]
        return ["gcc", *common, "-s", "-fPIC", "-lm"]


# Python 3.9 is that of the Windows installers to April 2024, of the macOS ones of QGIS 3.34 and 3.40, and of RHEL 9.
TARGETS = (
    Target("windows-x86_64-abi3", "win-64"),
    Target("windows-x86_64-cp39", "win-64"),
    Target("macos-arm64-abi3", "osx-arm64"),
    Target("macos-x86_64-abi3", "osx-64"),
    Target("macos-x86_64-cp39", "osx-64"),
    Target("linux-x86_64-cp39", "linux-64"),
)


def build_everywhere(jobs: int | None = None) -> dict[Path, Path]:
    """Each binary's place in the plugin, and the file that it was built as."""
    if build_name() != "linux-x86_64-abi3":
        raise SetupError("The zip for all platforms is built on x86-64 Linux. 'make zip' builds this platform's.")
    environments.micromamba()
    sources = build_kernels.c_sources()
    commands = {}
    for target in TARGETS:
        for name, source in sources.items():
            folder, file = KERNELS / BINARIES / target.name, f"_{name}{target.suffix}"
            commands[folder / file] = command = target.command(source)
            if target.is_windows and '#include "vectorised.h"' in source.read_text(encoding="utf-8"):
                commands[folder / AVX2 / file] = [*command, *AVX2_FLAGS]
    with ThreadPoolExecutor(jobs or os.cpu_count()) as pool:
        built = dict(zip(commands, pool.map(_compile, commands, commands.values())))
    native = [KERNELS / f"_{name}.abi3.so" for name in sources]
    return built | {KERNELS / BINARIES / build_name() / path.name: ROOT / path for path in native}


def _compile(place: Path, command: list[str]) -> Path:
    """The result is kept under a digest of all that goes into it, so that only changed kernels are compiled again."""
    inputs = [*(Path(part) for part in command if part.endswith(".c")), *sorted(KERNELS.glob("*.h"))]
    digest = hashlib.sha256(b"".join([repr(command).encode(), *(path.read_bytes() for path in inputs)]))
    binary = environments.FOLDER / "kernels" / digest.hexdigest()[:20] / place.name
    if not binary.exists():
        print("Compiling", place.relative_to(KERNELS / BINARIES), flush=True)
        # The file has its final name from the start, because Windows and macOS binaries record it.
        unfinished = binary.parent / str(os.getpid()) / binary.name
        unfinished.parent.mkdir(parents=True, exist_ok=True)
        run([*command, "-o", unfinished], os.environ | {"ZIG_GLOBAL_CACHE_DIR": str(environments.FOLDER / "zig-cache")})
        unfinished.replace(binary)
    return binary


@cache
def _zig() -> Path:
    return pip_folder("zig", [ZIG], "3.11") / "ziglang" / "zig"


@cache
def _system_maths() -> Path:
    """An import library that takes ``SYSTEM_MATHS`` from the Universal C Runtime, which Python itself needs."""
    definition = "\n".join(["LIBRARY api-ms-win-crt-math-l1-1-0.dll", "EXPORTS", *SYSTEM_MATHS, ""])

    def make(folder: Path) -> None:
        folder.mkdir()
        (folder / "maths.def").write_text(definition)
        run([MINGW.replace("gcc", "dlltool"), "--input-def", folder / "maths.def", "--output-lib", folder / "maths.a"])

    return made_once("windows-maths", definition, make) / "maths.a"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("destination", type=Path)
    parser.add_argument("--jobs", type=int, help="compilers to run at once (default: one for each core)")
    options = parser.parse_args()
    try:
        print("Wrote", make_zip(options.destination, binaries=False, more_files=build_everywhere(options.jobs)))
    except SetupError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
