import pytest

from tests.built_site import built_site


@pytest.fixture(scope="session")
def site_dir():
    return built_site()
