import os
import sys

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--fuzz", type=int, default=60, help="how many spoilt files each parser is given")


@pytest.fixture(autouse=True)
def own_cache(tmp_path_factory, monkeypatch):
    """Studies keep their finished points in the user's cache."""
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path_factory.getbasetemp() / "cache"))


@pytest.fixture(autouse=True)
def megawatts_again():
    """The window's display units are those of the last case that it showed."""
    yield
    if language := sys.modules.get("ui.common.language"):
        language.use_power_unit("MW")
