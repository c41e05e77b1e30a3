"""JSON text in small pieces, so that a thread that saves never holds the GIL for long."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

_PIECE = 48  # numbers
_NUMPY = np.ndarray, np.generic
_spaced, _tight = json.JSONEncoder().encode, json.JSONEncoder(separators=(",", ":")).encode


def plain(value: Any) -> Any:
    """JSON's own types alone. It has no infinity, so that is written as text."""
    if isinstance(value, _NUMPY):
        values = value.tolist()
        # A sum is quicker than NumPy's test for a few values.
        is_row = value.ndim == 1 and value.dtype == float and math.isfinite(sum(values))
        return values if is_row else plain(values)
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [x if type(x) is float and math.isfinite(x) else plain(x) for x in value]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def laid_out(value: Any, indent: str = "") -> Iterator[str]:
    """With one line for each key and for each row of numbers."""
    inner = indent + "  "
    if isinstance(value, dict) and value:
        for number, (key, item) in enumerate(value.items()):
            yield f"{',' if number else '{'}\n{inner}{_spaced(key)}: "
            yield from laid_out(item, inner)
        yield f"\n{indent}}}"
    elif not _has_items(value):
        yield _spaced(plain(value))
    elif type(value) is list and len(value) <= _PIECE and _are_finite_floats(value):
        yield repr(value)  # the usual row, for which JSON's encoder is slow to start
    elif _is_nested(value):
        for number, item in enumerate(value):
            yield f"{',' if number else '['}\n{inner}"
            yield from laid_out(item, inner)
        yield f"\n{indent}]"
    else:
        for first in range(0, len(value), _PIECE):
            text = _spaced(plain(value[first : first + _PIECE]))[1:-1]
            yield f"{', ' if first else '['}{text}{']' * (first + _PIECE >= len(value))}"


def canonical(value: Any) -> str:
    """Of a `plain` value: with sorted keys, no spaces, every number as a float, and zero without a
    sign."""
    return _tight(_by_value(value))


def canonical_pieces(value: Any) -> Iterator[str]:
    """The same text, of any value."""
    if isinstance(value, dict) and value:
        for number, key in enumerate(sorted(value)):
            yield f"{',' if number else '{'}{_tight(key)}:"
            yield from canonical_pieces(value[key])
        yield "}"
    elif not _has_items(value):
        yield canonical(plain(value))
    elif _is_nested(value) and not 0 < getattr(value[0], "size", 0) <= _PIECE:
        for number, item in enumerate(value):
            yield "," if number else "["
            yield from canonical_pieces(item)
        yield "]"
    else:
        rows = _PIECE // getattr(value[0], "size", 1)
        for first in range(0, len(value), rows):
            yield "," if first else "["
            yield canonical(plain(value[first : first + rows]))[1:-1]
        yield "]"


def _are_finite_floats(values: list[Any]) -> bool:
    return set(map(type, values)) == {float} and math.isfinite(sum(values))


def _has_items(value: Any) -> bool:
    is_sequence = isinstance(value, (list, tuple)) or getattr(value, "ndim", 0) > 0
    return is_sequence and len(value) > 0


def _is_nested(sequence: Any) -> bool:
    return isinstance(sequence[0], (dict, list, tuple)) or getattr(sequence[0], "ndim", 0) > 0


def _by_value(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _by_value(value[key]) for key in sorted(value)}
    if isinstance(value, list):
        return [item + 0.0 if type(item) is float else _by_value(item) for item in value]
    return value + 0.0 if type(value) in (int, float) else value
