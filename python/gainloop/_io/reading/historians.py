"""Historians' layouts: one row for each tag and time, or a time column for each tag.

Any format can hold them. They show in a table's names, and it is then read again for more columns.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from gainloop._errors import GainloopError
from gainloop._io.reading import numerals, stamps
from gainloop._io.reading.columns import Headings, NoSuchColumn, choose, folded
from gainloop._io.reading.quality import QUALITY, flag_columns, has_good_flags, without_bad
from gainloop._io.reading.report import Report, listed
from gainloop._io.reading.request import ABSENT, Key, Request
from gainloop._io.reading.table import Cells, Table
from gainloop._io.reading.tags import only, stacked, taken, texts

Source: TypeAlias = Callable[[Request, Report], Table]

_WIDEST_LONG_TABLE = 16
_TIME = re.compile(r"(?:date)?time(?:stamp|string)?|date|last(?:changed|updated)|zeit|^ts?$")
_VALUE = re.compile(r"(?:var|raw|tag)?(?:value|val|state|reading|wert)(?:[(\[].*)?")


def chosen_channels(source: Source, request: Request, report: Report) -> Table:
    """The chosen channels, whether they are the source's columns or its tags."""
    try:
        table = source(request, report)
    except NoSuchColumn:
        report.notes.clear()
        report.warnings.clear()
        if long_table := _long_table(source, _names(source, request), request, report):
            return long_table
        raise
    if table.owners is not None:
        return table
    return _with_own_times(source, table, request, report) or _flagged(
        source, table, request, report
    )


def _names(source: Source, request: Request) -> Sequence[str]:
    """Found without the tags that were asked for, which could make a row of data the header."""
    try:
        source(replace(request, inputs=[ABSENT], outputs=[], disturbances=0), Report())
    except GainloopError as error:
        return getattr(error, "names", ())
    return ()


def _read(
    source: Source, names: Sequence[str], columns: list[int], request: Request, report: Report
) -> Table:
    """By name where that is unique, since names also choose the header and the sheet."""
    known = Headings(list(names))
    keys: list[Key] = [
        names[i] if names[i] and known.matches(names[i]) == [i] else i for i in columns
    ]
    return source(
        replace(request, inputs=keys, outputs=[], time=[], time_format=None, disturbances=0), report
    )


def _long_table(
    source: Source, names: Sequence[str], request: Request, report: Report
) -> Table | None:
    """None unless the table has a column of tags."""
    headings = [folded(name) for name in names]
    named_values = [i for i, heading in enumerate(headings) if _VALUE.fullmatch(heading)]
    if not 3 <= len(names) <= (_WIDEST_LONG_TABLE if named_values else 5):
        return None
    try:
        table = _read(source, names, list(range(len(names))), request, report)
    except GainloopError:
        return None
    if request.time:
        times = [
            c.index
            for c in choose(replace(request, inputs=request.time, outputs=[], time=[]), list(names))
        ]
    else:
        times = [i for i, heading in enumerate(headings) if _TIME.search(heading)]
    qualities = [i for i, heading in enumerate(headings) if QUALITY.fullmatch(heading)]
    others = [i for i in range(len(names)) if i not in times + qualities]
    words = [i for i in others if i not in named_values and _holds_words(table.cells[i])]
    if not words:
        return None

    def merit(column: int) -> tuple[int, int]:
        tags = list(dict.fromkeys(texts(table.cells[column])))[: 1 + len(table.lines) // 2]
        asked = [key for key in request.inputs + request.outputs if isinstance(key, str)]
        return sum(map(bool, map(Headings(tags).matches, asked))), len(tags)

    column = max(words, key=merit)
    cells = np.array(texts(table.cells[column]), dtype=object)
    tags = [tag for tag in dict.fromkeys(cells) if tag and tag != names[column]]
    if not 2 <= len(tags) <= len(cells) / 2 or not (named_values or merit(column)[0]):
        return None
    try:
        choices = choose(replace(request, time=[], time_format=None), tags)
    except NoSuchColumn as error:
        error.args = (
            f"{str(error).partition('. The columns')[0].replace('column', 'tag', 1)}. The tags in "
            f"{names[column]!r} are {listed(tags, 200)}; the columns are {listed(list(names))}.",
        )
        raise
    values = named_values or [i for i in others if i not in words]
    if len(values) != 1 or not (request.time or len(times) == 1):
        raise GainloopError(
            f"The table has a row for each tag in {names[column]!r}, but it is not clear which of "
            f"{listed(list(names))} hold the time and the value. Give `time` (--time), and name "
            "the column of values 'value'."
        )

    owners = np.full(len(cells), -1)
    for place, choice in enumerate(choices):
        owners[cells == tags[choice.index]] = place
    rows = np.flatnonzero(owners >= 0)
    value = table.cells[values[0]]
    if qualities:
        value = without_bad(value, table.cells[qualities[0]], rows, table.lines, report)
    value, owners = taken(value, rows), owners[rows]
    return replace(
        table,
        choices=choices + [replace(table.choices[i], role="time") for i in times],
        cells=[only(value, owners == place) for place in range(len(choices))]
        + [taken(table.cells[i], rows) for i in times],
        lines=table.lines[rows],
        owners=owners,
    )


def _with_own_times(source: Source, table: Table, request: Request, report: Report) -> Table | None:
    """None unless the chosen channels stand beside time columns that differ."""
    signals = [choice for choice in table.choices if choice.role != "time"]
    if len(request.time) > 1 or not (times := _time_columns(table.names)):
        return None
    own = [max((i for i in times if i < choice.index), default=-1) for choice in signals]
    asked = [choice.index for choice in table.choices[len(signals) :]]
    if -1 in own or not set(asked) <= set(times) or len({*own, *asked}) == 1:
        return None
    columns = sorted({*own, *asked, *(choice.index for choice in signals)})
    wide = _read(source, table.names, columns, request, Report(place=report.place))
    cells = dict(zip(columns, wide.cells, strict=True))
    if all(np.array_equal(cells[i], cells[own[0]]) for i in own + asked):
        return None
    time = replace(wide.choices[columns.index(own[-1])], role="time")
    wide = replace(
        table, choices=signals, cells=[cells[choice.index] for choice in signals], lines=wide.lines
    )
    values = _flagged(source, wide, request, report).cells
    channels = [(cells[i], each) for i, each in zip(own, values, strict=True)]
    tall = stacked([*signals, time], channels, table.names, [wide.lines] * len(signals))
    return replace(tall, sample=table.sample, separator=table.separator)


def _flagged(source: Source, table: Table, request: Request, report: Report) -> Table:
    """With the values emptied that the column beside them flags as bad."""
    has_own_times = bool(_time_columns(table.names))
    if not (flags := flag_columns(table, has_own_times)):
        return table
    # With the same columns as before, so that the same rows are kept.
    columns = sorted(
        {*flags.values(), *(c.index for c in table.choices if c.index < len(table.names))}
    )
    wide = _read(source, table.names, columns, request, Report(place=report.place))
    cells, rows = list(table.cells), np.arange(len(table.lines))
    places = np.searchsorted(wide.lines, table.lines).clip(max=len(wide.lines) - 1)
    for place, choice in enumerate(table.choices):
        if choice.index in flags:
            quality = taken(wide.cells[columns.index(flags[choice.index])], places)
            if has_own_times or has_good_flags(quality):
                cells[place] = without_bad(cells[place], quality, rows, table.lines, report)
    return replace(table, cells=cells)


def _time_columns(names: list[str]) -> list[int]:
    """Those that are named alike, or each for the tag that follows it; none if only one is."""
    headings = [re.sub(r"\.\d+$|[(\[].*", "", folded(name)) for name in names]  # pandas: Time.1
    times = [i for i, heading in enumerate(headings[:-1]) if _TIME.search(heading)]
    tags = [_TIME.sub("", headings[i]).strip(".-:") for i in times]
    is_alike = len({headings[i] for i in times}) == 1
    is_paired = all(tag and tag in headings[i + 1] for i, tag in zip(times, tags, strict=True))
    is_apart = all(i + 1 not in times for i in times)
    return times if len(times) > 1 and is_apart and (is_alike or is_paired) else []


def _holds_words(cells: Cells) -> bool:
    first = cells.lstrip()[:4000].split("\n") if isinstance(cells, str) else []
    is_value = [
        numerals.is_number(c.strip()) or stamps.is_stamp(c) or numerals.is_missing(c) for c in first
    ]
    return 2 * sum(is_value) < len(first)
