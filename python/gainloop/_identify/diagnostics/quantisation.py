"""Sensors with less noise than resolution, whose rounding does not average out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._checks import Array
from gainloop._data.experiment import Experiment
from gainloop._identify.diagnostics.input_checks import change_shares

_MOST_ROWS = 2**16
_FINEST = 1e-11  # of a channel's magnitude: steps below that are floating point's own


def resolutions(data: Experiment) -> Array:
    """By output, its resolution if it often rests on one reading, else 0."""
    u, y = max(data.runs, key=lambda run: len(run[0]))
    stride = 1 + len(u) // _MOST_ROWS
    moves = int(np.diff(u[::stride], axis=0).any(axis=1).sum())
    finest = _FINEST * data.recording.magnitude[u.shape[1] :]
    found = np.array([_resolution(column, moves) for column in y[::stride].T])
    return np.where(found > finest, found, 0.0)


def _resolution(readings: Array, input_moves: int) -> float:
    """The sensor's quantisation step, or 0 if none shows.

    Quantised readings change by multiples of one step, and more often than the inputs move.
    """
    changes = np.abs(np.diff(readings.astype(float)))
    changes = changes[changes > 0]
    if not 0 < len(changes) < 0.8 * len(readings):
        return 0
    steps = changes[changes < 10.5 * changes.min()] / changes.min()
    is_grid = (np.abs(steps - np.rint(steps)) < 0.04 * steps).all()
    return float(changes.min()) if is_grid and len(steps) > input_moves else 0


def rounding_errors(data: Experiment, resolutions: Array) -> Array:
    """The gain's standard error due to quantisation, with one rounding error per input level."""
    levels = 1 + change_shares(data) * data.samples
    leverage = np.sqrt(12 * levels) * data.recording.spread[: len(data.inputs)]
    errors: Array = resolutions[:, None] / leverage
    return errors


def dithered(data: Experiment, resolutions: Array) -> Experiment:
    """A copy with uniform noise of one quantisation step added to the outputs.

    Without noise, a fit can match the few distinct readings exactly with false dynamics.
    """
    random = np.random.default_rng(0)
    return replace(
        data,
        runs=[(u, y + resolutions * random.uniform(-0.5, 0.5, y.shape)) for u, y in data.runs],
    )
