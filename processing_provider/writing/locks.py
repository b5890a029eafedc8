"""Which files are held open, and by what. Only Windows refuses to replace a file that a program has open."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

# Constants of the Windows API.
DELETE, SHARE_EVERYTHING, OPEN_EXISTING = 0x10000, 0x7, 3
SHARING_VIOLATION, LOCK_VIOLATION = 32, 33
SESSION_KEY_LENGTH = 33
MOST_HOLDERS = 64


class _ProcessInfo(ctypes.Structure):
    """The Restart Manager's RM_PROCESS_INFO."""

    _fields_ = (
        ("process_id", ctypes.c_uint32),
        ("start_time", ctypes.c_uint32 * 2),
        ("program", ctypes.c_wchar * 256),
        ("service", ctypes.c_wchar * 64),
        ("other_details", ctypes.c_uint32 * 4),
    )


def is_held(path: Path) -> bool:
    """Whether ``path`` could not be replaced now, because a program has it open. The file is not changed."""
    if sys.platform != "win32":
        return False
    kernel = ctypes.WinDLL("kernel32", use_last_error=True)
    kernel.CreateFileW.restype = ctypes.c_ssize_t
    # Renaming needs the right to delete, so asking for that right fails exactly when renaming would.
    handle = kernel.CreateFileW(str(path), DELETE, SHARE_EVERYTHING, None, OPEN_EXISTING, 0, None)
    if handle == -1:
        return ctypes.get_last_error() in (SHARING_VIOLATION, LOCK_VIOLATION)
    kernel.CloseHandle(ctypes.c_ssize_t(handle))
    return False


def programs_holding(path: Path) -> list[str]:
    """The names of the other programs that have ``path`` open, as far as they can be found out."""
    names = [name for process, name in _ask_restart_manager(path) if process != os.getpid() and name]
    # Windows knows only of this computer's programs. Spreadsheets also leave a marker beside a shared file.
    markers = {"Microsoft Excel": f"~${path.name}", "LibreOffice": f".~lock.{path.name}#"}
    return sorted(set(names)) or [name for name, marker in markers.items() if path.with_name(marker).exists()]


def _ask_restart_manager(path: Path) -> list[tuple[int, str]]:
    """The id and name of each process that uses ``path``. Asking does nothing to them."""
    if sys.platform == "win32":
        with suppress(OSError, AttributeError):
            return _processes_using(ctypes.WinDLL("rstrtmgr"), path)
    return []


def _processes_using(manager: Any, path: Path) -> list[tuple[int, str]]:
    session = ctypes.c_uint32()
    if manager.RmStartSession(ctypes.byref(session), 0, ctypes.create_unicode_buffer(SESSION_KEY_LENGTH)):
        return []
    try:
        needed, count, reasons = ctypes.c_uint32(), ctypes.c_uint32(MOST_HOLDERS), ctypes.c_uint32()
        found = (_ProcessInfo * MOST_HOLDERS)()
        failed = manager.RmRegisterResources(session, 1, (ctypes.c_wchar_p * 1)(str(path)), 0, None, 0, None)
        failed = failed or manager.RmGetList(session, *map(ctypes.byref, (needed, count, found, reasons)))
        return [] if failed else [(entry.process_id, entry.program) for entry in found[: count.value]]
    finally:
        manager.RmEndSession(session)
