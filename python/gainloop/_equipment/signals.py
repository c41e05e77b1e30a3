"""Hold back the signals that end a process until the safe input is written."""

from __future__ import annotations

import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from types import FrameType
from typing import Any

from gainloop._native import core

# Those whose default action ends the process, less the ones that mean a crash.
_NAMES = "INT TERM HUP QUIT BREAK USR1 USR2 ALRM VTALRM PROF PIPE XCPU XFSZ PWR IO"
_SIGNALS, _REQUESTS_TO_STOP = (
    [getattr(signal, f"SIG{name}") for name in names.split() if hasattr(signal, f"SIG{name}")]
    for names in (_NAMES, "INT TERM HUP QUIT BREAK")
)
_HARD_EXITS = (os._exit, os.abort, os.kill, os.execv, os.execve, signal.raise_signal)
_HUNG_WRITE = 5.0  # seconds


class Terminated(BaseException):
    """Unwinds the loop on a signal whose default action ends the process."""


class SignalGuard:
    """A context in which a fatal signal raises `Terminated`, and takes effect on leaving.

    The user's own handlers run as before, and ignored signals stay ignored. Outside the main
    thread it does nothing, since Python allows no handlers there.
    """

    def __init__(self, make_safe: Callable[[], None]) -> None:
        self._make_safe, self._process = make_safe, os.getpid()
        self._previous: dict[int, Any] = {}
        self._held: list[int] = []
        self._holding_since: float | None = None
        self.requests_to_stop = 0  # signals since the last step

    def __enter__(self) -> SignalGuard:
        if threading.current_thread() is threading.main_thread():
            for number in _SIGNALS:
                previous = signal.getsignal(number)
                if callable(previous) or core.has_default_action(number):
                    self._previous[number] = previous if callable(previous) else signal.SIG_DFL
                    signal.signal(number, self._handle)
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        for number, previous in self._previous.items():
            if signal.getsignal(number) == self._handle:
                signal.signal(number, previous)
        fatal = [number for number in self._held if self._is_fatal(number)]
        for number in fatal + [number for number in self._held if number not in fatal]:
            signal.raise_signal(number)
        if fatal:  # process 1, as in a container, is immune to its own signals
            raise SystemExit(128 + fatal[0])

    def hold(self) -> None:
        """From now on signals wait, so that they cannot interrupt the safe write."""
        self._holding_since = time.monotonic()

    def check(self) -> None:
        """Call it at every step, in case `read` or `write` swallowed what a signal raised."""
        if any(map(self._is_fatal, self._held)):
            raise Terminated
        self._holding_since = None

    def _is_fatal(self, number: int) -> bool:
        return not callable(self._previous[number])

    def _handle(self, number: int, frame: FrameType | None) -> None:
        if os.getpid() != self._process:  # a forked child, which does not own the equipment
            signal.signal(number, self._previous[number])
            signal.raise_signal(number)
            return
        self.requests_to_stop += self._is_fatal(number) or number in _REQUESTS_TO_STOP
        since = self._holding_since
        if since is not None and time.monotonic() - since < _HUNG_WRITE:
            self._held.append(number)
            return
        try:
            if self._is_fatal(number):
                self._held.append(number)
                raise Terminated
            self._call_users_handler(number, frame)
        except BaseException:
            self.hold()
            raise

    def _call_users_handler(self, number: int, frame: FrameType | None) -> None:
        """A handler may end the process without an exception, as os._exit does. A profile hook is
        the one way to act just before such a call."""

        def before_call(_: FrameType, event: str, function: object) -> None:
            if event == "c_call" and function in _HARD_EXITS:
                self._make_safe()

        is_free = sys.getprofile() is None
        if is_free:
            sys.setprofile(before_call)
        try:
            self._previous[number](number, frame)
        finally:
            if is_free:
                sys.setprofile(None)
