import os

os.environ["MPLBACKEND"] = "agg"


def pytest_addoption(parser):
    parser.addoption("--first-cases", type=int, help="run only so many cases of each seeded test")
    parser.addoption("--thorough", action="store_true", help="also run the longest tests")


def pytest_collection_modifyitems(config, items):
    if (most := config.getoption("--first-cases")) is not None:
        items[:] = [item for item in items if _seed(item) < most]
    if not config.getoption("--thorough"):
        items[:] = [item for item in items if not item.get_closest_marker("thorough")]


def _seed(item):
    return item.callspec.params.get("seed", 0) if hasattr(item, "callspec") else 0
