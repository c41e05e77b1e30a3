"""Closed loops under the predictive law, with drifting loads and noisy sensors."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import signal

import gainloop as gl
from trial_plants import PLANTS

Array = np.ndarray
NOISE = 0.01  # of each output's spread


@dataclass(frozen=True)
class Rig:
    """The inputs range from -1 to 1."""

    plant: gl.Plant
    fit: gl.GainEstimate
    spread: Array

    @classmethod
    def of(cls, plant: gl.Plant, hold: int, samples: int = 2000) -> Rig:
        random = np.random.default_rng(0)
        u = random.uniform(-1, 1, (samples // hold, plant.B.shape[1])).repeat(hold, axis=0)
        y = plant.respond(u)[:samples]
        spread = y.std(axis=0)
        return cls(
            plant, gl.estimate_gain(u, y + random.normal(0, NOISE * spread, y.shape)), spread
        )

    def readings(self, step: Callable[[Array], Array], steps: int) -> Array:
        """Closes the loop from rest, and returns what `step` was given."""
        random, plant = np.random.default_rng(1), self.plant
        loads = signal.lfilter(
            [0.005], [1, -0.995], random.normal(size=(steps, plant.B.shape[1])), 0
        )
        readings = random.normal(0, NOISE * self.spread, (steps, len(self.spread)))
        x = np.zeros(len(plant.A))
        for y, load in zip(readings, loads, strict=True):
            y += plant.C @ x
            x = plant.A @ x + plant.B @ (step(y.copy()) + load)
        return readings

    def controller(self, *costs: gl.Cost | None, **limits: Array) -> gl.Controller:
        return gl.Controller(self.fit, *costs, law="predictive", u_min=-1, u_max=1, u0=0, **limits)

    def tracking(self) -> gl.Controller:
        """Holds the outputs at zero, where no limit is active."""
        return self.controller(None, gl.Quadratic(self.spread**-2))

    def riding(self, wish: Array) -> gl.Controller:
        """Wants the inputs at `wish`, and is held back by a ceiling on every output."""
        return self.controller(gl.Quadratic(1, wish), y_max=self.spread)


def wood_berry() -> Rig:
    column = next(plant for plant in PLANTS if plant.name == "Wood-Berry column")
    return Rig.of(gl.Plant(*column.model()), column.hold)


def lags(m: int, p: int, settling: int = 100) -> gl.Plant:
    """As many lags as outputs, mixed into every entry."""
    random = np.random.default_rng(0)
    poles = np.exp(-4 / np.geomspace(settling / 10, settling, p))
    B = (1 - poles)[:, None] * random.normal(size=(p, m))
    return gl.Plant(np.diag(poles), B, random.normal(size=(p, p)))


def on_limits(m: int, p: int) -> tuple[Rig, gl.Controller]:
    """Some inputs and some outputs stay at their limits."""
    if (m, p) == (2, 2):
        rig, wish = wood_berry(), np.array([3, 0])
    else:
        rig, wish = Rig.of(lags(m, p), hold=20, samples=4000), np.resize([1.5, -1.5, 0.5], m)
    return rig, rig.riding(wish)
