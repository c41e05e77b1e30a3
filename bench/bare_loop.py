"""The loop that a user would write in place of `run`, and equipment that costs next to nothing."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

import gainloop as gl

PERIOD = 1e-3


class Bench:
    """Two sensors, two actuators, and a clock that only moves when it is slept on."""

    def __init__(self) -> None:
        self.now, self.u = 0.0, np.zeros(2)

    def monotonic(self) -> float:
        return self.now

    def sleep(self, seconds: float) -> None:
        self.now += seconds

    def read(self) -> np.ndarray:
        return self.u

    def write(self, u: np.ndarray) -> None:
        self.u = u


def holding(law: str, channels: int = 2) -> gl.Controller:
    """For a plant whose outputs are its last inputs."""
    one = np.eye(channels)
    plant, cost = gl.Plant(0 * one, one, one, dt=PERIOD), gl.Quadratic(1, 0.5)
    return gl.Controller(plant, None, cost, law=law, u_min=-1, u_max=1, noise=0.01, u0=0)


def bare_loop(
    controller: gl.Controller,
    read: Callable[[], Any],
    write: Callable[[Any], object],
    clock: Any,
    steps: int,
) -> list[tuple[float, Any, Any]]:
    """It checks nothing. Like `run`, it skips a tick that is a whole period late."""
    monotonic, sleep, step, rows = clock.monotonic, clock.sleep, controller.step, []
    due = monotonic()
    for _ in range(steps):
        if (left := due - (now := monotonic())) > 0:
            sleep(left)
        elif left < -PERIOD:
            due += -left // PERIOD * PERIOD
        y = read()
        u = step(y)
        write(u)
        rows.append((now, y, u))
        due += PERIOD
    return rows
