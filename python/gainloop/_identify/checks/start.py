"""Step tests whose gain hangs on their first few rows."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._identify.checks.registry import check
from gainloop._identify.findings import Finding, chosen, finding
from gainloop._identify.model import NoisyModel

_LIKELY = 25  # odds


@check
def first_reading(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    """At a step in the second row, feedthrough and a bad first reading look the same."""
    u, y = (signal[:200].astype(float) for signal in data.runs[0])
    step = np.abs(u[1] - u[0]) * (data.survey.changes < 3)
    if model.is_feedthrough_given or len(data.runs) > 1 or not step.any():
        return
    jump, noise = np.abs(y[1] - y[0]), np.median(np.abs(np.diff(y[1:], axis=0)), axis=0)
    jumps = (jump > 8 * noise) & (jump > 0.05 * np.abs(model.gain) @ step)
    if jumps.any():
        yield finding(
            "first_reading",
            "The first two readings of {outputs} differ by a jump that counts as gain. It may be "
            "feedthrough, or a bad first reading. Record some rest before the step, or set "
            "`feedthrough` to True.",
            np.outer(jump * jumps, np.divide(1, step, out=np.zeros_like(step), where=step > 0)),
            outputs=chosen(data.outputs, jumps),
        )


@check
def not_at_rest(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    if (is_moving := model.noisy.odds_of_moving > _LIKELY).any():
        yield finding(
            "not_at_rest",
            "Output {outputs} seems to be moving before the first step, and the rest of that move "
            "counts as gain. Let the plant settle, and record more rest before the step.",
            outputs=chosen(data.outputs, is_moving),
        )
