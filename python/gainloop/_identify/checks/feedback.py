"""Logs that were recorded under feedback."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._checks import Array
from gainloop._identify.checks.registry import check, exact_check
from gainloop._identify.findings import Finding, chosen, finding
from gainloop._identify.model import Model
from gainloop._identify.survey import Marks, Survey
from gainloop._native import core

_RIPPLE = 0.02  # of the whole response, which is what a thermostat may leave of it
_LOOP_GAIN = 10  # a high one; the gain that a loop shows is that of the plant over this
_ALIKE = 0.3  # of a response, which rounding may leave in the inverse of a law
_AT_ONCE = 2.5  # samples; a response that is all but over by then has no lag


def _shown_gain(survey: Survey) -> Array:
    """The outputs' ranges over the inputs'. Under feedback, the gain is mostly larger."""
    return 2 * survey.data.recording.spread[len(survey.data.inputs) :, None] / survey.spans


def _loops(survey: Survey, model: Model) -> Iterator[tuple[int, int]]:
    """The pairs of output and input that a P, PI or PID law at a fixed set point joins."""
    causality = model.noisy and model.noisy.causality
    is_zero = np.abs(model.gain) < 1e-6 * _shown_gain(survey)
    # The fit may be the law's inverse: for P that has no dynamics, and for PI no gain.
    is_inverse = model.feedthrough or bool(not causality and is_zero.any())
    if is_inverse or (causality and (causality.feedback or causality.instant > 0)):
        for law in core.find_control_laws(survey.data.recording):
            step = model.dynamics.values[:, law.output, law.input]
            is_alike = min(np.ptp(step), 2 * abs(step[-1])) < _ALIKE * np.abs(step).max()
            if not is_inverse or (survey.wandering[law.input] and (law.is_plain or is_alike)):
                yield law.output, law.input


@exact_check
def input_follows_output(survey: Survey, model: Model) -> Iterator[Finding]:
    """A thermostat, or a P, PI or PID law at a fixed set point, explains all of an input."""
    if model.feedthrough and model.is_feedthrough_given:
        return
    data, factors = survey.data, np.zeros(model.gain.shape)
    if model.noisy or model.feedthrough:
        switching = np.arange(len(factors))[:, None] == survey.counts.switched_by
        factors += (switching & survey.switched) / _RIPPLE
    for loop in _loops(survey, model):
        factors[loop] = _LOOP_GAIN
    if factors.any():
        yield finding(
            "no_excitation",
            "Input {inputs} follows from {outputs}, as under a thermostat or another loop at a "
            "fixed set point, so the log says little of the gain. Move the set point, or record in "
            "manual. If there was no feedback, set `feedthrough` to True.",
            np.hypot(_shown_gain(survey) * factors, model.gain * (factors > 0)),
            inputs=chosen(data.inputs, factors.any(axis=0)),
            outputs=chosen(data.outputs, factors.any(axis=1)),
        )


@check
def inputs_cancel_disturbances(survey: Survey, model: Model) -> Iterator[Finding]:
    """At a fixed set point, the loop removes the slow moves that the gain is estimated from."""
    assert model.noisy is not None
    trace, causality = model.trace, model.noisy.causality
    is_held = (trace.y - trace.predicted).var(axis=0) > trace.y.var(axis=0)
    is_held &= causality.feedback and model.dynamics.settles
    is_held |= causality.instant > 0.9999 and not model.feedthrough
    if is_held.any() and not survey.switched.any():
        yield finding(
            "no_excitation",
            "Under feedback, the inputs mostly cancel disturbances of {outputs}, so the log says "
            "little of the steady state and the gain may be far too small. Move the set point.",
            np.maximum(np.abs(model.gain), _shown_gain(survey)) * is_held[:, None],
            outputs=chosen(survey.data.outputs, is_held),
        )


def _is_opposed(model: Model) -> Marks:
    """By output, whether the inputs plainly push against its noise, as seen through the gain. They
    do under negative feedback if the gain is the plant's, and not if it is the controller's.
    """
    trace = model.trace
    push, noise = (
        np.diff(trace.u, axis=0) @ model.gain.T,
        np.diff(trace.y - trace.predicted, axis=0),
    )
    products = push * noise
    return np.asarray(products.sum(axis=0) < -3 * np.linalg.norm(products, axis=0))


@exact_check
def controller_fitted(survey: Survey, model: Model) -> Iterator[Finding]:
    """The inverse of a PID law looks like a plant with no dynamics, or with zero gain."""
    causality = model.noisy and model.noisy.causality
    is_linked = causality and causality.lingers and (causality.feedback or causality.instant > 0)
    if model.is_feedthrough_given or not (model.feedthrough or is_linked) or survey.switched.any():
        return
    values, trace = model.dynamics.values * survey.spans, model.trace
    at_once = np.abs(values[0 if model.feedthrough else 1]) * survey.wandering
    size, strongest = at_once.max(axis=1), at_once.argmax(axis=1)
    is_static = np.abs(values - values[0]).max(axis=(0, 2)) < 0.01 * size
    is_washed_out = np.abs(values[-1, np.arange(len(size)), strongest]) < 0.01 * size
    is_clean = (trace.y - trace.predicted).std(axis=0) < 2e-3 * trace.y.std(axis=0)
    suspects = (is_static | is_washed_out) & is_clean
    if is_linked:
        final, early = np.abs(values[-1]).max(axis=1), model.dynamics.at(np.array([_AT_ONCE]))[0]
        is_quick = np.abs(early * survey.spans - values[-1]).max(axis=1) < 0.2 * final
        suspects |= (size > 0) & (is_quick | (final < 0.1 * size)) & ~_is_opposed(model)
    if outputs := chosen(survey.data.outputs, suspects):
        yield finding(
            "controller_fitted",
            "The inputs and {outputs} move together with next to no lag. If the log was recorded "
            "under feedback, this fit is the controller's and not the plant's: move the set point "
            "or add a dither, and record again. If not, set `feedthrough` to True or False.",
            np.abs(model.dynamics.values).max(axis=0) * suspects[:, None],
            outputs=outputs,
        )


@check
def feedthrough_or_feedback(survey: Survey, model: Model) -> Iterator[Finding]:
    if model.gain_with_other_cause is None:
        return
    gap = np.abs(model.gain_with_other_cause - model.gain)
    if (gap > 2 * model.stderr).any():
        yield finding(
            "feedthrough_or_feedback",
            "The inputs and {outputs} move together within one sample, and the log does not show "
            "whether that is feedthrough or feedback; the gain depends on it. Set `feedthrough` to "
            "True if y[k] already answers u[k], else to False.",
            gap / 2,
            outputs=chosen(survey.data.outputs, (gap > 2 * model.stderr).any(axis=1)),
        )
