"""The clock of a paced loop, and how the core is to wait on it."""

from __future__ import annotations

import functools
import inspect
import math
import time
from typing import NamedTuple, Protocol

from gainloop import _system
from gainloop._data.timing import Timing
from gainloop._equipment.callbacks import Callback, checked_function, require_done
from gainloop._errors import GainloopError
from gainloop._native import core

_POLL = 0.02  # seconds between looks at whether to stop
# A real sleep ends late, and another thread may then hold the GIL. So the loop wakes early by so
# many seconds, but by no more than this share of the period.
_SPIN, _MOST_SPIN = 2e-4, 0.25


class Clock(Protocol):
    """The `time` module is one."""

    def monotonic(self) -> float: ...
    def sleep(self, seconds: float, /) -> object: ...


class ClockFunctions(NamedTuple):
    now: Callback
    sleep: Callback
    check_sleep: Callback  # of what `sleep` returned
    is_system: bool  # whether it is the `time` module

    @classmethod
    def of(cls, clock: Clock) -> ClockFunctions:
        if not all(callable(getattr(clock, name, None)) for name in ("monotonic", "sleep")):
            raise GainloopError(
                "`clock` needs monotonic() and sleep(seconds), as the time module has."
            )
        # Before Python 3.13, time.monotonic moves in steps of 15.6 ms on Windows.
        now = time.perf_counter if clock is time and _system.IS_WINDOWS else clock.monotonic
        check = functools.partial(require_done, name="clock.sleep")
        return cls(now, checked_function(clock.sleep, "clock.sleep"), check, clock is time)

    def waiting(self, period: float, can_be_stopped: bool) -> tuple[float, float, bool]:
        """The longest sleep, the time to spin, and whether a short sleep is repeated.

        Any clock but the system's sleeps in one piece. One that a test has patched never spins.
        """
        is_windows = self.is_system and _system.IS_WINDOWS
        is_real = self.is_system and all(map(inspect.isbuiltin, (self.now, self.sleep)))
        return (
            _POLL if is_real or is_windows or (self.is_system and can_be_stopped) else math.inf,
            min(_SPIN, _MOST_SPIN * period) if is_real else 0,
            is_real or is_windows,
        )


def timing_of(steps: core.PacedSteps) -> Timing:
    count, overruns, skipped, lateness, max_lateness, max_work, _ = steps.timing()
    return Timing(count, overruns, skipped, lateness / max(count, 1), max_lateness, max_work)
