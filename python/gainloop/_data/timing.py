"""How well a paced loop kept time."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Timing:
    """How well a loop kept its period. Times are in seconds, by the loop's clock.

    Attributes
    ----------
    steps : int
        Steps that were made.
    overruns : int
        Steps that had not finished when the next was due.
    skipped : int
        Periods without a step, because of an overrun or because the loop woke late.
    mean_lateness, max_lateness : float
        How long after its scheduled time a step began.
    max_work : float
        The longest that one step took, from before ``read`` until after ``write``.
    """

    steps: int
    overruns: int
    skipped: int
    mean_lateness: float
    max_lateness: float
    max_work: float
