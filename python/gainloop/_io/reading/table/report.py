"""What the reader did to a file, in words for its owner."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike


@dataclass
class Report:
    """`warnings` list changes to the data and suspect readings; `notes` list harmless facts."""

    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    place: str = "row"  # what the source calls the numbers that `where` is given

    def where(self, lines: ArrayLike) -> str:
        """'line 5', or 'lines 5, 9, 12 and 40 more'."""
        numbers = np.unique(lines)
        shown = ", ".join(str(number) for number in numbers[:3])
        more = f" and {len(numbers) - 3} more" if len(numbers) > 3 else ""
        return f"{self.place}{'s' if len(numbers) > 1 else ''} {shown}{more}"


@dataclass(frozen=True)
class Mismatch:
    """Why one way of reading does not give the chosen columns, and what it finds instead.

    It is returned, not raised, since they may yet be tags, on another sheet, or name=value lines.
    """

    message: str


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def listed(names: list[str], most: int = 40) -> str:
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(repr(name[:200]) for name in names[:most]) + more


def option(name: str, value: str) -> str:
    """An option as it is spelled in Python and on the command line."""
    return f'{name}="{value}" (--{name.replace("_", "-")} "{value}")'
