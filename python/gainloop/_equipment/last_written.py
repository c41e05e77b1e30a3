"""What the last loop left on, for each `write` function."""

from __future__ import annotations

import contextlib
import weakref

from gainloop._data.left_on import LeftOn

_left_on: dict[tuple[int, object], LeftOn] = {}


def recall(write: object, inputs: int) -> LeftOn | None:
    left = _left_on.get(_key(write))
    return left if left is not None and len(left.u) == inputs else None


def remember(write: object, left: LeftOn) -> None:
    """For as long as the function or its device lives. It keeps neither alive."""
    key = _key(write)
    with contextlib.suppress(TypeError):  # some objects allow no weak reference
        if key in _left_on:
            _left_on[key].is_replaced = True
        else:
            weakref.finalize(_owner(write), _left_on.pop, key, None)
        _left_on[key] = left


def _owner(write: object) -> object:
    """Each mention of a method makes a new object, so a method is known by its device."""
    return getattr(write, "__self__", write)


def _key(write: object) -> tuple[int, object]:
    method = getattr(write, "__func__", None)
    return id(_owner(write)), getattr(write, "__name__", None) if method is None else id(method)
