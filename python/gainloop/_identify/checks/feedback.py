"""Logs that were recorded under feedback."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._identify.checks.registry import check, exact_check
from gainloop._identify.findings import Finding, chosen, finding
from gainloop._identify.model import Model, NoisyModel
from gainloop._native import core


def _any_fit(model: Model) -> core.AnyFit:
    return core.AnyFit(model.gain, model.dynamics.to_core(), model.feedthrough, model.noisy)


@exact_check
def input_follows_output(data: Experiment, model: Model) -> Iterator[Finding]:
    if not model.may_be_a_law or (model.feedthrough and model.is_feedthrough_given):
        return
    fit = _any_fit(model)
    loops = core.judge_loops(data.recording, data.survey, data.excitation, data.disturbances, fit)
    if outputs := chosen(data.outputs, loops.outputs):
        yield finding(
            "no_excitation",
            "Input {inputs} follows from {outputs}, as under a thermostat or another loop at a "
            "fixed set point, so the log says little of the gain. Move the set point, or record in "
            "manual. If there was no feedback, set `feedthrough` to True.",
            loops.error,
            inputs=chosen(data.inputs, loops.inputs),
            outputs=outputs,
        )


@exact_check
def controller_fitted(data: Experiment, model: Model) -> Iterator[Finding]:
    if not model.may_be_a_law or model.is_feedthrough_given:
        return
    inverses = core.judge_inverses(data.recording, data.survey, _any_fit(model))
    if outputs := chosen(data.outputs, inverses.outputs):
        yield finding(
            "controller_fitted",
            "The inputs and {outputs} move together with next to no lag. If the log was recorded "
            "under feedback, this fit is the controller's and not the plant's: move the set point "
            "or add a dither, and record again. If not, set `feedthrough` to True or False.",
            inverses.error,
            outputs=outputs,
        )


@check
def feedthrough_or_feedback(data: Experiment, model: NoisyModel) -> Iterator[Finding]:
    if model.noisy.gain_with_other_cause is None:
        return
    gap = np.abs(model.noisy.gain_with_other_cause - model.gain)
    if (gap > 2 * model.stderr).any():
        yield finding(
            "feedthrough_or_feedback",
            "The inputs and {outputs} move together within one sample, and the log does not show "
            "whether that is feedthrough or feedback; the gain depends on it. Set `feedthrough` to "
            "True if y[k] already answers u[k], else to False.",
            gap / 2,
            outputs=chosen(data.outputs, (gap > 2 * model.stderr).any(axis=1)),
        )
