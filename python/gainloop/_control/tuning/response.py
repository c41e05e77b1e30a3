"""The state-space model that a controller runs beside the plant."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.learning import Learning
from gainloop._control.tuning import robustness
from gainloop._control.tuning.design_checks import settled_dynamics
from gainloop._io import storage
from gainloop._native import core

_LEAST_NOISE = 5e-4  # of an output's size, since the sensor of a noise-free log may not stay so
_SHORTEST_TEST, _LATENESS = 6, 2  # steps


@dataclass(frozen=True, eq=False)
class ResponseModel:
    """The core's TransientModel, where `B` covers inputs and measured disturbances."""

    A: Array
    B: Array
    C: Array
    output_sizes: Array
    noise: Array

    @classmethod
    def of(cls, design: Design) -> tuple[ResponseModel, float]:
        """Also the blur that `realise` needed."""
        plant, spans = design.plant, design.plant.input_spans
        dynamics = settled_dynamics(design).with_gain(plant.gain, spans)
        sizes = dynamics.output_sizes(spans)
        noise = dynamics.resonance_bound.noise if dynamics.resonance_bound else np.zeros(len(sizes))
        # An output that hardly responds must not look important.
        sizes = np.hypot(sizes, 10 * noise)
        if plant.disturbance:
            dynamics = dynamics.beside(plant.disturbance.dynamics)
            spans = np.append(spans, plant.disturbance.spans)
        model, blur = robustness.control_model(dynamics, spans)
        noise = np.maximum(noise, _LEAST_NOISE * sizes)
        return cls(*robustness.in_changes(model), sizes, noise), blur

    def settings(self, design: Design) -> core.ResponseSettings:
        plant = design.plant
        gain = np.hstack([plant.gain, plant.disturbance.gain]) if plant.disturbance else plant.gain
        model = core.TransientModel(self.A, self.B, self.C, gain)
        return core.ResponseSettings(model, plant.input_spans, self.noise, lag_poles(design))

    def learning_settings(self, design: Design, learning: Learning) -> core.LearningSettings:
        scales = np.hypot(settled_dynamics(design).output_sizes(learning.ranges), 10 * self.noise)
        period = max(_SHORTEST_TEST, int(design.settling_steps() or 0) + _LATENESS)
        return core.LearningSettings(
            learning.ranges, learning.probe, scales, design.plant.stderr, period
        )

    @classmethod
    def from_document(cls, saved: storage.Document, p: int, m: int, r: int) -> ResponseModel:
        n = len(saved["A"])
        shapes = {"A": (n, n), "B": (n, m + r), "C": (p, n), "output_sizes": (p,), "noise": (p,)}
        model = cls(**{name: storage.array(saved[name], *shape) for name, shape in shapes.items()})
        if min(model.output_sizes.min(), model.noise.min()) <= 0:
            raise ValueError("the model's sizes are out of range")
        return model


def lag_poles(design: Design) -> Array:
    """By output, of one lag with the response's mean delay. Zero without dynamics."""
    dynamics = design.plant.dynamics
    if dynamics is None or not dynamics.settles:
        return np.zeros(len(design.outputs))
    lags = np.maximum(dynamics.mean_delays(design.plant.input_spans) - 1, 0)
    return np.asarray(lags / (1 + lags))
