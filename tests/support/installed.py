"""Fixtures for the plugin as users have it: unpacked from its zip, and run by ``qgis_process``."""

import pytest

from scripts.qgis_profile import Profile


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """One profile for the whole run. A test that would change it makes its own."""
    return Profile.with_lamina(tmp_path_factory.mktemp("profile"))
