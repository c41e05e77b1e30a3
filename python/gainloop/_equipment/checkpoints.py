"""Saves a controller now and then while it runs."""

from __future__ import annotations

import os
import threading
import time
from collections.abc import Callable
from pathlib import Path

from gainloop._control.controller import Controller
from gainloop._errors import GainloopError
from gainloop._io import storage

_INTERVAL = 2.0  # seconds of real time
# Seconds for which the saving thread holds the GIL, and then leaves it. The loop wakes early enough
# to wait for one such turn.
_TURN, _REST = 3e-5, 5e-5


def _holds_other_data(path: Path) -> bool:
    """A damaged controller does not count: its checkpoint is to be replaced."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            text = file.read(1 << 20).lstrip()
    except OSError:
        return False
    return bool(text) and not (text.startswith(b"{") and b'"controller"' in text)


class Checkpoints:
    """The loop only copies the state. A thread makes the file, which is replaced whole."""

    def __init__(
        self, controller: Controller, path: storage.FilePath, log_path: storage.FilePath | None
    ) -> None:
        self._controller, self._path = controller, storage.as_path(path, "checkpoint")
        is_the_log = log_path is not None and (
            os.path.realpath(storage.as_path(log_path)) == os.path.realpath(self._path)
        )
        if is_the_log or _holds_other_data(self._path):
            raise GainloopError(
                f"The checkpoint would replace '{path}', which is not a saved controller. Give "
                "`checkpoint` a name of its own."
            )
        self._due, self._thread = 0.0, threading.Thread()
        self._failure: str | None = None
        self._is_told = self._is_finishing = False
        self._turn_ends = 0.0

    def update(self) -> list[str]:
        """Call it after each write. Returns what to warn of."""
        if time.monotonic() >= self._due and not self._thread.is_alive():
            self._due = time.monotonic() + _INTERVAL
            job = (self._controller._snapshot(),)
            self._thread = threading.Thread(
                target=self._save, args=job, name="gainloop checkpoint", daemon=True
            )
            self._thread.start()
        return self._news()

    def finish(self) -> list[str]:
        self._is_finishing = True
        if self._thread.is_alive():
            self._thread.join()
        self._save(self._controller._snapshot())
        return self._news()

    def _save(self, document: Callable[[], storage.Document]) -> None:
        try:
            storage.write(self._path, "controller", document(), pause=self._give_way)
            self._failure = None
        except GainloopError as error:
            self._failure = f"The checkpoint was not saved, and the loop goes on. {error}"

    def _give_way(self) -> None:
        if time.perf_counter() > self._turn_ends and not self._is_finishing:
            time.sleep(_REST)
            self._turn_ends = time.perf_counter() + _TURN

    def _news(self) -> list[str]:
        failure, was_told = self._failure, self._is_told
        self._is_told = failure is not None
        return [] if failure is None or was_told else [failure]
