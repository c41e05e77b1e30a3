"""Logs that were recorded under feedback."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._checks import Array
from gainloop._identify.checks.registry import check, exact_check
from gainloop._identify.findings import Finding, chosen, finding
from gainloop._identify.model import Model
from gainloop._identify.survey import Survey
from gainloop._native import core

_RIPPLE = 0.02  # of the whole response, which is what a thermostat may leave of it
_LOOP_GAIN = 10  # a high one; the gain that a loop shows is that of the plant over this
_ALIKE = 0.3  # of a response, which rounding may leave in the inverse of a law
_AT_ONCE = 2.5  # samples; a response that is all but over by then has no lag
_CLEAN = 4e-6  # of an output's variance; a controller's printed digits leave less
_PLAINLY_OPPOSED = 3  # standard deviations


def _shown_gain(survey: Survey) -> Array:
    """The outputs' ranges over the inputs'. Under feedback, the gain is mostly larger."""
    return 2 * survey.data.recording.spread[len(survey.data.inputs) :, None] / survey.spans


def _residuals(model: Model) -> core.LoopResiduals:
    return core.loop_residuals(model.trace.u, model.trace.y, model.trace.predicted, model.gain)


def _is_inverse(model: Model, law: core.ControlLaw) -> bool:
    """Whether the fit may be the law's inverse: for P that has no dynamics, and for PI no gain."""
    step = model.dynamics.values[1 - model.feedthrough :, law.output, law.input]
    return bool(min(np.ptp(step), 2 * abs(step[-1])) < _ALIKE * np.abs(step).max())


@exact_check
def input_follows_output(survey: Survey, model: Model) -> Iterator[Finding]:
    """A thermostat, or a P, PI or PID law at a fixed set point, explains all of an input."""
    if not model.may_be_a_law or (model.feedthrough and model.is_feedthrough_given):
        return
    is_in_doubt = bool(model.noisy or model.feedthrough)
    data, is_fed_back = survey.data, model.noisy and model.noisy.causality.feedback
    switching = np.arange(len(data.outputs))[:, None] == survey.counts.switched_by
    factors = (switching & survey.switched & is_in_doubt) / _RIPPLE
    for law in core.find_control_laws(data.recording):
        wanders, loop = survey.wandering[law.input], (law.output, law.input)
        is_shown = law.is_conclusive or is_fed_back or (wanders and law.is_exact)
        if (is_in_doubt and is_shown) or (wanders and _is_inverse(model, law)):
            factors[loop] = factors[loop] or _LOOP_GAIN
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
    causality = model.noisy.causality
    is_held = (_residuals(model).unexplained > 1) & (causality.feedback and model.dynamics.settles)
    is_held |= causality.instant > 0.9999 and not model.feedthrough
    if is_held.any() and not survey.switched.any():
        yield finding(
            "no_excitation",
            "Under feedback, the inputs mostly cancel disturbances of {outputs}, so the log says "
            "little of the steady state and the gain may be far too small. Move the set point.",
            np.maximum(np.abs(model.gain), _shown_gain(survey)) * is_held[:, None],
            outputs=chosen(survey.data.outputs, is_held),
        )


@exact_check
def controller_fitted(survey: Survey, model: Model) -> Iterator[Finding]:
    """The inverse of a PID law looks like a plant with no dynamics, or with zero gain."""
    causality = model.noisy and model.noisy.causality
    is_linked = causality and causality.lingers and (causality.feedback or causality.instant > 0)
    if model.is_feedthrough_given or not (model.feedthrough or is_linked) or survey.switched.any():
        return
    values, residuals = model.dynamics.values * survey.spans, _residuals(model)
    size = np.abs(values[0 if model.feedthrough else 1] * survey.wandering).max(axis=1)
    final, is_clean = np.abs(values[-1]).max(axis=1), residuals.unexplained < _CLEAN
    suspects = is_clean & (np.minimum(np.ptp(values, axis=0).max(axis=1), final) < 0.01 * size)
    if is_linked:
        early = model.dynamics.at(np.array([_AT_ONCE]))[0] * survey.spans
        is_quick = (size > 0) & (np.abs(early - values[-1]).max(axis=1) < 0.2 * final)
        suspects |= (is_quick | (final < 0.1 * size)) & (residuals.opposition < _PLAINLY_OPPOSED)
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
