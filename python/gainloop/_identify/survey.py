"""Describes an experiment once, for every later stage to read."""

from __future__ import annotations

from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._data.experiment import Experiment, Run
from gainloop._data.hankel import hankel
from gainloop._native import core

Marks: TypeAlias = NDArray[np.bool_]

_MOST_MOVES_OF_A_STEP_TEST = 4  # in each run
_HARD_TO_SEPARATE = 0.01  # of an input's variance, which the other inputs do not explain
_TRENDING = 0.88  # a correlation with time; one step has at most 0.87
_SMALL_MOVE, _MANY_MOVES = 0.15, 30  # of the input's span; random levels have 0.3
_LONGEST_REST = 4096  # rows
_COARSE = 8  # levels of a sensor over its output's whole range
_TONE_DEPTH, _MOST_TONES, _TONE_FLOOR = 32, 8, 3e-3


class Survey:
    """Marks are by input. Nothing is worked out until it is read, which keeps exact fits quick."""

    def __init__(self, data: Experiment) -> None:
        self.data = data

    @cached_property
    def counts(self) -> core.Survey:
        return core.survey(self.data.recording)

    @property
    def longest(self) -> Run:
        return max(self.data.runs, key=lambda run: len(run[0]))

    @property
    def longest_run(self) -> int:
        return len(self.longest[0])

    @property
    def spans(self) -> Array:
        return 2 * self.data.recording.spread[: len(self.data.inputs)]

    @property
    def is_step_test(self) -> bool:
        return self.counts.moves <= _MOST_MOVES_OF_A_STEP_TEST * len(self.data.runs)

    @property
    def has_many_short_runs(self) -> bool:
        return len(self.data.runs) >= 5 and self.longest_run < 100

    @property
    def smooth(self) -> Marks:
        """Inputs that change at most samples, and so are not steps."""
        return self.counts.changes > self.data.samples / 2

    @property
    def wandering(self) -> Marks:
        """Inputs that are smooth, or that move in many small steps, as a controller's do."""
        is_small = self.counts.usual_change < _SMALL_MOVE * self.spans
        return self.smooth | ((is_small | self.coarse.any()) & (self.counts.changes >= _MANY_MOVES))

    @property
    def trending(self) -> Marks:
        return np.abs(self.counts.trend) > _TRENDING

    @cached_property
    def switched(self) -> Marks:
        """Inputs that an output turns on and off. A square wave only looks as if it did."""
        by = np.array(self.counts.switched_by)
        return np.asarray((by >= 0) & (self.coarse[by] | (self.counts.square_hold == 0)))

    @cached_property
    def coarse(self) -> Marks:
        """By output, whether it has only a few distinct readings."""
        _, y = self.longest
        ordered = np.sort(y[:: 1 + len(y) // 1024], axis=0)
        return np.asarray(np.count_nonzero(np.diff(ordered, axis=0), axis=0) < _COARSE)

    @cached_property
    def own_shares(self) -> Array:
        """Of each input's variance, what the other inputs do not explain."""
        if (m := len(self.data.inputs)) == 1:
            return np.ones(1)
        products = core.channel_products(self.data.recording)[:m, :m]
        sizes = np.sqrt(np.maximum(np.diag(products), np.finfo(float).tiny))
        eigenvalues, directions = np.linalg.eigh(products / np.outer(sizes, sizes))
        return np.asarray(1 / (directions**2 / np.maximum(eigenvalues, 1e-16)).sum(axis=1))

    @property
    def collinear(self) -> Marks:
        least, second = np.sort(np.append(self.own_shares, 1))[:2]
        return np.asarray(
            (least <= _HARD_TO_SEPARATE) & (self.own_shares <= max(5 * least, second))
        )

    @cached_property
    def tonal(self) -> Marks:
        """Inputs that are a ramp or a few sinusoids. Different tones in many runs add up."""
        runs = [u for u, _ in self.data.runs if len(u) >= 2 * _TONE_DEPTH]
        return np.array(
            [
                0 < len(runs) <= 4 and all(_is_few_sinusoids(u[:, j]) for u in runs)
                for j in range(len(self.data.inputs))
            ]
        )

    @property
    def is_rich(self) -> bool:
        return not (self.collinear | self.tonal).any()


def first_move(u: NDArray[Any]) -> int:
    """The first row at which an input changes; 0 if that is not early in the run."""
    return int((u[:_LONGEST_REST] != u[0]).any(axis=1).argmax())


def _is_few_sinusoids(signal: NDArray[Any]) -> bool:
    """Whether the signal is a ramp or a sum of a few sinusoids.

    Each sinusoid adds two to the rank of a Hankel matrix, however the signal is decimated.
    """
    spacing = 1 + len(signal) // 4096
    levels = signal[:-1:spacing].astype(float)
    changes = signal[1::spacing] - levels
    is_steps = np.count_nonzero(changes) < len(changes) / 2 and len(np.unique(levels)) <= 12
    if is_steps or not changes.any():
        return False
    # Decimate until a rich signal would fill the whole band, so that a smooth one passes too.
    stride = 1.6 * levels.std() / np.sqrt(np.mean(changes**2))
    stride = min(max(stride, len(signal) / 16384, 1), len(signal) / (2 * _TONE_DEPTH))
    thinned = signal[:: int(stride)].astype(float)
    matrix = hankel((thinned - thinned.mean()) / np.ptp(levels), _TONE_DEPTH)
    eigenvalues = np.linalg.eigvalsh(matrix @ matrix.T)[::-1]
    return bool(eigenvalues[2 * _MOST_TONES + 1] < _TONE_FLOOR**2 * eigenvalues[0])
