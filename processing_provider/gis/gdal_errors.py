"""GDAL's errors as exceptions, without changing the mode that other plugins rely on."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from typing import Callable

from osgeo import gdal, ogr, osr

from ...core_ext.runtime.progress import Progress


class GdalError(OSError):
    """GDAL could not read or write."""


class GdalMessages:
    """What GDAL has said on this thread."""

    def __init__(self) -> None:
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def record(self, level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Warning:
            (self.warnings if level == gdal.CE_Warning else self.errors).append(message)

    def check(self) -> None:
        if self.errors:
            raise GdalError(self.errors[0])


@contextmanager
def gdal_errors() -> Iterator[GdalMessages]:
    """Raises ``GdalError`` for any failure in the block, whether or not ``gdal.UseExceptions`` is on."""
    messages = GdalMessages()
    with ExitStack() as stack:
        for module in (gdal, ogr, osr):
            # From GDAL 3.7 the mode can be set for one thread, and there is a warning if it is not set at all.
            if hasattr(module, "ExceptionMgr"):
                stack.enter_context(module.ExceptionMgr(useExceptions=False))
        gdal.PushErrorHandler(messages.record)
        stack.callback(gdal.PopErrorHandler)
        try:
            yield messages
        except (RuntimeError, AttributeError) as error:
            # With exceptions off, a failed call gives None, which fails at its first use.
            messages.check()
            if type(error) is RuntimeError:
                raise GdalError(str(error)) from error
            raise
    messages.check()


@contextmanager
def gdal_progress(progress: Progress) -> Iterator[Callable[[float, str, object], bool]]:
    """``progress`` as a callback for GDAL, which would swallow what it raises. That is raised after the block."""
    stops: list[Exception] = []

    def callback(fraction: float, message: str, data: object) -> bool:
        try:
            progress(fraction)
        except Exception as stop:
            stops.append(stop)
        return not stops

    try:
        yield callback
    finally:
        if stops:
            raise stops[0]


@contextmanager
def gdal_options(settings: Mapping[str, str]) -> Iterator[None]:
    """GDAL's configuration options, set for the block. GDAL 3.3 can set them only for the whole process."""
    get = getattr(gdal, "GetThreadLocalConfigOption", gdal.GetConfigOption)
    put = getattr(gdal, "SetThreadLocalConfigOption", gdal.SetConfigOption)
    before = {name: get(name) for name in settings}
    try:
        for name, value in settings.items():
            put(name, value)
        yield
    finally:
        for name, value in before.items():
            put(name, value)
