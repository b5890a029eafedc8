"""A run's files, written aside and given their final names together, once all are whole."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path
from types import TracebackType

from ...core_ext.errors import InputError, LaminaError
from ...core_ext.messages import tr
from ..invocation import Invocation


class Outputs:
    """``with Outputs(call) as outputs:`` write to ``outputs.stage(path)``. An error leaves every path as it was."""

    def __init__(self, call: Invocation) -> None:
        self.call = call
        self._staged: dict[Path, Path] = {}

    def __enter__(self) -> Outputs:
        return self

    def stage(self, destination: str) -> Path:
        """Where to write instead of ``destination``. Call it before the long work, to fail early."""
        final = Path(destination).resolve()
        if final in self._staged:
            raise InputError(tr("Two outputs are both '{path}'. Give each its own name.").format(path=destination))
        try:
            final.parent.mkdir(parents=True, exist_ok=True)
            # A folder, because some formats are several files that name each other.
            self._staged[final] = Path(tempfile.mkdtemp(prefix=".lamina-", dir=final.parent)) / final.name
        except OSError as error:
            raise write_error(destination, error) from error
        return self._staged[final]

    def file(self, parameter: str) -> tuple[str, Path] | None:
        """The final and the staged path of a file destination, or None if it was not asked for."""
        if self.call.raw(parameter) is None:
            return None
        destination = self.call.algorithm.parameterAsFileOutput(self.call.parameters, parameter, self.call.context)
        return (destination, self.stage(destination)) if destination else None

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        try:
            if error is None:
                self.call.progress(1.0)
                for final, staged in self._staged.items():
                    _publish(staged, final)
        except OSError as failure:
            raise write_error(str(final), failure) from failure
        finally:
            for staged in self._staged.values():
                shutil.rmtree(staged.parent, ignore_errors=True)
        if isinstance(error, OSError) and self._staged:
            raise write_error("', '".join(map(str, self._staged)), error) from error


def write_error(path: str, error: OSError) -> LaminaError:
    return LaminaError(
        tr("Cannot write '{path}': {cause}. Check the free space and permissions, or choose another path.").format(
            path=path, cause=(error.strerror or str(error)).rstrip(".")
        )
    )


def _publish(staged: Path, final: Path) -> None:
    if not staged.exists():
        return
    os.replace(staged, final)
    # Statistics and overviews of an earlier raster would be shown for the new one.
    for suffix in (".aux.xml", ".ovr"):
        final.with_name(final.name + suffix).unlink(missing_ok=True)
    for sidecar in staged.parent.iterdir():
        os.replace(sidecar, final.with_name(sidecar.name))
