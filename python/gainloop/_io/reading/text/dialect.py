"""Rewrite odd ways of quoting and ending rows into what the csv module reads."""

from __future__ import annotations

import re
from collections.abc import Iterator

from gainloop._io.reading.text.layout import Layout

# 'so', or ="so", which stops a spreadsheet from reformatting a cell
_ODD_QUOTES = re.compile(r"""(?<![^\n\t;|, ])(?:'([^'"\n]*)'|="([^"\n]*)")(?![^\n\t;|, ])""")
_QUOTED_ROW = re.compile(r'^"([^"\n,;\t]*[,;\t][^"\n]*)"$', re.MULTILINE)  # saved as one column
_SEMICOLONS = re.compile(r"(?<!;);+$", re.MULTILINE)


def with_usual_quotes(blocks: Iterator[str], head: list[str]) -> Iterator[str]:
    """`head` are the first lines of `blocks`."""
    if _in_most(_QUOTED_ROW, head):
        return (_QUOTED_ROW.sub(r"\1", block) for block in blocks)
    if _in_most(_ODD_QUOTES, head):
        return (_ODD_QUOTES.sub(r'"\1\2"', block) for block in blocks)
    return blocks


def without_closing_semicolons(blocks: Iterator[str], head: list[str]) -> Iterator[str]:
    """Strips the semicolons that MATLAB or a spreadsheet puts at the end of each row.

    Only for tables with another separator.
    """
    if _in_most(_SEMICOLONS, head):
        return (_SEMICOLONS.sub("", block) for block in blocks)
    return blocks


def is_aligned_with_tabs(layout: Layout) -> bool:
    """Whether every row has a cell for each name, but not always below that name."""
    if layout.header is None:
        return False
    names, *rows = (
        [i for i, cell in enumerate(cells) if cell.strip()]
        for cells in (layout.header.cells, *layout.sample)
    )
    same_count = all(len(row) == len(names) and row[0] == names[0] for row in rows)
    return same_count and any(row != names for row in rows)


def _in_most(pattern: re.Pattern[str], head: list[str]) -> bool:
    lines = [line for line in head if line][-60:]
    return 2 * sum(bool(pattern.search(line)) for line in lines) > len(lines)
