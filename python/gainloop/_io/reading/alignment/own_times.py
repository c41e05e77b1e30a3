"""Put channels that were logged at their own times on one grid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io.reading.alignment.grid import shortest_decimal
from gainloop._io.reading.alignment.rows import Rows
from gainloop._io.reading.alignment.runs import LONG_GAP
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.cells import Lines, Mask
from gainloop._io.reading.table.report import Report, counted
from gainloop._io.reading.table.source import Table
from gainloop._io.reading.time.time_column import oldest_first

_REGULAR = 1.5  # usual steps, within which nine in ten of a polled channel's are
_FEWEST_POLLS = 20
_SNAP = 1e-3  # of the sample time


class _Tag(NamedTuple):
    name: str
    t: Array  # rising
    values: Array
    lines: Lines


def aligned(rows: Rows, table: Table, dt: float | None, report: Report) -> Rows:
    """Rows at even times, which have the outputs, and rows between them where an input changes."""
    columns, m = [*rows.u.T, *rows.y.T], rows.u.shape[1]
    tags = [
        _tag(table.choices[i].name, rows, z, rows.group == i, report) for i, z in enumerate(columns)
    ]
    first, last = max(tag.t[0] for tag in tags), min(tag.t[-1] for tag in tags[m:])
    if not last > first:
        raise GainloopError(
            "The channels were not logged at the same time, or an output has only one reading. "
            "Choose channels that were recorded together."
        )
    fastest = min(tags[m:], key=_usual_step)
    step = dt or _usual_step(fastest)
    origin = fastest.t[fastest.t >= first - _SNAP * step][0]  # so that the grid meets its readings
    limits.require_rows(int(min((last - origin) / step, 1e18)), "On an even grid, the log")
    grid = origin + step * np.arange(int((last - origin) / step + _SNAP) + 1)
    tags = [tag._replace(t=_snapped(tag.t, origin, step)) for tag in tags]
    is_lossless = all(np.isin(grid, tag.t).all() for tag in tags[m:])
    (report.notes if dt or is_lossless else report.warnings).append(
        f"The channels have their own times, and were put on one grid with a sample time of "
        f"{step:.6g}: inputs held, outputs interpolated. `dt` (--dt) sets another."
    )
    changes = np.concatenate([tag.t[1:][np.diff(tag.values) != 0] for tag in tags[:m]])
    t = np.union1d(grid, changes[(changes > origin) & (changes < grid[-1:].sum())])
    u = np.column_stack([_held(tag, t, step, table.is_on_change) for tag in tags[:m]])
    y = np.column_stack([_readings(tag, t, report) for tag in tags[m:]])
    fastest = min(tags[m:], key=_usual_step)
    is_read = np.column_stack([_is_read(tag, t, step) for tag in tags[m:]])
    lines, group = fastest.lines[_latest(fastest, t)], np.zeros(len(t), np.int64)
    return Rows(t, u, y, lines, np.isin(t, grid), group, is_read)


def _is_read(tag: _Tag, t: Array, step: float) -> Mask:
    """Whether it has a reading within half a step. One that is logged on change always has."""
    return (tag.t[_latest(tag, t + step / 2)] >= t - step / 2) | _is_logged_on_change(tag)


def _tag(name: str, rows: Rows, values: Array, own: Mask, report: Report) -> _Tag:
    """The `own` rows, sorted, with the last value of each instant."""
    order = oldest_first(np.flatnonzero(own & ~np.isnan(rows.t)), rows.t)
    if len(lost := rows.lines[own & np.isnan(rows.t) & ~np.isnan(values)]):
        report.warnings.append(
            f"Dropped {counted(len(lost), 'value')} of {name!r} with no time "
            f"({report.where(lost)})."
        )
    if not len(order):
        raise GainloopError(f"{name!r} has no times. Choose another channel.")
    ranks = np.argsort(rows.t[order], kind="stable")
    if np.count_nonzero(np.diff(ranks) != 1) > max(6, 0.1 * len(order)):
        back = rows.lines[order[1:][np.diff(rows.t[order]) < 0]]
        raise GainloopError(
            f"The times of {name!r} go back over the same stretch ({report.where(back)}). "
            "If the file holds several experiments, split it there. If not, sort it by time."
        )
    order = order[ranks]
    order = order[np.diff(rows.t[order], append=np.inf) > 0]
    return _Tag(name, rows.t[order], values[order], rows.lines[order])


def _is_logged_on_change(tag: _Tag) -> bool:
    """Whether its steps vary and its values hardly ever repeat."""
    usual, upper = np.quantile(np.diff(tag.t), [0.25, 0.9], method="lower")
    return bool(upper > _REGULAR * usual) and not _repeats(tag)


def _repeats(tag: _Tag) -> bool:
    return bool(np.mean(np.diff(tag.values) == 0) > 0.2)


def _usual_step(tag: _Tag) -> float:
    steps = np.diff(tag.t)
    usual = np.quantile(steps, 0.25 if _is_logged_on_change(tag) else 0.5, method="lower")
    alike = steps[np.abs(steps - usual) <= 0.3 * usual]
    rounding = 4 * float(np.spacing(np.abs(tag.t).max()))
    return shortest_decimal(float(alike.mean()), max(3 * alike.std() / len(alike) ** 0.5, rounding))


def _snapped(t: Array, origin: float, step: float) -> Array:
    nearest = origin + step * np.rint((t - origin) / step)
    return np.where(np.abs(t - nearest) <= _SNAP * step, nearest, t)


def _latest(tag: _Tag, t: Array) -> Lines:
    return np.maximum(np.searchsorted(tag.t, t, "right") - 1, 0)


def _is_pause(tag: _Tag) -> Mask:
    """By stamp, whether the next is long in coming. After the last it is."""
    steps = np.diff(tag.t)
    longest = (LONG_GAP + 0.5) * np.quantile(steps, 0.9, method="lower") if len(steps) else 0
    return np.append(steps > longest, True)


def _is_polled(tag: _Tag, step: float) -> bool:
    if len(tag.t) <= _FEWEST_POLLS or _is_logged_on_change(tag):
        return False
    return _repeats(tag) or _usual_step(tag) <= 2 * step


def _held(tag: _Tag, t: Array, step: float, is_on_change: bool) -> Array:
    """An input at the times `t`. One that is polled may have moved in a pause, so is NaN there."""
    before = _latest(tag, t)
    values: Array = tag.values[before]
    if not is_on_change and _is_polled(tag, step):
        is_late = t - tag.t[before] > _REGULAR * _usual_step(tag)
        values[is_late & _is_pause(tag)[before]] = np.nan
    return values


def _readings(tag: _Tag, t: Array, report: Report) -> Array:
    """An output at the times `t`; NaN in a pause, and from a missing value to the next reading."""
    before, steps = _latest(tag, t), np.diff(tag.t, append=np.inf)
    rises = np.diff(tag.values, append=tag.values[-1])
    ramps = np.maximum(steps, np.finfo(float).tiny)
    if not _is_logged_on_change(tag):
        rises[_is_pause(tag)] = np.nan
    else:
        ramps = np.minimum(ramps, _usual_step(tag))  # the value stood until the last poll before
        rises[np.isnan(rises)] = 0
        if (longest := steps[:-1].max()) > LONG_GAP * _usual_step(tag):
            report.warnings.append(
                f"Output {tag.name!r} seems to be logged only on change, so its gaps of up to "
                f"{longest:.6g} were filled. If the logger was off, cut the file there."
            )
    waited = t - tag.t[before]
    is_between = (waited > 0) & np.isfinite(steps[before])
    share = 1 - (steps[before] - waited)[is_between] / ramps[before][is_between]
    values: Array = tag.values[before]
    values[is_between] += rises[before][is_between] * np.maximum(share, 0)
    return values
