"""A historian's long table, which has one row for each tag and time."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from gainloop._errors import GainloopError
from gainloop._io.reading.channels.quality import QUALITY, says_good, without_bad
from gainloop._io.reading.table.cells import Cells, is_word, only, taken, texts
from gainloop._io.reading.table.columns import MOST_LISTED, Headings, NoSuchColumn, choose, folded
from gainloop._io.reading.table.report import Mismatch, Report, listed
from gainloop._io.reading.table.source import Source, Table

_WIDEST_LONG_TABLE = 16
TIME_HEADING = re.compile(r"(?:date)?time(?:stamp|string)?|date|last(?:changed|updated)|zeit|^ts?$")
_TAG = re.compile(r"entityid|tag(?:name)?")
_HOME_ASSISTANT = {"entityid", "lastchanged", "lastupdated"}
_VALUE = re.compile(r"(?:var|raw|tag)?(?:value|val|state|reading|wert)(?:[(\[].*)?")


def read_long_table(source: Source, report: Report) -> Table | Mismatch | None:
    """None unless the table has a column of tags."""
    request, names = source.request, source.names
    headings = [folded(name) for name in names]
    named_values = [i for i, heading in enumerate(headings) if _VALUE.fullmatch(heading)]
    if not 3 <= len(names) <= (_WIDEST_LONG_TABLE if named_values else 5):
        return None
    if (table := _all_columns(source)) is None:
        return None
    if request.time:
        only_time = replace(request, inputs=[], outputs=[], disturbances=0)
        if isinstance(time := choose(only_time, names), Mismatch):
            return time
        times = [choice.index for choice in time]
    else:
        times = [i for i, heading in enumerate(headings) if TIME_HEADING.search(heading)]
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
    choices = choose(replace(request, time=[], time_format=None), [*channels])
    if isinstance(choices, NoSuchColumn):
        problem = "" if choices.missing is None else f"There is no tag {choices.missing!r}. "
        return Mismatch(
            f"{problem}The tags in {names[column]!r} are {listed([*channels], MOST_LISTED)}; "
            f"the columns are {listed(names)}."
        )
    if isinstance(choices, Mismatch):
        return choices
    if len(values) != 1 or not (request.time or len(times) == 1):
        return Mismatch(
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


def _all_columns(source: Source) -> Table | None:
    """None if they make no table. A fault in columns that nobody chose is not worth reporting."""
    try:
        table = source.read(source.columns(list(range(len(source.names))), "input"))
    except GainloopError:
        return None
    return None if isinstance(table, Mismatch) else table


def _holds_words(cells: Cells) -> bool:
    first = cells.lstrip()[:4000].split("\n") if isinstance(cells, str) else []
    return 2 * sum(is_word(cell.strip()) for cell in first) > len(first)
