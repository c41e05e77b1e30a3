"""Sends a signal to the main thread later, to interrupt a call that hangs."""

from __future__ import annotations

import _thread
import contextlib
import signal
import threading
import time


class Reminder:
    """Make it in the main thread. A signal handler may, since it takes no lock of `threading`."""

    def __init__(self, number: int, seconds: float) -> None:
        self.is_due = False  # from the sending until the handler clears it
        self._cancelled, self._sending = threading.Lock(), threading.Lock()
        self._cancelled.acquire()
        with contextlib.suppress(RuntimeError):  # an exiting interpreter starts no thread
            _thread.start_new_thread(self._send_later, (number, seconds, threading.get_ident()))

    def _send_later(self, number: int, seconds: float, main_thread: int) -> None:
        if self._cancelled.acquire(timeout=seconds) or not self._sending.acquire(blocking=False):
            return
        self.is_due = True
        try:
            if hasattr(signal, "pthread_kill"):
                signal.pthread_kill(main_thread, number)
            else:
                signal.raise_signal(number)
        finally:
            self._sending.release()

    def cancel(self) -> None:
        """When this returns, the signal has arrived or never will. Call it once."""
        self._cancelled.release()
        self._sending.acquire()
        if self.is_due:
            time.sleep(0.01)
