"""Ticks at a fixed period, without drift."""

from __future__ import annotations

from typing import Protocol

from gainloop._data.timing import Timing


class Clock(Protocol):
    """The `time` module is one."""

    def monotonic(self) -> float: ...
    def sleep(self, seconds: float, /) -> object: ...


class Pacer:
    """Tick k is due k periods after the first.

    Ticks that are a whole period late are skipped, since a burst of steps would make a controller
    faster than it was tuned to be.
    """

    def __init__(self, period: float, clock: Clock) -> None:
        self._period, self._clock = period, clock
        self._origin = self._began = clock.monotonic()
        self._steps = self._overruns = self._skipped = 0
        self._lateness = self._max_lateness = self._max_work = 0.0
        self.tick = 0

    def wait(self) -> float:
        """Sleep until the tick; return the time since the first."""
        due = self._origin + self.tick * self._period
        if (left := due - self._clock.monotonic()) > 0:
            self._clock.sleep(left)
        self._began = self._clock.monotonic()
        late = max(self._began - due, 0)
        self._lateness += late
        self._max_lateness = max(self._max_lateness, late)
        return self._began - self._origin

    def finish_step(self) -> int:
        """Move on to the next tick; return how many were skipped."""
        now = self._clock.monotonic()
        self._steps += 1
        self._max_work = max(self._max_work, now - self._began)
        behind = (now - self._origin) / self._period - (self.tick + 1)
        skipped = max(int(behind), 0)
        self._overruns += behind > 1e-9
        self._skipped += skipped
        self.tick += 1 + skipped
        return skipped

    def timing(self) -> Timing:
        mean = self._lateness / max(self._steps, 1)
        return Timing(
            self._steps, self._overruns, self._skipped, mean, self._max_lateness, self._max_work
        )
