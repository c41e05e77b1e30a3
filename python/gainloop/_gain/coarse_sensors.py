"""Sensors with less noise than resolution, whose rounding does not average out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._checks import Array
from gainloop._data.experiment import Experiment
from gainloop._gain.input_diagnosis import change_shares
from gainloop._native import core

_SHORTEST_REST = 20  # samples


def resolutions(data: Experiment) -> Array:
    """By output, its resolution if it ever rests on one reading, else 0."""
    y = max((y for _, y in data.runs), key=len)
    found = [core.find_glitches(y, i) for i in range(y.shape[1])]
    return np.array([one.smallest_change * (one.flat_length >= _SHORTEST_REST) for one in found])


def rounding_errors(data: Experiment, resolutions: Array) -> Array:
    """Of the gain: every level that an input holds is read with one rounding error."""
    levels = 1 + change_shares(data) * data.samples
    leverage = np.sqrt(12 * levels) * data.recording.spread[: len(data.inputs)]
    errors: Array = resolutions[:, None] / leverage
    return errors


def dithered(data: Experiment, resolutions: Array) -> Experiment:
    """With noise of the size of the rounding. Without any, a fit can thread the few readings that
    differ with wild dynamics."""
    random = np.random.default_rng(0)
    return replace(
        data,
        runs=[(u, y + resolutions * random.uniform(-0.5, 0.5, y.shape)) for u, y in data.runs],
    )
