"""Recognise the last rows of a table that are no samples: summaries, and a row cut short."""

from __future__ import annotations

import re

import numpy as np

from gainloop._checks import Array
from gainloop._io.reading.table import numerals
from gainloop._io.reading.table.cells import is_stamp, is_value, is_word
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.text.layout import Layout

TAIL = 100  # rows that show how a column is usually written
_SUMMARY = re.compile(r"(total|sum|mean|average|avg|median|min|max|std|stdev|count):?", re.I)
_DIGITS = re.compile(r"[-+]?\d*(?:[.,](\d*))?(?:[eE]([-+]?\d{1,2}))?")
_STATISTICS = 4  # rows that a footer may have: mean, deviation, least and greatest
_BY_CHANCE = 1e-3  # how seldom a sample may agree with the means as well as a footer does
_MANY_DIGITS = 4  # one number in 10,000 ends in so many zeros, which a logger may leave out
_ALIKE = 10  # rows in one format, which show that the logger always writes it


def is_summary(cells: list[str], earlier: list[str], layout: Layout) -> bool:
    """Whether the row starts with a label such as 'Total'."""
    index, label = next((i, cell) for i, cell in enumerate(cells) if cell)
    if index in layout.numeric:
        return is_word(label)
    return bool(_SUMMARY.fullmatch(label)) and not _SUMMARY.fullmatch("".join(earlier[index:][:1]))


def unlabelled_summary(columns: list[str], choices: list[Choice]) -> int:
    """How many rows at the end are statistics that start with the means or sums of the others."""
    tails = [column[-1000:].split("\n") for column in columns]
    for count in range(1, min(_STATISTICS, min(map(len, tails)) - 3) + 1):
        pairs = [(tail[-count - 1].strip(), tail[-count].strip()) for tail in tails]
        if _breaks_off(pairs, choices) and _are_means(columns, choices, count):
            return count
    return 0


def _are_means(columns: list[str], choices: list[Choice], count: int) -> bool:
    """Whether the row `count` from the end agrees with the means or sums, beyond chance."""
    product = 1.0
    for column, choice in zip(columns, choices, strict=True):
        cell = column[-1000:].split("\n")[-count].strip()
        if cell and choice.role in ("input", "output"):
            if (chance := _chance_of_agreeing(column, cell, count)) is None:
                return False
            product *= chance
    return product < _BY_CHANCE


def _breaks_off(pairs: list[tuple[str, str]], choices: list[Choice]) -> bool:
    """Whether, from one row to the next, an input moves and the time does not go on."""
    moves = False
    for (before, cell), choice in zip(pairs, choices, strict=True):
        earlier, later = _numbers(f"{before}\n{cell}")
        if choice.role == "time" and (later >= earlier or is_stamp(cell)):
            return False
        moves |= choice.role == "input" and before != cell
    return moves


def _chance_of_agreeing(column: str, cell: str, count: int) -> float | None:
    """How likely a sample is to round to the mean or sum as `cell` does. None if it does not."""
    values = _numbers(column)
    stated, above = float(values[-count]), values[:-count]
    above = above[~np.isnan(above)]
    digits = _DIGITS.fullmatch(cell)
    if not (digits and len(above)):
        return None
    unit = 10.0 ** (int(digits[2] or 0) - len(digits[1] or ""))
    with np.errstate(all="ignore"):
        # The mean may be that of the values before they were rounded, or in single precision.
        tolerance = unit + 1e-6 * abs(stated)
        if not any(abs(stated - total) <= tolerance for total in (above.mean(), above.sum())):
            return None
        # A few set levels make agreement with one of them likely, and with anything else rare.
        share = (np.count_nonzero(np.abs(above - stated) <= tolerance) + 0.01) / len(above)
        return float(min(1.0, share, tolerance / max(above.std(), tolerance)))


def is_cut_short(rows: list[list[str]], line: int, report: Report, *, is_input: bool) -> bool:
    """Whether to drop the last of `rows`, which has no line end. Reports that, or a doubt."""
    index = len(rows[-1]) - 1
    *above, last = ("".join(cells[index : index + 1]).strip() for cells in rows[-TAIL:])
    above = [cell for cell in above if is_value(cell)]
    if len(rows) < 4 or len(above) < 2 or not last:
        return False
    where = report.where(line)
    if _has_lost_digits(last, above, is_input):
        report.warnings.append(
            f"Dropped {where}, the last: it ends in {last!r}, which looks cut short."
        )
        return True
    lengths = sorted(map(len, above))
    if len(last) < lengths[-1] and not (
        _fixed_format(above) and _format(last) == _format(above[0])
    ):
        is_unusual = len(last) < lengths[len(lengths) // 5] and last not in above
        (report.warnings if is_unusual else report.notes).append(
            f"The file ends in {last!r} ({where}), with no line end, and other numbers in that "
            "column are longer. If it was cut off there, delete that line."
        )
    return False


def _has_lost_digits(last: str, above: list[str], is_input: bool) -> bool:
    """By its format, or by its distance from the cells above."""
    usual = _fixed_format(above)
    if usual and usual[:-1].startswith(_format(last)):
        return True
    above = above[-_ALIKE:]
    if len(last) >= len(above[-1]):
        return False
    if is_input and last[0] != above[-1][0]:
        return False  # a step to a level with fewer digits
    *values, value, mended = _numbers("\n".join([*above, last, last + above[-1][len(last) :]]))
    with np.errstate(all="ignore"):
        steps, jump = np.abs(np.diff(values)), abs(value - values[-1])
        lost = min(map(len, above)) - len(last)
        is_far = not jump <= 2 * steps.max() or 3 * abs(value) < np.abs(values).min()
        if lost >= _MANY_DIGITS or (lost > 0 and is_far):
            return True
        # It jumps, but would not with the missing digits taken from the cell above.
        return bool(jump > 5 * np.median(steps) and abs(mended - values[-1]) < jump / 2)


def _fixed_format(cells: list[str]) -> str:
    """The format that all the cells share, if a trailing zero or an exponent shows it is fixed."""
    usual, *others = set(map(_format, cells))
    is_padded = "e" in usual.lower() or any(cell.endswith("0") for cell in cells)
    return usual if len(cells) >= _ALIKE and is_padded and not others else ""


def _format(cell: str) -> str:
    """What follows the whole part, with zeros for digits: '.00e+00' for -1.25e-03."""
    return re.sub(r"\d", "0", cell.lstrip("+-0123456789")).replace("-", "+")


def _numbers(text: str) -> Array:
    return numerals.parse(text.replace(",", "."), ".")[0]
