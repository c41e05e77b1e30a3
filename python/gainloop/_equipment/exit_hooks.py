"""Calls a function before the program ends under a loop that runs in a daemon thread."""

from __future__ import annotations

import atexit
import contextlib
import sys
import threading
from collections.abc import Callable, Iterator

_FIRST = 1000  # among multiprocessing's finalizers, which close its queues and proxies


@contextlib.contextmanager
def before_exit(hook: Callable[[], None]) -> Iterator[None]:
    """`hook` may be called twice, and while the context is being left."""
    has_run = False

    def run_hook() -> None:
        nonlocal has_run
        has_run = True
        hook()

    # Exit hooks run last first, so this one precedes any that closes the user's device.
    atexit.register(run_hook)
    try:
        with _before_a_child_exits(run_hook):
            yield
    finally:
        if not has_run:
            atexit.unregister(run_hook)


@contextlib.contextmanager
def _before_a_child_exits(hook: Callable[[], None]) -> Iterator[None]:
    """A child that multiprocessing has forked ends with os._exit, which skips `atexit`."""
    with contextlib.ExitStack() as stack:
        loaded = sys.modules.get("multiprocessing")  # a child has it, and others need not load it
        if threading.current_thread().daemon and loaded and loaded.parent_process() is not None:
            from multiprocessing.util import Finalize

            stack.callback(Finalize(None, _after_the_others, (hook,), exitpriority=_FIRST).cancel)
        yield


class _Waiter(threading.Thread):
    """Not a daemon, so the child waits for it."""


def _after_the_others(hook: Callable[[], None]) -> None:
    """The child lives on until its ordinary threads have ended, and so does the loop."""

    def wait() -> None:
        while others := _ordinary_threads():
            others[0].join()
        hook()

    if _ordinary_threads():
        _Waiter(target=wait, daemon=False).start()
    else:
        hook()


def _ordinary_threads() -> list[threading.Thread]:
    return [
        thread
        for thread in threading.enumerate()
        if thread.is_alive()
        and not (thread.daemon or thread is threading.main_thread() or isinstance(thread, _Waiter))
    ]
