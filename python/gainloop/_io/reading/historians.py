"""Historians' layouts: one row for each tag and time, or a time column for each tag.

Any format can hold them. They show in its names, which decide what more is read than was asked for.
"""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from gainloop._errors import GainloopError
from gainloop._io.reading.columns import MOST_LISTED, Choice, Headings, NoSuchColumn, choose, folded
from gainloop._io.reading.layout import is_word
from gainloop._io.reading.numerals import parse
from gainloop._io.reading.quality import (
    QUALITY,
    flag_columns,
    has_good_flags,
    says_good,
    without_bad,
)
from gainloop._io.reading.report import Report, listed
from gainloop._io.reading.stamps import holds_times
from gainloop._io.reading.table import Cells, Source, Table
from gainloop._io.reading.tags import only, stacked, taken, texts

_WIDEST_LONG_TABLE = 16
_TIME = re.compile(r"(?:date)?time(?:stamp|string)?|date|last(?:changed|updated)|zeit|^ts?$")
_TAG = re.compile(r"entityid|tag(?:name)?")
_HOME_ASSISTANT = {"entityid", "lastchanged", "lastupdated"}
_VALUE = re.compile(r"(?:var|raw|tag)?(?:value|val|state|reading|wert)(?:[(\[].*)?")


def chosen_channels(source: Source, report: Report) -> Table:
    """The chosen channels, whether they are the source's columns or its tags."""
    try:
        choices = source.choose()
    except NoSuchColumn:
        if long_table := _long_table(source, report):
            return long_table
        raise
    signals = [choice for choice in choices if choice.role != "time"]
    times = _time_columns(source.names)
    own = _own_times(choices, times or _unnamed_columns(source.names))
    flags = flag_columns(choices, source.names, has_own_times=bool(times))
    beside = sorted({*own, *flags.values()} - {choice.index for choice in choices})
    count = len(signals)
    table = source.read([*signals, *_columns(source, beside, "beside"), *choices[count:]])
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


def _columns(source: Source, indices: list[int], role: str) -> list[Choice]:
    names, units = source.names, source.units or [""] * len(source.names)
    return [Choice(i, role, names[i] or f"column {i}", names[i], units[i]) for i in indices]


def _long_table(source: Source, report: Report) -> Table | None:
    """None unless the table has a column of tags."""
    request, names = source.request, source.names
    headings = [folded(name) for name in names]
    named_values = [i for i, heading in enumerate(headings) if _VALUE.fullmatch(heading)]
    if not 3 <= len(names) <= (_WIDEST_LONG_TABLE if named_values else 5):
        return None
    try:
        table = source.read(_columns(source, list(range(len(names))), "input"))
    except GainloopError:
        return None
    if request.time:
        only_time = replace(request, inputs=[], outputs=[], disturbances=0)
        times = [choice.index for choice in choose(only_time, names)]
    else:
        times = [i for i, heading in enumerate(headings) if _TIME.search(heading)]
    qualities = [i for i, heading in enumerate(headings) if QUALITY.fullmatch(heading)]
    qualities = qualities or [
        i for i, cells in enumerate(table.cells) if i not in named_values and says_good(cells)
    ]
    others = [i for i in range(len(names)) if i not in times + qualities]
    words = [i for i in others if i not in named_values and _holds_words(table.cells[i])]
    if not words:
        return None

    def merit(column: int) -> tuple[int, bool, int]:
        tags = list(dict.fromkeys(texts(table.cells[column])))[: 1 + len(table.lines) // 2]
        asked = [key for key in request.inputs + request.outputs if isinstance(key, str)]
        found = sum(map(bool, map(Headings(tags).matches, asked)))
        return found, bool(_TAG.fullmatch(headings[column])), len(tags)

    column = max(words, key=merit)
    cells = np.array(texts(table.cells[column]), dtype=object)
    values = named_values or [i for i in others if i not in words]
    # Each channel is a tag and a column. Further numbers, such as a thermostat's, are `tag.column`.
    tags = [tag for tag in dict.fromkeys(cells) if tag and tag != names[column]]
    channels = {tag: (tag, i) for tag in tags for i in values[:1] or [column]}
    for i in sorted({*others} - {*words, *values}) if _TAG.fullmatch(headings[column]) else ():
        has_value = ~np.isin(texts(table.cells[i]), ["", "nan", names[i]])
        channels |= {f"{tag}.{names[i]}": (tag, i) for tag in dict.fromkeys(cells[has_value])}
    if len(channels) < 2 or len(tags) > len(cells) / 2 or not (named_values or merit(column)[0]):
        return None
    try:
        choices = choose(replace(request, time=[], time_format=None), [*channels])
    except NoSuchColumn as error:
        problem = "" if error.missing is None else f"There is no tag {error.missing!r}. "
        raise GainloopError(
            f"{problem}The tags in {names[column]!r} are {listed([*channels], MOST_LISTED)}; "
            f"the columns are {listed(names)}."
        ) from None
    if len(values) != 1 or not (request.time or len(times) == 1):
        raise GainloopError(
            f"The table has a row for each tag in {names[column]!r}, but it is not clear which of "
            f"{listed(names)} hold the time and the value. Give `time` (--time), and name "
            "the column of values 'value'."
        )

    chosen = [[*channels.values()][choice.index] for choice in choices]
    rows, owners = np.nonzero(np.column_stack([cells == tag for tag, _ in chosen]))
    read = {i: table.cells[i] for _, i in chosen}
    for i in read:
        if qualities:
            read[i] = without_bad(read[i], table.cells[qualities[0]], rows, table.lines, report)
        read[i] = taken(read[i], rows)
    return replace(
        table,
        choices=choices + [replace(table.choices[i], role="time") for i in times],
        cells=[only(read[i], owners == place) for place, (_, i) in enumerate(chosen)]
        + [taken(table.cells[i], rows) for i in times],
        lines=table.lines[rows],
        owners=owners,
        is_on_change=not _HOME_ASSISTANT.isdisjoint(headings),
    )


def _own_times(choices: list[Choice], times: list[int]) -> list[int]:
    """For each choice, the nearest of the `times` that is not to its right. Or else nothing."""
    own = [max((i for i in times if i <= choice.index), default=-1) for choice in choices]
    is_time = [choice.role == "time" for choice in choices]
    fits = is_time == [choice.index in times for choice in choices] and sum(is_time) < 2
    return own if fits and -1 not in own else []


def _time_columns(names: list[str]) -> list[int]:
    """Those that are named alike, or each for the tag that follows it; none if only one is."""
    headings = [re.sub(r"\.\d+$|[(\[].*", "", folded(name)) for name in names]  # pandas: Time.1
    times = [i for i, heading in enumerate(headings[:-1]) if _TIME.search(heading)]
    tags = [_TIME.sub("", headings[i]).strip(".-:") for i in times]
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


def _holds_words(cells: Cells) -> bool:
    first = cells.lstrip()[:4000].split("\n") if isinstance(cells, str) else []
    return 2 * sum(is_word(cell.strip()) for cell in first) > len(first)
