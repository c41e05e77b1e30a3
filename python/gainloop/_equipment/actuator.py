"""The user's `write`, and the promise that the safe input is the last thing written."""

from __future__ import annotations

import atexit
import os
import threading
import time

import numpy as np

from gainloop._checks import Array
from gainloop._data.left_on import LeftOn
from gainloop._equipment.callbacks import Callback
from gainloop._equipment.signals import Terminated

_PATIENCE = 2.0  # seconds that an exiting interpreter waits for the loop's thread


class Actuator:
    """A context that also covers the interpreter's exit while the loop is in a daemon thread."""

    def __init__(self, write: Callback, safe_input: Array, ramp: Array) -> None:
        """`ramp` is the largest move in one period on the way to the safe input."""
        self._write, self.safe_input, self._ramp = write, safe_input, ramp
        self.last = np.full_like(safe_input, np.nan)  # what the plant has, as far as is known
        self._busy_until = 0.0
        self._lock, self._finished = threading.RLock(), threading.Event()
        self._process = os.getpid()
        self.is_exiting = False
        self.is_out_of_time = False  # whether the process ends too soon for a ramp
        self.is_safe = False  # whether the last write was the safe input

    def __enter__(self) -> Actuator:
        # Exit hooks run last first, so this one precedes any that closes the user's device.
        atexit.register(self._at_exit)
        return self

    def __exit__(self, *_: object) -> None:
        if not self.is_exiting:
            atexit.unregister(self._at_exit)
        self._finished.set()

    def write(self, u: Array) -> None:
        with self._lock:
            if not self.is_exiting:
                self.is_safe = False
                self._write(u.copy())
                self.last = u

    def left_on(self) -> LeftOn | None:
        if self.is_safe:
            return LeftOn(self.safe_input, is_safe=True)
        return LeftOn(self.last.copy()) if np.isfinite(self.last).all() else None

    def towards_safety(self) -> Array:
        """The next input of the ramp. One that is not known goes straight to the safe input."""
        gap = self.safe_input - self.last
        is_far = np.abs(gap) > self._ramp * (1 + 1e-9)
        return np.where(is_far, self.last + np.clip(gap, -self._ramp, self._ramp), self.safe_input)

    def write_ramp(self, u: Array, period: float) -> None:
        """Unlike `write`, this goes on while the interpreter exits, and makes that wait."""
        with self._lock:
            self._busy_until = time.monotonic() + period + _PATIENCE
            if not self.is_safe:
                self._write(u.copy())
                self.last = u

    def write_safe(self) -> None:
        self.is_safe = True
        try:
            self._write(self.safe_input.copy())
        except (KeyboardInterrupt, Terminated):  # an interrupted write may not have arrived
            self._write(self.safe_input.copy())
            raise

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
                self._lock.acquire(timeout=_PATIENCE)  # lets a write that is under way end first
                self.write_safe()
