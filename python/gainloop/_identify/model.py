"""What the fit hands to the checks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gainloop._checks import Array
from gainloop._data.trace import Trace
from gainloop._identify.survey import Marks
from gainloop._models.dynamics import Dynamics
from gainloop._native import core


@dataclass(frozen=True, eq=False)
class Model:
    """The gain with all that must agree with it, and the rivals that the log does not rule out."""

    gain: Array
    stderr: Array
    offset: Array
    method: str
    lag: int
    feedthrough: bool
    response: Callable[[], Dynamics]  # an exact fit works it out on demand
    trace: Trace

    is_proven_stable: bool = False
    may_be_a_law: bool = True  # a controller's inverse, in place of a plant
    is_feedthrough_given: bool = False
    is_ambiguous: bool = False  # the data are noise-free, and other plants fit them too
    noisy: core.NoisyModel | None = None
    drifting: list[bool] | None = None  # by output, whether a steady drift was taken out

    odds_of_moving: Array | float = 0.0  # by output, before an early step
    creep_chance: Array | float = 0.0  # by entry, of a part too slow to settle within the log
    gain_with_drift: Array | None = None
    gain_with_other_cause: Array | None = None  # feedthrough in place of feedback, or the reverse

    @cached_property
    def dynamics(self) -> Dynamics:
        return self.response()

    @property
    def longest_run_rows(self) -> Marks:
        """Of the trace."""
        return np.asarray(self.trace.run == np.bincount(self.trace.run).argmax())
