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

_OWNER = threading.Lock()


@functools.cache
def _libraries() -> Any:
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController().select(user_api="blas")


@contextlib.contextmanager
def one_blas_thread() -> Iterator[None]:
    """The setting may belong to the process. So one caller at a time changes and restores it."""
    if not _OWNER.acquire(blocking=False):
        yield
        return
    try:
        with _libraries().limit(limits=1):
            yield
    finally:
        _OWNER.release()
