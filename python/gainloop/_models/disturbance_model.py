"""What a fit knows of the disturbances that are measured."""

from __future__ import annotations

from dataclasses import dataclass, replace

from gainloop._checks import Array
from gainloop._io import storage
from gainloop._models.dynamics import Dynamics
from gainloop._native import core


@dataclass(frozen=True, eq=False)
class DisturbanceModel:
    names: list[str]
    gain: Array  # (outputs, disturbances)
    stderr: Array
    spans: Array  # how far each moved in the experiment
    last: Array  # their values at its end
    dynamics: Dynamics

    def resampled(self, ratio: float) -> DisturbanceModel:
        return replace(self, dynamics=self.dynamics.resampled(ratio))

    def compiled(self) -> core.DisturbanceModel:
        return core.DisturbanceModel(self.gain, self.spans, self.last, self.dynamics.compiled())

    def to_document(self) -> storage.Document:
        return vars(self) | {"dynamics": self.dynamics.to_document()}

    @classmethod
    def from_document(cls, saved: storage.Document | None, p: int) -> DisturbanceModel | None:
        if saved is None:
            return None
        names = list(map(str, saved["names"]))
        r = len(names)
        dynamics = Dynamics.from_document(saved["dynamics"], p, r)
        model = cls(
            names,
            dynamics.saved_gain(saved["gain"]),
            storage.array(saved["stderr"], p, r, finite=False),
            storage.array(saved["spans"], r),
            storage.array(saved["last"], r),
            dynamics,
        )
        storage.require_reach(model.spans, model.gain, model.dynamics.values)
        return model
