"""The default clock keeps and reports a period that is shorter than Windows' tick."""

import contextlib
import ctypes
import sys
import time
from unittest import mock

import numpy as np
import pytest

import gainloop as gl
from gainloop._equipment import windows

TICK = 1 / 64


@pytest.fixture
def coarse_time(monkeypatch):
    """As before Python 3.11: time.monotonic moves in ticks, and a sleep may end early."""
    now = [100.0]

    def sleep(seconds):
        now[0] += max(0.9 * seconds, 1e-5)

    monkeypatch.setattr(time, "monotonic", lambda: now[0] // TICK * TICK)
    monkeypatch.setattr(time, "perf_counter", lambda: now[0])
    monkeypatch.setattr(time, "sleep", sleep)
    if sys.platform != "win32":
        monkeypatch.setattr(windows, "ending_guard", contextlib.nullcontext)
        monkeypatch.setattr(windows, "fine_timer", contextlib.nullcontext)


def test_a_period_shorter_than_the_tick_is_kept(coarse_time):
    log = gl.record(np.arange(50), lambda: 1, lambda _: None, period=0.004, safe_input=0)
    late = log.history.time - 0.004 * np.arange(50)
    assert log.timing.skipped == 0 and late.min() >= -1e-12 and late.max() < 2e-5


@pytest.mark.skipif(sys.platform != "win32", reason="reads Windows' own clock")
@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")  # a busy machine skips ticks
def test_the_real_clock_tells_steps_within_one_tick_apart():
    log = gl.record(np.arange(100), lambda: 1, lambda _: None, period=0.002, safe_input=0)
    assert 0 < np.diff(log.history.time).min() < 0.004 and log.timing.max_work > 0


def test_python_3_10_has_a_fine_timer_only_during_the_loop(monkeypatch):
    winmm = mock.Mock()
    with monkeypatch.context() as patch:
        patch.setattr(ctypes, "WinDLL", lambda _: winmm, raising=False)
        patch.setattr(sys, "version_info", (3, 10, 0))
        with windows.fine_timer():
            during = list(winmm.mock_calls)
    assert during == [mock.call.timeBeginPeriod(1)]
    assert winmm.mock_calls == [*during, mock.call.timeEndPeriod(1)]
