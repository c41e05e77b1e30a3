"""The thread behind `read_timeout`."""

from __future__ import annotations

import contextlib
import threading
import time
from collections.abc import Callable, Iterator

from gainloop._native import core


@contextlib.contextmanager
def read_deadline(
    seconds: float | None, steps: core.PacedSteps, give_up: Callable[[int], bool]
) -> Iterator[None]:
    """A thread calls `give_up` with the phase of a read that has lasted `seconds` of real time."""
    ended = threading.Event()

    def watch(limit: float) -> None:
        phase, since = 0, 0.0
        while not ended.wait(min(limit / 20, 1)):
            if steps.read_phase != phase:
                phase, since = steps.read_phase, time.monotonic()
            elif phase % 2 and time.monotonic() - since > limit and give_up(phase):
                return

    if seconds is not None:
        name = "gainloop read_timeout"
        threading.Thread(target=watch, args=(seconds,), name=name, daemon=True).start()
    try:
        yield
    finally:
        ended.set()
