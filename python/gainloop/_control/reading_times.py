"""Sensors that report seldom or late."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._native import core

_MOST_STEPS = 100_000


@dataclass(frozen=True, eq=False)
class ReadingTimes:
    """By output, in the unit of the controller's period. Zero stands for a prompt sensor."""

    period: Array
    delay: Array

    @classmethod
    def checked(cls, period: object, delay: object, outputs: list[str]) -> ReadingTimes | None:
        times = []
        for name, given in ("reading_period", period), ("reading_delay", delay):
            _checks.require_order(_checks.labels_of(given), outputs, name)
            times.append(_checks.vector(_checks.limit_values(given, name, 0), name, len(outputs)))
            if (times[-1] < 0).any():
                raise GainloopError(f"`{name}` is a time, so it cannot be negative.")
        return cls(*times) if np.any(times) else None

    def in_steps(self, period: float | None) -> Array:
        """Rows for the period and the delay."""
        steps: Array = np.round(np.array([self.period, self.delay], float) / (period or 1), 9)
        if steps.max() > _MOST_STEPS:
            raise GainloopError(
                f"`reading_period` or `reading_delay` is {steps.max():.3g} of the controller's "
                f"periods; the limit is {_MOST_STEPS:,}. Give them in the unit of `period`, or "
                "lengthen that."
            )
        return steps

    def are_seldom(self, period: float | None) -> NDArray[np.bool_]:
        return np.asarray(self.in_steps(period)[0] > 1)

    def compiled(self, period: float | None) -> core.ReadingTimes:
        return core.ReadingTimes(*self.in_steps(period))
