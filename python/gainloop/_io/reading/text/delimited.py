"""Tables in text files, with commas, semicolons, tabs, bars or spaces between the cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice
from typing import BinaryIO

from gainloop._io.reading.table import limits, numerals
from gainloop._io.reading.table.cells import is_stamp, is_value
from gainloop._io.reading.table.columns import Choice
from gainloop._io.reading.table.report import Mismatch, Report, counted, option
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table
from gainloop._io.reading.text import dialect
from gainloop._io.reading.text.body import Batch, Record, collect
from gainloop._io.reading.text.decoding import decode_blocks
from gainloop._io.reading.text.layout import Layout, Row, find_layout, typical_rows
from gainloop._native import core

_BLOCK = 2**17  # bytes
_SEPARATORS = "\t;|, "  # a space stands for any run of white space
_MARK = r"[ \t]*(?:#(?!N/A|[A-Z/0]+[!?])|%|//)"  # a spreadsheet's #DIV/0! is no comment
_COMMENT = re.compile(_MARK + "[#% ]*")
_COMMENT_LINE = re.compile(rf"^{_MARK}.*", re.MULTILINE)
_NAME_AND_UNIT = re.compile(r"[^\s(\[]+(?:\s*[(\[][^()\[\]]*[)\]])?")
_RUN_TOGETHER = re.compile(r"[-+\d.eE]*[\s,;|][-+\d.eE\s,;|]*|[-+\d.]+\s+[-+\d.]+\s.*")


def open_delimited(file: BinaryIO, request: Request, report: Report) -> Source | Mismatch:
    """Reads a block at a time, and keeps only the chosen columns."""
    request.refuse("a text file", "sheet")
    blocks, code_page = decode_blocks(file, request, _BLOCK)
    head, blocks = _peek(blocks)
    commented, blocks = _peek(dialect.with_usual_quotes(blocks, head))
    head, blocks = _peek(_without_comments(blocks, report))
    separator = _separator(head)
    if separator != ";":
        head, blocks = _peek(dialect.without_closing_semicolons(blocks, head))
    if separator == "\t":
        by_tabs = _layout(head, commented, separator, request, Report(place="line"))
        if isinstance(by_tabs, Layout) and dialect.is_aligned_with_tabs(by_tabs):
            separator = " "
            report.warnings.append(
                "The cells do not stand below their names, so several tabs in a row were taken for "
                "one. If they mark empty cells, give every column a name."
            )
    layout = _layout(head, commented, separator, request, report)
    if isinstance(layout, Mismatch):
        return layout
    if unclear := _align_header(layout, separator, request, report):
        return unclear
    hint = ""
    if code_page and not "".join(layout.names).isascii():
        report.notes.append(f"The file is not valid UTF-8; its names were read as {code_page}.")
        hint = f" If they look garbled, give the encoding, as in {option('encoding', 'cp1251')}."

    def read(choices: list[Choice]) -> Table | Mismatch:
        body = _body(blocks, layout, choices, separator)
        rows = _whole_rows(body, layout, choices, separator, report)
        table = collect(rows, layout, choices, report, open_end=True)
        return table if isinstance(table, Mismatch) else replace(table, separator=separator)

    return Source(request, layout.names, read, layout.units, hint=hint)


def _peek(blocks: Iterator[str]) -> tuple[list[str], Iterator[str]]:
    """The first lines, and the blocks from their start again."""
    head: list[str] = []
    taken = []
    for block in blocks:
        taken.append(block)
        head += islice(numerals.lines(block), limits.HEAD_ROWS - len(head))
        if len(head) == limits.HEAD_ROWS:
            break
    return head, chain(taken, blocks)


def _without_comments(blocks: Iterator[str], report: Report) -> Iterator[str]:
    """Blanks the comment lines, so that line numbers stay as in the file."""
    place, total = len(report.notes), 0
    for block in blocks:
        # The pattern is slow, and most blocks have none of its marks.
        if any(mark[0] in block and mark in block for mark in ("#", "%", "//")):
            block, comments = _COMMENT_LINE.subn("", block)
            total += comments
        yield block
    if total:
        report.notes.insert(place, f"Skipped {counted(total, 'comment line')}.")


def _layout(
    lines: list[str], commented: list[str], separator: str, request: Request, report: Report
) -> Layout | Mismatch:
    """`commented` are the first lines with their comments, one of which may be the header."""
    head = []
    for row in _rows(lines, separator):
        if isinstance(row, Mismatch):
            return row
        head.append(Row(*row))
    return find_layout(head, _other_headings(commented, separator), request, report)


def _rows(
    lines: Iterable[str], separator: str, first: int = 1
) -> Iterator[tuple[int, list[str]] | Mismatch]:
    """(line, cells) for each record, up to one that cannot be split."""
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = first
    with suppress(csv.Error):  # a cell past its limit
        for cells in reader:
            # Quoted text may span lines, but if it holds rows of numbers, a quote was left open.
            if first + reader.line_num > line + 1 and any(
                _holds_rows(cell, separator) for cell in cells
            ):
                break
            yield line, cells
            line = first + reader.line_num
        else:
            return
    yield Mismatch(
        f"Line {line} opens a quote that it does not close, or has a cell of more than "
        f"{csv.field_size_limit():,} characters, which is the limit. "
        "Mend or delete that line."
    )


def _body(
    blocks: Iterator[str], layout: Layout, choices: list[Choice], separator: str
) -> Iterator[Record]:
    """The data: in batches where the lines are regular, and row by row elsewhere and at the end."""
    wanted = [choice.index for choice in choices]
    regular = max(wanted) < layout.usual >= _least_cells(layout, separator)
    line = 1
    for block, is_last in _whole_records(blocks):
        lines = range(line, line + core.count_lines(block))
        fast = regular and line >= layout.first and not is_last
        if fast and (columns := core.split_columns(block, separator, layout.usual, wanted)):
            yield Batch(lines, columns)
        else:
            for row in _rows(numerals.lines(block), separator, line):
                if not isinstance(row, tuple) or row[0] >= layout.first:
                    yield row
        line = lines.stop


def _whole_records(blocks: Iterator[str]) -> Iterator[tuple[str, bool]]:
    """Blocks that end outside quotes, and whether each is the last, which is never very short."""
    held: list[str] = []
    quotes = 0
    for block in blocks:
        if held and quotes % 2 == 0 and len(block) >= _BLOCK // 8:
            yield "\n".join(held), False
            held.clear()
        held.append(block)
        quotes += block.count('"') if '"' in block else 0
    yield "\n".join(held), True


def _holds_rows(cell: str, separator: str) -> bool:
    return sum(map(is_value, cell.split(separator)[:100])) >= 2


def _split(line: str, separator: str) -> list[str]:
    row = next(_rows([line], separator))
    return [] if isinstance(row, Mismatch) else row[1]


def _separator(lines: list[str]) -> str:
    """The separator that leaves the most values and no numbers stuck together."""
    with_digits = [line for line in lines if re.search(r"\d", line)][-60:]

    def score(separator: str) -> tuple[bool, bool, bool, int]:
        split = [Row(0, _split(line, separator)[:100]) for line in with_digits]
        rows = typical_rows(split)
        cells = [cell.strip() for row in rows for cell in row]
        values = sum(map(is_value, cells))
        stuck = sum(
            not is_value(cell) and bool(_RUN_TOGETHER.fullmatch(cell[:100])) for cell in cells
        )
        divided = sum(len(row.cells) > 1 and any(map(is_value, row.cells)) for row in split)
        splits = 4 * divided >= min(len(split), 30)
        return splits, 2 * stuck <= len(rows), separator != " ", values - stuck

    return max(_SEPARATORS, key=score)


def _other_headings(lines: list[str], separator: str) -> list[Row]:
    """Headers that `_rows` misses: in a comment, or with spaces in the names of aligned columns."""
    found = []
    for number, line in enumerate(lines, 1):
        if comment := _COMMENT.match(line):
            line = line[comment.end() :]
            found.append(Row(number, _split(line, separator)))
        if separator == " " and re.match(r"\s*[^\W\d]", line):
            found.append(Row(number, re.split(r"\s{2,}|\t", line.strip())))
            found.append(Row(number, _NAME_AND_UNIT.findall(line)))
    return [row for row in found if len(row.cells) <= limits.MAX_COLUMNS]


def _align_header(
    layout: Layout, separator: str, request: Request, report: Report
) -> Mismatch | None:
    """Puts each name over its own column, or says why that cannot be done."""
    if layout.header is None or layout.is_ragged:
        return None
    count = len(layout.header.cells)
    if separator == " " and count == layout.usual - 1:
        cells = layout.sample[0]
        for i, cell in enumerate(cells[1:]):
            if ":" in cell and is_stamp(cell) and is_stamp(cells[i]):
                # One name covers a date and a clock time: give it to the clock.
                layout.names = [*layout.names[:i], "", *layout.names[i:]][: count + 1]
                layout.units = [""] * len(layout.names)
                return None
    longest = max(map(len, layout.sample))
    if layout.filled <= count and len(layout.names) <= longest:
        return None
    mismatch = (
        f"The header on line {layout.header.line} has {counted(count, 'name')}, but the rows below "
        f"have {counted(layout.usual, 'cell')}"
    )
    if count > longest and separator != " ":
        report.warnings.append(f"{mismatch}. The names were matched from the left; check them.")
        return None
    cause = " Decimal commas need quotes, or semicolons between the cells." * (separator == ",")
    if not request.is_by_position:
        return Mismatch(
            f"{mismatch}, so it is not clear which column a name means.{cause} "
            "Mend the header, or choose the columns by position."
        )
    (report.warnings if cause else report.notes).append(f"{mismatch}, so it was ignored.{cause}")
    layout.names = layout.units = [""] * max(layout.usual, layout.filled)
    return None


def _whole_rows(
    rows: Iterable[Record],
    layout: Layout,
    choices: list[Choice],
    separator: str,
    report: Report,
) -> Iterator[Record]:
    """`rows`, with NaN for those whose cells may have slipped into other columns."""
    width, usual = len(layout.names), layout.usual
    least = _least_cells(layout, separator)
    plain_length = usual if usual >= least else -1
    damaged, remarks = [], []
    total = 0
    for row in rows:
        if not isinstance(row, tuple):
            total += len(row.lines) if isinstance(row, Batch) else 0
            yield row
            continue
        total += 1
        line, cells = row
        if len(cells) == plain_length or not any(cells):
            yield row
        elif not any(map(is_value, cells)) and len(cells) < least:
            remarks.append(line)
        elif len(cells) < least or _has_extra_values(cells, width, choices):
            damaged.append(line)
            yield line, ["nan"] * width
        else:
            yield row
    if len(damaged) > max(2, 0.1 * total):
        yield Mismatch(
            f"The table has {width} columns, but {len(damaged)} rows have more or fewer cells "
            f"({report.where(damaged)}), so their columns are unclear. Mark empty cells with NaN, "
            "and put quotes around cells that contain a separator."
        )
    elif damaged:
        report.warnings.append(
            f"Ignored {counted(len(damaged), 'row')} cut short or with too many cells "
            f"({report.where(damaged)})."
        )
    if remarks:
        report.warnings.append(f"Dropped text among the data ({report.where(remarks)}).")


def _least_cells(layout: Layout, separator: str) -> int:
    if separator != " ":
        return layout.filled
    # White space cannot show an empty cell, so a short row may lack any of its cells.
    return max(i for i in layout.numeric if i < len(layout.names)) + 1


def _has_extra_values(cells: list[str], width: int, choices: list[Choice]) -> bool:
    """Whether the cells past the last column are more than a remark."""
    extra = [cell for cell in cells[width:] if cell.strip()]
    if not extra:
        return False
    if not is_value(cells[width - 1]) and cells[width - 1].strip():
        extra = []  # the last column is itself a remark, and goes on
    chosen = (cells[choice.index] for choice in choices if choice.role != "beside")
    return any(map(is_value, extra)) or not all(map(is_value, chosen))
