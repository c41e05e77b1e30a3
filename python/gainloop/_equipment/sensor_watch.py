"""Warn of lost readings while the loop runs."""

from __future__ import annotations

import math

from gainloop._checks import Array
from gainloop._errors import warn

_QUIET_STEPS = 100  # after a warning, so that a flickering sensor does not flood the console


class SensorWatch:
    def __init__(self, outputs: list[str]) -> None:
        self._outputs = outputs
        self._reported = [False] * len(outputs)  # of the present outage
        self._quiet_until = [0] * len(outputs)

    def update(self, step: int, y: Array, consequence: str) -> None:
        lost = []
        for i, value in enumerate(y.tolist()):
            if math.isfinite(value * value):
                self._reported[i] = False
            elif not self._reported[i] and step >= self._quiet_until[i]:
                self._reported[i], self._quiet_until[i] = True, step + _QUIET_STEPS
                lost.append(f"'{self._outputs[i]}'")
        if lost:
            warn(
                f"No good reading of {', '.join(lost)} at step {step}. "
                f"{consequence} Check the sensor."
            )
