"""Sets up the core's watch for readings that look good but do not answer, and words its faults."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._native import core


def response_watch(design: Design, u: Array) -> core.ResponseWatch | None:
    """None without the dynamics, which say how long to wait."""
    plant, times, p = design.plant, design.reading_times, len(design.outputs)
    if (steps := design.settling_steps()) is None or plant.dynamics is None:
        return None
    settling = steps + (times.in_steps(design.period).sum(axis=0).max() if times else 0)
    gain, errors, other = plant.gain, plant.stderr, plant.disturbance
    disturbance_gain = other.gain if other else np.empty((p, 0))
    if plant.integrates:
        rows, (slope, slope_errors) = plant.dynamics.integrating[:, None], plant.dynamics.slopes()
        gain = np.where(rows, settling * slope, gain)
        errors = np.where(rows, settling * slope_errors, errors)
        if other:
            disturbance_gain = np.where(rows, settling * other.dynamics.slopes()[0], other.gain)
    return core.ResponseWatch(
        gain,
        errors,
        disturbance_gain,
        np.empty(0) if plant.offset is None else plant.offset,
        plant.input_spans,
        design.limits.ranges(plant.input_spans),
        other.last if other else np.empty(0),
        plant.dynamics.integrating,
        times.are_seldom(design.period) if times else np.zeros(p, bool),
        settling,
        u,
    )


def described(design: Design, output: int, input: int, steps: float) -> str:
    """One of `Routine.take_faults`."""
    if input < 0:
        return (
            f"output '{design.outputs[output]}' has read exactly the same for {steps:.0f} steps, "
            "although its inputs have moved. Check whether the sensor is frozen."
        )
    return (
        f"output '{design.outputs[output]}' has not answered, although input "
        f"'{design.inputs[input]}' has been at its limit for {steps:.0f} steps. Check whether the "
        "sensor has come off, and that the actuator works."
    )
