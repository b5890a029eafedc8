"""QGIS Desktop with a Python that lacks something: a message, never a traceback."""

import subprocess
import sys

import pytest

from scripts import ROOT

OPEN_THE_DOCK = """
import os, sys
import conftest
from qgis.core import QgsApplication
application = QgsApplication([], True)
application.initQgis()
sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
for name in [name for name in sys.modules if name.startswith("scipy")]:
    del sys.modules[name]
{damage}
from support.desktop import Desktop
desktop = Desktop()
desktop.load()
assert "scipy.linalg" not in sys.modules, "starting QGIS must not wait for SciPy"
if desktop.plugin.dock is not None:
    desktop.open_dock()
print(desktop.message, flush=True)
desktop.unload()
os._exit(0)
"""
DAMAGE = {
    "Lamina needs NumPy 1.20 or later, and this QGIS has 1.19.5": "import numpy; numpy.__version__ = '1.19.5'",
    "Lamina needs SciPy, which this QGIS lacks. Install the latest python3-scipy": "sys.modules['scipy'] = None",
    "Lamina needs Python 99.0 or later": (
        "from lamina.processing_provider.run import requirements; requirements.OLDEST_PYTHON = (99, 0)"
    ),
}


@pytest.mark.parametrize("message", DAMAGE)
def test_the_desktop_shows_the_remedy(message):
    script = OPEN_THE_DOCK.format(damage=DAMAGE[message])
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT / "tests", capture_output=True, text=True)
    assert "Traceback" not in done.stdout + done.stderr, done.stderr
    assert message in done.stdout


def test_a_suitable_desktop_starts_without_loading_scipy():
    subprocess.run([sys.executable, "-c", OPEN_THE_DOCK.format(damage="")], cwd=ROOT / "tests", check=True)
