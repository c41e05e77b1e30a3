"""What a controller knows of the input that the real plant has."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np

from gainloop._checks import Array
from gainloop._data.left_on import LeftOn, latest, moment


class Core(Protocol):
    def has_stepped(self) -> bool: ...
    def u(self) -> Array: ...


@dataclass(frozen=True)
class Start:
    """Where `run` starts. The controller's `u` cannot say: it may be a default, or simulated.

    The compiled step does not report here. Steps that neither `run` nor `simulate` has accounted
    for are the user's own, and `updated` finds them.
    """

    given: Array | None = None  # by `u0` or `reset`
    left_on: LeftOn | None = None
    is_own_step: bool = False  # whether the user's own step left it on
    is_stale: bool = False  # whether the controller's state is from a rehearsal or a file
    accounted_u: Array | None = None  # the controller's `u` after the steps accounted for
    when: int = field(default_factory=moment)

    @classmethod
    def after_loop(cls, core: Core, left_on: LeftOn) -> Start:
        return cls(left_on=left_on, accounted_u=core.u() if core.has_stepped() else None)

    def updated(self, core: Core) -> Start:
        u, known = core.u(), self.accounted_u
        if not core.has_stepped() or (known is not None and np.array_equal(u, known)):
            return self
        return Start(left_on=LeftOn(u, when=self.when), is_own_step=True, accounted_u=u)

    def after_rehearsal(self, core: Core) -> Start:
        """Call it on what `updated` gave before the rehearsal."""
        return replace(self, is_stale=True, accounted_u=core.u(), when=moment())

    def resumed(self, core: Core) -> Start:
        """A controller that is fresh from a checkpoint takes the plant to have its input still."""
        is_loaded = self.is_stale and self.accounted_u is None and not core.has_stepped()
        return Start(given=core.u()) if is_loaded else self

    def for_copy(self, core: Core) -> Start:
        return replace(self.updated(core), accounted_u=None)

    def told_of(self, core: Core, other: LeftOn | None) -> Start:
        """Updated, and with what another loop left on the same plant, if that came later."""
        start = self.updated(core)
        last = latest(start.left_on, other)
        if last is start.left_on:
            return start
        # The user's steps have no time, so they may have come before that loop or after it.
        return replace(start, left_on=None if start.is_own_step else last)

    def input(self, unknown: Array) -> Array:
        if self.given is not None:
            return self.given
        return self.left_on.u if self.left_on and self.left_on.still_holds() else unknown
