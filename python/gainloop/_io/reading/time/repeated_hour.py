"""Signs that sorting by local time has shuffled the two passes of autumn's repeated hour."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._io.reading.table.cells import Mask
from gainloop._io.reading.time.stamps import DAY, HOUR, Clock

_NEIGHBOURS = 50  # so many rows on each side of the hour, or more, show what is usual


def crowded_hours(t: Array, clock: Clock) -> Mask:
    """The hours of a night whose rows are in order, but far closer than the even ones around."""
    crowded = np.zeros(len(t), dtype=bool)
    edges = np.flatnonzero(np.diff(t // HOUR, prepend=np.inf, append=np.inf))
    counts = np.diff(edges)
    # The hour holds one whole pass and a part of another. A guess needs half of the second too,
    # unless a date shows that the log starts or ends within that hour.
    passes = np.full(len(counts), 1 if clock.zone else 1.5)
    passes[[0, -1]] = 1.5 if clock.origin is None else 1
    is_night = (t[edges[:-1]] + HOUR) % DAY < 5 * HOUR
    is_full = counts > passes * np.quantile(counts, 0.5, method="lower")
    for hour in np.flatnonzero(is_night & is_full):
        (first, end), reach = edges[hour : hour + 2], 4 * counts[hour]
        if (np.diff(t[first:end]) < -1).any():
            continue
        # Spans of many rows see through jitter, and those of a few find a short overlap.
        for lag in 2 ** np.arange(1, int(counts[hour] - 1).bit_length()):
            parts = t[max(0, first - reach) : first], t[first:end], t[end : end + reach]
            before, inside, after = (part[lag:] - part[:-lag] for part in parts)
            around = np.concatenate([before, after])
            step = np.median(around) / lag if len(around) > 4 * lag else 0
            spans_hour, worth = np.ptp(parts[1]) + step > 0.9 * HOUR, step * counts[hour] / HOUR
            if spans_hour and worth > passes[hour] and around.min() > lag * step / 2:
                crowded[first:end] |= inside.min() < 0.7 * around.min()
    return crowded


def is_regular(t: Array) -> bool:
    """Whether the rows come so evenly that a second pass would crowd its hour."""
    steps = np.diff(t)
    if len(steps := steps[steps > 0]) < 10:
        return False
    short, long = np.quantile(steps, [0.1, 0.9])
    return bool(long <= 1.5 * short)


def looks_shuffled(t: Array, values: Array, inside: Mask) -> bool:
    """Whether irregular rows `inside` the hour are too many, or zigzag between two courses."""
    rows = np.flatnonzero(inside)
    if not len(rows):
        return False
    reach = max(_NEIGHBOURS, 2 * len(rows))
    near = slice(max(0, rows[0] - reach), rows[-1] + 1 + reach)
    t, values, inside = t[near], values[near], inside[near]
    around = np.diff(t)[~inside[1:] & ~inside[:-1]]
    if len(around) < 5 or not around.sum() > 0:
        return False
    # Counts of chance events have a deviation of 1/2 in their square root.
    expected = HOUR / around.mean()
    if len(rows) ** 0.5 - expected**0.5 > 1.25 * (1 + expected / len(around)) ** 0.5:
        return True
    for column in values.T:
        known = ~np.isnan(column)
        moves, within = np.diff(column[known]), inside[known][1:-1]
        turns = np.minimum(abs(moves[1:]), abs(moves[:-1])) * np.diff(moves > 0)
        sharp = turns[within] > 1.5 * turns[~within].max(initial=0)
        if np.count_nonzero(sharp) >= max(2, 0.05 * len(rows)):
            return True
    return False
