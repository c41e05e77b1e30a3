"""Hold back signals until `read` or `write` has finished, and the safe input is written."""

from __future__ import annotations

import contextlib
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from types import FrameType
from typing import Any

from gainloop._equipment.reminder import Reminder
from gainloop._native import core


def _numbers(names: str) -> list[int]:
    return [
        getattr(signal, f"SIG{name}") for name in names.split() if hasattr(signal, f"SIG{name}")
    ]


_REQUESTS_TO_STOP = _numbers("INT TERM HUP QUIT BREAK")
_OF_DRIVERS = _numbers("ALRM VTALRM PROF IO")  # a driver may handle these for its timeouts and data
# Those whose default action ends the process, less the ones that mean a crash.
_SIGNALS = _REQUESTS_TO_STOP + _OF_DRIVERS + _numbers("USR1 USR2 PIPE XCPU XFSZ PWR")
_HARD_EXITS = (os._exit, os.abort, os.kill, os.execv, os.execve, signal.raise_signal)
_HUNG_CALL, _HUNG_LAST_CALL = 3.0, 5.0  # seconds that a signal waits: in a step, and at the end


class Terminated(BaseException):
    """Unwinds the loop on a signal whose default action ends the process."""


class Overdue(BaseException):
    """Cuts short a call that hangs after a signal has ended the loop."""


class SignalGuard(core.SignalFlags):
    """A context in which a fatal signal raises `Terminated`, and takes effect on leaving.

    The user's own handlers run as before, and ignored signals stay ignored. Outside the main
    thread it does nothing, since Python allows no handlers there.
    """

    def __init__(self, make_safe: Callable[[], object]) -> None:
        super().__init__()
        self._make_safe, self._process = make_safe, os.getpid()
        self._previous: dict[int, Any] = {}
        self._waiting: list[int] = []
        self._stopped_by: int | None = None  # the signal that has raised
        self._is_holding = False
        self._reminder: Reminder | None = None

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
        fatal = [number for number in self._waiting if self._is_fatal(number)]
        for number in fatal + [number for number in self._waiting if number not in fatal]:
            signal.raise_signal(number)
        if fatal:  # process 1, as in a container, is immune to its own signals
            raise SystemExit(128 + fatal[0])

    @contextlib.contextmanager
    def exchange(self) -> Iterator[None]:
        """Around calls to the equipment. Signals wait for them, for a bounded time.

        A serial exchange that is cut short leaves its reply unread, and the next one then fails.
        """
        try:
            self.begin_exchange()
            yield
        finally:
            self.end_exchange()

    def begin_exchange(self) -> None:
        self.is_exchanging = True
        self._set_reminder()

    def end_exchange(self) -> None:
        is_holding, self._is_holding, self.is_exchanging = self._is_holding, True, False
        if self._reminder is not None:
            self._reminder.cancel()
            self._reminder = None
        self._is_holding = is_holding
        if not is_holding:
            self._act(None)

    def hold(self) -> None:
        """From now on signals wait, so that they cannot interrupt the safe write."""
        self._is_holding = True

    def check(self) -> None:
        """Before a step, in case `read` or `write` swallowed what a signal raised."""
        self.has_signal = False
        self._is_holding, self._stopped_by = False, None
        self._act(None)

    def _is_fatal(self, number: int) -> bool:
        return not callable(self._previous[number])

    def _handle(self, number: int, frame: FrameType | None) -> None:
        self.has_signal = True
        if os.getpid() != self._process:  # a forked child, which does not own the equipment
            signal.signal(number, self._previous[number])
            signal.raise_signal(number)
        elif self._reminder is not None and self._reminder.is_due:
            self._reminder.is_due = False
            if self.is_exchanging:
                self._reminder = None
                self._interrupt(frame)
        elif self.is_exchanging and number in _OF_DRIVERS and not self._is_fatal(number):
            self._call_users_handler(number, frame)
        else:
            self.requests_to_stop += self._is_fatal(number) or number in _REQUESTS_TO_STOP
            self._waiting.append(number)
            if self.is_exchanging:
                self._set_reminder()
            elif not self._is_holding:
                self._act(frame)

    def _set_reminder(self) -> None:
        number = self._waiting[0] if self._waiting else self._stopped_by
        if number is not None and self._reminder is None:
            self._reminder = Reminder(number, _HUNG_LAST_CALL if self._is_holding else _HUNG_CALL)

    def _interrupt(self, frame: FrameType | None) -> None:
        """Act inside a call that hangs. It is interrupted again if it swallows the exception."""
        try:
            self._act(frame)
            if self._stopped_by is not None:
                raise Overdue
        finally:
            self._set_reminder()

    def _act(self, frame: FrameType | None) -> None:
        """On the signals that wait. A fatal one stays among them, to take effect on leaving."""
        while self._waiting:
            number = next(filter(self._is_fatal, self._waiting), self._waiting[0])
            try:
                if self._is_fatal(number):
                    raise Terminated
                self._waiting.remove(number)
                self._call_users_handler(number, frame or sys._getframe())
            except BaseException:
                self._is_holding, self._stopped_by = True, number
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
