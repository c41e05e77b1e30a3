"""What a plant was last given, which is where the next loop on it starts."""

from __future__ import annotations

import itertools
import os
from dataclasses import dataclass, field

from gainloop._checks import Array

_THIS_PROGRAM = os.urandom(8)
_moments = itertools.count(1)


def moment() -> int:
    """Larger at every call."""
    return next(_moments)


@dataclass(eq=False)
class LeftOn:
    """One object is shared by a log, its fits and their controllers, so all see it replaced."""

    u: Array
    is_safe: bool = False  # whether `u` is a loop's safe input
    when: int = field(default_factory=moment)
    is_replaced: bool = False
    program: bytes = _THIS_PROGRAM

    def still_holds(self) -> bool:
        """A pickle from another program does not know what has been written since."""
        return not self.is_replaced and self.program == _THIS_PROGRAM


def latest(*candidates: LeftOn | None) -> LeftOn | None:
    holding = [left for left in candidates if left is not None and left.still_holds()]
    return max(holding, key=lambda left: left.when, default=None)
