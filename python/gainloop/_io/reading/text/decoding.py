"""From bytes to text with plain line ends."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from functools import partial
from itertools import accumulate
from typing import BinaryIO

from gainloop._checks import describe
from gainloop._errors import GainloopError
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.columns import folded
from gainloop._io.reading.table.report import option
from gainloop._io.reading.table.request import Request
from gainloop._native import core

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CODE_PAGES = (
    *("cp1252", "utf-8", "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "cp850", "cp866"),
    *("mac-roman", "cp932", "gb18030", "cp949", "cp950"),
)
_HEAD_BYTES = 2**16
_PADDING = "\0\x1a"  # a power cut leaves zeros at the end of a file, and DOS an end mark
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def decode(file: BinaryIO, request: Request) -> str:
    """The whole text, once its lines are known to be within the limits."""
    return "\n".join(decode_blocks(file, request, _HEAD_BYTES)[0])


def decode_blocks(file: BinaryIO, request: Request, size: int) -> tuple[Iterator[str], str | None]:
    """The text in blocks of whole lines, and its code page if that had to be assumed.

    The blocks come from about `size` bytes each, and give the text when joined with line feeds.
    Digits are the same in every code page, so a wrong one can garble names but never numbers.
    """
    file.seek(0)
    head = file.read(_HEAD_BYTES)
    encoding = request.encoding if request.encoding is not None else _evident_encoding(head)
    _require_text(head, "utf-8" if encoding is None else encoding)
    # A first pass, which keeps nothing, checks the limits and whether the file is UTF-8.
    assumed = None
    if encoding is None:
        if _is_utf_8(file, size):
            return _blocks(file, size, "utf-8"), None
        encoding = assumed = _code_page(head, request.names)
    encoding = _with_byte_order(encoding, head)
    _require_size(_blocks(file, size, encoding))
    return _blocks(file, size, encoding), assumed


def _require_text(head: bytes, encoding: str) -> None:
    try:
        start = (head or b" ").decode(encoding, "replace").rstrip(_PADDING + "\ufffd")
    except (LookupError, TypeError, ValueError):
        raise GainloopError(
            f"`encoding` is {describe(encoding)}, which is not a text encoding. "
            'Give one such as "utf-8" or "cp1252".'
        ) from None
    if len(_CONTROL.findall(start)) > 0.05 * len(start):
        raise GainloopError(
            "The file is not text, nor in a known format. Export it as CSV, or if it is text, "
            f"give its encoding, as in {option('encoding', 'utf-16')}."
        )


def _is_utf_8(file: BinaryIO, size: int) -> bool:
    """Checks the limits in the same pass."""
    try:
        _require_size(_blocks(file, size, "utf-8", "strict"))
    except UnicodeDecodeError:
        return False
    return True


def _require_size(blocks: Iterator[str]) -> None:
    for lines in accumulate(map(core.count_lines, blocks)):
        limits.require_rows(lines - 1 - limits.HEAD_ROWS, "The file")


def _blocks(file: BinaryIO, size: int, encoding: str, errors: str = "replace") -> Iterator[str]:
    file.seek(0)
    chunks = iter(partial(file.read, size), b"")
    return _whole_lines(_plain(codecs.iterdecode(chunks, encoding, errors)))


def _with_byte_order(encoding: str, head: bytes) -> str:
    """Python decodes UTF-16 and UTF-32 in pieces only with a mark or a stated byte order."""
    name = codecs.lookup(encoding).name
    if name not in ("utf-16", "utf-32"):
        return name
    return f"{name}-be" if head.startswith("\ufeff".encode(f"{name}-be")) else f"{name}-le"


def _plain(pieces: Iterator[str]) -> Iterator[str]:
    """With line feeds for all line ends, and without the padding at the end of the file."""
    returns, padding = "", 0  # held back, since their meaning depends on what follows
    for piece in pieces:
        if text := piece.rstrip(_PADDING):
            limits.require_line(padding)
            text, padding = returns + "\0" * padding + text, len(piece) - len(text)
            held = 0 if padding else len(text[-2:]) - len(text[-2:].rstrip("\r"))
            returns = "\r" * held
            yield _with_line_feeds(text[: len(text) - held]).replace("\0", "\ufffd")
        else:
            padding += len(piece)
    yield _with_line_feeds(returns)


def _with_line_feeds(text: str) -> str:
    text = text.replace("\ufeff", "")
    if "\r" in text:
        text = core.with_line_feeds(text)
    return text.replace("\x85", "\n").replace("\u2028", "\n")


def _whole_lines(pieces: Iterator[str]) -> Iterator[str]:
    """Cuts at line feeds. Each piece is shorter than the longest line allowed."""
    rest = ""
    for piece in pieces:
        end = piece.rfind("\n")
        limits.require_line(len(rest) + (piece.find("\n") if end >= 0 else len(piece)))
        if end >= 0:
            yield rest + piece[:end]
            rest = ""
        rest += piece[end + 1 :]
    yield rest


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero that accompanies each digit.
    head = data[:_HEAD_BYTES]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 40:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _code_page(head: bytes, names: list[str]) -> str:
    """The first code page that spells the most of the names asked for."""
    # Prefer UTF-8 if the first non-ASCII line is valid in it, which rarely happens by chance.
    first = next((line for line in head.splitlines() if not line.isascii()), b"\xff")
    likely = () if "\ufffd" in first.decode(errors="replace") else ("utf-8",)

    def names_found(code_page: str) -> int:
        text = folded(head.decode(code_page, "replace"))
        return sum(folded(name) in text for name in names if not name.isascii())

    return max((*likely, *_CODE_PAGES), key=names_found)
