"""Every step of a loop, as it happened."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array


@dataclass(frozen=True, eq=False, kw_only=True)
class History:
    """A row for each step that `run` or `record` made. Nothing is filled in or left out.

    Attributes
    ----------
    time : ndarray, shape (steps,)
        Seconds since the first step.
    u, y, d, applied : ndarray, shape (steps, channels)
        What was written and read, NaN included. `d` and `applied` have no columns if not read.
    target : ndarray, shape (steps, outputs)
        NaN where there was none.
    status : ndarray of Status, shape (steps,)
        The controller's status after each step.
    """

    time: Array
    u: Array
    y: Array
    d: Array
    applied: Array
    target: Array
    status: NDArray[np.object_]

    def __len__(self) -> int:
        return len(self.time)
