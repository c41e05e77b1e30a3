"""Ticks at a fixed period, without drift."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Protocol

from gainloop import _system
from gainloop._data.timing import Timing
from gainloop._equipment.callbacks import synchronous
from gainloop._errors import GainloopError

_POLL = 0.02  # seconds between looks at whether to stop


class Clock(Protocol):
    """The `time` module is one."""

    def monotonic(self) -> float: ...
    def sleep(self, seconds: float, /) -> object: ...


class Pacer:
    """Tick k is due k periods after the first.

    Ticks that are a whole period late are skipped, since a burst of steps would make a controller
    faster than it was tuned to be. A jump back of the clock is taken out of the time.
    """

    def __init__(self, period: float, clock: Clock) -> None:
        if not all(callable(getattr(clock, name, None)) for name in ("monotonic", "sleep")):
            raise GainloopError(
                "`clock` needs monotonic() and sleep(seconds), as the time module has."
            )
        self._period, self._clock = period, clock
        self.sleep = synchronous(clock.sleep, "clock.sleep")
        # Before Python 3.13, time.monotonic moves in steps of 15.6 ms on Windows.
        self._is_windows_clock = clock is time and _system.IS_WINDOWS
        self._read_clock = time.perf_counter if self._is_windows_clock else clock.monotonic
        self._origin = self._began = self._reading = self._read_clock()
        self._jumped = 0.0  # how far the clock has gone back in all
        self._steps = self._overruns = self.skipped = self.jumps = 0
        self._lateness = self._max_lateness = self._max_work = 0.0
        self.tick = 0
        self.missed = 0  # ticks, just before this one

    def wait(self, should_stop: Callable[[], bool] | None) -> float:
        """Sleep until the tick, or move on to the latest; return the time since the first.

        On the real clock, `should_stop` cuts the sleep short. Any other sleeps in one piece.
        """
        while (left := self._due() - self._now()) > 0:
            if should_stop and should_stop():
                break
            if self._is_windows_clock:
                # Ctrl-Break does not end a sleep there, and one may be short.
                self._sleep(min(left, _POLL))
            elif should_stop and self._clock is time and left > _POLL:
                self._sleep(_POLL)
            else:
                self._sleep(min(left, self._period))
                break
        self._began = self._now()
        if self.tick == 0:
            self._origin = self._began
        self.missed = max(int((self._began - self._due()) / self._period + 1e-9), 0)
        self.tick += self.missed
        return self._began - self._origin

    def finish_step(self) -> None:
        now, late = self._now(), max(self._began - self._due(), 0)
        self._steps += 1
        self.skipped += self.missed
        self._lateness += late
        self._max_lateness = max(self._max_lateness, late)
        self._max_work = max(self._max_work, now - self._began)
        self.tick += 1
        self._overruns += now - self._due() > 1e-9 * self._period

    def pass_tick(self) -> None:
        """Like `finish_step`, for a tick that does not count in the timing."""
        self.tick += 1

    def _now(self, slept: float = 0.0) -> float:
        """Never less than before. Across a jump, only the time `slept` is known to have passed."""
        reading = self._read_clock()
        if reading < self._reading:
            self._jumped += self._reading + slept - reading
            self.jumps += 1
        self._reading = reading
        return reading + self._jumped

    def _sleep(self, seconds: float) -> None:
        self.sleep(seconds)
        self._now(slept=seconds)

    def _due(self) -> float:
        return self._origin + self.tick * self._period

    def timing(self) -> Timing:
        mean = self._lateness / max(self._steps, 1)
        return Timing(
            self._steps, self._overruns, self.skipped, mean, self._max_lateness, self._max_work
        )
