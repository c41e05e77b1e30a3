"""The user's functions that read the plant, and the names of what they return."""

from __future__ import annotations

from collections.abc import Sequence, Sized
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.log import channel_names
from gainloop._equipment.callbacks import checked_function, require_done
from gainloop._errors import GainloopError


class Sample(NamedTuple):
    """What one step has read. NaN stands for a lost reading, and None for one not asked for."""

    y: Array
    d: Array | None
    applied: Array | None


class Source:
    """One such function. Unless names are given, its first reading tells how many there are."""

    def __init__(self, function: object, name: str, kind: str, given: Sequence[str] | None) -> None:
        self.function, self._name = checked_function(function, name), name
        self._kind, self.is_counted = kind, given is not None
        size = len(given) if isinstance(given, Sized) and not isinstance(given, str) else 1
        self.names = channel_names(given, None, size, kind)

    def read(self) -> Array:
        return self.convert(self.function())

    def convert(self, reading: object) -> Array:
        """The core calls this for the first reading, and for any that is not plain numbers."""
        label = f"{self._name}()"
        require_done(reading, self._name)
        if _checks.is_absent(reading):
            reading = [None] * len(self.names)
        if not self.is_counted:
            size = _checks.real_array(reading, label).size
            self.names, self.is_counted = channel_names(None, None, size, self._kind), True
        return _checks.named_sample(reading, label, self.names)


class Sensors:
    def __init__(
        self,
        read: object,
        outputs: Sequence[str] | None,
        read_disturbances: object,
        disturbances: Sequence[str] | None,
        read_applied: object,
        inputs: list[str],
    ) -> None:
        self.inputs, self.applied = inputs, None
        if read_applied is not None:
            self.applied = Source(read_applied, "read_applied", "inputs", inputs)
        self.y, self.d = Source(read, "read", "outputs", outputs), None
        if read_disturbances is not None:
            self.d = Source(read_disturbances, "read_disturbances", "disturbances", disturbances)
        elif disturbances is not None:
            raise GainloopError("`disturbances` names what `read_disturbances` returns. Give both.")

    @property
    def outputs(self) -> list[str]:
        return self.y.names

    @property
    def disturbances(self) -> list[str]:
        return self.d.names if self.d else []

    @property
    def are_counted(self) -> bool:
        """Whether it is known how many channels there are."""
        return self.y.is_counted and (self.d is None or self.d.is_counted)

    def read_applied(self) -> Array | None:
        return self.applied.read() if self.applied else None


def is_good(readings: Array) -> NDArray[np.bool_]:
    """Finite, and small enough to square."""
    return np.abs(readings) < 1e154
