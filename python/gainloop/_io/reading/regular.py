"""Split many regular lines at once, several times as fast as the csv module."""

from __future__ import annotations

import numpy as np

from gainloop._io.reading.aligned import NEWLINE, SPACE, WIDEST, as_bytes, right_aligned

_QUOTE, _TAB = b'"\t'


def regular_columns(block: str, separator: str, width: int, wanted: list[int]) -> list[str] | None:
    """The `wanted` columns, one cell a line; None unless every line is a row of `width` cells."""
    padded = as_bytes(block)
    data = padded[WIDEST:]
    line_end = data == NEWLINE
    gap = line_end | (data == ord(separator))
    if separator == " ":
        gap |= data == _TAB
    if '"' in block:
        gap &= ~np.logical_xor.accumulate(data == _QUOTE)
        if (line_end & ~gap).any():
            return None
    if separator == " ":
        edges = np.flatnonzero(np.diff(gap, prepend=True))
        starts, ends = edges[::2], edges[1::2]
        line_ends = np.flatnonzero(line_end)
    else:
        ends = np.flatnonzero(gap)
        starts = np.concatenate([[0], ends[:-1] + 1])
        line_ends = ends[width - 1 :: width]
    if not len(starts) == len(ends) == width * np.count_nonzero(line_end):
        return None
    starts, ends = starts.reshape(-1, width), ends.reshape(-1, width)
    on_own_line = (ends[:, -1] <= line_ends).all() and (starts[1:, 0] > line_ends[:-1]).all()
    if not (on_own_line and line_end[line_ends].all()):
        return None
    # A row that starts with no digit may be only separators, spaces and quotes: no sample.
    if not (data[starts[:, 0]] - np.uint8(ord("0")) < 10).all():
        content = ~gap & (data != SPACE) & (data != _QUOTE)
        if not np.logical_or.reduceat(content, starts[:, 0]).all():
            return None
    columns = []
    for i in wanted:
        lengths = ends[:, i] - starts[:, i]
        if lengths.max() > WIDEST:
            return None
        lines = right_aligned(padded, ends[:, i] + WIDEST, lengths)
        columns.append(lines.tobytes()[:-1].decode().replace('"', ""))
    return columns
