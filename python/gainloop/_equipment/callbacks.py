"""The user's functions, checked to do their work when they are called."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any, TypeAlias

from gainloop import _checks
from gainloop._errors import GainloopError

Callback: TypeAlias = Callable[..., Any]


def synchronous(function: object, name: str) -> Callback:
    """`function`, refused if it is or returns a coroutine: calling one does nothing."""
    checked = checked_function(function, name)

    def call(*arguments: object) -> None:
        if (result := checked(*arguments)) is not None:
            require_done(result, name)

    return call


def checked_function(function: object, name: str) -> Callback:
    """Half of `synchronous`. Give its results to `require_done`."""
    if not callable(function):
        raise GainloopError(
            f"`{name}` is {_checks.describe(function)}. What reads and writes must be functions, "
            "as in y = read() and write(u)."
        )
    for body in (function, type(function).__call__):
        if inspect.iscoroutinefunction(body) or inspect.isasyncgenfunction(body):
            raise _never_awaited(name)
        if inspect.isgeneratorfunction(body):
            raise GainloopError(
                f"`{name}` is a generator, so calling it does nothing. Remove its `yield`."
            )
    return function


def require_done(result: object, name: str) -> None:
    # A task or a future is already under way, and runs without being awaited.
    if hasattr(type(result), "__await__") and not hasattr(result, "add_done_callback"):
        if inspect.iscoroutine(result):
            result.close()
        raise _never_awaited(name)


def _never_awaited(name: str) -> GainloopError:
    return GainloopError(
        f"`{name}` is or returns a coroutine, which this loop cannot await, so the equipment would "
        "get nothing. Run the loop in a thread, and pass `lambda *args: "
        f"asyncio.run_coroutine_threadsafe({name}(*args), event_loop).result()`. Set `stop` and "
        "await the loop in a `finally`, or Ctrl-C leaves the input on."
    )
