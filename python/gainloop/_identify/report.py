"""The parts of ``print(fit)``."""

from __future__ import annotations

import math
import textwrap

from gainloop._checks import Array

_WIDTH = 100


def paragraphs(label: str, messages: list[str]) -> list[str]:
    """The lines of the messages, each labelled and wrapped."""
    return [
        line
        for message in messages
        for line in textwrap.wrap(_printable(f"{label}: {message}"), _WIDTH, subsequent_indent="  ")
    ]


def gain_table(gain: Array, stderr: Array, inputs: list[str], outputs: list[str]) -> list[str]:
    """Inputs across, in as many blocks as the width needs."""
    names = ["", *map(_printable, outputs)]
    margin = [name.ljust(max(map(len, names))) for name in names]
    blocks = [margin]
    for name, gains, errors in zip(inputs, gain.T, stderr.T, strict=True):
        cells = [_printable(name), *map(_with_error, gains, errors)]
        width = max(map(len, cells)) + 4
        if len(blocks[-1][0]) + width > _WIDTH and blocks[-1] is not margin:
            blocks.append(margin)
        blocks[-1] = [row + cell.rjust(width) for row, cell in zip(blocks[-1], cells, strict=True)]
    return [line for block in blocks for line in ("", *block)]


def _with_error(value: float, error: float) -> str:
    """Two digits of the error, and the value to match."""
    if not 1e-5 * abs(value) < error < math.inf:
        return f"{value:.6g} +- {error:.1g}"
    decimals = 1 - math.floor(math.log10(error))
    if -4 <= decimals <= 7:
        return f"{value:.{max(decimals, 0)}f} +- {error:.{max(decimals, 0)}f}"
    return f"{value:.4g} +- {error:.2g}"


def _printable(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)
