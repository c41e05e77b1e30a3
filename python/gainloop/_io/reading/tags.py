"""Tables in which each channel, or tag, has its own times."""

from __future__ import annotations

import numpy as np

from gainloop._io.reading import limits
from gainloop._io.reading.columns import Choice, plain
from gainloop._io.reading.table import Cells, Lines, Mask, Table, cell_text


def stacked(
    choices: list[Choice],
    channels: list[tuple[Cells, Cells]],
    names: list[str],
    lines: list[Lines] | None = None,
) -> Table:
    """One tag's rows after another's. `channels` has (times, values) for each input and output.

    A last one of the `choices` may describe the time.
    """
    counts = [length(values) for _, values in channels]
    limits.require_rows(sum(counts))
    times = [each for each, _ in channels]
    if len({"text" if isinstance(each, str) else each.dtype.kind for each in times}) > 1:
        times = [t if isinstance(t, str) else "\n".join(map(cell_text, t)) for t in times]
    texts = [each for each in times if isinstance(each, str)]
    owners = np.repeat(np.arange(len(counts)), counts)
    cells = [
        _padded(values, sum(counts[:i]), sum(counts[i + 1 :]))
        for i, (_, values) in enumerate(channels)
    ]
    if choices[-1].role != "time":
        choices = [*choices, Choice(len(names), "time", "time", "time")]
    places = np.concatenate(lines or [np.arange(count) for count in counts]).astype(np.int64)
    time = "\n".join(texts) if texts else np.concatenate(times)
    return Table(choices, [*cells, time], places, names, owners=owners)


def length(cells: Cells) -> int:
    return cells.count("\n") + 1 if isinstance(cells, str) else len(cells)


def taken(cells: Cells, rows: Lines) -> Cells:
    if not isinstance(cells, str):
        return cells[rows]
    return "\n".join(np.array(cells.split("\n"), dtype=object)[rows])


def _padded(values: Cells, before: int, after: int) -> Cells:
    """With so many empty rows on each side."""
    if isinstance(values, str):
        return "\n" * before + values + "\n" * after
    return np.concatenate([np.full(before, np.nan), values, np.full(after, np.nan)])


def texts(cells: Cells) -> list[str]:
    if isinstance(cells, str):
        texts = cells.split("\n")
        return list(map({text: plain(text) for text in set(texts)}.__getitem__, texts))
    return [str(value).removesuffix(".0") for value in cells.tolist()]


def only(cells: Cells, kept: Mask) -> Cells:
    if isinstance(cells, str):
        return "\n".join(np.where(kept, np.array(cells.split("\n"), dtype=object), ""))
    return np.where(kept, cells, np.nan)
