"""The user's `write`, and the promise that the safe input is the last thing written."""

from __future__ import annotations

import contextlib
import itertools
import os
import sys
import threading
import time
from collections.abc import Callable, Iterator

import numpy as np

from gainloop._checks import Array
from gainloop._data.left_on import LeftOn
from gainloop._equipment.callbacks import checked_function, require_done
from gainloop._equipment.exit_hooks import before_exit
from gainloop._equipment.signals import Overdue
from gainloop._errors import warn
from gainloop._native import core

_PATIENCE = 2.0  # seconds that an exiting interpreter waits for the loop's thread
_RETRY_TIME = 5.0  # seconds for which a safe write is tried again
_FIRST_PAUSE, _LONGEST_PAUSE = 0.01, 0.25


class Actuator(core.ActuatorState):
    """The core makes the writes of the steps, and this class those of the ending."""

    def __init__(
        self, write: object, safe_input: Array, ramp: Array, sleep: Callable[[float], object]
    ) -> None:
        """`ramp` is the largest move in one period on the way to the safe input."""
        super().__init__()
        self.write = checked_function(write, "write")
        self.safe_input, self._ramp, self._sleep = safe_input, ramp, sleep
        self.last = np.full_like(safe_input, np.nan)
        self.start = safe_input  # what it is taken to have had before the loop
        self._busy_until = 0.0
        self._finished = threading.Event()
        self._process = os.getpid()
        self.is_out_of_time = False  # whether the process ends too soon for a ramp
        self.not_written: str | None = None  # what to say, if the safe write has failed

    @contextlib.contextmanager
    def exit_guard(self) -> Iterator[None]:
        """Covers the program's exit while the loop is in a daemon thread."""
        try:
            with before_exit(self._at_exit):
                yield
        finally:
            self._finished.set()

    @staticmethod
    def check(result: object) -> None:
        """Of a call to `write`."""
        require_done(result, "write")

    def presumed(self) -> Array:
        """What the plant has. Where nothing has landed yet, `start`."""
        return np.where(np.isfinite(self.last), self.last, self.start)

    def left_on(self) -> LeftOn | None:
        """None if nothing was written. After a failed safe write, the safe input is assumed."""
        if self.is_closing:
            return LeftOn(self.safe_input, self.is_safe)
        return LeftOn(self.last) if np.isfinite(self.last).all() else None

    def towards_safety(self) -> Array:
        """The next input of the ramp. One that is not known goes straight to the safe input."""
        gap = self.safe_input - self.last
        is_far = np.abs(gap) > self._ramp * (1 + 1e-9)
        return np.where(is_far, self.last + np.clip(gap, -self._ramp, self._ramp), self.safe_input)

    def write_ramp(self, u: Array, period: float) -> None:
        """Unlike a step's write, this goes on while the interpreter exits, and makes that wait."""
        self._busy_until = time.monotonic() + period + _PATIENCE
        try:
            self.is_writing = True  # before the test, so that a safe write waits or is seen
            if not self.is_closing:
                self.check(self.write(u.copy()))
                self.last = u
        finally:
            self.is_writing = False

    def write_safe(
        self,
        exchange: Callable[[], contextlib.AbstractContextManager[None]] = contextlib.nullcontext,
    ) -> BaseException | None:
        """Tries for a bounded time, each time inside `exchange`, and says so if that fails.

        Returns what the caller should raise: an interruption, or else the error that it gave up on.
        """
        self.is_closing, interruption = True, None
        began, paused, pause = time.monotonic(), 0.0, _FIRST_PAUSE
        for tries in itertools.count(1):
            self._busy_until = time.monotonic() + _PATIENCE
            if (failure := self._try_safe_input(exchange)) is None:
                break
            is_error = isinstance(failure, Exception)
            if not is_error and not isinstance(failure, Overdue):
                interruption = interruption or failure
            allowed = min(_PATIENCE, _RETRY_TIME) if self.is_out_of_time else _RETRY_TIME
            # A `write` whose own timeout is long also gets more than one try.
            if max(time.monotonic() - began, paused) >= allowed and tries >= (3 if is_error else 2):
                self._say_not_written(failure, tries)
                return interruption or (failure if is_error else None)
            with contextlib.suppress(Exception):  # the clock may be why the loop has ended
                self._sleep(pause)
            paused, pause = paused + pause, min(2 * pause, _LONGEST_PAUSE)
        return interruption

    def _try_safe_input(
        self, exchange: Callable[[], contextlib.AbstractContextManager[None]]
    ) -> BaseException | None:
        try:
            with exchange():
                self.check(self.write(self.safe_input.copy()))
        except BaseException as failure:
            return failure
        self.is_safe, self.not_written = True, None
        return None

    def _say_not_written(self, failure: BaseException, tries: int) -> None:
        """Also on stderr, since a filter can hide a warning, and a signal ends every exception."""
        how = f"raised {failure!r}" if isinstance(failure, Exception) else "was cut short"
        self.not_written = (
            f"The safe input was NOT written: `write` was tried {tries} times, and the last call "
            f"{how}. The last input may still be on. Switch the equipment off by hand."
        )
        with contextlib.suppress(Exception):
            print(f"gainloop: {self.not_written}", file=sys.stderr, flush=True)
        with contextlib.suppress(Exception):
            warn(self.not_written)

    def make_safe_now(self) -> None:
        """For another thread to call when the process has only seconds left."""
        self.is_out_of_time = True
        self._at_exit()

    def _at_exit(self) -> None:
        """The loop's own thread writes if it can, since few drivers are safe for two threads."""
        if os.getpid() != self._process:
            return
        self.is_exiting = True
        try:
            while not self._finished.wait(_PATIENCE):
                if self.is_out_of_time or time.monotonic() >= self._busy_until:
                    break
        finally:
            if not self._finished.is_set():
                self.is_closing, deadline = True, time.monotonic() + _PATIENCE
                while self.is_writing and time.monotonic() < deadline:
                    time.sleep(_FIRST_PAUSE)
                self.write_safe()
                self._finished.set()
