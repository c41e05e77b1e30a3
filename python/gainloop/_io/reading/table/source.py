"""What every format hands on: its names, and then the chosen columns, not yet interpreted."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gainloop._io.reading.table import limits
from gainloop._io.reading.table.cells import Cells, Lines, cell_text, length
from gainloop._io.reading.table.columns import Choice, choose, folded
from gainloop._io.reading.table.report import Mismatch
from gainloop._io.reading.table.request import Request


@dataclass
class Table:
    choices: list[Choice]  # inputs, outputs, time
    cells: list[Cells]  # one entry for each choice
    lines: Lines  # where each row stands in the source
    names: list[str]  # of all columns, chosen or not
    sample: str = ""  # cells of all columns, as evidence of the decimal mark
    separator: str = ""
    owners: Lines | None = None  # if each row holds one channel only, its place in `choices`
    is_on_change: bool = False  # whether the format writes a row only when something changes

    @cached_property
    def folded_names(self) -> set[str]:
        return {folded(name) for name in self.names if name}


@dataclass
class Source:
    """A file whose names are known. `read` gives the columns that it is asked for, once.

    A format that brings its own time adds that to them, unless one of them is the time.
    """

    request: Request  # without a `time` that only names the format's own
    names: list[str]
    read: Callable[[list[Choice]], Table | Mismatch]
    units: list[str] | None = None
    groups: Mapping[str, list[int]] | None = None
    hint: str = ""

    def choose(self) -> list[Choice] | Mismatch:
        return choose(self.request, self.names, self.units, self.groups, self.hint)

    def columns(self, indices: list[int], role: str) -> list[Choice]:
        """Columns to read that the caller has not named."""
        names, units = self.names, self.units or [""] * len(self.names)
        return [Choice(i, role, names[i] or f"column {i}", names[i], units[i]) for i in indices]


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


def _padded(values: Cells, before: int, after: int) -> Cells:
    """With so many empty rows on each side."""
    if isinstance(values, str):
        return "\n" * before + values + "\n" * after
    return np.concatenate([np.full(before, np.nan), values, np.full(after, np.nan)])
