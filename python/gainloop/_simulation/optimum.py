"""The input that a perfect model would choose."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.plant_model import PlantModel
from gainloop._models.plant import Plant
from gainloop._native import core


def nearest_optimum(plant: Plant, design: Design, x: Array, u: Array, w: Array) -> Array:
    """For each row, the optimal input whose steady state lies nearest to (x, u)."""
    gain, rest = plant.gain, plant._at_rest(plant.B)
    p, m = gain.shape
    distance = rest.T @ rest + np.eye(m)
    pulls = (x - w @ plant._at_rest(plant.E).T) @ rest + u
    nearest = np.array(np.linalg.solve(distance, pulls.T).T, dtype=float, order="C")

    truth = PlantModel(gain, np.zeros((p, m)), design.plant.input_spans)
    offsets = w @ plant.disturbance_gain.T + plant.offset
    core.find_optima(truth.compiled(), design.compiled_problem(), distance, offsets, nearest)
    return nearest
