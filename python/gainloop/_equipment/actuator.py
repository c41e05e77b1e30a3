"""The user's `write`, and the promise that the safe input is the last thing written."""

from __future__ import annotations

import atexit
import os
import threading

from gainloop._checks import Array
from gainloop._equipment.callbacks import Callback
from gainloop._equipment.signals import Terminated

_PATIENCE = 2.0  # seconds that an exiting interpreter waits for the loop's thread


class Actuator:
    """A context that also covers the interpreter's exit while the loop is in a daemon thread."""

    def __init__(self, write: Callback, safe_input: Array) -> None:
        self._write, self.safe_input = write, safe_input
        self._lock, self._finished = threading.RLock(), threading.Event()
        self._process = os.getpid()
        self.is_exiting = False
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

    def write_safe(self) -> None:
        self.is_safe = True
        try:
            self._write(self.safe_input.copy())
        except (KeyboardInterrupt, Terminated):  # an interrupted write may not have arrived
            self._write(self.safe_input.copy())
            raise

    def _at_exit(self) -> None:
        """The loop's own thread writes if it can, since few drivers are safe for two threads."""
        if os.getpid() != self._process:
            return
        self.is_exiting = True
        if not self._finished.wait(_PATIENCE):
            self._lock.acquire(timeout=_PATIENCE)  # lets a write that is under way end first
            self.write_safe()
