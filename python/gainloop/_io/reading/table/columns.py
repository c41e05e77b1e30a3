"""Find the columns that the caller asks for."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches

from gainloop._io.csv_header import unguarded
from gainloop._io.reading.table.report import Mismatch, listed
from gainloop._io.reading.table.request import Key, Request, position

MOST_LISTED = 200
_UNIT = re.compile(r"\s?[(\[\uff08][^()\[\]]*[)\]\uff09]$")


@dataclass(frozen=True)
class NoSuchColumn(Mismatch):
    missing: Key | None  # None if no columns were asked for


@dataclass(frozen=True)
class Choice:
    index: int
    role: str  # "input", "output", "time", or "beside" for a channel's own times or flags
    name: str  # what the Log and the messages call it
    heading: str  # as the source has it
    unit: str = ""  # from a row of units
    is_disturbance: bool = False  # read like an input


def plain(name: str) -> str:
    """Without control characters and stray spaces."""
    return " ".join("".join(c if c.isprintable() else " " for c in name).split())


def folded(name: str) -> str:
    name = unguarded(name)
    return "".join(unicodedata.normalize("NFKC", name).casefold().replace("_", " ").split())


class Headings:
    """Looks up many names among the same headings, each of which is respelled only once."""

    def __init__(self, names: list[str]) -> None:
        self.names = names
        self._places: dict[tuple[Callable[[str], str], bool], dict[str, list[int]]] = {}

    def matches(self, name: str) -> list[int]:
        """The columns that answer to `name` under the strictest comparison that finds any."""
        for spell in (str, unguarded, folded):
            wanted = spell(plain(name))
            for with_unit in (True, False):
                if found := self._spelled(spell, with_unit).get(wanted):
                    return list(found)
        return []

    def _spelled(self, spell: Callable[[str], str], with_unit: bool) -> dict[str, list[int]]:
        if (spell, with_unit) not in self._places:
            places = self._places[spell, with_unit] = {}
            for i, name in enumerate(self.names):
                places.setdefault(spell(name if with_unit else _UNIT.sub("", name)), []).append(i)
        return self._places[spell, with_unit]


def matches(name: str, names: list[str]) -> list[int]:
    return Headings(names).matches(name)


def choose(
    request: Request,
    names: list[str],
    units: list[str] | None = None,
    groups: Mapping[str, list[int]] | None = None,
    hint: str = "",
) -> list[Choice] | Mismatch:
    """The inputs, outputs and time, in that order.

    `names` has an entry for every column, empty where it has no name. `groups` are further names,
    each for one column or several. `hint` ends the message about a name that is not there.
    """
    if not request.keys:
        return _no_such_column(None, names, hint)
    roles = ["input"] * len(request.inputs) + ["output"] * len(request.outputs) + ["time"] * 2
    known = Headings([*names, *(groups or {})])
    members = [*([i] for i in range(len(names))), *(groups or {}).values()]
    labels = _labels(names)
    choices = []
    measured = range(len(request.inputs) - request.disturbances, len(request.inputs))
    for place, (key, role) in enumerate(zip(request.keys, roles, strict=False)):
        found = _find(key, names, known, members, hint)
        if isinstance(found, Mismatch):
            return found
        indices, name = found
        if role == "time" and len(indices) > 1:
            return Mismatch(
                f"`time` must be one column, but {key!r} holds several. "
                f"Choose among {listed([names[i] for i in indices])}."
            )
        for i in indices:
            unit = units[i] if units else ""
            choices.append(Choice(i, role, name or labels[i], names[i], unit, place in measured))
    seen: set[int] = set()
    for choice in choices:
        if choice.index in seen:
            return Mismatch(
                f"{choice.name!r} (position {choice.index}) is chosen twice. "
                "Give each column once, as an input, an output, a disturbance or the time."
            )
        seen.add(choice.index)
    return choices


def _labels(names: list[str]) -> list[str]:
    """A name for each column, with its position if it has none of its own."""
    names = [unguarded(name) for name in names]
    uses = Counter(names)
    return [
        name if name and uses[name] == 1 else f"{name or 'column'} {i}"
        for i, name in enumerate(names)
    ]


def _find(
    key: Key, names: list[str], known: Headings, members: list[list[int]], hint: str
) -> tuple[list[int], str] | Mismatch:
    """The columns that `key` stands for, and the caller's name if it is that of one column.

    `members` holds the columns for each of the `known` names.
    """
    if isinstance(key, str):
        found = known.matches(key)
        if len(found) > 1:
            return Mismatch(
                f"{key!r} could mean any of {listed([known.names[i] for i in found])}, at "
                f"positions {', '.join(str(members[i][0]) for i in found[:40])}. "
                "Give the full name or the position."
            )
        if found:
            return members[found[0]], plain(key) if len(members[found[0]]) == 1 else ""
    index = position(key)
    if index is not None and index < len(names):
        return [index], ""
    return _no_such_column(key, names, hint)


def _no_such_column(key: Key | None, names: list[str], hint: str) -> NoSuchColumn:
    positions = f"a position from 0 to {len(names) - 1}"
    if any(names):
        shown = listed(names, len(names) if key is None else MOST_LISTED)
        way_out = f"The columns are {shown}. Give one of these names, or {positions}."
        if isinstance(key, str) and len(names) > MOST_LISTED:
            way_out += f" The nearest are {listed(get_close_matches(key, names, 5, 0))}."
    else:
        way_out = f"The columns have no names, so give {positions}."
    return NoSuchColumn(f"There is no column {key!r}. " * (key is not None) + way_out + hint, key)


def marked_utc(choices: list[Choice], is_utc: list[bool]) -> list[Choice]:
    """NumPy's datetimes have no zone, so a format that knows it says so in the column's unit."""
    pairs = zip(choices, is_utc, strict=True)
    return [replace(choice, unit="UTC") if utc else choice for choice, utc in pairs]
