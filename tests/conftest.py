import pytest
from fastapi.testclient import TestClient
from hypothesis import settings

from exerbook_api.app import create_app
from exerbook_site.build import cached_site

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site, in a cache that servers started by the tests also use."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("EXERBOOK_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield cached_site()


@pytest.fixture(scope="session")
def client(site):
    return TestClient(create_app(site))
