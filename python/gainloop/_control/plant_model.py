"""What a gain matrix, an estimate or a known plant tells a controller at its period."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.limits import Limits
from gainloop._control.notices import NO_SAMPLE_TIME, Notice
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._io import storage
from gainloop._models.disturbance_model import DisturbanceModel
from gainloop._models.dynamics import Dynamics
from gainloop._models.plant import Plant
from gainloop._native import core

_WIDEST_PERIOD_RATIO = 1e9


@dataclass(frozen=True, eq=False)
class PlantModel:
    """What is known of the plant. A bare matrix gives a gain alone."""

    gain: Array
    stderr: Array
    input_spans: Array  # how far each input moved in the experiment
    dynamics: Dynamics | None = None  # in the controller's steps
    offset: Array | None = None
    disturbance: DisturbanceModel | None = None
    is_suspect: bool = False  # whether the estimate came with warnings

    @property
    def integrates(self) -> bool:
        return self.dynamics is not None and self.dynamics.slope is not None

    def finite_gain(self) -> Array:
        """With the slopes in the rows of the outputs that integrate."""
        if self.dynamics is None or self.dynamics.slope is None:
            return self.gain
        return np.where(self.dynamics.integrating[:, None], self.dynamics.slope, self.gain)

    def fitted_noise(self) -> Array:
        """Zero where it is not known."""
        return self.dynamics.noise if self.dynamics else np.zeros(len(self.gain))

    def compiled(self, noise: Array | None = None) -> core.PlantModel:
        """`noise` replaces the fitted one."""
        dynamics, other = self.dynamics, self.disturbance
        return core.PlantModel(
            self.gain,
            self.stderr,
            self.input_spans,
            dynamics.compiled() if dynamics else None,
            self.fitted_noise() if noise is None else noise,
            self.offset,
            other.compiled() if other else None,
            self.is_suspect,
        )

    def to_document(self) -> storage.Document:
        return {
            "gain": self.gain,
            "stderr": self.stderr,
            "offset": self.offset,
            "input_spans": self.input_spans,
            "is_suspect": self.is_suspect,
            "step_response": self.dynamics and self.dynamics.to_document(),
            "disturbance": self.disturbance and self.disturbance.to_document(),
        }

    @classmethod
    def from_document(cls, saved: storage.Document, p: int, m: int) -> PlantModel:
        response, offset = saved["step_response"], saved["offset"]
        if not (storage.array(saved["input_spans"], m) > 0).all():
            raise ValueError("the span of an input is not above zero")
        dynamics = None if response is None else Dynamics.from_document(response, p, m)
        return cls(
            dynamics.saved_gain(saved["gain"])
            if dynamics and dynamics.slope is not None
            else _checks.matrix(storage.array(saved["gain"], p, m), "gain"),
            storage.array(saved["stderr"], p, m, finite=False),
            storage.array(saved["input_spans"], m),
            dynamics,
            None if offset is None else storage.array(offset, p),
            DisturbanceModel.from_document(saved["disturbance"], p),
            _checks.flag(saved["is_suspect"], "is_suspect"),
        )


def plant_model_of(
    source: object, period: float | None, spans: Array | None = None
) -> tuple[PlantModel, list[str]]:
    """The model, and what to warn of. A `Plant` has no experiment, so it needs `spans`."""
    if isinstance(source, Plant):
        assert spans is not None
        dynamics = Dynamics.from_compiled(core.dynamics_of(source._compiled(), spans))
        gain = dynamics.values[-1].copy()
        if dynamics.slope is not None:
            gain = np.where(dynamics.slope == 0, gain, np.copysign(np.inf, dynamics.slope))
        dynamics = dynamics.resampled(_period_ratio(period, source.dt))
        return PlantModel(gain, np.zeros_like(gain), spans, dynamics, source.offset), []
    if not isinstance(source, GainEstimate):
        matrix = _checks.matrix(source, "gain")
        return PlantModel(matrix, np.zeros_like(matrix), np.ones(matrix.shape[1])), []

    ratio = _period_ratio(period, source.dt)
    model = PlantModel(
        source.gain.copy() if source.integrating.any() else _checks.matrix(source.gain, "gain"),
        source.stderr,
        source._input_spans,
        source._fitted_dynamics().resampled(ratio),
        source.offset,
        source._disturbance and source._disturbance.resampled(ratio),
        bool(source.warnings),
    )
    return model, [Notice.of(NO_SAMPLE_TIME, period)] if period and not source.dt else []


def spans_of_known_plant(limits: Limits, noise: object) -> Array:
    """The inputs' ranges, which stand in for those of an experiment."""
    halves = limits.half_ranges
    if noise is None or not (halves < 1e150).all():
        raise GainloopError(
            "A Plant says nothing of how far its inputs may move, or how noisy its sensors are. "
            "Give `u_min` and `u_max` for every input, and `noise`, each sensor's standard "
            "deviation."
        )
    return np.where(halves > 0, 2 * halves, np.maximum(np.abs(limits.u_max), 1))


def _period_ratio(period: float | None, dt: float | None) -> float:
    ratio = period / dt if period and dt else 1
    if not 1 / _WIDEST_PERIOD_RATIO < ratio < _WIDEST_PERIOD_RATIO:
        raise GainloopError(
            f"`period` is {period:g} and the model's sample time {dt:g}. Give both in one unit."
        )
    return ratio
