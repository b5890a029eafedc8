import pytest


@pytest.fixture(autouse=True)
def _qgis(qgis_app):
    """Every test here runs algorithms."""
