"""Pack the plugin, with the kernels as they are built now, for QGIS's Install from ZIP."""

from __future__ import annotations

import argparse
import zipfile
from collections.abc import Mapping
from pathlib import Path

from .. import ROOT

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


def publishing_details(repository: str | None, email: str | None) -> str:
    """The lines of metadata.txt that the official plugin repository requires of whoever publishes the plugin."""
    details = {"email": email, "repository": repository, "homepage": repository}
    details["tracker"] = repository and f"{repository.rstrip('/')}/issues"
    return "".join(f"{key}={value}\n" for key, value in details.items() if value)


def make_zip(
    destination: Path, binaries: bool = True, more_metadata: str = "", more_files: Mapping[Path, Path] | None = None
) -> Path:
    """``more_files`` maps places in the plugin's folder to the files that go there."""
    files = {path: ROOT / path for path in plugin_files(binaries)} | dict(more_files or {})
    destination.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(destination, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, source in files.items():
            entry = zipfile.ZipInfo.from_file(source, "lamina" / path, strict_timestamps=False)
            addition = more_metadata.encode() if path.name == "metadata.txt" else b""
            archive.writestr(entry, source.read_bytes() + addition, archive.compression)
    return destination


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("destination", type=Path)
    parser.add_argument("--no-binaries", action="store_true", help="leave the compiled kernels out")
    parser.add_argument("--repository", help="the address of the public source")
    parser.add_argument("--email", help="the publisher's address")
    options = parser.parse_args()
    details = publishing_details(options.repository, options.email)
    print("Wrote", make_zip(options.destination, not options.no_binaries, details))
    if options.no_binaries and not (options.repository and options.email):
        print("The official plugin repository also needs a repository and an email: see docs/install.md.")
