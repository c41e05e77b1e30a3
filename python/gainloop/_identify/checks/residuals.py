"""What the model leaves unexplained."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._data.time_units import duration
from gainloop._identify.checks.registry import check
from gainloop._identify.findings import Finding, finding
from gainloop._identify.model import NoisyModel
from gainloop._native import core


@check
def stops_responding(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    """Catches a dead sensor that is still noisy, which the search for flat stretches misses."""
    if dead := core.find_unresponsive(data.recording, model.noisy):
        yield finding(
            "stops_responding",
            "For part of the log the inputs have no effect on {outputs}: a sensor may be stuck or "
            "an actuator dead, and the gain is biased. Look at `fit.plot()`, and cut it out.",
            outputs=[data.outputs[i] for i in dead],
        )


@check
def late_response(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    """Whether the residual correlates with an input from before the fit looks back."""
    if not data.excitation.is_rich:
        return
    for late in core.find_late_responses(data.recording, model.noisy):
        error = np.zeros_like(model.gain)
        error[late.output, late.input] = late.gain
        yield finding(
            "late_response",
            "Output {outputs} seems to answer {inputs} about {delay} later, which the gain "
            "leaves out. Record for ten times as long as that delay.",
            error,
            outputs=[data.outputs[late.output]],
            inputs=[data.inputs[late.input]],
            delay=duration(late.delay * (data.dt or 1), data.dt, data.time_unit),
        )
