"""Many cells at once, as a matrix of bytes with one cell a row."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array

Bytes: TypeAlias = NDArray[np.uint8]

NEWLINE, SPACE, _MINUS, _ZERO = b"\n -0"
WIDEST = 48  # bytes of a cell, which bounds what padding can add
_EXACT = 15  # a float holds any whole number of this many digits
_POWERS = np.array([float(10**k) for k in range(_EXACT + 1)])


def as_bytes(block: str) -> Bytes:
    """With a last line end, and with the spaces in front that `right_aligned` needs."""
    return np.frombuffer(f"{' ' * WIDEST}{block}\n".encode(errors="replace"), dtype=np.uint8)


def right_aligned(data: Bytes, ends: NDArray[np.intp], lengths: NDArray[np.intp]) -> Bytes:
    """A line for each cell `data[end - length : end]`, padded with spaces on the left."""
    width = int(lengths.max(initial=1)) + 1
    windows = np.ndarray(len(data) - width + 1, f"V{width}", data, strides=(1,))
    lines: Bytes = windows[ends - (width - 1)].view(np.uint8).reshape(-1, width)
    short = np.flatnonzero(lengths < width - 1)
    for place in range(width - 1, int(lengths.min()), -1):
        lines[short, -1 - place] = SPACE
        short = short[lengths[short] < place - 1]
    lines[:, -1] = NEWLINE
    return lines


def short_decimals(block: str, mark: str) -> tuple[Array, NDArray[np.intp]]:
    """The value of each line like -12.5, NaN for blank ones, and the lines that are neither.

    The digits and the power of ten are both exact, so their quotient rounds as `float` does.
    """
    lines = _lines(as_bytes(block), block.find("\n") + 1)
    chars = np.ascontiguousarray(lines.T[:-1])  # a row for each place, a column for each cell
    digits = chars - np.uint8(_ZERO)
    is_digit, is_mark = digits < 10, chars == ord(mark)
    is_space, is_minus = chars == SPACE, chars == _MINUS
    allowed = is_digit | is_mark
    allowed[0] |= is_space[0] | is_minus[0]
    allowed[1:] |= (is_space[1:] | is_minus[1:]) & is_space[:-1]
    allowed[:-_EXACT] = False
    allowed[-1] &= is_digit[-1] | is_space[-1]

    values, decimals = np.zeros(len(lines)), np.zeros(len(lines), dtype=np.uint8)
    marks = np.zeros_like(decimals)
    for digit, at_mark in zip(digits * is_digit.view(np.uint8), is_mark, strict=True):
        values *= np.uint8(10) - np.uint8(9) * at_mark if at_mark.any() else 10
        values += digit
        decimals += marks
        marks += at_mark.view(np.uint8)
    values /= _POWERS.take(decimals, mode="clip")
    np.negative(values, out=values, where=is_minus.any(axis=0))
    values[is_space[-1]] = np.nan
    return values, np.flatnonzero(~allowed.all(axis=0) | (marks > 1))


def _lines(data: Bytes, first_width: int) -> Bytes:
    """`data` right-aligned, as it often is already. Long lines keep only their ends."""
    line_end = data[WIDEST:] == NEWLINE
    if 1 < first_width <= _EXACT + 1:
        even = line_end[first_width - 1 :: first_width]
        if even.all() and np.count_nonzero(line_end) * first_width == len(line_end):
            return data[WIDEST:].reshape(-1, first_width)
    ends = np.flatnonzero(line_end)
    lengths = np.diff(ends, prepend=-1) - 1
    return right_aligned(data, ends + WIDEST, np.minimum(lengths, _EXACT + 1))
