"""Chooses a noisy log's model: the simplest structure whose response settles within the log."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from gainloop._checks import Array
from gainloop._data.experiment import Experiment, recording_of
from gainloop._identify.fitting.windowed import windowed_model
from gainloop._identify.model import Model
from gainloop._identify.survey import Marks, Survey
from gainloop._native import core

_SMALL_TAIL = 0.06  # of an output's largest response
_PLAIN_FEEDTHROUGH = 0.25  # of an output's surprise, which the same row's inputs explain
_FAINT_LINK = 0.05  # likewise; feedthrough this faint would hardly change the gain
_PLAIN_DRIFT = 5  # standard errors
_FEWEST_MOVES_FOR_DRIFT = 10  # with fewer, a drift cannot be told from a pole at 1


def noisy_model(survey: Survey, plain: core.NoisyFit, is_feedthrough_given: bool) -> Model:
    """`plain` is the core's fit to the surveyed data."""
    first = windowed_model(survey.data, plain)
    if not is_feedthrough_given:
        first = _likelier_cause(survey, first, plain.causality)
    fit_with_time = cache(lambda: _fit_with_time(survey.data, first.feedthrough))
    candidates = _candidates(survey, first, fit_with_time)
    model = next(
        (m for m in candidates if m.settles_within(survey.longest_run, survey.spans)), first
    )
    if survey.trending.any() and model.drifting is None:
        drift, is_plain = fit_with_time()
        model = replace(model, gain_with_drift=np.where(is_plain, drift.gain[:, :-1], model.gain))
    if model.dynamics.settles:
        model = _allowing_for_the_unseen(survey, model)
    # A sensor without noise makes one rounding error at each level, which does not average out.
    leverage = np.sqrt(3 * (1 + survey.counts.changes)) * survey.spans
    return replace(
        model,
        stderr=np.hypot(model.stderr, survey.counts.resolution[:, None] / leverage),
        is_feedthrough_given=is_feedthrough_given,
        gain_with_other_cause=first.gain_with_other_cause,
    )


def _allowing_for_the_unseen(survey: Survey, model: Model) -> Model:
    """Widens the errors for a move under way before an early step, and for slow modes."""
    data, dynamics = survey.data, model.dynamics
    assert model.noisy is not None
    drifts, is_fed_back = model.drifting is not None, model.noisy.causality.feedback
    if model.noisy.assumes_rest and not data.starts_at_rest:
        odds, error = core.weigh_initial_motion(
            data.recording, model.trace.predicted, model.gain, dynamics.mean_delays(survey.spans)
        )
        model = replace(model, stderr=np.hypot(model.stderr, error), odds_of_moving=odds)
    if survey.counts.changes.min() < _FEWEST_MOVES_FOR_DRIFT:
        return model
    stderr, creep_chance = core.allow_for_slow_modes(
        data.recording, dynamics.to_core(), model.stderr, drifts, is_fed_back
    )
    return replace(model, stderr=stderr, creep_chance=creep_chance)


def _candidates(
    survey: Survey, first: Model, fit_with_time: Callable[[], tuple[core.NoisyFit, Marks]]
) -> Iterator[Model]:
    yield first
    data, resolution = survey.data, survey.counts.resolution
    if resolution.any() and not first.dynamics.settles:
        yield windowed_model(data, _fit(_dithered(data, resolution), first.feedthrough))
    if len(data.runs) == 1 and survey.counts.changes.min() >= _FEWEST_MOVES_FOR_DRIFT:
        yield from _with_drift(data, first.feedthrough, *fit_with_time())
    yield from _without_small_tail(survey, first)


def _fit(data: Experiment, feedthrough: bool) -> core.NoisyFit:
    return core.fit_noisy(data.recording, None, feedthrough)


def _likelier_cause(survey: Survey, model: Model, causality: core.Causality) -> Model:
    """Inputs and outputs that move together within a sample show feedthrough, or feedback.

    Feedback that is mistaken for feedthrough has the opposite sign to the gain.
    """
    is_controller_like = causality.lingers and survey.smooth.any() and causality.instant > 0
    if not (causality.in_doubt or is_controller_like):
        return model
    data = survey.data
    other = windowed_model(data, _fit(data, not model.feedthrough))
    if is_controller_like:
        direct, fed_back = (model, other) if model.feedthrough else (other, model)
        units = survey.spans / data.recording.spread[len(data.inputs) :, None]
        at_once = direct.dynamics.values[0] * units**2
        if (
            np.sum(at_once * direct.gain) > 0
            and direct.dynamics.settles
            and (causality.instant > _PLAIN_FEEDTHROUGH)
        ):
            return direct
        if np.sum(at_once * fed_back.gain) < 0:
            if causality.instant < _FAINT_LINK:
                return fed_back
            model, other = fed_back, direct
    if not (causality.in_doubt or causality.feedthrough):
        return model
    return replace(model, gain_with_other_cause=other.gain)


def _dithered(data: Experiment, resolution: Array) -> Experiment:
    """Without noise, a fit can match the few distinct readings exactly with false dynamics."""
    return replace(data, runs=[(u, core.dithered(y, resolution)) for u, y in data.runs])


def _fit_with_time(data: Experiment, feedthrough: bool) -> tuple[core.NoisyFit, Marks]:
    """With time as a last input. Also a column that marks the outputs which plainly drift."""
    u, y = data.runs[0]
    fit = core.fit_noisy(recording_of([(core.with_time(u), y)]), None, feedthrough)
    return fit, np.abs(fit.gain[:, -1:]) > _PLAIN_DRIFT * fit.stderr[:, -1:]


def _with_drift(
    data: Experiment, feedthrough: bool, drift: core.NoisyFit, is_plain: Marks
) -> Iterator[Model]:
    if is_plain.any():
        (u, y), slopes = data.runs[0], drift.gain[:, -1] * is_plain[:, 0]
        steady = replace(data, runs=[(u, core.without_drift(y, slopes, len(u) - 1))])
        model = windowed_model(steady, _fit(steady, feedthrough))
        stderr = np.maximum(model.stderr, drift.stderr[:, :-1])
        yield replace(model, stderr=stderr, drifting=is_plain[:, 0])


def _without_small_tail(survey: Survey, model: Model) -> Iterator[Model]:
    """With little noise, a fit adds false slow poles to follow a slight nonlinearity. Its response
    then reaches the gain early, and stays near it for as long as the log lasts.
    """
    dynamics, longest, spans = model.dynamics, survey.longest_run, survey.spans
    times = np.append(dynamics.times[dynamics.times < longest], longest)
    values = dynamics.at(times)
    away = np.abs(values - model.gain)
    peaks = np.abs(values * spans).max(axis=(0, 2))[:, None] / spans
    arrived = np.flatnonzero((away > _SMALL_TAIL * peaks).any(axis=(1, 2))).max(initial=-1) + 1
    if arrived < len(times) and times[arrived] <= longest / 4:
        end = 2 * max(times[arrived], 1)
        stderr = np.hypot(model.stderr, away[times >= end].max(axis=0) / 2)
        note = "A faint slow tail of the fitted response is taken for nonlinearity, and left out."
        settled = dynamics.cut_off(end, model.gain, stderr)
        yield replace(model, stderr=stderr, notes=[note], response=lambda: settled)
