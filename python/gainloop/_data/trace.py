"""A thinned copy of a log, beside a fit's prediction of it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array


@dataclass(frozen=True, eq=False)
class Trace:
    """At most 1000 rows of a log, its runs laid end to end.

    Attributes
    ----------
    time : ndarray, shape (rows,)
        In the log's time unit, or in samples.
    run : ndarray, shape (rows,)
        The run that each row belongs to, from 0.
    u, y, predicted, d : ndarray, shape (rows, channels)
        ``predicted`` comes from `u` and `d` alone, given each run's level and starting point.
    """

    time: Array
    run: NDArray[np.int64]
    u: Array
    y: Array
    predicted: Array
    d: Array = field(default_factory=lambda: np.empty((0, 0)), kw_only=True)
