"""These tests meet the real system on Windows and under Wine, and a stand-in for it elsewhere."""

import pytest

from gainloop import _system


@pytest.fixture(autouse=True)
def as_on_windows(monkeypatch):
    monkeypatch.setattr(_system, "IS_WINDOWS", True)
