"""Models of noise-free data."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._identify.model import Model, ModelOf
from gainloop._identify.theorem import no_solution
from gainloop._models.dynamics import Dynamics
from gainloop._native import core


def exact_model(
    data: Experiment, lag: int | None, differenced: bool | None, feedthrough: bool | None
) -> tuple[Model | None, bool]:
    """The model if there is one, and whether the data fit several."""
    outcome, exact = core.find_exact_fit(data.recording, lag, differenced, feedthrough)
    if exact is None:
        return None, outcome == "not exciting"
    lag, is_differenced, has_feedthrough, is_proven_stable = exact.form()
    # A coarse sensor gives so few distinct readings of a step that a long lag can match them all.
    if lag > 1 and data.survey.resolution.any():
        return None, False
    gain, stderr, offset = exact.numbers()
    return ModelOf(
        gain,
        stderr,
        offset,
        "differenced" if is_differenced else "exact",
        lag,
        has_feedthrough,
        lambda: Dynamics.from_core(exact.response(), stderr, gain.shape),
        data.trace(),
        noisy=None,
        is_proven_stable=is_proven_stable,
        may_be_a_law=exact.may_be_a_law(data.recording),
        is_feedthrough_given=feedthrough is not None,
    ), False


def formula_model(data: Experiment, method: str, lag: int, feedthrough: bool) -> Model:
    """What the paper's formula gives, whether or not the data satisfy it."""
    m, p = len(data.inputs), len(data.outputs)
    theorem = core.Theorem(m, p, lag, method == "differenced", feedthrough)
    gain = core.least_norm_gain(data.recording, theorem)
    if gain is None:
        raise no_solution(data.samples, lag)
    u, y = data.runs[-1]
    offset, trace = y.mean(axis=0) - gain @ u.mean(axis=0), data.trace()
    trace = replace(trace, predicted=trace.u @ gain.T + offset)
    stderr, unknown = np.full((p, m), np.inf), Dynamics.unknown(gain)
    return ModelOf(gain, stderr, offset, method, lag, feedthrough, lambda: unknown, trace, None)
