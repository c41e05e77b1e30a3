"""Read the chosen channels, with the time columns and quality flags that stand beside them.

Any format can hold a historian's layout. The source's names show it, and decide what else is read.
"""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from gainloop._io.reading.channels.long_table import TIME_HEADING, read_long_table
from gainloop._io.reading.channels.quality import flag_columns, has_good_flags, without_bad
from gainloop._io.reading.table.cells import Cells, holds_times
from gainloop._io.reading.table.columns import Choice, NoSuchColumn, folded
from gainloop._io.reading.table.numerals import parse
from gainloop._io.reading.table.report import Mismatch, Report
from gainloop._io.reading.table.source import Source, Table, stacked


def read_channels(source: Source | Mismatch, report: Report) -> Table | Mismatch:
    """The chosen channels, whether they are the source's columns or its tags."""
    if isinstance(source, Mismatch):
        return source
    choices = source.choose()
    if isinstance(choices, NoSuchColumn):
        return read_long_table(source, report) or choices
    return choices if isinstance(choices, Mismatch) else _read_columns(source, choices, report)


def _read_columns(source: Source, choices: list[Choice], report: Report) -> Table | Mismatch:
    signals = [choice for choice in choices if choice.role != "time"]
    times = _time_columns(source.names)
    own = _own_times(choices, times or _unnamed_columns(source.names))
    flags = flag_columns(choices, source.names, has_own_times=bool(times))
    beside = sorted({*own, *flags.values()} - {choice.index for choice in choices})
    count = len(signals)
    table = source.read([*signals, *source.columns(beside, "beside"), *choices[count:]])
    if isinstance(table, Mismatch):
        return table
    read = {c.index: (c, cells) for c, cells in zip(table.choices, table.cells, strict=True)}
    del table.choices[count : count + len(beside)], table.cells[count : count + len(beside)]
    if table.owners is not None:
        return table

    for place, choice in enumerate(signals):
        if choice.index in flags:
            _, quality = read[flags[choice.index]]
            if times or has_good_flags(quality):
                values, rows = table.cells[place], np.arange(len(table.lines))
                table.cells[place] = without_bad(values, quality, rows, table.lines, report)
    is_timed_by_format = table.choices[-1].index != choices[-1].index
    stamps = [] if is_timed_by_format else [read[i][1] for i in own]
    if not (times or all(holds_times(each) or _holds_days(each) for each in stamps)):
        return table
    if all(np.array_equal(each, stamps[0]) for each in stamps):
        return table
    time = replace(read[own[count - 1]][0], role="time")
    channels = list(zip(stamps[:count], table.cells, strict=False))
    tall = stacked([*signals, time], channels, table.names, [table.lines] * count)
    return replace(tall, sample=table.sample, separator=table.separator)


def _own_times(choices: list[Choice], times: list[int]) -> list[int]:
    """For each choice, the nearest of the `times` that is not to its right. Or else nothing."""
    own = [max((i for i in times if i <= choice.index), default=-1) for choice in choices]
    is_time = [choice.role == "time" for choice in choices]
    fits = is_time == [choice.index in times for choice in choices] and sum(is_time) < 2
    return own if fits and -1 not in own else []


def _time_columns(names: list[str]) -> list[int]:
    """Those that are named alike, or each for the tag that follows it; none if only one is."""
    headings = [re.sub(r"\.\d+$|[(\[].*", "", folded(name)) for name in names]  # pandas: Time.1
    times = [i for i, heading in enumerate(headings[:-1]) if TIME_HEADING.search(heading)]
    tags = [TIME_HEADING.sub("", headings[i]).strip(".-:") for i in times]
    is_alike = len({headings[i] for i in times}) == 1
    is_paired = all(tag and tag in headings[i + 1] for i, tag in zip(times, tags, strict=True))
    is_apart = all(i + 1 not in times for i in times)
    return times if len(times) > 1 and is_apart and (is_alike or is_paired) else []


def _unnamed_columns(names: list[str]) -> list[int]:
    """Those before a named one, if there are several. PI DataLink puts each tag's times there."""
    named = [bool(name) and not name.startswith("Unnamed: ") for name in names]  # as pandas has it
    found = [i for i in range(len(names) - 1) if named[i + 1] and not named[i]]
    return found if len(found) > 1 else []


def _holds_days(cells: Cells) -> bool:
    """Whether the column starts like a spreadsheet's stamps that have lost their format."""
    first = (
        parse(cells[:200].replace(",", "."), ".")[0][:2] if isinstance(cells, str) else cells[:2]
    )
    return len(first) == 2 and first.dtype.kind == "f" and 3e4 < first[0] < first[1] < 8e4
