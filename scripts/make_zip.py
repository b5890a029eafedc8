"""Pack the plugin, with the kernels as they are built now, for QGIS's Install from ZIP."""

from __future__ import annotations

import argparse
import zipfile
from pathlib import Path

from . import ROOT

FILES = ("__init__.py", "metadata.txt", "LICENSE", "README.md")
FOLDERS = ("plugin", "processing_provider", "core_ext", "i18n", "samples", "docs")
BINARIES = (".so", ".pyd")


def plugin_files(binaries: bool = True) -> list[Path]:
    """What an installed plugin holds, relative to the checkout."""
    found = [ROOT / name for name in FILES] + [path for name in FOLDERS for path in (ROOT / name).rglob("*")]
    relative = (path.relative_to(ROOT) for path in found if path.is_file())
    return sorted(
        path
        for path in relative
        if not any(part.startswith((".", "__pycache__")) for part in path.parts)
        and (binaries or path.suffix not in BINARIES)
    )


def make_zip(destination: Path, binaries: bool = True) -> Path:
    destination.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(destination, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in plugin_files(binaries):
            archive.write(ROOT / path, "lamina" / path)
    return destination


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("destination", type=Path)
    parser.add_argument("--no-binaries", action="store_true", help="leave the compiled kernels out")
    options = parser.parse_args()
    print("Wrote", make_zip(options.destination, not options.no_binaries))
