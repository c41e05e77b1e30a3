"""Saves a controller now and then while it runs."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable

from gainloop._control.controller import Controller
from gainloop._errors import GainloopError
from gainloop._io import storage

_INTERVAL = 2.0  # seconds of real time


class Checkpoints:
    """The loop only copies the state. A thread makes the file, which is replaced whole."""

    def __init__(self, controller: Controller, path: storage.FilePath) -> None:
        self._controller, self._path = controller, storage.as_path(path)
        self._due, self._thread = 0.0, threading.Thread()
        self._failure: str | None = None
        self._is_told = False

    def update(self) -> list[str]:
        """Call it after each write. Returns what to warn of."""
        if time.monotonic() >= self._due and not self._thread.is_alive():
            self._due = time.monotonic() + _INTERVAL
            job = (self._controller._saver(),)
            self._thread = threading.Thread(
                target=self._save, args=job, name="gainloop checkpoint", daemon=True
            )
            self._thread.start()
        return self._news()

    def finish(self) -> list[str]:
        if self._thread.is_alive():
            self._thread.join()
        self._save(self._controller._saver())
        return self._news()

    def _save(self, saver: Callable[[storage.FilePath], None]) -> None:
        try:
            saver(self._path)
            self._failure = None
        except GainloopError as error:
            self._failure = f"The checkpoint was not saved, and the loop goes on. {error}"

    def _news(self) -> list[str]:
        failure, was_told = self._failure, self._is_told
        self._is_told = failure is not None
        return [] if failure is None or was_told else [failure]
