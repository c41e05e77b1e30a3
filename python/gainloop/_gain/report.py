"""The text of ``print(fit)``."""

from __future__ import annotations

import math
import textwrap
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gainloop._gain.estimate import GainEstimate

_WIDTH = 100


def report(fit: GainEstimate) -> str:
    every = f", one every {duration(fit.dt, fit.dt, fit.time_unit)}" if fit.dt else ""
    settling = fit.settling_time
    lines = [
        "Steady-state gain +- standard error (change of output per unit of input)",
        *_table(fit),
        "",
        "Settling time (to 2%): "
        + (duration(settling, fit.dt, fit.time_unit) if settling < math.inf else "not found"),
        f"Method: {fit.method}, lag {fit.lag}, from {fit.samples} samples{every}",
    ]
    for label, messages in (("Note", fit.notes), ("Warning", fit.warnings)):
        for message in messages:
            lines += textwrap.wrap(
                _printable(f"{label}: {message}"), _WIDTH, subsequent_indent="  "
            )
    return "\n".join(lines if fit.warnings else [*lines, "No warnings."])


def duration(time: float, dt: float | None, unit: str | None) -> str:
    """`time` is in the log's unit, which is samples if it has no `dt`."""
    number = f"{time:.0f}" if 1000 <= time < 1e9 else f"{time:.3g}"
    word = "samples" if dt is None else unit or "time units"
    return f"{number} {word.removesuffix('s') if number == '1' and not unit else word}"


def _table(fit: GainEstimate) -> list[str]:
    """Inputs across, in as many blocks as the width needs."""
    names = ["", *map(_printable, fit.outputs)]
    margin = [name.ljust(max(map(len, names))) for name in names]
    blocks = [margin]
    for name, gains, errors in zip(fit.inputs, fit.gain.T, fit.stderr.T, strict=True):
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
