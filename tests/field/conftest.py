import gc

import pytest


@pytest.fixture(scope="session", autouse=True)
def _free_layers_before_qgis_exits(qgis_app):
    """A layer that a traceback's cycle still holds would crash Python if it were freed afterwards."""
    yield
    gc.collect()
