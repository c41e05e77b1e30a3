"""What the fit hands to the checks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeAlias, TypeVar

from gainloop._checks import Array
from gainloop._data.trace import Trace
from gainloop._identify.findings import Contribution
from gainloop._models.dynamics import Dynamics
from gainloop._native import core

Noisy = TypeVar("Noisy", bound=core.NoisyModel | None, covariant=True)


@dataclass(eq=False)  # a frozen one takes four times as long to make
class ModelOf(Generic[Noisy]):
    """The gain with all that must agree with it."""

    gain: Array
    stderr: Array  # with its contributions
    offset: Array
    method: str
    lag: int
    feedthrough: bool
    response: Callable[[], Dynamics]  # an exact fit works it out on demand
    trace: Trace
    noisy: Noisy  # has the rivals that a noisy log does not rule out

    contributions: tuple[Contribution, ...] = ()  # to `stderr`, which the response's errors lack
    is_proven_stable: bool = False
    may_be_a_law: bool = True  # a controller's inverse, in place of a plant
    is_feedthrough_given: bool = False
    is_ambiguous: bool = False  # the data are noise-free, and other plants fit them too

    @cached_property
    def dynamics(self) -> Dynamics:
        return self.response()


Model: TypeAlias = ModelOf[core.NoisyModel | None]
NoisyModel: TypeAlias = ModelOf[core.NoisyModel]
