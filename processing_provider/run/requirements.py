"""What Lamina needs of the QGIS that it runs in, and what to do where that is missing."""

from __future__ import annotations

from importlib.util import find_spec

from ...core_ext.messages import tr

PACKAGES = {"numpy": "NumPy", "scipy": "SciPy"}


def missing_package_advice() -> str | None:
    """What to tell the user if a package is missing. Nothing is imported, so this costs the start-up nothing."""
    for module, package in PACKAGES.items():
        if find_spec(module) is None:
            return tr(
                "Lamina needs {package}, which this QGIS lacks. Install python3-{module} with the OSGeo4W setup "
                "(Windows) or your package manager (Linux), then restart QGIS."
            ).format(package=package, module=module)
    return None
