"""The inputs that really acted, by what `read_applied` says."""

from __future__ import annotations

from array import array

import numpy as np

from gainloop._checks import Array
from gainloop._equipment.sensors import is_good


class ActedInputs:
    """Without a good reading, the last value stands under the same command; else the command."""

    def __init__(self, names: list[str]) -> None:
        self._names, self._values = names, array("d")
        self._command = self._acted = np.full(len(names), np.nan)
        self._unread = np.zeros(len(names), int)

    def add(self, command: Array, applied: Array | None) -> list[float]:
        """`applied` is read one period after `command` was written, or not at all."""
        acted = np.where(command == self._command, self._acted, command)
        if applied is not None:
            self._unread += ~is_good(applied)
            acted = np.where(is_good(applied), applied, acted)
        self._command, self._acted = command, acted
        row: list[float] = acted.tolist()
        self._values.extend(row)
        return row

    def forget(self, rows: int) -> None:
        """The oldest."""
        del self._values[: rows * len(self._names)]

    def rows(self, commands: Array) -> Array:
        """One for each command, even if a signal came between the two being noted."""
        acted = np.array(self._values).reshape(-1, len(self._names))
        return np.vstack([acted, commands[len(acted) :]])[: len(commands)]

    def notes(self) -> list[str]:
        return [
            f"`read_applied` gave no value for input '{name}' in {count} steps. Those rows hold "
            "the command, or the last value read under the same command."
            for name, count in zip(self._names, self._unread, strict=True)
            if count
        ]
