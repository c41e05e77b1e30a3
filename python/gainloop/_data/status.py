"""What a step did."""

from __future__ import annotations

import enum


class Status(enum.Enum):
    """What the last step did."""

    OK = 0
    """It moved freely."""
    LIMITED = 1
    """A limit shaped the move."""
    INFEASIBLE = 2
    """The output limits could not be met, and the move violates them as little as it can."""
    BAD_MEASUREMENT = 3
    """The measurement was NaN, infinite or overflowing.

    The last input is held, except that the predictive law with ``missing="predict"`` goes on by its
    model once it has had a good reading.
    """
    BAD_COST = 4
    """The gradient of a `Custom` cost was not finite. The last input is held."""
    DEGRADED = 5
    """It moved, but without some reading, or around an actuator that does not follow."""


HELD = (Status.BAD_MEASUREMENT, Status.BAD_COST)
