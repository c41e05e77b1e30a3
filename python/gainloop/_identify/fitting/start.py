"""Allows for a plant that may not have been at rest before an early step."""

from __future__ import annotations

from gainloop._checks import Array
from gainloop._identify.model import Model
from gainloop._identify.survey import Survey, first_move
from gainloop._native import core


def move_at_start(survey: Survey, model: Model) -> tuple[Array, Array]:
    """What is under way before an early step goes on after it, and counts as gain.

    Returns the odds of such a move by output, and the error to expect of it.
    """
    assert model.noisy is not None
    data, delays = survey.data, model.dynamics.mean_delays(survey.spans)
    rest = first_move(data.runs[0][0]) if model.noisy.assumes_rest else 0
    return core.weigh_initial_motion(
        data.recording, rest, model.trace.predicted, model.gain, delays
    )
