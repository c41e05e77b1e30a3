"""Runs one job at a time beside a paced loop."""

from __future__ import annotations

import contextlib
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from typing import TypeVar

from gainloop._equipment.pacer import Clock

_Result = TypeVar("_Result")
_TRIAL_SLEEP = 0.02  # seconds; more than one step of the coarsest real clock
_SWITCH_INTERVAL = 1e-4  # seconds


class Refits:
    """A simulated clock stands still during a job, which then runs at once: so results repeat."""

    def __init__(self, clock: Clock) -> None:
        self._is_real = clock is time or _runs_by_itself(clock)

    def running(self) -> contextlib.AbstractContextManager[None]:
        """Around the loop."""
        return _prompt_switching() if self._is_real else contextlib.nullcontext()

    def start(self, job: Callable[[], _Result]) -> Future[_Result]:
        """Nothing waits for the job when the loop ends."""
        future: Future[_Result] = Future()

        def work() -> None:
            try:
                future.set_result(job())
            except Exception as error:
                future.set_exception(error)

        if self._is_real:
            threading.Thread(target=work, name="gainloop refit", daemon=True).start()
        else:
            work()
        return future


@contextlib.contextmanager
def _prompt_switching() -> Iterator[None]:
    """By default, a loop that wakes waits 5 ms for another thread to give up the GIL."""
    before = sys.getswitchinterval()
    sys.setswitchinterval(min(before, _SWITCH_INTERVAL))
    try:
        yield
    finally:
        if before > 2 * _SWITCH_INTERVAL:  # else another loop has lowered it, and will restore it
            sys.setswitchinterval(before)


def _runs_by_itself(clock: Clock) -> bool:
    before = clock.monotonic()
    time.sleep(_TRIAL_SLEEP)
    return clock.monotonic() - before > _TRIAL_SLEEP / 4
