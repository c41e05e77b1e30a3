"""Headers that are not one row of words: numbers, and names that stand in two rows."""

from __future__ import annotations

import re
from collections import Counter

from gainloop._io.reading.table.columns import matches, plain

_EXACT_NUMBER = re.compile(r"-?\d{17}e-?\d+")  # as `cell_text` writes it


def shown(cell: str) -> str:
    """A heading as its owner sees it."""
    return f"{float(cell):.15g}" if _EXACT_NUMBER.fullmatch(cell) else plain(cell)


def joined(upper: list[str], lower: list[str], asked: list[str]) -> list[str]:
    """One name for each column of a header in two rows.

    A merged cell has its text in its first cell only. A column answers to its lower name if that
    is unique, to both names together, and to an upper name that covers no other column.
    """
    width = max(len(upper), len(lower))
    upper, lower = ([*map(shown, row), *[""] * (width - len(row))] for row in (upper, lower))
    for i in range(1, width):
        if not upper[i] and lower[i] and lower[i - 1]:
            upper[i] = upper[i - 1]
    pairs = list(zip(upper, lower, strict=True))
    both = [f"{above} {below}".strip() for above, below in pairs]
    counts = Counter(lower)
    names = [name if name and counts[name] == 1 else both[i] for i, name in enumerate(lower)]
    for name in asked:
        for spelling in (names, both, [f"{above}.{below}" for above, below in pairs], upper):
            if len(found := matches(name, spelling)) == 1:
                names[found[0]] = spelling[found[0]]
            if found:
                break
    return names
