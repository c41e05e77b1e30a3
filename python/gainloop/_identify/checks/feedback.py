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
_SHARP = 20  # standard errors; a loop without excitation seldom gives such a gain
_ALIKE = 0.25  # of a response, which rounding or a logger may leave in the inverse of a law
_SAME = 0.02  # likewise, if the input does not linger as a controller's does


def _unlike_an_inverse(model: Model, first: int) -> Array:
    """The inverse of a P law has no dynamics from sample `first` on, and that of PI has no gain."""
    values = model.dynamics.values
    misfit = np.minimum(
        np.ptp(values[min(first, len(values) - 1) :], axis=0), 2 * np.abs(values[-1])
    )
    return np.asarray(misfit / (np.abs(values).max(axis=0) + np.finfo(float).tiny))


def _laws(survey: Survey, model: Model) -> Iterator[tuple[int, int]]:
    """The outputs and inputs that a control law links, if the fit may have followed it."""
    is_fed_back = model.noisy and model.noisy.causality.feedback
    for law in core.find_control_laws(survey.data.recording):
        wanders, loop = survey.wandering[law.input], (law.output, law.input)
        is_shown = law.is_conclusive or is_fed_back or (wanders and law.is_exact)
        is_inverse = wanders and _unlike_an_inverse(model, 1 - model.feedthrough)[loop] < _ALIKE
        if is_inverse or (is_shown and (model.noisy or model.feedthrough)):
            yield loop


def _thermostats(survey: Survey, model: Model) -> Iterator[tuple[int, int]]:
    """Likewise for on/off control. A quick plant under a random binary input only looks like it."""
    link = model.noisy and model.noisy.causality
    for j in np.flatnonzero(survey.switched).tolist() if link or model.feedthrough else ():
        loop = survey.counts.switched_by[j], j
        is_sharp = abs(model.gain[loop]) > _SHARP * model.stderr[loop]
        if not (link and is_sharp) or link.is_linked or link.lingers:
            yield loop


def _unexcited(survey: Survey, model: Model) -> Iterator[tuple[int, int]]:
    """Likewise for a loop of any law. Outputs foretell a periodic input without any loop."""
    if model.noisy is None:
        return
    data, rows = survey.data, model.longest_run_rows
    delays = model.dynamics.mean_delays(survey.spans)
    traces = model.trace.y[rows], model.trace.predicted[rows]
    fit = core.FittedLoop(model.gain, model.stderr, delays, *traces, model.noisy.causality)
    for i, j in core.find_unexcited_loops(data.recording, fit):
        is_periodic = survey.tonal[j] or survey.counts.square_hold[j]
        if j < len(data.inputs) - data.disturbances and not is_periodic:
            yield i, j


@exact_check
def input_follows_output(survey: Survey, model: Model) -> Iterator[Finding]:
    if not model.may_be_a_law or (model.feedthrough and model.is_feedthrough_given):
        return
    data, factors = survey.data, np.zeros_like(model.gain)
    for loop in (*_laws(survey, model), *_unexcited(survey, model)):
        factors[loop] = _LOOP_GAIN
    for loop in _thermostats(survey, model):
        factors[loop] = 1 / _RIPPLE
    if factors.any():
        shown = 2 * data.recording.spread[len(data.inputs) :, None] / survey.spans
        yield finding(
            "no_excitation",
            "Input {inputs} follows from {outputs}, as under a thermostat or another loop at a "
            "fixed set point, so the log says little of the gain. Move the set point, or record in "
            "manual. If there was no feedback, set `feedthrough` to True.",
            np.hypot(shown * factors, model.gain * factors.any(axis=1, keepdims=True)),
            inputs=chosen(data.inputs, factors.any(axis=0)),
            outputs=chosen(data.outputs, factors.any(axis=1)),
        )


@exact_check
def controller_fitted(survey: Survey, model: Model) -> Iterator[Finding]:
    link = model.noisy and model.noisy.causality
    lingers = link and link.lingers and link.is_linked
    if model.is_feedthrough_given or not (model.feedthrough or lingers) or survey.switched.any():
        return
    peaks = np.abs(model.dynamics.values).max(axis=0)
    strongest = (peaks * survey.spans).argmax(axis=1)
    # A logger may skew the channels by a row. Under plain feedback, allow for a sensor's lag too.
    first = 1 + link.feedback if link and lingers else 0
    unlike = _unlike_an_inverse(model, first)[range(len(peaks)), strongest]
    suspects = survey.wandering[strongest] & (unlike < (_ALIKE if lingers else _SAME))
    if outputs := chosen(survey.data.outputs, suspects):
        yield finding(
            "controller_fitted",
            "The inputs and {outputs} move together with next to no lag. If the log was recorded "
            "under feedback, this fit is the controller's and not the plant's: move the set point "
            "or add a dither, and record again. If not, set `feedthrough` to True or False.",
            _LOOP_GAIN * peaks * suspects[:, None],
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
