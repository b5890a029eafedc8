"""Which of the builds in the zip for all platforms suits this system, this Python and this processor."""

from __future__ import annotations

import os
import sys
import sysconfig
from functools import cache

#: The folder of ``kernels`` that holds one folder for each build.
BINARIES = "binaries"
#: The folder of a build that holds second copies of its vectorised kernels. See ``vectorised.h``.
AVX2 = "avx2"
#: From this Python on, the stable ABI has buffers, so that one binary serves every later version.
HAS_STABLE_ABI = sys.version_info >= (3, 11)


def build_name() -> str:
    """Such as ``windows-x86_64-abi3`` or ``macos-x86_64-cp39``."""
    abi = "abi3" if HAS_STABLE_ABI else "cp{}{}".format(*sys.version_info)
    # What counts is the process, not the machine: an Intel QGIS runs on an ARM computer by emulation.
    if sys.platform == "win32":
        return f"windows-{sysconfig.get_platform().replace('win-amd64', 'x86_64')}-{abi}"
    return f"{'macos' if sys.platform == 'darwin' else sys.platform}-{os.uname().machine}-{abi}"


@cache
def has_avx2() -> bool:
    """Whether both the processor and the system support AVX2 and FMA, as NumPy found when it started."""
    import numpy  # noqa: F401

    # NumPy 2 renamed the module.
    for name in ("numpy._core._multiarray_umath", "numpy.core._multiarray_umath"):
        if features := getattr(sys.modules.get(name), "__cpu_features__", None):
            return bool(features.get("AVX2") and features.get("FMA3"))
    return False
