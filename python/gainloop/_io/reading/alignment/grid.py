"""Put runs on one even grid of time."""

from __future__ import annotations

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._io.reading.alignment.rows import Rows
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.cells import Mask
from gainloop._io.reading.table.report import Report, counted

Samples = tuple[Array, Array, Mask]  # u, y, and whether each cell of y is near a reading


def on_even_grid(
    runs: list[Rows], resolution: float, dt: float | None, report: Report
) -> tuple[list[Samples], float]:
    """The samples of each run, and their sample time, which is `dt` if that is given."""
    readings = [np.unique(run.t[run.measured]) for run in runs]
    steps = np.concatenate([np.diff(times) for times in readings])
    rounding = 4 * float(np.spacing(max(np.abs(times).max() for times in readings)))
    is_own = dt is None or abs(np.median(steps) - dt) <= 1e-9 * dt + rounding
    slots = _even_spacing(steps, len(runs), rounding, report) if is_own else None
    own = 0.0 if slots is None else float(steps.sum() / slots.sum())
    # `places` are the rows' times, in samples from the start of each run.
    if slots is not None and (dt is None or abs(own - dt) <= 1e-6 * dt + rounding):
        uncertainty = max(np.abs(steps - slots * own).max(), rounding, resolution / 4) * len(runs)
        dt = shortest_decimal(own, uncertainty / slots.sum())
        ends = np.cumsum([len(times) - 1 for times in readings])[:-1]
        places = [
            _snapped(np.interp(run.t, times, np.concatenate([[0], np.cumsum(part)])), 0.05)
            for run, times, part in zip(runs, readings, np.split(slots, ends), strict=True)
        ]
        _report_filled_rows(runs, places, dt, report)
    else:
        if dt is None:
            # Use the median step, which keeps most rows of a nearly even log. If the rows come in
            # bursts it is too short, so use the mean.
            median, mean = float(np.quantile(steps, 0.5, method="lower")), float(steps.mean())
            dt = shortest_decimal(median if median > mean / 2 else mean, rounding)
            report.warnings.append(
                f"The time steps are uneven, from {steps.min():.4g} to {steps.max():.4g}, so the "
                f"log was resampled every {dt:.6g}: outputs interpolated, inputs averaged over "
                "each step."
            )
        else:
            limits.require_rows(int(min(steps.sum() / dt, 1e18)), "On an even grid, the log")
            report.notes.append(f"Resampled every {dt:.6g}: outputs interpolated, inputs averaged.")
        places = [_snapped((run.t - run.t[0]) / dt, 1e-6 + rounding / dt) for run in runs]
    _report_shared_stamps(runs, places, report)
    samples = sum(int(place[-1]) + 1 for place in places)
    limits.require_rows(samples, "On an even grid, the log")
    channels = runs[0].u.shape[1] + runs[0].y.shape[1]
    _checks.require_room(samples * channels, "The log", "Read fewer columns or rows.")
    return list(map(_resample_run, runs, places)), dt


def _even_spacing(steps: Array, runs: int, rounding: float, report: Report) -> Array | None:
    """How many samples each step spans, if the stamps are even but for jitter and lost rows."""
    multiples = steps / np.quantile(steps, 0.5, method="lower")
    lost_rows = np.maximum(1, np.rint(multiples))
    plainly_lost = np.abs(multiples - lost_rows).max() < 0.1
    for slots in [lost_rows] if plainly_lost else [np.ones_like(steps), lost_rows]:
        dt = float(steps.sum() / slots.sum())
        errors = steps - slots * dt
        worst, typical = np.abs(errors).max() / dt, np.sqrt(np.mean((errors / dt) ** 2))
        drift = np.ptp(np.concatenate([[0], np.cumsum(errors)])) / np.sqrt(runs)
        rounded = _alternate(steps) and drift <= 1.01 * np.ptp(steps) * np.sqrt(runs)
        jitter = f"The time stamps jitter by up to {100 * worst:.2g}% of the step of {dt:.4g}"
        if slots.mean() > 2:
            break
        if worst <= 1e-6 + rounding / dt:
            pass
        elif rounded or (typical <= 0.025 and worst <= 0.25):
            report.notes.append(f"{jitter}, or are rounded; the rows were taken as evenly spaced.")
        elif worst < 0.45 and (typical <= 0.07 or drift <= 0.6 * dt):
            report.warnings.append(f"{jitter}. The rows were taken as evenly spaced all the same.")
        else:
            continue
        return slots
    return None


def _alternate(steps: Array) -> bool:
    """Whether the steps take two close values, both often, as after rounding: 0.3, 0.4, 0.3."""
    spread = np.ptp(steps)
    short, long = steps <= steps.min() + 1e-3 * spread, steps >= steps.max() - 1e-3 * spread
    often = min(short.mean(), long.mean()) >= 0.05
    return bool((short | long).all() and often and spread <= 0.51 * steps.min())


def shortest_decimal(value: float, tolerance: float) -> float:
    candidates = (float(f"{value:.{digits}g}") for digits in range(1, 18))
    tolerance = min(max(tolerance, 1e-12 * value), 0.01 * value)
    return next(number for number in candidates if abs(number - value) <= tolerance)


def _snapped(places: Array, tolerance: float) -> Array:
    nearest = np.rint(places)
    return np.where(np.abs(places - nearest) <= tolerance, nearest, places)


def _resample_run(run: Rows, places: Array) -> Samples:
    grid = np.arange(int(places[-1]) + 1, dtype=np.float64)
    if np.array_equal(places, grid):
        return run.u, run.y, run.is_read
    # Of the rows of one instant, the first has the output before the step and the last the input
    # after it.
    instants, first = np.unique(places[run.measured], return_index=True)
    y = np.column_stack([np.interp(grid, instants, z[run.measured][first]) for z in run.y.T])
    u = run.u[np.searchsorted(places, grid, "right") - 1]
    # A change between two samples counts for the part of the step that it lasts. That keeps the
    # input's integral, and with it both the gain and the timing.
    between = np.flatnonzero(places != np.floor(places))
    sample = np.floor(places[between])
    changes = (run.u[between] - run.u[between - 1]) * (sample + 1 - places[between])[:, None]
    np.add.at(u, sample.astype(np.intp), changes)
    is_read = np.zeros(y.shape, bool)
    np.logical_or.at(is_read, np.minimum(np.rint(places), grid[-1]).astype(np.intp), run.is_read)
    if _starts_with_step(run, places):
        return np.vstack([run.u[0], u]), np.vstack([y[0], y]), np.vstack([is_read[0], is_read])
    return u, y, is_read


def _starts_with_step(run: Rows, places: Array) -> bool:
    """Whether the first level of an input is too brief to show in the first sample."""
    return bool((run.u[0] != run.u[np.searchsorted(places, 0.2) - 1]).any())


def _report_shared_stamps(runs: list[Rows], places: list[Array], report: Report) -> None:
    lines = np.concatenate([run.lines[1:][np.diff(run.t) == 0] for run in runs])
    if len(lines):
        report.warnings.append(
            f"Merged {counted(len(lines), 'row')} with the same time as the row before "
            f"({report.where(lines)}), keeping the first output and the last input of each instant."
        )
    pairs = zip(runs, places, strict=True)
    if starts := [run.lines[0] for run, place in pairs if _starts_with_step(run, place)]:
        report.warnings.append(
            f"An input steps at the first instant ({report.where(starts)}), so its old level was "
            "kept in a row of its own, one sample earlier."
        )


def _report_filled_rows(runs: list[Rows], places: list[Array], dt: float, report: Report) -> None:
    added, after_gap, between = 0, [], []
    for run, place in zip(runs, places, strict=True):
        skipped = np.maximum(0, np.ceil(place[1:]) - np.floor(place[:-1]) - 1)
        added += int(skipped.sum())
        after_gap.append(run.lines[1:][skipped > 0])
        between.append(run.lines[place != np.floor(place)])
    if added:
        report.warnings.append(
            f"Filled in {counted(added, 'missing row')} before "
            f"{report.where(np.concatenate(after_gap))}: inputs held, outputs interpolated."
        )
    if len(lines := np.concatenate(between)):
        report.warnings.append(
            f"The outputs are read every {dt:.6g}, and the log was resampled to that. The inputs "
            f"of the rows in between ({report.where(lines)}) were averaged over each step."
        )
