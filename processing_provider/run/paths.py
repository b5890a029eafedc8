"""Where the plugin's own files are."""

from pathlib import Path

PLUGIN_FOLDER = Path(__file__).absolute().parents[2]
ICON = PLUGIN_FOLDER / "plugin" / "icons" / "lamina.svg"
