"""What a gain matrix or an estimate tells a controller that steps at a given period."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._io import storage
from gainloop._models.disturbance_model import DisturbanceModel
from gainloop._models.dynamics import Dynamics

_WIDEST_PERIOD_RATIO = 1e9
_NO_SAMPLE_TIME = "The estimate has no sample time"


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
        return cls(
            _checks.matrix(storage.array(saved["gain"], p, m), "gain"),
            storage.array(saved["stderr"], p, m, finite=False),
            storage.array(saved["input_spans"], m),
            None if response is None else Dynamics.from_document(response, p, m),
            None if offset is None else storage.array(offset, p),
            DisturbanceModel.from_document(saved["disturbance"], p),
            _checks.flag(saved["is_suspect"], "is_suspect"),
        )


def plant_model_of(gain: object, period: float | None) -> tuple[PlantModel, list[str]]:
    """The model, and what to warn of."""
    if not isinstance(gain, GainEstimate):
        matrix = _checks.matrix(gain, "gain")
        return PlantModel(matrix, np.zeros_like(matrix), np.ones(matrix.shape[1])), []

    ratio = period / gain.dt if period and gain.dt else 1
    if not 1 / _WIDEST_PERIOD_RATIO < ratio < _WIDEST_PERIOD_RATIO:
        raise GainloopError(
            f"`period` is {period:g} and the log's sample time {gain.dt:g}. Give both in one unit."
        )
    messages = []
    if period and not gain.dt:
        messages.append(
            f"{_NO_SAMPLE_TIME}, so its log is taken to have the controller's period "
            f"of {period:g}. If it was sampled more slowly the loop may be unstable: give the Log "
            "its `dt`."
        )
    model = PlantModel(
        _checks.matrix(gain.gain, "gain"),
        gain.stderr,
        gain._input_spans,
        gain._fitted_dynamics().resampled(ratio),
        gain.offset,
        gain._disturbance and gain._disturbance.resampled(ratio),
        bool(gain.warnings),
    )
    return model, messages


def warnings_about_dynamics(warnings: list[str]) -> list[str]:
    """Those that stand for as long as the dynamics do, whatever the costs."""
    return [warning for warning in warnings if warning.startswith(_NO_SAMPLE_TIME)]
