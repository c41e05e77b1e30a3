"""The steady states of a plant, and the input that a perfect model would choose."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.plant_model import PlantModel
from gainloop._models.plant import Plant
from gainloop._models.state_space import solve
from gainloop._native import core

_LEAK = 1e-6  # of an integrator, in a sample


@dataclass(frozen=True, eq=False)
class SteadyStates:
    """At rest, ``x = from_u @ u + from_w @ w + constant``.

    A faint leak gives an integrator a steady state at each level, beside its balancing input.
    """

    plant: Plant
    from_u: Array
    from_w: Array
    constant: Array

    @classmethod
    def of(cls, plant: Plant) -> SteadyStates:
        n, part = len(plant.A), plant._integrating_part()
        if part is None:
            return cls(plant, plant._at_rest(plant.B), plant._at_rest(plant.E), np.zeros(n))
        leaky = np.eye(n) - plant.A + _LEAK * part
        drift = plant._drift if plant._drift.size else np.zeros(n)
        from_u, from_w, constant = (
            solve(leaky, drive).astype(float) for drive in (plant.B, plant.E, drift[:, None])
        )
        return cls(plant, from_u, from_w, constant[:, 0])

    def states(self, u: Array, w: Array) -> Array:
        return u @ self.from_u.T + w @ self.from_w.T + self.constant

    def gain(self) -> Array:
        return self.plant.C @ self.from_u + self.plant.D

    def offsets(self, w: Array) -> Array:
        """The outputs under no input."""
        plant = self.plant
        return w @ (plant.C @ self.from_w + plant._F).T + plant.C @ self.constant + plant.offset

    def outputs(self, u: Array, w: Array) -> Array:
        return u @ self.gain().T + self.offsets(w)


def nearest_optimum(
    rest: SteadyStates, design: Design, x: Array, u: Array, w: Array, targets: Array
) -> Array:
    """For each row, the optimal input whose steady state lies nearest to (x, u)."""
    gain = rest.gain()
    distance = rest.from_u.T @ rest.from_u + np.eye(gain.shape[1])
    pulls = (x - w @ rest.from_w.T - rest.constant) @ rest.from_u + u
    nearest = np.array(np.linalg.solve(distance, pulls.T).T, dtype=float, order="C")

    truth = PlantModel(gain, np.zeros_like(gain), design.plant.input_spans)
    core.find_optima(
        truth.compiled(), design.compiled_problem(), distance, rest.offsets(w), targets, nearest
    )
    return nearest
