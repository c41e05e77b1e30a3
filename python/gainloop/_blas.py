"""Keeps NumPy's BLAS on one thread while gainloop makes its many small calls.

BLAS threads wait for each other by spinning. Where the cores are shared, each call can then take a
whole time slice, and thousands of calls stall for many seconds.
"""

from __future__ import annotations

import contextlib
import functools
import threading
from collections.abc import Iterator
from typing import Any

_LOCK = threading.Lock()
_LIMIT = contextlib.ExitStack()
_users = 0


@functools.cache
def _libraries() -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController().select(user_api="blas")


@contextlib.contextmanager
def one_blas_thread() -> Iterator[None]:
    """The setting belongs to the process, so the last thread to leave puts it back."""
    global _users
    with _LOCK:
        if _users == 0:
            _LIMIT.enter_context(_libraries().limit(limits=1))
        _users += 1
    try:
        yield
    finally:
        with _LOCK:
            _users -= 1
            if _users == 0:
                _LIMIT.close()
