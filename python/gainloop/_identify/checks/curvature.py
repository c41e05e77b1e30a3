"""Whether the gain depends on the level."""

from __future__ import annotations

from collections.abc import Iterator

from gainloop._data.experiment import Experiment
from gainloop._identify.checks.registry import check
from gainloop._identify.findings import Finding, finding
from gainloop._identify.model import NoisyModel
from gainloop._native import core


@check
def curved(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    for curve in core.find_curvature(data.recording, data.survey, model.noisy):
        one, other = (f"{gain:.2g} at {level:.3g}" for level, gain in curve.extremes)
        yield finding(
            "curved",
            "The gain from {inputs} to {outputs} depends on the level: it is about {one} and "
            "{other}. The fit has one gain for all levels. Record over a narrower range around "
            "where the plant will run, or control it with learn=True.",
            inputs=[data.inputs[curve.input]],
            outputs=[data.outputs[curve.output]],
            one=one,
            other=other,
        )
