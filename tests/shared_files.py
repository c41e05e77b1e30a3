"""Reference material that lies beside the checkout and is not part of it."""

import importlib
import sys
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared(relative):
    """The path of a reference file; skips the test where it is absent."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"needs ../shared/{relative}, which is not part of the repository")
    return path


def shared_module(relative):
    """Imports a reference script, such as "control/plants.py", and writes nothing beside it."""
    path = shared(relative)
    before = sys.dont_write_bytecode
    sys.path.insert(0, str(path.parent))
    sys.dont_write_bytecode = True
    try:
        return importlib.import_module(path.stem)
    finally:
        sys.path.remove(str(path.parent))
        sys.dont_write_bytecode = before
