"""How much memory is left, so that a job too large is refused before it allocates."""

from __future__ import annotations

import ctypes
import math
import os
import re
import sys
from pathlib import Path

from ..messages import tr
from .errors import LimitError

GIGABYTE = 1e9
# For fewer bytes than this, asking the system how much is free would take longer than the job.
NEGLIGIBLE = 16e6
# Control groups, version 2 and then 1: the root folder, the files of the limit and the use, and the name of the cache.
CONTROL_GROUPS = {
    "": ("/sys/fs/cgroup", "memory.max", "memory.current", "inactive_file"),
    "memory": ("/sys/fs/cgroup/memory", "memory.limit_in_bytes", "memory.usage_in_bytes", "total_inactive_file"),
}


def require_memory(size: float, remedy: str) -> None:
    """Raise ``LimitError`` unless ``size`` more bytes are free. ``remedy`` is a sentence on what to do instead."""
    if size > NEGLIGIBLE and size > (free := free_memory()):
        shortage = tr("This needs about {needed:,.2f} GB of memory, and {free:,.2f} GB is free.")
        raise LimitError(f"{shortage.format(needed=size / GIGABYTE, free=free / GIGABYTE)} {remedy}")


def free_memory() -> float:
    """The bytes that this process can still take without swapping or being killed."""
    if sys.platform == "win32":
        return _free_on_windows()
    if sys.platform == "linux":
        return max(min(_free_on_linux(), _left_under_ulimit(), _left_in_control_group()), 0.0)
    # macOS compresses and pages out other programs on demand, so what it calls free says little.
    return 0.75 * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")


def _free_on_windows() -> float:
    # MEMORYSTATUSEX: its own length in the first word, and the available physical memory in the third.
    status = (ctypes.c_uint64 * 8)(64)
    known = ctypes.CDLL("kernel32").GlobalMemoryStatusEx(status)
    return float(status[2]) if known else math.inf


def _free_on_linux() -> float:
    return 1024 * _figure("/proc/meminfo", "MemAvailable:", math.inf)


def _left_under_ulimit() -> float:
    return min(
        _figure("/proc/self/limits", limit, math.inf) - 1024 * _figure("/proc/self/status", use, 0)
        for limit, use in (("Max address space", "VmSize:"), ("Max data size", "VmData:"))
    )


def _left_in_control_group() -> float:
    left = math.inf
    for controller, group in re.findall(r"^\d+:(memory|):/(.*)$", _text("/proc/self/cgroup"), re.MULTILINE):
        root, limit, use, cache = CONTROL_GROUPS[controller]
        for level in (Path(group), *Path(group).parents):
            folder = Path(root, level)
            used = _figure(folder / use, "", 0) - _figure(folder / "memory.stat", cache, 0)
            left = min(left, _figure(folder / limit, "", math.inf) - used)
    return left


def _figure(path: str | Path, label: str, default: float) -> float:
    """The number that follows ``label`` at the start of a line."""
    match = re.search(rf"^{label}[ \t]*(\d+)", _text(path), re.MULTILINE)
    return float(match[1]) if match else default


def _text(path: str | Path) -> str:
    try:
        return Path(path).read_text(errors="replace")
    except OSError:
        return ""
