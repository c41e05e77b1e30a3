"""Numbers as people and loggers spell them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._native import core

_MISSING = re.compile(
    r"|-+|\?|\.|[+-]?(nan|inf|infinity)|n/?a|<na>|nat|null|none|#n/a|#[a-z/0]+[!?]"
    r"|unavailable|unknown|(?-i:Bad|BAD)|bad input|no data|i/o timeout|comm fail",
    re.IGNORECASE,
)
_SWITCH = {"true": 1.0, "on": 1.0, "false": 0.0, "off": 0.0}
_SPACES = " '\u00a0\u202f\u2019"
_UNIT = re.compile(r"(?<=\d) ?(?:[%\u00b0\u2103]|[^\W\d_])[^\d\n]{0,8}$")


def _spelling(mark: str, other: str) -> re.Pattern[str]:
    whole = rf"[1-9]\d{{0,2}}(?:[{other}{_SPACES}]\d{{3}})+|\d+"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eEdD][+-]?\d+)?")


_NUMBER = {".": _spelling(".", ","), ",": _spelling(",", ".")}
_TO_PYTHON = {
    ".": str.maketrans("dD", "ee", "," + _SPACES),
    ",": str.maketrans("dD,", "ee.", "." + _SPACES),
}
# Numbers that only one decimal mark explains: 12.5 and 1,234.5 and 1,234,567, but not 1.234.
_PROOF = {
    mark: re.compile(
        rf"^[ \t]*[+-]?(?![1-9]\d{{0,2}}[{mark}]\d{{3}}[ \t]*$)"
        rf"(?:(?:\d{{1,3}}(?:[{other}{_SPACES}]\d{{3}})+|\d*)[{mark}]\d+(?:[eEdD][+-]?\d+)?"
        rf"|\d{{1,3}}(?:[{other}]\d{{3}}){{2,}})[ \t]*$",
        re.MULTILINE,
    )
    for mark, other in (".,", ",.")
}
_AMBIGUOUS = re.compile(r"^[ \t]*[+-]?[1-9]\d{0,2}([.,])\d{3}[ \t]*$", re.MULTILINE)


def is_missing(cell: str) -> bool:
    return _MISSING.fullmatch(cell.strip()) is not None


@lru_cache(maxsize=1024)  # the search for the layout asks about the same cells many times
def is_number(cell: str) -> bool:
    if _NUMBER["."].fullmatch(cell):
        return True
    cell = without_unit(_without_comment(cell))
    return cell.lower() in _SWITCH or any(form.fullmatch(cell) for form in _NUMBER.values())


def _without_comment(cell: str) -> str:
    return cell.strip().partition(" #")[0].rstrip()


def without_unit(text: str) -> str:
    """Cells with plain signs and points, and without a unit that stands beside every number."""
    if not text.isascii():
        text = text.replace("\u2212", "-").replace("\uff0e", ".")
    first = re.search(r"\d.{0,60}", text)
    unit = _UNIT.search(first[0].rstrip()) if first else None
    if unit is None:
        return text
    stripped, count = re.subn(rf"(?m)(?<=\d) ?{re.escape(unit[0].strip())}[ \t]*$", "", text)
    return stripped if count >= 0.9 * len(re.findall(r"\d.*", text)) else text


def proofs(text: str) -> dict[str, re.Match[str]]:
    """For each decimal mark, the first cell that is a valid number only with that mark."""
    if "." not in text and "," not in text:
        return {}
    found = {}
    for mark, other in (".,", ",."):
        # If the mark never occurs, only a number like 1,234,567 can prove it.
        possible = mark in text or re.search(rf"[{other}]\d\d\d[{other}]", text)
        if possible and (proof := _PROOF[mark].search(text)):
            found[mark] = proof
    return found


def first_ambiguous(text: str) -> re.Match[str] | None:
    """The first cell like 1,234, whose mark (group 1) may be for decimals or thousands."""
    return _AMBIGUOUS.search(text) if "." in text or "," in text else None


def lines(text: str) -> Iterator[str]:
    """Split a block at a time, so that no list of all lines is ever made."""
    start = 0
    while (end := text.find("\n", start + 2**15)) >= 0:
        yield from text[start:end].split("\n")
        start = end + 1
    yield from text[start:].split("\n")


def parse(text: str, mark: str) -> tuple[Array, NDArray[np.bool_]]:
    """One number a line, NaN where there is none, and which lines are unreadable."""
    values, rows, others = core.parse_decimals(text, mark)
    values[rows] = np.fromiter((_parse_cell(c, mark) for c in lines(others)), float, len(rows))
    unreadable = np.isinf(values)
    values[unreadable] = np.nan
    return values, unreadable


@lru_cache(maxsize=1024)  # words such as ON and NaN come again and again
def _parse_cell(cell: str, mark: str) -> float:
    """NaN for a missing cell, infinity for an unreadable one."""
    cell = _without_comment(cell)
    if cell.lower() in _SWITCH:
        return _SWITCH[cell.lower()]
    if _NUMBER[mark].fullmatch(cell):
        value = float(cell.translate(_TO_PYTHON[mark]))
        return math.nan if math.isinf(value) else value
    return math.nan if is_missing(cell) else math.inf
