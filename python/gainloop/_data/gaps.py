"""Bad readings in an evenly sampled signal: short gaps are bridged, and long ones split the run."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array

LONGEST_BRIDGE = 5  # samples


def bridge(column: Array, rows: NDArray[np.intp]) -> NDArray[np.intp]:
    """Fills the sorted `rows` from their neighbours, and returns those in gaps too long to keep."""
    good = np.setdiff1d(np.clip(np.concatenate([rows - 1, rows + 1]), 0, len(column) - 1), rows)
    if len(good):
        column[rows] = np.interp(rows, good, column[good])
    _, gap, lengths = np.unique(
        rows - np.arange(len(rows)), return_inverse=True, return_counts=True
    )
    too_long: NDArray[np.intp] = rows[lengths[gap] > LONGEST_BRIDGE]
    return too_long
