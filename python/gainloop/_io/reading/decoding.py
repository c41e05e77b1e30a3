"""From bytes to text with plain line ends."""

from __future__ import annotations

import codecs
import re

from gainloop._checks import describe
from gainloop._errors import GainloopError
from gainloop._io.reading.columns import folded
from gainloop._io.reading.report import option
from gainloop._io.reading.request import Request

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
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def decode(data: bytes, request: Request) -> tuple[str, str | None]:
    """The text, and its code page if that had to be assumed.

    Digits are the same in every code page, so a wrong one can garble names but never numbers.
    """
    encoding = request.encoding if request.encoding is not None else _evident_encoding(data)
    assumed = None
    if encoding is None:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            assumed = _code_page(data[:_HEAD_BYTES], request.names)
            text = data.decode(assumed, "replace")
    else:
        try:
            text = data.decode(encoding, "replace")
        except (LookupError, TypeError, ValueError):
            raise GainloopError(
                f"`encoding` is {describe(encoding)}, which is not a text encoding. "
                'Give one such as "utf-8" or "cp1252".'
            ) from None
    # A power cut leaves zeros at the end of a file, and DOS an end mark.
    text = text.rstrip("\0\x1a").replace("\ufeff", "")
    head = text[:_HEAD_BYTES]
    if len(_CONTROL.findall(head)) > 0.05 * len(head):
        raise GainloopError(
            "The file is not text, xlsx, .mat, .npy or .npz. Export it as CSV, or if it is text, "
            f"give its encoding, as in {option('encoding', 'utf-16')}."
        )
    for line_end in ("\r\r\n", "\r\n", "\r", "\x85", "\u2028"):
        if line_end[0] in text:  # far quicker than a search for several characters
            text = text.replace(line_end, "\n")
    return text.replace("\0", "\ufffd"), assumed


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
