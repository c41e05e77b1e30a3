"""The plants of the closed-loop trials, as matrices of transfer functions with dead time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg, signal

Model = tuple[np.ndarray, np.ndarray, np.ndarray]  # A, B and C


def zero_order_hold(A: np.ndarray, B: np.ndarray, delay: float) -> tuple[np.ndarray, np.ndarray]:
    """One sample of x' = A x + B u, where u comes late by `delay`, from 0 to 1 sample.

    The sampled B has two columns: for the input before, and for the present one.
    """
    n = len(A)
    rates = np.block([[A, B], [np.zeros((1, n + 1))]])
    early, late = (linalg.expm(rates * time) for time in (delay, 1 - delay))
    return (late @ early)[:n, :n], np.column_stack([late[:n, :n] @ early[:n, n], late[:n, n]])


@dataclass(frozen=True)
class Path:
    """From one input to one output. A resonance has its time constant and its damping."""

    gain: float
    lags: Sequence[float] = ()
    lead: float = 0
    delay: float = 0
    resonance: tuple[float, float] | None = None
    ramp_time: float | None = None  # an integrator moves by `gain` in this time

    def sampled(self, dt: float, extra_delay: float = 0) -> Model:
        """Exact for any dead time. `extra_delay` is in samples."""
        denominator = np.array([self.ramp_time, 0] if self.ramp_time else [1.0])
        for lag in filter(None, self.lags):
            denominator = np.polymul(denominator, [lag, 1])
        if self.resonance:
            time, damping = self.resonance
            denominator = np.polymul(denominator, [time**2, 2 * damping * time, 1])
        numerator = self.gain * np.array([self.lead, 1] if self.lead else [1])
        A, B, C, _ = signal.tf2ss(numerator, denominator)
        whole, fraction = divmod(round(self.delay / dt + extra_delay, 9), 1)
        A, B = zero_order_hold(A * dt, B * dt, fraction)

        # The columns are u[k], the `line` inputs before it, and the states of A.
        line = int(whole) + (fraction > 0)
        update = linalg.block_diag(np.eye(line, line + 1), A)
        update[line:, int(whole)] = B[:, 1]
        update[line:, line] += B[:, 0]
        return update[:, 1:], update[:, :1], np.hstack([np.zeros((1, line)), C])


@dataclass(frozen=True)
class TrialPlant:
    name: str
    paths: Sequence[Sequence[Path]]  # outputs by inputs
    dt: float
    hold: int  # samples for each level of the experiment
    phase: int  # samples between the events of a trial

    def model(self, gain: ArrayLike = 1, stretch: float = 1, extra_delay: float = 0) -> Model:
        """With each input `gain` times as strong, and all times `stretch` times as long."""
        size = len(self.paths)
        parts = [path.sampled(self.dt / stretch, extra_delay) for row in self.paths for path in row]
        A, B, C = (linalg.block_diag(*matrices) for matrices in zip(*parts, strict=True))
        fan_out, add_up = np.tile(np.eye(size), (size, 1)), np.repeat(np.eye(size), size, axis=1)
        return A, B @ fan_out * gain, add_up @ C

    @property
    def gain(self) -> np.ndarray:
        return np.array([[path.gain for path in row] for row in self.paths])

    @property
    def integrates(self) -> bool:
        return self.paths[0][0].ramp_time is not None

    def excitation(self, levels: int, random: np.random.Generator) -> np.ndarray:
        """Random levels from -1 to 1. Those of an integrator turn back before it gets far."""
        u = random.uniform(-1, 1, (levels, len(self.paths)))
        if self.integrates:
            for k in range(levels):
                if abs(so_far := u[:k].sum()) > 0.5:
                    u[k] = np.copysign(u[k], -so_far)
        return u.repeat(self.hold, axis=0)


_COUPLED = (400 / 3, 80, 20)

PLANTS = [
    TrialPlant(
        "two heaters",
        [
            [Path(0.64, _COUPLED, lead=100), Path(0.1067, _COUPLED)],
            [Path(0.16, _COUPLED), Path(0.4267, _COUPLED, lead=100)],
        ],
        dt=2,
        hold=50,
        phase=300,
    ),
    TrialPlant(  # Johansson, IEEE Transactions on Control Systems Technology 8(3), 2000
        "quadruple tank",
        [
            [Path(2.61, [62.7]), Path(1.5, [62.7, 23.9])],
            [Path(1.41, [90.3, 30]), Path(2.84, [90.3])],
        ],
        dt=5,
        hold=20,
        phase=120,
    ),
    TrialPlant(  # Wood and Berry, Chemical Engineering Science 28(9), 1973
        "Wood-Berry column",
        [
            [Path(12.8, [16.7], delay=1), Path(-18.9, [21], delay=3)],
            [Path(6.6, [10.9], delay=7), Path(-19.4, [14.4], delay=3)],
        ],
        dt=1,
        hold=20,
        phase=150,
    ),
    TrialPlant("oven", [[Path(3, [120], delay=6)]], dt=2, hold=50, phase=300),
    TrialPlant("conveyor", [[Path(1.5, [8], delay=25)]], dt=1, hold=30, phase=300),
    TrialPlant("spring", [[Path(1, resonance=(1, 0.1))]], dt=0.25, hold=30, phase=300),
    TrialPlant("inverse response", [[Path(2, [20, 8], lead=-15)]], dt=1, hold=35, phase=300),
    TrialPlant("long pipe", [[Path(1, [20], delay=100)]], dt=1, hold=90, phase=1000),
    TrialPlant("stiff", [[Path(1, [1000, 1], lead=400)]], dt=1, hold=500, phase=3000),
    TrialPlant("late spring", [[Path(1, delay=6, resonance=(4, 0.2))]], dt=1, hold=30, phase=300),
]
