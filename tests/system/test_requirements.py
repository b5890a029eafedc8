"""What a user is told where Python, NumPy or SciPy will not do."""

import sys

import numpy
import pytest
import scipy

from lamina.processing_provider.run.requirements import missing_package_advice, old_python_advice

REMEDIES = {"win32": "OSGeo4W Setup", "darwin": "latest QGIS from qgis.org", "linux": "package manager"}


@pytest.mark.parametrize("platform", REMEDIES)
@pytest.mark.parametrize(
    ("package", "version", "oldest"), [(numpy, "1.19.5", "NumPy 1.20"), (scipy, "1.4.1", "SciPy 1.5")]
)
def test_a_package_that_is_too_old(monkeypatch, platform, package, version, oldest):
    with monkeypatch.context() as patch:
        patch.setattr(package, "__version__", version)
        patch.setattr(sys, "platform", platform)
        advice = missing_package_advice()
    assert f"needs {oldest} or later, and this QGIS has {version}." in advice
    assert REMEDIES[platform] in advice


def test_a_package_that_does_not_load(tmp_path, monkeypatch):
    (tmp_path / "scipy.py").write_text("raise ValueError('numpy.dtype size changed')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "scipy")
    assert "SciPy, which does not load in this QGIS (numpy.dtype size changed)" in missing_package_advice()


def test_a_python_that_is_too_old(monkeypatch):
    assert old_python_advice() is None
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", (3, 8, 10))
        advice = old_python_advice()
    assert "needs Python 3.9 or later, and this QGIS has 3.8." in advice
