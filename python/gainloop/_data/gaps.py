"""Missing readings in an even signal: short gaps are bridged, and long ones split the run."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array

LONGEST_BRIDGE = 5  # samples
_SPARSE_SHARE = 0.6  # of the rows, that have a reading


def is_sparse(is_read: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """By column, whether its sensor reports seldom, as opposed to having had one long outage."""
    gaps = (is_read[:-1] & ~is_read[1:]).sum(axis=0)
    readings = is_read.sum(axis=0)
    return np.asarray(
        (readings < _SPARSE_SHARE * len(is_read)) & (gaps > np.maximum(readings / 4, 1))
    )


def longest_bridge(is_read: NDArray[np.bool_]) -> float:
    """For one column. It grows with the usual gap of a sensor that reports seldom."""
    if not is_sparse(is_read):
        return LONGEST_BRIDGE
    return float((LONGEST_BRIDGE + 1) * np.quantile(np.diff(np.flatnonzero(is_read)), 0.9))


def bridge(column: Array, is_read: NDArray[np.bool_]) -> NDArray[np.intp]:
    """Fills the other rows from their neighbours, and returns those in gaps too long to keep."""
    rows, good = np.flatnonzero(~is_read), np.flatnonzero(is_read)
    if len(good):
        column[rows] = np.interp(rows, good, column[good])
    _, gap, lengths = np.unique(
        rows - np.arange(len(rows)), return_inverse=True, return_counts=True
    )
    too_long: NDArray[np.intp] = rows[lengths[gap] > longest_bridge(is_read)]
    return too_long
