"""Everything that a user has said about a controller, checked."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.costs.cost import Cost
from gainloop._control.costs.documents import cost_from_document, cost_to_document
from gainloop._control.learning import Learning
from gainloop._control.limits import Limits
from gainloop._control.plant_model import PlantModel, plant_model_of
from gainloop._control.reading_times import ReadingTimes
from gainloop._data.time_units import converted
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._io import storage
from gainloop._models.plant import Plant
from gainloop._native import core

LAWS = ("gradient", "predictive")
MISSING = ("hold", "predict")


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
    law: str
    missing: str
    learning: Learning | None
    noise: Array | None  # as given
    reading_times: ReadingTimes | None
    ranks: Array | None  # of the outputs' limits

    def __post_init__(self) -> None:
        if self.law == "predictive":
            for name in ("step_size", "limit_rate"):
                if getattr(self, name) is not None:
                    raise GainloopError(
                        f"`{name}` belongs to the gradient law. The predictive law tunes itself: "
                        "leave it out and use `speed`, or choose law='gradient'."
                    )
            if self.plant.dynamics is None:
                raise GainloopError(
                    "The predictive law needs the plant's dynamics, which a bare gain matrix does "
                    "not hold. Pass a Plant or the result of `estimate_gain`, or choose "
                    "law='gradient' with a `step_size`."
                )
        if self.learning and not (self.plant.dynamics and self.plant.dynamics.settles):
            raise GainloopError(
                "`learn` holds each test move until the plant has settled, and a bare gain matrix "
                "or an estimate that never settles does not say how long that is. Pass the result "
                "of `estimate_gain` for a stable plant."
            )
        if self.noise is not None and self.plant.dynamics is None:
            raise GainloopError(
                "`noise` serves the self-tuning, which a bare gain matrix does not allow. Leave it "
                "out, or pass a Plant or the result of `estimate_gain`."
            )
        if self.step_size is not None and self.speed != 1:
            raise GainloopError(
                "`speed` scales the self-tuning. With a `step_size`, scale that instead."
            )
        if self.limit_rate is not None and self.limit_rate > 1:
            raise GainloopError(
                "`limit_rate` is a share of the distance to a limit. Give at most 1."
            )

    @property
    def disturbances(self) -> list[str]:
        return self.plant.disturbance.names if self.plant.disturbance else []

    def cost_shapes(self) -> tuple[list[object], list[object]]:
        return self.input_cost._shape(), self.output_cost._shape()

    def compiled_costs(self) -> tuple[core.Cost, core.Cost]:
        p, m = self.plant.gain.shape
        return self.input_cost._compiled(m, "input_cost"), self.output_cost._compiled(
            p, "output_cost"
        )

    def settling_steps(self) -> float | None:
        """None where the dynamics are not known. For an integrator, its first response counts."""
        dynamics = self.plant.dynamics
        if dynamics is None or not dynamics.settles:
            return None
        if self.plant.integrates:
            return core.first_response_time(self.compiled_model(), self.compiled_problem())
        return float(dynamics.settling_samples(self.plant.input_spans).max())

    def compiled_model(self) -> core.PlantModel:
        return self.plant.compiled(self.noise)

    def compiled_problem(self) -> core.Problem:
        return core.Problem(
            *self.compiled_costs(),
            self.limits.compiled,
            self.law == "predictive",
            self.missing == "predict",
            self.speed,
            self.step_size,
            self.limit_rate,
            core.Learning(self.learning.probe, self.learning.ranges) if self.learning else None,
            self.reading_times.compiled(self.period) if self.reading_times else None,
            np.empty(0) if self.ranks is None else self.ranks,
        )

    def to_document(self) -> storage.Document:
        return {
            "inputs": self.inputs,
            "outputs": self.outputs,
            "law": self.law,
            "missing": self.missing,
            "learning": self.learning and vars(self.learning),
            "input_cost": cost_to_document(self.input_cost),
            "output_cost": cost_to_document(self.output_cost),
            "limits": vars(self.limits),
            **{name: getattr(self, name) for name in _OPTIONAL_NUMBERS},
            "time_unit": self.time_unit,
            "speed": self.speed,
            "noise": self.noise,
            "y_priority": self.ranks,
            "reading_times": self.reading_times and vars(self.reading_times),
            **self.plant.to_document(),
        }

    @classmethod
    def from_document(
        cls, saved: storage.Document, input_cost: object, output_cost: object
    ) -> Design:
        inputs, outputs = list(map(str, saved["inputs"])), list(map(str, saved["outputs"]))
        p, m, reading = len(outputs), len(inputs), saved.get("reading_times") or {}
        return cls(
            PlantModel.from_document(saved, p, m),
            cost_from_document(saved["input_cost"], input_cost, "input_cost", inputs),
            cost_from_document(saved["output_cost"], output_cost, "output_cost", outputs),
            Limits.from_document(saved["limits"], inputs, outputs),
            speed=_checks.positive(saved["speed"], "speed"),
            time_unit=None if saved["time_unit"] is None else str(saved["time_unit"]),
            law=_checks.choice(saved["law"], "law", LAWS),
            missing=_checks.choice(saved["missing"], "missing", MISSING),
            learning=Learning.from_document(saved["learning"], inputs),
            noise=checked_noise(saved["noise"], outputs),
            reading_times=ReadingTimes.checked(
                reading.get("period"), reading.get("delay"), outputs
            ),
            ranks=checked_ranks(saved.get("y_priority"), outputs),
            inputs=inputs,
            outputs=outputs,
            **{name: optional_positive(saved[name], name) for name in _OPTIONAL_NUMBERS},
        )


_OPTIONAL_NUMBERS = ("step_size", "limit_rate", "period", "log_dt")


def optional_positive(value: object, name: str) -> float | None:
    return None if value is None else _checks.positive(value, name)


def checked_noise(noise: object, outputs: list[str]) -> Array | None:
    if noise is None:
        return None
    deviations = _checks.named_vector(noise, "noise", outputs)
    if (deviations < 0).any():
        raise GainloopError(
            "`noise` is each sensor's standard deviation, so it cannot be negative."
        )
    return deviations


def checked_ranks(y_priority: object, outputs: list[str]) -> Array | None:
    """None, for one output, stands for the lowest rank."""
    if y_priority is None:
        return None
    _checks.require_order(_checks.labels_of(y_priority), outputs, "y_priority")
    given = _checks.limit_values(y_priority, "y_priority", np.inf)
    ranks = _checks.vector(given, "y_priority", len(outputs), infinite=True)
    if not ((ranks >= 1) & (ranks == np.floor(ranks))).all():
        raise GainloopError(
            f"`y_priority` is {_checks.describe(y_priority)}. Give each output a whole number from "
            "1, which gives way last."
        )
    return np.where(np.isinf(ranks), ranks[np.isfinite(ranks)].max(initial=0) + 1, ranks)


def with_new_gain(design: Design, gain: object) -> tuple[Design, list[str]]:
    if isinstance(gain, GainEstimate) and gain.dt:
        design = replace(design, time_unit=_shared_time_unit(design, gain))
        gain = replace(gain, dt=converted(gain.dt, gain.time_unit, design.time_unit))
    old = design.plant
    if isinstance(gain, Plant):
        if design.noise is None or design.disturbances or gain.D.shape != old.gain.shape:
            raise GainloopError(
                "A Plant can replace the model only if it has the same channels, and the "
                "controller was given `noise` and measures no disturbance. Build a new controller."
            )
        plant = plant_model_of(gain, design.period, old.input_spans)[0]
        return replace(design, plant=plant, period=design.period or gain.dt), []
    plant, messages = plant_model_of(gain, design.period)
    if plant.gain.shape != old.gain.shape:
        raise GainloopError(
            f"The new gain has shape {plant.gain.shape}, but the controller's has "
            f"{old.gain.shape}: outputs by inputs. For other channels, build a new controller."
        )
    if not isinstance(gain, GainEstimate):
        if old.integrates:
            raise GainloopError(
                "An output integrates, and a bare gain matrix cannot describe that. Pass a Plant "
                "or the result of `estimate_gain`."
            )
        for axis, names in zip(
            _checks.labels_of(gain), (design.outputs, design.inputs), strict=False
        ):
            _checks.require_order([axis], names, "gain")
        dynamics = old.dynamics and old.dynamics.ending_at(plant.gain, old.input_spans)
        return replace(design, plant=replace(old, gain=plant.gain, dynamics=dynamics)), []

    _checks.require_order([gain.inputs], design.inputs, "gain")
    _checks.require_order([gain.outputs], design.outputs, "gain")
    if len(gain.disturbances) != len(design.disturbances):
        raise GainloopError(
            f"The new estimate has the disturbances {gain.disturbances}, but the controller has "
            f"{design.disturbances}. For other channels, build a new controller."
        )
    _checks.require_order([gain.disturbances], design.disturbances, "gain")
    if plant.disturbance:
        plant = replace(plant, disturbance=replace(plant.disturbance, names=design.disturbances))
    # Samples without a time come from the first log or from this loop, so these must agree.
    messages = [] if design.period == design.log_dt else messages
    log_dt = gain.dt or design.log_dt
    return replace(design, plant=plant, period=design.period or gain.dt, log_dt=log_dt), messages


def _shared_time_unit(design: Design, fit: GainEstimate) -> str | None:
    if design.period and design.time_unit:
        return design.time_unit
    if design.period and fit.time_unit not in (None, "s"):
        raise GainloopError(
            f"The new estimate's time is in '{fit.time_unit}', but the controller's period of "
            f"{design.period:g} has no unit. Build a new controller from this estimate."
        )
    return fit.time_unit
