"""Whether the inputs moved enough, and in the right way."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._identify.checks.registry import check, exact_check
from gainloop._identify.findings import Finding, chosen, finding
from gainloop._identify.model import Model, NoisyModel
from gainloop._native import core

_WORTH_A_WARNING = 0.03  # of the output's largest response


@check
def collinear_inputs(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    if inputs := chosen(data.inputs, data.excitation.collinear):
        yield finding(
            "collinear_inputs",
            "Inputs {inputs} nearly always move together, so their effects are hard to tell apart. "
            "Move each on its own, as `design_excitation` does, or leave one out of `inputs`.",
            inputs=inputs,
        )


@exact_check
def lagged_inputs(data: Experiment, model: Model) -> Iterator[Finding]:
    """Ratio control, loops with one source of moves, and steps close together give such inputs."""
    if len(data.inputs) == 1:
        return
    # The delay of a controller's inverse says nothing of the plant's.
    may_be_inverse = model.feedthrough and data.survey.smooth.any()
    if model.noisy is None and not (may_be_inverse or _may_hide_dead_time(data, model)):
        return
    delay = np.inf if may_be_inverse else model.dynamics.mean_delays(data.spans).max()
    marks = core.find_lagged_inputs(data.recording, delay)
    if marks.any():
        effects = np.abs(model.gain) @ (data.spans * marks)
        yield finding(
            "lagged_inputs",
            "Inputs {inputs} only move together or one soon after the other, so the log shows "
            "their joint effect but not the part of each. Move each on its own, and let the plant "
            "settle in between.",
            np.outer(effects, marks / data.spans),
            inputs=chosen(data.inputs, marks),
        )


def _may_hide_dead_time(data: Experiment, exact: Model) -> bool:
    """An exact fit credits the late answer to one step to the next, and gives the first no gain."""
    if exact.lag == 1 or (np.abs(exact.gain) > 100 * exact.stderr).all():
        return False
    return data.survey.is_step_test


@check
def not_exciting(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    if inputs := chosen(data.inputs, data.excitation.tonal):
        yield finding(
            "not_exciting",
            ("Inputs {inputs} are" if len(inputs) > 1 else "Input {inputs} is")
            + " only a few sinusoids or a ramp, which is not persistently exciting: other plants "
            "with other gains fit as well. Use steps held at random levels, as `design_excitation` "
            "makes.",
            inputs=inputs,
        )
    elif model.is_ambiguous and data.excitation.is_rich and data.survey.smooth.any():
        yield finding(
            "not_exciting",
            "The data are noise-free, but the moves of {inputs} are not exciting enough to fix the "
            "gain: other plants fit as well. Use steps at random levels.",
            inputs=data.inputs,
        )


@check
def short_runs(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    if data.survey.has_many_short_runs:
        yield finding(
            "short_runs",
            f"The log is in {len(data.runs)} runs of at most {data.recording.longest_run()} "
            "samples. Each has its own offset, which hides slow dynamics, so the gain may be "
            "biased. Record longer unbroken runs.",
        )


@check
def fast_square_wave(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    """A periodic input excites nothing slower than its period, so the fitted response tends to
    settle just within one hold, even if the plant does not.
    """
    hold, settling = data.survey.square_hold, model.dynamics.settling_samples(data.spans).max()
    if inputs := chosen(data.inputs, (hold > 0) & (hold < 1.5 * settling)):
        yield finding(
            "fast_square_wave",
            "The square wave on {inputs} switches before the plant has rested, so slow dynamics go "
            "unseen and the gain may be biased. Hold levels for longer, or choose them at random.",
            inputs=inputs,
        )


@check
def possible_drift(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    """A drift looks like the effect of an input that only rises or only falls."""
    if model.noisy.gain_with_drift is None:
        return
    gap = np.abs(model.noisy.gain_with_drift - model.gain)
    largest = np.abs(model.gain * data.spans).max(axis=1, keepdims=True)
    matters = (gap > 3 * model.stderr) & (gap * data.spans > _WORTH_A_WARNING * largest)
    if matters.any():
        yield finding(
            "possible_drift",
            "Part of the change of {outputs} may be a steady drift, which cannot be told from the "
            "effect of {inputs} when that moves one way only. Step both up and down.",
            gap * matters,
            outputs=chosen(data.outputs, matters.any(axis=1)),
            inputs=chosen(data.inputs, matters.any(axis=0)),
        )


@check
def weak_direction(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    """Whether the gain from the inputs that can be set could lose rank within its error bars."""
    own = slice(len(data.inputs) - data.disturbances)
    gain, stderr = model.gain[:, own], model.stderr[:, own]
    # In these units every entry's error is about 1, whatever the channels' own units.
    logs = np.log(np.maximum(stderr, np.finfo(float).tiny))
    errors = np.exp(logs.mean(axis=1, keepdims=True) + logs.mean(axis=0) - logs.mean())
    left, singular_values, right = np.linalg.svd(gain / errors, full_matrices=False)
    outputs, inputs = left[:, -1] ** 2, right[-1] ** 2
    error = np.sqrt(outputs @ (stderr / errors) ** 2 @ inputs)
    if singular_values[-1] > (1.5 + np.sqrt(abs(len(outputs) - len(inputs)) + 1)) * error:
        return
    moved = chosen(data.inputs[own], inputs > 0.2 * inputs.max())
    yield finding(
        "weak_direction",
        "The gain's weakest direction, the effect of {mix}{inputs} on {outputs}, is lost in its "
        "error bars, so control along it may have the wrong sign. Record for longer with larger "
        "moves, or control fewer outputs.",
        mix="one combination of " * (len(moved) > 1),
        inputs=moved,
        outputs=chosen(data.outputs, outputs > 0.2 * outputs.max()),
    )
