"""What a paced loop needs from other threads."""

from __future__ import annotations

import contextlib
import math
import sys
import threading
import time
from collections.abc import Callable, Iterator

_SWITCH_INTERVAL = 1e-4  # seconds


@contextlib.contextmanager
def prompt_switching() -> Iterator[None]:
    """By default, a loop that wakes waits 5 ms for another thread to give up the GIL."""
    before = sys.getswitchinterval()
    sys.setswitchinterval(min(before, _SWITCH_INTERVAL))
    try:
        yield
    finally:
        if before > 2 * _SWITCH_INTERVAL:  # else another loop has lowered it, and will restore it
            sys.setswitchinterval(before)


class Deadline:
    """Calls `on_overdue` from a thread, once, if a timed stretch lasts too long in real time."""

    def __init__(self, seconds: float, on_overdue: Callable[[], object]) -> None:
        self._seconds, self._on_overdue = seconds, on_overdue
        self._due, self._ended, self._lock = math.inf, threading.Event(), threading.Lock()
        self._has_passed = False

    def __enter__(self) -> Deadline:
        threading.Thread(target=self._watch, name="gainloop read_timeout", daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._ended.set()

    def begin(self) -> None:
        self._due = time.monotonic() + self._seconds

    def end(self) -> bool:
        """Whether it was overdue. If so, `on_overdue` has finished."""
        with self._lock:
            self._due = math.inf
            return self._has_passed

    def _watch(self) -> None:
        while not self._ended.wait(min(self._seconds / 10, 1)):
            with self._lock:
                if time.monotonic() > self._due:
                    self._has_passed = True
                    self._on_overdue()
                    return
