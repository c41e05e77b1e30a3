import os

os.environ["MPLBACKEND"] = "agg"


def pytest_addoption(parser):
    parser.addoption("--first-cases", type=int, help="run only so many cases of each seeded test")
    parser.addoption("--thorough", action="store_true", help="all random plants and faulty steps")


def pytest_collection_modifyitems(config, items):
    if (most := config.getoption("--first-cases")) is not None:
        items[:] = [item for item in items if _seed(item) < most]
    if not config.getoption("--thorough"):
        items[:] = [item for item in items if _seed(item) < _usual_seeds(item)]


def _usual_seeds(item):
    marker = item.get_closest_marker("usual_seeds")
    return marker.args[0] if marker else float("inf")


def _seed(item):
    return item.callspec.params.get("seed", 0) if hasattr(item, "callspec") else 0
