"""Split many regular lines at once, several times as fast as the csv module."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

_NEWLINE, _QUOTE, _SPACE, _TAB = b'\n" \t'


def regular_columns(block: str, separator: str, width: int, wanted: list[int]) -> list[str] | None:
    """The `wanted` columns, one cell a line; None unless every line is a row of `width` cells."""
    data = np.frombuffer((block + "\n").encode(errors="replace"), dtype=np.uint8)
    line_end = data == _NEWLINE
    gap = line_end | (data == ord(separator))
    if separator == " ":
        gap |= data == _TAB
    if '"' in block:
        gap &= ~np.logical_xor.accumulate(data == _QUOTE)
    if separator == " ":
        edges = np.flatnonzero(np.diff(gap, prepend=True))
        starts, ends = edges[::2], edges[1::2]
    else:
        ends = np.flatnonzero(gap)
        starts = np.concatenate([[0], ends[:-1] + 1])
    line_ends = np.flatnonzero(line_end)
    if not (gap[line_ends].all() and len(starts) == len(ends) == width * len(line_ends)):
        return None
    starts, ends = starts.reshape(-1, width), ends.reshape(-1, width)
    on_own_line = (ends[:, -1] <= line_ends).all() and (starts[1:, 0] > line_ends[:-1]).all()
    # Only separators, spaces and quotes: that may be a blank row, which is no sample.
    content = ~gap & (data != _SPACE) & (data != _QUOTE)
    if not (on_own_line and np.logical_or.reduceat(content, starts[:, 0]).all()):
        return None
    return [_column(data, starts[:, i], ends[:, i]) for i in wanted]


def _column(data: NDArray[np.uint8], starts: NDArray[np.intp], ends: NDArray[np.intp]) -> str:
    lengths = ends - starts + 1  # with the separator, which becomes the line end
    stops = np.cumsum(lengths)
    cells = data[np.arange(stops[-1]) + np.repeat(starts - (stops - lengths), lengths)]
    cells[stops - 1] = _NEWLINE
    return bytes(cells[:-1]).decode().replace('"', "")
