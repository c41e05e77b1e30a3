"""Allows for slow modes, which a fit can mistake for drifting noise.

The residual is regressed on slow lags of the inputs, under several models of the noise. The error
that each would cause is weighted by its chance, by Bayes' rule.
"""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._identify.model import Model
from gainloop._identify.survey import Survey

_MOST_ROWS, _MOST_INPUTS, _FEWEST_MOVES = 128, 12, 10
_USUAL_SIZE = 0.3  # of a slow mode's gain, as a share of the output's response
_INTEGRATOR_SIZE = 5  # times that
_LONG_HOLD = 10  # times the first answer; at this, a slow mode is as likely as not
_LONGEST_LAG = 3  # logs; it stands for an integrator
_PLAIN_CREEP = 2  # log odds above no slow part, and at the most below the best finite one

# Each noise is white noise through (1 - zero / z) / (1 - pole / z). The first is the likeliest.
_POLES = np.array([0, 0.5, 0.8, 0.8, 0.95, 0.95, 1, 1, 1, 1])[:, None]
_ZEROS = np.array([0, 0, 0, 0.5, 0.3, 0.7, 0, 0.5, 0.8, 0.95])[:, None]
_LOG_ODDS = np.log([30] + [1] * 9)


def slow_modes(survey: Survey, model: Model) -> tuple[Array, Array]:
    """The error to expect of them, and what a plain integrator adds to the gain over the log."""
    trace, (_, m), dynamics = model.trace, model.gain.shape, model.dynamics
    errors, creeps = np.zeros((2, *model.gain.shape))
    own = model.longest_run_rows
    count = int(own.sum())
    if count < 40 + 12 * m or m > _MOST_INPUTS or survey.counts.changes.min() < _FEWEST_MOVES:
        return errors, creeps
    u = (trace.u[own] - trace.u[own].mean(axis=0)) / survey.spans
    stride = float(np.diff(trace.time[own][:2])[0]) / (survey.data.dt or 1)
    hold = np.max(2 * u.var(axis=0) / (np.diff(u, axis=0).var(axis=0) + 1e-12))
    rows, sizes = np.arange(float(count)), dynamics.output_sizes(survey.spans)
    responses = dynamics.at(rows * stride) * survey.spans / sizes[:, None]
    for i, residual in enumerate(((trace.y - trace.predicted)[own] / sizes).T):
        reached = np.abs(responses[:, i]).max(axis=1)
        first, lag = (
            max((reached >= share * reached.max()).argmax(), 1 / stride) for share in (0.25, 0.63)
        )
        lag = min(lag, count / 24)
        lags = [lag, *np.geomspace(max(3 * lag, count / 60), count / 5, 3), _LONGEST_LAG * count]
        decays = np.exp(-rows[:, None] / lags)
        fast, *slow = (_lagged(u, each) for each in lags)
        known = np.c_[fast, u - fast, np.ones(count), decays[:, 0], responses[:, i]]
        *finite, integrator = map(np.column_stack, zip(slow, decays.T[1:], strict=True))
        scores, means, variances = _regress(residual, known, finite, m)
        scores += np.log(np.clip((hold / first / _LONG_HOLD) ** 2, 0.02, 2) / len(finite))
        chances = np.exp(scores - np.logaddexp.reduce(np.append(scores, 0)))
        errors[i] = np.sqrt(np.tensordot(chances, means**2 + variances))

        if model.noisy and model.noisy.causality.feedback:
            continue  # the inputs then follow the drift, and their integral explains it
        # An integrator's error has no bound, so it is tested for and not allowed for. The fit may
        # have taken it for a slow tail, so the two are compared.
        tail = _filtered(
            u,
            np.diff(responses[:, i], axis=0, prepend=0)
            * np.clip(rows / (3 * lag) - 1, 0, 1)[:, None],
        )
        known = np.c_[known, _lagged(fast, 2.5 * lag) - fast]  # for what is left before the tail
        rivals = [*finite, tail / max(np.abs(tail).max(), 1e-3), _INTEGRATOR_SIZE * integrator]
        scores, means, _ = _regress(residual + tail.sum(axis=1), known, rivals, m)
        evidence = np.logaddexp.reduce(scores, axis=1)
        if evidence[-1] > max(_PLAIN_CREEP, evidence[:-1].max() - _PLAIN_CREEP):
            creeps[i] = means[-1, scores[-1].argmax()] * _INTEGRATOR_SIZE / _LONGEST_LAG
    units = sizes[:, None] / survey.spans
    return errors * units, creeps * units


def _filtered(signals: Array, impulses: Array) -> Array:
    """Along the last axis but one."""
    rows = signals.shape[-2]
    spectra = np.fft.rfft(signals, 2 * rows, axis=-2) * np.fft.rfft(impulses, 2 * rows, axis=-2)
    return np.fft.irfft(spectra, axis=-2)[..., :rows, :]


def _lagged(signals: Array, lag: float) -> Array:
    return _filtered(signals, -np.expm1(-1 / lag) * np.exp(-np.arange(len(signals))[:, None] / lag))


def _regress(
    target: Array, known: Array, candidates: list[Array], m: int
) -> tuple[Array, Array, Array]:
    """By candidate and noise: the log odds against no candidate, and the mean and variance of what
    it adds to the gain. The first `m` columns of each, and of `known`, have a gain of 1.
    """
    columns, k = np.column_stack([known, *candidates, target]), known.shape[1]
    group = -(-len(columns) // max(_MOST_ROWS, 20 * m))
    rows = len(columns) // group
    columns = columns[: rows * group].reshape(rows, group, -1).mean(axis=1)
    inverses = np.c_[np.ones(len(_POLES)), (_ZEROS - _POLES) * _ZEROS ** np.arange(rows - 1)]
    white = _filtered(columns, inverses[:, :, None])[:, 1:]
    gram = white.transpose(0, 2, 1) @ white
    # A known column is taken to have a weight of about 1, since a noise model can wipe one out.
    gram[:, :k, :k] += (gram[:, -1, -1].min() / rows + 1e-12 * rows) * np.eye(k)
    absorbed = np.linalg.solve(gram[:, :k, :k], gram[:, :k, k:])
    left = gram[:, k:, k:] - gram[:, k:, :k] @ absorbed
    squares, freedom = np.maximum(left[:, -1, -1], 1e-24), rows - 1 - k
    priors = _LOG_ODDS - np.linalg.slogdet(gram[:, :k, :k])[1] / 2
    priors -= np.logaddexp.reduce(priors - freedom / 2 * np.log(squares))
    ridge = squares[:, None] / freedom / _USUAL_SIZE**2

    scores, means, variances, start = [], [], [], 0
    for candidate in candidates:
        own = slice(start, start := start + candidate.shape[1])
        strengths, directions = np.linalg.eigh(left[:, own, own])
        along = (left[:, -1:, own] @ directions)[:, 0]
        precisions = np.maximum(strengths, 0) + ridge
        rest = np.maximum(squares - (along**2 / precisions).sum(axis=1), 1e-6 * squares)
        scores.append(
            priors - (freedom * np.log(rest) + np.log(precisions / ridge).sum(axis=1)) / 2
        )
        to_gain = (np.eye(m, candidate.shape[1]) - absorbed[:, :m, own]) @ directions
        means.append((to_gain * (along / precisions)[:, None]).sum(axis=2))
        variances.append((to_gain**2 / precisions[:, None]).sum(axis=2) * rest[:, None] / freedom)
    return np.array(scores), np.array(means), np.array(variances)
