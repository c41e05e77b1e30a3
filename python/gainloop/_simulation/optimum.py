"""The input that a perfect model would choose."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.plant_model import PlantModel
from gainloop._control.tuning.gradient import GradientTuning
from gainloop._control.tuning.preconditioner import cost_hessian, curvature_floor
from gainloop._models.plant import Plant
from gainloop._native import core


def nearest_optimum(plant: Plant, design: Design, x: Array, u: Array, w: Array) -> Array:
    """For each row, the optimal input whose steady state lies nearest to (x, u).

    The controller's own law finds it, on the true gain and with no dynamics to wait for. Its steps
    are proximal ones with a tiny weight on the distance, so among many optima it stops at the
    nearest.
    """
    gain, rest = plant.gain, plant._at_rest(plant.B)
    p, m = gain.shape
    distance = rest.T @ rest + np.eye(m)
    pulls = (x - w @ plant._at_rest(plant.E).T) @ rest + u
    nearest = np.array(np.linalg.solve(distance, pulls.T).T, dtype=float, order="C")

    truth = PlantModel(gain, np.zeros((p, m)), design.plant.input_spans)
    inputs, outputs = design.input_cost._curvature(m), design.output_cost._curvature(p)
    hessian = cost_hessian(gain, inputs.smooth, outputs.smooth)
    sizes = np.diag(hessian) + curvature_floor(truth, inputs, outputs, design.limits)
    scaled = hessian / np.sqrt(np.outer(sizes, sizes))
    if np.linalg.eigvalsh(scaled)[0] < 1e-9:
        share = 1e-7 if hessian.any() else 1e-2
        hessian = hessian + share * (sizes / np.diag(distance)).max() * distance

    metric = np.linalg.inv(hessian)
    tuning = GradientTuning.in_one_step((metric + metric.T) / 2, p)
    unhurried = replace(design.limits, du_max=np.full(m, np.inf))
    settings = tuning.settings(replace(design, plant=truth, limits=unhurried, law="gradient"))
    core.settle(settings, w @ plant.disturbance_gain.T + plant.offset, nearest)
    return nearest
