"""A controller's limits, checked."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._io import storage
from gainloop._native import core

NAMES = ("u_min", "u_max", "du_max", "y_min", "y_max")


def _absent(name: str) -> float:
    return -np.inf if "min" in name else np.inf


@dataclass(frozen=True, eq=False)
class Limits:
    """One value for each channel; infinite where there is no limit."""

    u_min: Array
    u_max: Array
    du_max: Array
    y_min: Array
    y_max: Array

    @classmethod
    def checked(cls, inputs: list[str], outputs: list[str], **given: object) -> Limits:
        """Those that are left out are absent."""
        none = (np.full(len(outputs if "y" in name else inputs), _absent(name)) for name in NAMES)
        return cls(*none).changed(inputs, outputs, **given)

    def changed(self, inputs: list[str], outputs: list[str], **given: object) -> Limits:
        values = {}
        for name, value in given.items():
            channels = outputs if "y" in name else inputs
            _checks.require_order(_checks.labels_of(value), channels, name)
            limit = _checks.limit_values(value, name, _absent(name))
            values[name] = _checks.vector(limit, name, len(channels), infinite=True)
        limits = Limits(**vars(self) | values)
        if not limits.compiled.are_consistent():
            _checks.require_ordered(limits.u_min, limits.u_max, "u_min", "u_max")
            _checks.require_ordered(limits.y_min, limits.y_max, "y_min", "y_max")
            raise GainloopError(
                "`du_max` is the largest move in one step, so it cannot be negative."
            )
        return limits

    @property
    def compiled(self) -> core.Limits:
        return core.Limits(*vars(self).values())

    def ranges(self, spans: Array) -> Array:
        """Of the inputs: between their limits, but the experiment's `spans` if those say little."""
        return self.compiled.ranges(spans)

    @property
    def half_ranges(self) -> Array:
        """Of the inputs. Unlike their ranges, these cannot overflow."""
        return self.u_max / 2 - self.u_min / 2

    @property
    def on_outputs(self) -> bool:
        return bool(np.isfinite(self.y_min).any() or np.isfinite(self.y_max).any())

    @property
    def on_rates(self) -> bool:
        return bool(np.isfinite(self.du_max).any())

    @classmethod
    def from_document(
        cls, saved: storage.Document, inputs: list[str], outputs: list[str]
    ) -> Limits:
        return cls.checked(
            inputs, outputs, **{name: np.array(saved[name], float) for name in NAMES}
        )
