"""What ``print(fit)`` shows."""

from __future__ import annotations

import math
import textwrap
from typing import TYPE_CHECKING

import numpy as np

from gainloop._checks import Array
from gainloop._data.time_units import duration
from gainloop._identify.findings import chosen

if TYPE_CHECKING:
    from gainloop._identify.estimate import GainEstimate

_WIDTH = 100
_GAIN = "Steady-state gain +- standard error (change of output per unit of input)"
_MOST_PAIRS, _ENDS_SHOWN = 100, 6
_CLEAR = 2  # standard errors
_ROUGH = 0.1  # of a response


def of_estimate(fit: GainEstimate) -> str:
    dt, unit, settling = fit.dt, fit.time_unit, fit.settling_time
    every = f", one every {duration(dt, dt, unit)}" if dt else ""
    never = "never, as an output integrates" if fit.integrating.any() else "not found"
    lines = [
        *(_summary(fit) if fit.gain.size > _MOST_PAIRS else _pairs(fit)),
        f"Settling time (to 2%): {duration(settling, dt, unit) if settling < np.inf else never}",
        f"Method: {fit.method}, lag {fit.lag}, from {fit.samples} samples{every}",
        *paragraphs("Note", fit.notes),
        *(paragraphs("Warning", fit.warnings) or ["No warnings."]),
    ]
    return "\n".join(lines)


def paragraphs(label: str, messages: list[str]) -> list[str]:
    """The lines of the messages, each labelled and wrapped."""
    return [
        line
        for message in messages
        for line in textwrap.wrap(_printable(f"{label}: {message}"), _WIDTH, subsequent_indent="  ")
    ]


def table(cells: list[list[str]], inputs: list[str], outputs: list[str]) -> list[str]:
    """Inputs across, in as many blocks as the width needs."""
    names = ["", *map(_printable, outputs)]
    margin = [name.ljust(max(map(len, names))) for name in names]
    blocks = [margin]
    for name, *column in zip(map(_printable, inputs), *cells, strict=True):
        width = max(map(len, [name, *column])) + 4
        if len(blocks[-1][0]) + width > _WIDTH and blocks[-1] is not margin:
            blocks.append(margin)
        rows = zip(blocks[-1], [name, *column], strict=True)
        blocks[-1] = [row + cell.rjust(width) for row, cell in rows]
    return [line for block in blocks for line in ("", *block)]


def _pairs(fit: GainEstimate) -> list[str]:
    """A table for each kind of number."""
    per = f"per {fit.time_unit or 'time unit' if fit.dt else 'sample'}"
    kinds = [
        (
            ~fit.integrating,
            _GAIN,
            (fit.gain, fit.stderr),
            (fit.disturbance_gain, fit.disturbance_stderr),
        ),
        (
            fit.integrating,
            f"Slope +- standard error (change of an integrating output {per}, per unit of input)",
            (fit.slope, fit.slope_stderr),
            fit._disturbance_slopes(),
        ),
    ]
    lines: list[str] = []
    for rows, title, own, measured in kinds:
        outputs = chosen(fit.outputs, rows)
        parts = (
            (title, own, fit.inputs),
            ("From the measured disturbances", measured, fit.disturbances),
        )
        for heading, (values, errors), names in parts:
            if outputs and names:
                cells = [
                    list(map(_with_error, *row))
                    for row in zip(values[rows], errors[rows], strict=True)
                ]
                lines += [heading, *table(cells, names, outputs), ""]
    return lines + _timing(fit)


def _sizes(fit: GainEstimate) -> tuple[Array, Array]:
    """The gains from the inputs and disturbances, or the slopes, with their errors."""
    rows, other = fit.integrating[:, None], fit._disturbance_slopes()
    return (
        np.where(
            rows, np.hstack([fit.slope, other[0]]), np.hstack([fit.gain, fit.disturbance_gain])
        ),
        np.where(
            rows,
            np.hstack([fit.slope_stderr, other[1]]),
            np.hstack([fit.stderr, fit.disturbance_stderr]),
        ),
    )


def _timing(fit: GainEstimate) -> list[str]:
    dynamics, (sizes, errors), dt = fit._joint_dynamics()[0], _sizes(fit), fit.dt or 1
    if not dynamics.settles:
        return []
    lags, dead_times, misfits = dynamics.first_order_fits()
    is_clear, is_rough = np.abs(sizes) > _CLEAR * errors, misfits > _ROUGH
    cells = [
        [
            f"{_time(lags[i, j], dt)}, {_time(dead_times[i, j], dt)}{' *' * int(is_rough[i, j])}"
            if is_clear[i, j]
            else "-"
            for j in range(sizes.shape[1])
        ]
        for i in range(len(sizes))
    ]
    keys = ["* is unlike one lag, so look at `plot()`"] * bool((is_rough & is_clear).any())
    keys += ["- shows no clear effect"] * (not is_clear.all())
    unit = fit.time_unit or "time units" if fit.dt else "samples"
    title = f"Lag, dead time ({'; '.join([f'in {unit}', *keys])})"
    return [title, *table(cells, fit.inputs + fit.disturbances, fit.outputs), ""]


def _time(samples: float, dt: float) -> str:
    """To a tenth of a sample, and three digits at the most."""
    return f"{float(f'{round(samples, 1) * dt:.3g}'):g}"


def _summary(fit: GainEstimate) -> list[str]:
    """For a plant with too many pairs to read."""
    p, m = fit.gain.shape
    sizes, errors = (each[:, :m] for each in _sizes(fit))
    strengths = np.linalg.svd(sizes, compute_uv=False)
    shown = [f"{value:.3g}" for value in strengths]
    if len(shown) > 2 * _ENDS_SHOWN:
        shown[_ENDS_SHOWN:-_ENDS_SHOWN] = ["..."]
    clear = int((np.abs(sizes) > _CLEAR * errors).sum())
    share = np.linalg.norm(errors) / (np.linalg.norm(sizes) + 1e-300)
    condition = strengths[0] / strengths[-1] if strengths[-1] > 0 else math.inf
    lines = [
        f"Steady-state gain from {m} inputs to {p} outputs; `gain` and `stderr` hold every pair",
        "",
        *paragraphs("Singular values", [", ".join(shown)]),
        f"Condition number: {condition:.3g}, in the channels' own units",
        f"Standard error: {share:.2g} of the gain's size",
        f"Pairs with a clear effect: {clear} of {p * m}",
    ]
    if fit.integrating.any():
        lines += paragraphs(
            "Counted by their `slope`", [", ".join(chosen(fit.outputs, fit.integrating))]
        )
    if fit.disturbances:
        lines += paragraphs(
            "Measured disturbances, in `disturbance_gain`", [", ".join(fit.disturbances)]
        )
    return [*lines, ""]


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
