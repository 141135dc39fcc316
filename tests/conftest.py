import pytest
from hypothesis import settings

from tests.aids.designs import example, modelled

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def point_machine():
    return modelled(example("point-machine"))
