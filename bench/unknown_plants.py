"""Simulated equipment whose size, sign and pace `autotune` is not told. Each is its own clock."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import signal

from trial_plants import zero_order_hold

LIMITS = {"u_min": -2, "u_max": 2, "y_min": -1, "y_max": 1}
KINDS = (
    *("lags", "inverse response", "resonance", "integrator", "wandering load", "coarse sensor"),
    *("not at rest", "rate limit", "heater", "curved", "2x2", "3x3"),
)
Transfer = tuple[Sequence[float], Sequence[float], float]  # numerator, denominator, dead time


class _Path:
    """One transfer function, sampled exactly once a second."""

    def __init__(self, numerator: Sequence[float], denominator: Sequence[float], delay: float):
        A, B, C, _ = signal.tf2ss([1], denominator)
        n, whole = len(A), int(delay)
        self.C = np.pad(numerator, (n - len(numerator), 0)) * C[0, -1]
        self.A, self.B = zero_order_hold(A, B, delay - whole)
        self.x = np.zeros(n)
        self.inputs = deque([0.0] * (whole + 2), whole + 2)

    def step(self, u: float) -> float:
        self.inputs.append(u)
        self.x = self.A @ self.x + self.B @ (self.inputs[0], self.inputs[1])
        return float(self.C @ self.x)


class Process:
    """Transfer functions, by output and then input. `highest` is the largest true |output|."""

    def __init__(
        self,
        transfers: Sequence[Sequence[Transfer]],
        noise: float = 0.008,
        offset: float = 0,
        load: float = 0,
        seed: int = 0,
    ) -> None:
        self._paths = [[_Path(*each) for each in row] for row in transfers]
        self._random, self._ticks = np.random.default_rng(seed), 0
        self.noise, self.offset, self.load = noise, offset, load
        self.u, self.y = np.zeros(len(transfers[0])), np.full(len(transfers), float(offset))
        self.writes: list[np.ndarray] = []
        self.now = self.highest = 0.0
        self.pace, self.resolution, self.wander, self.curvature = 40.0, 0.0, 0.0, 0.0
        self._wandered = 0 * self.y

    def read(self) -> np.ndarray:
        y = self.y + self.noise * self._random.normal(size=len(self.y))
        return np.round(y / self.resolution) * self.resolution if self.resolution else y

    def write(self, u: Sequence[float]) -> None:
        self.u = np.array(u, float)
        self.writes.append(self.u)

    def monotonic(self) -> float:
        return self.now

    def sleep(self, seconds: float) -> None:
        self.now += seconds
        while self._ticks + 0.999 <= self.now:
            self._ticks += 1
            u = self.u + self.curvature * self.u * np.abs(self.u) + self.load
            if self.wander:
                kicks = self.wander * self._random.normal(size=len(self.y))
                self._wandered += (
                    (kicks * np.sqrt(20 * self.pace) - self._wandered) / 10 / self.pace
                )
            own = [sum(map(_Path.step, row, u)) for row in self._paths]
            self.y = self.offset + self._wandered + own
            self.highest = max(self.highest, np.abs(self.y).max())

    def rest(self, u: float, seconds: float) -> Process:
        """Leaves that input on, and starts the clock's record afresh."""
        self.u = np.full_like(self.u, u)
        self.sleep(seconds)
        self.now = self.highest = self._ticks = 0
        return self


def random_process(kind: str, seed: int) -> tuple[Process, dict[str, Any]]:
    """With gains of 0.3 to 6 of either sign, response times of 8 to 150 s, and noise of 0.001 to
    0.02. Also gives the further arguments that `autotune` needs."""
    random = np.random.default_rng([KINDS.index(kind), seed])
    pace, gain, noise = np.exp(random.uniform(np.log([8, 0.3, 0.001]), np.log([150, 6, 0.02])))
    size = {"2x2": 2, "3x3": 3}.get(kind, 1)

    def transfer(is_own: bool) -> Transfer:
        time = pace * np.exp(random.uniform(-0.5, 0.5))
        lag, second, delay = random.dirichlet([1.5, 0.7, 0.7]) * time + [0.1, 0.1, 0]
        own = gain * random.choice([-1, 1]) * (1 if is_own else random.uniform(0, 0.6) / (size - 1))
        if kind == "integrator":
            return [own / 4 / time], [second, 1, 0], delay
        if kind == "resonance":
            return [own], [time**2 / 16, random.uniform(0.03, 0.4) * time / 2, 1], delay / 3
        zero = [-own * random.uniform(0, time)] * (kind == "inverse response")
        return [*zero, own], np.polymul([lag, 1], [second, 1]), delay

    transfers = [[transfer(i == j) for j in range(size)] for i in range(size)]
    rig = Process(transfers, noise, seed=seed)
    rig.pace = pace
    if kind == "coarse sensor":
        rig.resolution, rig.noise = 4 * noise, 0.3 * noise
    if kind == "not at rest":
        rig.rest(random.uniform(-0.6, 0.6) / gain, 5 * pace)
    rig.wander, rig.curvature = 0.04 * (kind == "wandering load"), 0.5 * (kind == "curved")
    options = {"rate limit": {"du_max": 0.5 / gain / pace}, "heater": {"u_min": 0}}
    return rig, options.get(kind, {})


class SimulatedLab:
    """Both heaters of a `tclab.TCLabModel` that is not synced to the real clock."""

    def __init__(self, lab: Any) -> None:
        self._lab, self._start, self.now = lab, lab.tlast, 0.0

    def read(self) -> list[float]:
        return [self._lab.T1, self._lab.T2]

    def write(self, u: Sequence[float]) -> None:
        self._lab.Q1(u[0])
        self._lab.Q2(u[1])

    def monotonic(self) -> float:
        return self.now

    def sleep(self, seconds: float) -> None:
        self.now += seconds
        self._lab.update(self._start + self.now)

    def score(self, controller: Any) -> float:
        """Degree-seconds of error over three targets of 20 minutes each, at a period of 2 s."""
        error = 0.0
        for target in np.repeat([[45.0, 35], [55, 40], [40, 40]], 600, axis=0):
            controller.set_target(target)
            y = self.read()
            error += 2 * np.abs(y - target).sum()
            self.write(controller.step(y))
            self.sleep(2)
        return error
