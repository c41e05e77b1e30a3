"""Everything that a user has said about a controller, checked."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.costs.cost import Cost
from gainloop._control.costs.documents import cost_from_document, cost_to_document
from gainloop._errors import GainloopError
from gainloop._io import storage
from gainloop._models.dynamics import Dynamics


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


@dataclass(frozen=True, eq=False)
class PlantModel:
    """What is known of the plant. A bare matrix has no dynamics."""

    gain: Array
    stderr: Array
    input_spans: Array  # how far each input moved in the experiment
    dynamics: Dynamics | None  # in the controller's steps


@dataclass(frozen=True, eq=False)
class Design:
    plant: PlantModel
    input_cost: Cost
    output_cost: Cost
    limits: Limits
    step_size: float | None
    speed: float
    limit_rate: float | None
    period: float | None
    log_dt: float | None
    time_unit: str | None
    inputs: list[str]
    outputs: list[str]

    def to_document(self) -> storage.Document:
        dynamics = self.plant.dynamics
        return {
            "inputs": self.inputs,
            "outputs": self.outputs,
            "gain": self.plant.gain,
            "stderr": self.plant.stderr,
            "input_cost": cost_to_document(self.input_cost),
            "output_cost": cost_to_document(self.output_cost),
            "limits": vars(self.limits),
            **{name: getattr(self, name) for name in _OPTIONAL_NUMBERS},
            "time_unit": self.time_unit,
            "speed": self.speed,
            "input_spans": self.plant.input_spans,
            "step_response": dynamics and dynamics.to_document(),
        }

    @classmethod
    def from_document(
        cls, saved: storage.Document, input_cost: object, output_cost: object
    ) -> Design:
        inputs, outputs = list(map(str, saved["inputs"])), list(map(str, saved["outputs"]))
        p, m = len(outputs), len(inputs)
        response = saved["step_response"]
        limits = {name: np.array(limit, dtype=float) for name, limit in saved["limits"].items()}
        return cls(
            PlantModel(
                _checks.matrix(storage.array(saved["gain"], p, m), "gain"),
                storage.array(saved["stderr"], p, m, finite=False),
                storage.array(saved["input_spans"], m),
                None if response is None else Dynamics.from_document(response, p, m),
            ),
            cost_from_document(saved["input_cost"], input_cost, "input_cost", inputs),
            cost_from_document(saved["output_cost"], output_cost, "output_cost", outputs),
            Limits.checked(inputs, outputs, **limits),
            speed=_checks.positive(saved["speed"], "speed"),
            time_unit=None if saved["time_unit"] is None else str(saved["time_unit"]),
            inputs=inputs,
            outputs=outputs,
            **{name: optional_positive(saved[name], name) for name in _OPTIONAL_NUMBERS},
        )


_OPTIONAL_NUMBERS = ("step_size", "limit_rate", "period", "log_dt")


def optional_positive(value: object, name: str) -> float | None:
    return None if value is None else _checks.positive(value, name)
