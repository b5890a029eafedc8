"""Uses the dock in QGIS Desktop on a virtual screen, as a new user would, and takes the README's screenshot.

``--folder`` keeps a picture of every step instead, to look over a theme, a language or a screen density.
It needs QGIS Desktop and ``xvfb-run``.
"""

from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from .. import ROOT
from ..qgis_profile import Profile

README_PICTURE = ROOT / "docs" / "images" / "dock.png"
SETTINGS = """
[PythonPlugins]
lamina=true
processing=true
[UI]
UITheme={theme}
[locale]
overrideFlag=true
userLocale={language}
[qgis]
checkVersion=false
[app]
askToSaveMemoryLayers=false
plugin_installer\\checkOnStart=false
[fonts]
downloadMissingFonts=false
[plugin-manager]
automatically-check-for-updates=false
[core]
NewsFeed\\items\\httpsfeedqgisorg\\disabled=true
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""


def take_tour(folder: Path, options: argparse.Namespace) -> None:
    """Run ``desktop_tour.py`` inside QGIS, with the plugin installed from its zip."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        profile = Profile.with_lamina(Path(scratch))
        settings = Path(scratch, "settings.ini")
        settings.write_text(SETTINGS.format(theme=options.theme, language=options.language))
        screen = f"-screen 0 {round(1400 * options.scale)}x{round(1040 * options.scale)}x24"
        command = ["xvfb-run", "--auto-servernum", "--server-args", screen, "qgis", "--nologo", "--noversioncheck"]
        command += ["--profiles-path", scratch, "--globalsettingsfile", str(settings)]
        command += ["--code", str(ROOT / "scripts" / "pictures" / "desktop_tour.py")]
        variables = {
            "QT_QPA_PLATFORM": "xcb",
            "QT_SCALE_FACTOR": str(options.scale),
            "LAMINA_TOUR_FOLDER": str(folder.resolve()),
            "LAMINA_TOUR_WIDTH": str(options.width),
            "LAMINA_TOUR_WHOLE": "yes" if options.folder else "",
        }
        status = subprocess.call(command, env=profile.environment | variables)
    if status:
        sys.exit(f"QGIS ended with status {status}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, help="keep every step's picture here, and leave the README's alone")
    parser.add_argument("--theme", default="default", help="such as 'Night Mapping'")
    parser.add_argument("--language", default="en")
    parser.add_argument("--scale", type=float, default=1, help="2 for a high-density screen")
    parser.add_argument("--width", type=int, default=340, help="the dock's, in pixels")
    options = parser.parse_args()
    if options.folder:
        take_tour(options.folder, options)
        return
    with tempfile.TemporaryDirectory() as folder:
        take_tour(Path(folder), options)
        README_PICTURE.parent.mkdir(exist_ok=True)
        shutil.copyfile(Path(folder, "result.png"), README_PICTURE)
    print("Wrote", README_PICTURE)


if __name__ == "__main__":
    main()
