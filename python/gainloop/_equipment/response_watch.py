"""Notice readings that look good, but do not answer the inputs."""

from __future__ import annotations

from collections import deque

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.limits import Limits
from gainloop._equipment.sensors import Sample, is_good

_SHORTEST_SETTLING = 10  # steps
_BLOCKS = 10  # to a settling time; the checks see each block's mean
_PATIENCE, _MEMORY = 2 * _BLOCKS, 40 * _BLOCKS
_LEAST_MOVE = 0.02  # of an input's range
_LEAST_ANSWER = 0.25  # of what the gain predicts for the move to the limit
_LEAST_SHORTFALL = 0.5  # of the effect of the input's whole range; a load is seldom that large
_VISIBLE = 0.1, 0.5  # of an output's size: what any sensor shows, and what even a coarse one does


class ResponseWatch:
    """Finds a probe that has fallen off, and a reading that is frozen. Each is reported once."""

    @classmethod
    def for_design(cls, design: Design, u: Array) -> ResponseWatch | None:
        """None without the dynamics, which say how long to wait."""
        settling = design.settling_steps()
        lag = (
            design.reading_times.in_steps(design.period).sum(axis=0).max()
            if design.reading_times
            else 0
        )
        return None if settling is None else cls(design, settling + lag, u)

    def __init__(self, design: Design, settling: float, u: Array) -> None:
        plant, p = design.plant, len(design.outputs)
        self._design, self._gain, errors = design, plant.gain, plant.stderr
        self._disturbance_gain = plant.disturbance.gain if plant.disturbance else np.empty((p, 0))
        assert plant.dynamics is not None
        self._integrates = plant.dynamics.integrating
        if plant.integrates:  # the rise in one settling time stands in for the gain
            rows, (slope, slope_errors) = self._integrates[:, None], plant.dynamics.slopes()
            self._gain = np.where(rows, settling * slope, plant.gain)
            errors = np.where(rows, settling * slope_errors, errors)
            if other := plant.disturbance:
                slope = other.dynamics.slopes()[0]
                self._disturbance_gain = np.where(rows, settling * slope, other.gain)
        self._block = int(np.ceil(max(settling, _SHORTEST_SETTLING) / _BLOCKS))
        self._ranges = design.limits.ranges(plant.input_spans)
        effects = np.abs(self._gain) * self._ranges
        self._is_driven = (effects >= effects.max(axis=1, keepdims=True) / 2) & (
            np.abs(self._gain) > 3 * errors
        )
        self._sizes = np.abs(self._gain) @ plant.input_spans
        self._d = plant.disturbance.last if plant.disturbance else np.empty(0)
        self._readings: list[Array] = []  # of the block under way
        self._u: deque[Array] = deque([u], _MEMORY)
        self._y: deque[Array] = deque(maxlen=_MEMORY)
        self._expected: deque[Array] = deque(maxlen=_MEMORY)
        self._at_limit = np.zeros(len(u), int)  # blocks; negative at the lower one
        self._unchanged, self._resolution = np.zeros(p, int), np.full(p, np.inf)
        self._is_reported = np.zeros(p, bool)

    def update(self, step: int, sample: Sample, command: Array, limits: Limits) -> list[str]:
        """Call it at every step. Returns what to warn of."""
        self._readings.append(sample.y)
        if len(self._readings) <= self._block:
            return []
        # The last reading also begins the next block, so that no change goes unseen.
        y, self._readings = np.array(self._readings), [sample.y]
        y[~is_good(y)] = np.nan
        applied, u = sample.applied, command
        if applied is not None:
            u = np.where(is_good(applied), applied, command)
        if sample.d is not None:
            self._d = np.where(is_good(sample.d), sample.d, self._d)
        with np.errstate(all="ignore"):
            self._expected.append(self._gain @ u + self._disturbance_gain @ self._d)
            self._y.extend([y.mean(axis=0)] if self._y else [y[0], y.mean(axis=0)])
            self._u.append(u)
            faults = self._frozen(np.abs(np.diff(y, axis=0))) | self._unanswered(u, limits)
        new = [i for i in faults if not self._is_reported[i]]
        self._is_reported[new] = True
        return [f"At step {step}, output '{self._design.outputs[i]}' {faults[i]}" for i in new]

    def _frozen(self, changes: Array) -> dict[int, str]:
        smallest = np.where(changes > 0, changes, np.inf).min(axis=0)
        self._resolution = np.minimum(self._resolution, smallest)
        self._unchanged = (self._unchanged + 1) * (changes == 0).all(axis=0)
        faults = {}
        for i in np.flatnonzero((self._unchanged >= _PATIENCE) & (self._unchanged % _BLOCKS == 0)):
            expected = np.array(self._expected)[-self._unchanged[i] :, i]
            # The last settling time must lie wholly to one side of where the reading froze.
            moved = expected[-_BLOCKS:] - expected[0]
            step = self._resolution[i] if self._resolution[i] < np.inf else 0
            visible = np.clip(2 * step, *np.multiply(_VISIBLE, self._sizes[i]))
            if self._is_driven[i].any() and max(moved.min(), -moved.max()) > visible:
                faults[int(i)] = (
                    f"has read exactly the same for {self._unchanged[i] * self._block} steps, "
                    "although its inputs have moved. Check whether the sensor is frozen."
                )
        return faults

    def _unanswered(self, u: Array, limits: Limits) -> dict[int, str]:
        margin = _LEAST_MOVE * self._ranges
        side = 1 * (u >= limits.u_max - margin) - (u <= limits.u_min + margin)
        self._at_limit = np.where(side * self._at_limit > 0, self._at_limit, 0) + side
        waited, faults = np.abs(self._at_limit), {}
        for j in np.flatnonzero((waited >= _PATIENCE) & (waited % _BLOCKS == 0)):
            for i in np.flatnonzero(
                self._is_driven[:, j] & self._has_not_answered(int(j), side[j])
            ):
                faults[int(i)] = (
                    f"has not answered, although input '{self._design.inputs[j]}' has been at its "
                    f"limit for {waited[j] * self._block} steps. Check whether the sensor has come "
                    "off, and that the actuator works."
                )
        return faults

    def _has_not_answered(self, j: int, side: int) -> Array:
        """By output: it did not turn the way that input j pushes it, and is far from the fit's."""
        u, y, offset = np.array(self._u), np.array(self._y), self._design.plant.offset
        distance = side * (u[-1, j] - u[:, j])
        if distance.max() < 2 * _LEAST_MOVE * self._ranges[j] or offset is None:
            return np.zeros(y.shape[1], bool)
        start = np.flatnonzero(distance >= distance.max() / 2)[-1]
        ways = side * np.sign(self._gain[:, j])
        predicted = ways * (self._gain @ (u[-1] - u[start]))
        answer = ways * y[-1] - np.fmin.reduce(ways * y[max(start - _BLOCKS // 2, 0) :])
        shortfall = ways * (offset + self._expected[-1] - y[-1])
        whole = np.abs(self._gain[:, j]) * self._ranges[j]
        # An integrator that is overloaded goes on moving. One without its sensor stands still.
        is_still = np.ptp(y[-_PATIENCE:], axis=0) < _LEAST_MOVE * whole
        is_wrong = np.where(self._integrates, is_still, shortfall > _LEAST_SHORTFALL * whole)
        return np.asarray((answer < _LEAST_ANSWER * predicted) & is_wrong)
