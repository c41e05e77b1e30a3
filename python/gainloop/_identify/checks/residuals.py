"""What the model leaves unexplained."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._data.time_units import duration
from gainloop._identify.checks.registry import check
from gainloop._identify.findings import Finding, finding
from gainloop._identify.model import Model
from gainloop._identify.survey import Survey
from gainloop._native import core


@check
def stops_responding(survey: Survey, model: Model) -> Iterator[Finding]:
    """Catches a dead sensor that is still noisy, which the search for flat stretches misses."""
    trace = model.trace
    if not trace.run.any() and (dead := core.find_unresponsive(trace.y, trace.predicted)):
        yield finding(
            "stops_responding",
            "For part of the log the inputs have no effect on {outputs}: a sensor may be stuck or "
            "an actuator dead, and the gain is biased. Look at `fit.plot()`, and cut it out.",
            outputs=[survey.data.outputs[i] for i in dead],
        )


@check
def late_response(survey: Survey, model: Model) -> Iterator[Finding]:
    """Whether the residual correlates with an input from before the fit looks back."""
    if not survey.is_rich:
        return
    data, trace, rows = survey.data, model.trace, model.longest_run_rows
    u, residuals = trace.u[rows], (trace.y - trace.predicted)[rows]
    spacing = float(trace.time[1])
    first_delay = int(model.lag * (data.dt or 1) / spacing / 2) + 1
    for late in core.find_late_responses(u, residuals, first_delay, model.gain, model.stderr):
        error = np.zeros_like(model.gain)
        error[late.output, late.input] = late.gain
        yield finding(
            "late_response",
            "Output {outputs} seems to answer {inputs} about {delay} later, which the gain "
            "leaves out. Record for ten times as long as that delay.",
            error,
            outputs=[data.outputs[late.output]],
            inputs=[data.inputs[late.input]],
            delay=duration(late.delay * spacing, data.dt, data.time_unit),
        )
