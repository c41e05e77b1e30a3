"""The progress bar of `autotune`."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Callable

_REDRAW = 0.25  # seconds

State = tuple[float, str]  # the share that is done, and what to say


class Progress:
    """It draws from a thread of its own, since a terminal or a full pipe may block."""

    def __init__(self, is_shown: bool) -> None:
        self._describe: Callable[[], State] = lambda: (0.0, "starting")
        self._ended = threading.Event()
        self._thread = threading.Thread(target=self._draw, name="gainloop progress", daemon=True)
        self._is_shown = is_shown

    def follow(self, describe: Callable[[], State]) -> None:
        self._describe = describe

    def __enter__(self) -> Progress:
        if self._is_shown:
            from tqdm import tqdm

            layout = "autotune {percentage:3.0f}%|{bar:10}| {desc}"
            self._bar = tqdm(total=1.0, bar_format=layout, dynamic_ncols=True, delay=1e-9)
            self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._ended.set()
        if self._is_shown:
            self._thread.join(timeout=1)

    def _draw(self) -> None:
        shown, has_ended = None, False
        with contextlib.suppress(OSError, ValueError), self._bar as bar:  # stderr may be closed
            while not has_ended:
                has_ended = self._ended.wait(_REDRAW if shown else 0)
                if (state := self._describe()) != shown:
                    shown = state
                    bar.n = max(bar.n, state[0])
                    bar.set_description_str(state[1])
            bar.delay = 0  # so that closing it ends the line
