"""The fit to noisy data, with its repairs and its warnings."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.cleaning.screening import fit_without_faults
from gainloop._identify.diagnostics import fit_checks, input_checks, quantisation
from gainloop._identify.diagnostics.drift import Drift, allow_for_hidden_drift
from gainloop._identify.diagnostics.input_checks import require_enough_samples
from gainloop._identify.diagnostics.late_response import allow_for_late_response
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.prediction import predicted_trace
from gainloop._identify.results import build_estimate, widened, with_error_against
from gainloop._models.dynamics import Dynamics
from gainloop._models.resonance_bound import ResonanceBound
from gainloop._native import core

_LONGEST_WINDOWED_LAG = 65536
_SMALL_TAIL = 0.06  # of an output's largest response


def noisy_estimate(
    data: Experiment, lag: int | None, feedthrough: bool | None, poorly_excited: bool
) -> GainEstimate:
    require_enough_samples(data, lag, noisy=True)
    if lag is not None and lag > _LONGEST_WINDOWED_LAG:
        raise GainloopError(
            f"`lag` is {lag}; the limit is {_LONGEST_WINDOWED_LAG}. Lower it or leave it out."
        )
    messages = input_checks.collinear_inputs(data)
    data, noisy = fit_without_faults(data, feedthrough)
    fit = _windowed_estimate(data, noisy)
    if feedthrough is None:
        fit = _check_feedthrough(data, noisy.causality, fit)
        fit = fit_checks.allow_for_first_reading(fit, data)
    resolutions = quantisation.resolutions(data)
    if resolutions.any() and fit_checks.never_settles(fit):
        dithered = quantisation.dithered(data, resolutions)
        refit = _windowed_estimate(data, core.fit_noisy(dithered.recording, None, fit.feedthrough))
        if not _unsettled(data, refit):
            fit = replace(refit, warnings=fit.warnings)
    if _unsettled(data, fit) and (steady := _without_drift(data, fit)):
        data, fit = steady
    if _unsettled(data, fit):
        fit = _without_small_tail(data, fit) or fit
    fit = widened(fit, quantisation.rounding_errors(data, resolutions))

    is_steps = input_checks.change_shares(data).max() < 0.5
    messages += input_checks.inputs_of_few_sinusoids(data)
    if not messages:
        fit = allow_for_late_response(fit)
    if not (messages or _unsettled(data, fit)):
        fit = allow_for_hidden_drift(data, fit)
    if poorly_excited and not (messages or is_steps):
        messages.append(
            f"The data are noise-free, but the moves of {input_checks.listed(data.inputs)} are "
            "not exciting enough to fix the gain: other plants fit as well. Use steps at random "
            "levels."
        )
    if noisy.causality.instant > 0.9999 and not fit.feedthrough:
        messages.append(
            "The inputs follow from the outputs alone, as under feedback at a fixed set point, so "
            "the log says little of the plant. Move the set point or add a dither."
        )
    elif noisy.causality.feedback:
        messages += fit_checks.inputs_only_counter_disturbances(fit)
    messages += [
        *_unsettled(data, fit),
        *fit_checks.many_short_runs(data),
        *fit_checks.square_waves_too_fast(fit, data),
        *fit_checks.stops_responding(fit),
        *fit_checks.nearly_singular(fit),
    ]
    fit.warnings.extend(messages)
    if lag is None:
        return fit
    fixed = _windowed_estimate(data, core.fit_noisy(data.recording, lag, fit.feedthrough))
    if (np.abs(fixed.gain - fit.gain) <= 3 * np.hypot(fixed.stderr, fit.stderr)).all():
        stderr = np.maximum(fixed.stderr, np.abs(fixed.gain - fit.gain) / 2)
        return replace(fixed, stderr=stderr, warnings=fit.warnings)
    message = f"A lag of {lag} is too short for this log, and biases the gain. Leave `lag` out."
    return replace(with_error_against(fit, fixed.gain, message), lag=lag)


def _unsettled(data: Experiment, fit: GainEstimate) -> list[str]:
    longest_run = max(len(u) for u, _ in data.runs)
    return fit_checks.never_settles(fit) + fit_checks.too_short_to_settle(fit, longest_run)


def _check_feedthrough(
    data: Experiment, causality: core.Causality, fit: GainEstimate
) -> GainEstimate:
    """Fits with and without feedthrough if it could be feedback, and warns if the gains differ."""
    is_controller_like = causality.lingers and input_checks.change_shares(data).max() > 0.5
    if not (causality.in_doubt or (fit.feedthrough and is_controller_like)):
        return fit
    other = _windowed_estimate(data, core.fit_noisy(data.recording, None, not fit.feedthrough))
    # Negative feedback that is mistaken for feedthrough has the opposite sign to the gain.
    units = (
        data.recording.spread[: len(data.inputs)] / data.recording.spread[len(data.inputs) :, None]
    )
    if (
        fit.feedthrough
        and is_controller_like
        and np.sum(fit.step_response.value[0] * other.gain * units**2) < 0
    ):
        fit, other = other, fit
    gap = np.abs(other.gain - fit.gain)
    if (gap <= 2 * fit.stderr).all():
        return fit
    message = (
        "Inputs and outputs move together within one sample, and the log does not show whether "
        "that is feedthrough or feedback; the gain depends on it. Set `feedthrough` to True if "
        "y[k] already answers u[k], else to False."
    )
    return widened(fit, gap / 2, message)


def _without_small_tail(data: Experiment, fit: GainEstimate) -> GainEstimate | None:
    """Cuts a small, slow tail off the step response. Returns None if the tail is not small.

    With little noise, a fit adds false slow poles to follow a slight nonlinearity. Its response
    then reaches the gain early, and stays near it for as long as the log lasts.
    """
    dynamics, longest = fit._fitted_dynamics(), max(len(u) for u, _ in data.runs)
    times = np.append(dynamics.times[dynamics.times < longest], longest)
    values = dynamics.at(times)
    away = np.abs(values - fit.gain)
    peaks = np.abs(values * fit._input_spans).max(axis=(0, 2))[:, None] / fit._input_spans
    far = np.flatnonzero((away > _SMALL_TAIL * peaks).any(axis=(1, 2)))
    arrived = far.max(initial=-1) + 1
    if arrived == len(times) or times[arrived] > longest / 4:
        return None
    end = 2 * max(times[arrived], 1)
    stderr = np.hypot(fit.stderr, away[times >= end].max(axis=0) / 2)
    note = "A faint slow tail of the fitted response is taken for nonlinearity, and left out."
    settled = dynamics.cut_off(end, fit.gain, stderr)
    return replace(fit, stderr=stderr, notes=[*fit.notes, note], _dynamics=settled)


def _without_drift(data: Experiment, fit: GainEstimate) -> tuple[Experiment, GainEstimate] | None:
    """Removes a steady drift and fits again. Returns None unless the new fit settles.

    A drift looks like a pole at 1. The two can be told apart only if the inputs moved often.
    """
    if len(data.runs) > 1 or input_checks.change_shares(data).min() * data.samples < 10:
        return None
    drift = Drift.of(data, fit.feedthrough)
    if not drift.significant.any():
        return None
    steady = drift.removed_from(data)
    refit = _windowed_estimate(steady, core.fit_noisy(steady.recording, None, fit.feedthrough))
    if _unsettled(steady, refit):
        return None
    message = (
        f"A steady drift in {input_checks.listed(np.array(data.outputs)[drift.significant])} was "
        "removed before the fit. If the inputs cause it, the plant is integrating or the log too "
        "short, and the gain is wrong. Let the plant warm up first, or record for longer."
    )
    stderr = np.maximum(refit.stderr, drift.stderr)
    return steady, replace(refit, stderr=stderr, warnings=[*fit.warnings, message])


def _windowed_estimate(data: Experiment, noisy: core.NoisyFit) -> GainEstimate:
    if not (np.isfinite(noisy.gain).all() and np.isfinite(noisy.stderr).all()):
        raise GainloopError(
            f"No finite gain fits {input_checks.listed(data.outputs)}: the plant looks "
            "integrating or unstable. Stabilise it with an inner loop, and record again."
        )
    dynamics = Dynamics.from_core(noisy.response, noisy.response_error, noisy.gain.shape)
    offset, (u, y) = noisy.offset, data.runs[-1]
    if len(data.runs) > 1 and len(u) < 2 * noisy.lag + 20:  # too short to have entered the fit
        driven = noisy.response.predict(u, range(len(u)))
        offset = (y[: len(u)] - driven).mean(axis=0) - noisy.gain @ u[0]
    trace = predicted_trace(data, noisy, dynamics)
    noise = np.diff(trace.y - trace.predicted, axis=0).std(axis=0) / np.sqrt(2)
    fit = build_estimate(
        data,
        (noisy.gain.copy(), noisy.stderr.copy(), offset.copy()),
        "windowed",
        noisy.lag,
        noisy.causality.feedthrough,
        replace(dynamics, resonance_bound=ResonanceBound.of(data, noise)),
        trace,
    )
    if noisy.assumes_rest:
        fit.notes.append(
            "The inputs move early in the log, so the plant is taken to start at rest. If it was "
            "still moving, the rest of that move counts as gain, and the error bars miss it."
        )
    if noisy.causality.feedback and not fit_checks.many_short_runs(data):
        fit.notes.append(
            "The inputs follow the outputs, as under feedback; the fit allows for that."
        )
    if noisy.causality.feedthrough:
        fit.notes.append("The outputs are taken to answer the inputs within the same sample.")
    return fit
