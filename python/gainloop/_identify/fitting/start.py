"""Allows for a plant that may not have been at rest before an early step."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._identify.model import Model
from gainloop._identify.survey import Survey, first_move

_ODDS_OF_MOVING = 0.25  # before the log is seen
_USUAL_SIZE, _NEGLIGIBLE = 0.3, 0.002  # of such a move, as shares of the output's response


def move_at_start(survey: Survey, model: Model) -> tuple[Array, Array]:
    """What is under way before an early step goes on after it, and counts as gain.

    Returns the odds of such a move by output, and the error to expect of it.
    """
    assert model.noisy is not None
    (u, y), trace = survey.data.runs[0], model.trace
    rest = first_move(u)
    if rest < 3 or not model.noisy.assumes_rest:
        return np.zeros(y.shape[1]), np.zeros_like(model.gain)
    time = np.arange(rest) - (rest - 1) / 2
    slope = time / (time @ time) * model.dynamics.mean_delays(survey.spans)[:, None]
    response = np.abs(model.gain) @ survey.spans + np.finfo(float).tiny
    to_come = np.einsum("ik,ki->i", slope, y[:rest] - y[0]) / response

    # Later stretches of the residual show how steep noise alone can be.
    own = trace.run == 0
    rows = np.linspace(rest, len(u) - rest, 24).astype(int).clip(0, len(u) - rest)[
        :, None
    ] + np.arange(rest)
    times = trace.time[own] / (survey.data.dt or 1)
    predicted = np.dstack([np.interp(rows, times, each) for each in trace.predicted[own].T])
    by_noise = np.einsum("ik,ski->si", slope, y[rows] - predicted) / response
    variance = (1.5 * np.median(np.abs(by_noise), axis=0)) ** 2 + _NEGLIGIBLE**2

    share = _USUAL_SIZE**2 / (_USUAL_SIZE**2 + variance)
    evidence = np.minimum(share * to_come**2 / variance / 2, 50)
    odds = _ODDS_OF_MOVING * np.sqrt(1 - share) * np.exp(evidence)
    error = np.sqrt(odds / (1 + odds) * ((share * to_come) ** 2 + share * variance))
    return odds, (error * response)[:, None] / survey.spans
