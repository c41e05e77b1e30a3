"""Describes an experiment once, for every later stage to read."""

from __future__ import annotations

from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._data.experiment import Experiment, Run
from gainloop._native import core

Marks: TypeAlias = NDArray[np.bool_]

_HARD_TO_SEPARATE = 0.01  # of an input's variance, which the other inputs do not explain
_TRENDING = 0.88  # a correlation with time; one step has at most 0.87
_SMALL_MOVE, _MANY_MOVES = 0.15, 30  # of the input's span; random levels have 0.3


class Survey:
    """Marks are by input. Most are worked out only when they are read, to keep exact fits quick."""

    def __init__(self, data: Experiment) -> None:
        self.data = data
        self.spans = data.recording.input_spans()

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
        return np.array(self.counts.coarse)

    @cached_property
    def own_shares(self) -> Array:
        """Of each input's variance, what the other inputs do not explain."""
        return core.own_shares(self.data.recording)

    @property
    def collinear(self) -> Marks:
        least, second = np.sort(np.append(self.own_shares, 1))[:2]
        return np.asarray(
            (least <= _HARD_TO_SEPARATE) & (self.own_shares <= max(5 * least, second))
        )

    @cached_property
    def tonal(self) -> Marks:
        """Inputs that are a ramp or a few sinusoids."""
        return np.array(core.tonal_inputs(self.data.recording))

    @property
    def is_rich(self) -> bool:
        return not (self.collinear | self.tonal).any()
