"""Logs whose lines hold name=value or name:value, as firmware prints them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import pairwise
from typing import BinaryIO, NamedTuple

import numpy as np

from gainloop._errors import GainloopError
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.columns import Choice, folded, matches
from gainloop._io.reading.table.report import Report, listed
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table, stacked
from gainloop._io.reading.text import footer
from gainloop._io.reading.text.decoding import decode

_WINDOWS, _WINDOW_BYTES = 8, 2**13
_PLAINLY_A_TABLE = 100  # rows, with no line of keys before them
_LONGEST_LABEL = 80
_STRAY_TURNS = 0.5  # changes of case for each use of a key, up to which they are slips
_SEARCHED_BYTES, _RECURRING = 2**25, 20
_END_OF_A_KEY = re.compile(rb"[=:](?<=([A-Za-z@].|.[A-Za-z@])[=:]) ?-?\d")
_DATE = r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T,_]{1,2}|[A-Z][a-z]{2} {1,2}\d\d? "
_CLOCK = r"\d{1,6}:\d\d(?::\d\d(?:[.,]\d+)?|\.\d+)?(?:Z|[+-]\d\d:?\d\d| ?[AP]M\b)?"
# A stamp or number that opens a line, alone or after a word or two, as in "Stats 1000.2:".
_LEAD = re.compile(
    r'[\s\[(<"]{0,12}(?:[A-Za-z]{1,20}(?:[\s\[\]()]{1,8}|[,;](?=[\d.]+:))){0,2}?'
    rf"(?:((?:{_DATE})?{_CLOCK})|(\d+(?:\.\d+)?)(?: ?(m?s))?(?![\w.]|\s*[=:]\s*-?\d))"
)
_VALUE = re.compile(
    r"[=:][ \t]*([-+]?\.?\d(?:[\w%\u00b0]|[.,:](?=\d)|(?<=[eE])[-+])*"
    r"|(?i:-?nan|-?inf|ovf|on|off|true|false)\b(?![=:]))"
)
_WORD = r"(?:[^\W\d]|@)[\w@.-]*"
_NAME = rf"{_WORD}(?: \d\d?)?"  # as in "Sensor 1"
_KEY = re.compile(rf'(?<![\w@./-])(?:({_NAME}) )?({_NAME}(?: ?[(\[][^()\[\]]*[)\]])?)"?\s*$')
_SECTION = re.compile(rf"(?<![\w@.=-])({_NAME}):[\s,;]")
_COLON_OF_A_KEY = re.compile(r":(?:(?<!\d:)|(?<=[^\W\d]\d:)|(?!\d\d)|(?<=\b[^\W\d]\d\d:))")
_BARE_NUMBER = re.compile(r"(?<![\w./\[])\d+(?:\.\d+)?")


class _Channel(NamedTuple):
    section: str
    key: str

    @property
    def full_name(self) -> str:
        return f"{self.section}.{self.key}" if self.section else self.key

    @property
    def caseless(self) -> str:
        return self.full_name.casefold()


class _Printed(NamedTuple):
    """A line with all its values, which take far less memory as one text."""

    number: int
    stamp: str
    unit: str
    places: dict[_Channel, int]  # among the values
    values: str  # with spaces between them

    def only(self, chosen: list[_Channel]) -> _Line:
        cells = self.values.split(" ")
        values = {each: cells[self.places[each]] for each in chosen if each in self.places}
        return _Line(self.number, self.stamp, self.unit, values)


class _Line(NamedTuple):
    number: int
    stamp: str
    unit: str  # of the stamp
    values: dict[_Channel, str]


def holds_key_values(file: BinaryIO, request: Request) -> bool:
    """Whether a key recurs more often than rows of a table do.

    The lines come from all over the file, since firmware may first print its whole configuration.
    """
    size = file.seek(0, 2)
    windows = []
    for start in range(0, size, max(_WINDOW_BYTES, size // _WINDOWS + 1)):
        file.seek(start)
        windows.append(file.read(_WINDOW_BYTES).replace(b"\0", b"").decode(errors="replace"))
    text = "\n".join(windows)
    if text.count("=") + len(_COLON_OF_A_KEY.findall(text)) < max(3, text.count("\n") / 50):
        return False
    keys: Counter[str] = Counter()
    rows = detached = 0
    for line in text.splitlines():
        if line.lstrip().startswith(("#", "%", "//")):
            continue
        stamp, _, rest = _without_lead(line)
        *labels, end = _VALUE.split(rest)[::2]
        found = [channel.key for channel in _channels(tuple(labels))]
        around = " ".join([*(_KEY.sub("", label[-_LONGEST_LABEL:]) for label in labels), end])
        bare = len(_BARE_NUMBER.findall(_SECTION.sub("", around)))
        if len(found) > 2 * bare:
            keys.update(set(found))
            detached += bool(re.search(r"[=:]\s+-?\d", rest))
        else:
            rows += bare + bool(stamp) >= 2
        if rows > _PLAINLY_A_TABLE and not keys:
            return False
    if detached and request.is_by_position:
        return False  # positions count the words of "T: 20 Q: 50", as in any other table
    common = [key for key, count in keys.items() if count >= max(3, rows / 5)]
    is_asked = request.names and all(matches(n.rpartition(".")[2], common) for n in request.names)
    return bool(is_asked) or max(keys.values(), default=0) > max(2, rows)


def has_recurring_key(file: BinaryIO) -> bool:
    """Whether a log of keys may hide among other lines, such as a printer's commands and dumps."""
    file.seek(0)
    keys: Counter[bytes] = Counter()
    while file.tell() < _SEARCHED_BYTES and (block := file.read(_WINDOW_BYTES)):
        keys.update(_END_OF_A_KEY.findall(block.replace(b"\0", b"")))
    return max(keys.values(), default=0) >= _RECURRING


def open_key_values(file: BinaryIO, request: Request, report: Report) -> Source:
    request.refuse("a text file", "sheet")
    text = decode(file, request)
    printed = list(_printed(text))
    counts = Counter(channel for line in printed for channel in line.places)
    limits.require_columns(len(counts))
    respelled = _unify_case(printed, counts)
    # Settings and messages have keys too, and are listed last.
    most = max(counts.values(), default=0)
    channels = sorted(counts, key=lambda channel: counts[channel] < 0.1 * most)
    names, aliases = _names(channels, counts, request)
    open_line = text.count("\n") + 1 if text[-1:] in "0123456789.eE+-" else 0
    read = partial(_read, printed, respelled, channels, names, open_line, report)
    return Source(request, names, read, groups=aliases)


def _read(
    printed: list[_Printed],
    respelled: dict[_Channel, list[int]],
    channels: list[_Channel],
    names: list[str],
    open_line: int,
    report: Report,
    choices: list[Choice],
) -> Table:
    """`open_line` is the number of the last line, if the file stops within a value."""
    wants_time = choices[-1].role == "time"
    if any(choice.index == len(channels) and choice.role != "time" for choice in choices):
        raise GainloopError(
            f"{names[-1]!r} is the lines' stamp. Choose among {listed(names[:-1])}."
        )
    choices = [choice for choice in choices if choice.index < len(channels)]
    chosen = [channels[choice.index] for choice in choices]
    for choice, channel in zip(choices, chosen, strict=True):
        if channel in respelled:
            report.warnings.append(
                f"{choice.name!r} is written in another case on "
                f"{report.where(respelled[channel])}, which was read as the same key."
            )
        others = [c.full_name for c in channels if c.key == channel.key and c != channel]
        if others and folded(choice.name) == folded(channel.key):
            report.warnings.append(
                f"Read {channel.full_name!r} as {choice.name!r}, and left out {listed(others, 5)}."
            )
    lines = [line for each in printed if (line := each.only(chosen)).values]
    if lines and lines[-1].number == open_line:
        last = next(reversed(printed[-1].places))
        rows = [[line.values[last]] for line in lines if last in line.values]
        is_input = last in chosen and choices[chosen.index(last)].role == "input"
        if rows and footer.is_cut_short(rows, open_line, report, is_input=is_input):
            lines.pop()
    stamps = [line.stamp for line in lines if line.stamp]
    is_stamped = 2 * len(stamps) > len(lines) and len(set(stamps)) > 1
    if is_stamped and choices[-1].role != "time":
        unit = lines[len(lines) // 2].unit
        choices.append(Choice(len(channels), "time", names[-1], names[-1], unit))
    elif wants_time and choices[-1].role != "time":
        raise GainloopError("The lines start with no stamp. Give a key as `time`, or leave it out.")
    return _table(lines, chosen, choices, names)


def _without_lead(line: str) -> tuple[str, str, str]:
    """The stamp, its unit, and the rest of the line."""
    lead = _LEAD.match(line)
    return (lead[1] or lead[2], lead[3] or "", line[lead.end() :]) if lead else ("", "", line)


def _printed(text: str) -> Iterator[_Printed]:
    for number, line in enumerate(text.split("\n"), 1):
        stamp, unit, rest = _without_lead(line)
        parts = _VALUE.split(rest)
        if len(parts) > 1 and not line.startswith("#"):
            yield _Printed(
                number, stamp, unit, _channels(tuple(parts[:-1:2])), " ".join(parts[1::2])
            )


@lru_cache(maxsize=256)  # most lines differ only in their values
def _channels(labels: tuple[str, ...]) -> dict[_Channel, int]:
    """The channels that the labels, the texts before the values, name, and their places."""
    limits.require_columns(len(labels))
    channels: dict[_Channel, int] = {}
    seen: Counter[_Channel] = Counter()
    section = ""
    for place, label in enumerate(labels):
        label = label[-_LONGEST_LABEL:]
        section = [section, *_SECTION.findall(label)][-1]
        found = _KEY.search(label)
        if found is None:
            continue
        word = "" if found[1] == "ok" else found[1]  # Marlin opens some of its reports with "ok"
        channel = _Channel(word or section, found[2])
        seen[channel] += 1
        if seen[channel] > 1:
            channel = channel._replace(key=f"{channel.key}.{seen[channel]}")
        channels[channel] = place
    return channels


def _unify_case(printed: list[_Printed], counts: Counter[_Channel]) -> dict[_Channel, list[int]]:
    """Give each key its commonest case, in place. Returns the lines on which that changed it.

    `T` and `t` stay two keys if a line has both, or if they keep taking turns.
    """
    usual = {channel.caseless: channel for channel, _ in reversed(counts.most_common())}
    if len(usual) == len(counts):
        return {}
    turns: Counter[str] = Counter()
    latest, shared = dict(usual), set()
    for line in printed:
        seen = set()
        for channel in line.places:
            name = channel.caseless
            if name in seen:
                shared.add(name)
            seen.add(name)
            turns[name] += latest[name] != channel
            latest[name] = channel
    odd = {
        channel: usual[name]
        for channel in counts
        if channel != usual[name := channel.caseless]
        and name not in shared
        and turns[name] <= max(2, _STRAY_TURNS * counts[usual[name]])
    }
    respelled: dict[_Channel, list[int]] = {}
    for i, line in enumerate(printed):
        for channel in line.places.keys() & odd.keys():
            respelled.setdefault(odd[channel], []).append(line.number)
            printed[i] = line._replace(places={odd.get(c, c): k for c, k in line.places.items()})
    for channel, same in odd.items():
        counts[same] += counts.pop(channel)
    return respelled


def _names(
    channels: list[_Channel], counts: Counter[_Channel], request: Request
) -> tuple[list[str], dict[str, list[int]]]:
    """A name for each channel and then for the stamp, and the other names that they answer to."""
    totals: Counter[str] = Counter()
    for channel in channels:
        totals[channel.key] += counts[channel]
    # A key stands alone unless it recurs in another section, in more than a stray message.
    names = [c.key if counts[c] >= 0.98 * totals[c.key] else c.full_name for c in channels]
    aliases = {
        alias: [i]
        for i, channel in enumerate(channels)
        for alias in (channel.full_name, f"{channel.section} {channel.key}")
        if channel.section and alias != names[i]
    }
    names.append("stamp" if matches("time", names) else "time")
    for name in request.names:
        found = matches(name, [channel.key for channel in channels])
        if found and not matches(name, names):
            raise GainloopError(
                f"{name!r} could mean any of {listed([names[i] for i in found])}. "
                "Give the full name."
            )
    return names, aliases


def _table(
    lines: list[_Line], chosen: list[_Channel], choices: list[Choice], names: list[str]
) -> Table:
    is_stamped = len(choices) > len(chosen)
    is_spread = 2 * sum(len(line.values) < len(chosen) for line in lines) > len(lines)
    if is_stamped and is_spread:
        own = [[line for line in lines if channel in line.values] for channel in chosen]
        # A serial monitor gives the lines of a burst one stamp; then only their order counts.
        repeats = sum(a.stamp == b.stamp for each in own for a, b in pairwise(each))
        if all(own) and repeats <= 0.02 * len(lines):
            cells = [
                ("\n".join(k.stamp for k in each), "\n".join(k.values[channel] for k in each))
                for channel, each in zip(chosen, own, strict=True)
            ]
            places = [np.array([line.number for line in each]) for each in own]
            return stacked(choices, [*cells], names, places)
    rows = _joined(lines) if is_spread else lines
    columns = ["\n".join(row.values.get(channel, "") for row in rows) for channel in chosen]
    if is_stamped:
        columns.append("\n".join(row.stamp for row in rows))
    return Table(choices, [*columns], np.array([row.number for row in rows], dtype=np.int64), names)


def _joined(lines: list[_Line]) -> list[_Line]:
    """The lines of each round of keys as one. A lost line then shifts none of the later ones."""
    opener = next(iter(lines[0].values))
    rows: list[_Line] = []
    for line in lines:
        if opener in line.values or not rows[-1].values.keys().isdisjoint(line.values):
            rows.append(line)
        else:
            rows[-1].values.update(line.values)
    return rows
