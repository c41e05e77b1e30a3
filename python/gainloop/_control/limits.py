"""A controller's limits, checked."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError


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
        values = {}
        for name in (field.name for field in fields(cls)):
            channels = outputs if "y" in name else inputs
            _checks.require_order(_checks.labels_of(given[name]), channels, name)
            limit = _checks.limit_values(given[name], name, -np.inf if "min" in name else np.inf)
            values[name] = _checks.vector(limit, name, len(channels), infinite=True)
        limits = cls(**values)
        _checks.require_ordered(limits.u_min, limits.u_max, "u_min", "u_max")
        _checks.require_ordered(limits.y_min, limits.y_max, "y_min", "y_max")
        if (limits.du_max < 0).any():
            raise GainloopError(
                "`du_max` is the largest move in one step, so it cannot be negative."
            )
        return limits

    @property
    def on_outputs(self) -> list[int]:
        """The numbers of the limited outputs."""
        return [int(i) for i in np.flatnonzero(np.isfinite(self.y_min) | np.isfinite(self.y_max))]

    @property
    def on_rates(self) -> bool:
        return bool(np.isfinite(self.du_max).any())

    @property
    def any(self) -> bool:
        return any(np.isfinite(limit).any() for limit in vars(self).values())
