"""Whether the log shows the plant come to rest."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._data.time_units import duration
from gainloop._identify.checks.registry import check, exact_check
from gainloop._identify.findings import Finding, chosen, finding
from gainloop._identify.model import Model, NoisyModel
from gainloop._native import core

_LIKELY_CREEP = 0.1  # a chance, which clean logs hardly ever reach


@exact_check
def never_settles(data: Experiment, model: Model) -> Iterator[Finding]:
    if model.is_proven_stable or (dynamics := model.dynamics).settles:
        return
    # Name the outputs that are still moving in the second half of the step response.
    halfway = dynamics.at(dynamics.times[-1:] / 2)[0]
    moved = np.abs((dynamics.values[-1] - halfway) * data.spans).max(axis=1)
    share = moved / (np.abs(dynamics.values * data.spans).max(axis=(0, 2)) + 1e-300)
    yield finding(
        "never_settles",
        "The response of {outputs} never settles: the plant looks integrating or unstable, and "
        "then has no steady-state gain. Stabilise it with an inner loop and use that loop's set "
        "point as the input, or record for much longer if it is only slow.",
        outputs=chosen(data.outputs, share >= 0.1 * share.max()),
    )


@check
def too_short(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    longest, samples = data.recording.longest_run(), model.dynamics.settling_samples(data.spans)
    if not longest < samples.max() < np.inf:
        return
    needs, lasts = (
        duration(count * (data.dt or 1), data.dt, data.time_unit)
        for count in (samples.max(), longest)
    )
    yield finding(
        "too_short",
        "The log is too short for {outputs} to settle: that takes about {needs}, and its longest "
        "run lasts {lasts}. The gain is extrapolated, and if the plant is integrating there is "
        "none. Record for several settling times, with longer holds.",
        outputs=chosen(data.outputs, samples > longest),
        needs=needs,
        lasts=lasts,
    )


@exact_check
def late_move(data: Experiment, model: Model) -> Iterator[Finding]:
    """The few rows that follow fit any response, even without noise."""
    seen = core.samples_since_first_move(data.recording)
    longest = data.recording.longest_run()
    if 4 * min(seen.tolist()) >= longest or not model.dynamics.settles:
        return
    is_late = (4 * seen < longest) & (2 * seen < model.dynamics.settling_samples(data.spans).max())
    if is_late.any():
        largest = np.abs(model.gain * data.spans).max(axis=1)
        yield finding(
            "late_move",
            "The log ends soon after the first move of {inputs}, long before the plant has "
            "settled, so that gain is extrapolated. Record for longer after the move.",
            np.outer(largest, is_late / data.spans),
            inputs=chosen(data.inputs, is_late),
        )


@check
def drift(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    if model.noisy.drifting:
        yield finding(
            "drift",
            "A steady drift in {outputs} was removed before the fit. If the inputs cause it, the "
            "plant is integrating or the log too short, and the gain is wrong. Let the plant warm "
            "up first, or record for longer.",
            outputs=chosen(data.outputs, model.noisy.drifting),
        )


@check
def creeps(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    if (matters := model.noisy.creep_chance > _LIKELY_CREEP).any():
        yield finding(
            "creeps",
            "After its fitted response, {outputs} seems to go on creeping with {inputs}: the "
            "plant is weakly integrating, or has a mode about as slow as the log is long. The "
            "gain leaves that out. Record for much longer, with longer holds.",
            outputs=chosen(data.outputs, matters.any(axis=1)),
            inputs=chosen(data.inputs, matters.any(axis=0)),
        )
