"""What a gain matrix or an estimate tells a controller that steps at a given period."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop import _checks
from gainloop._control.design import Design, PlantModel
from gainloop._data.time_units import converted
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate

_WIDEST_PERIOD_RATIO = 1e9
_NO_SAMPLE_TIME = "The estimate has no sample time"


def plant_model_of(gain: object, period: float | None) -> tuple[PlantModel, list[str]]:
    """The model, and what to warn of."""
    if not isinstance(gain, GainEstimate):
        matrix = _checks.matrix(gain, "gain")
        return PlantModel(matrix, np.zeros_like(matrix), np.ones(matrix.shape[1]), None), []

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
    dynamics = gain._fitted_dynamics().resampled(ratio)
    matrix = _checks.matrix(gain.gain, "gain")
    return PlantModel(matrix, gain.stderr, gain._input_spans, dynamics), messages


def warnings_about_dynamics(warnings: list[str]) -> list[str]:
    """Those that stand for as long as the dynamics do, whatever the costs."""
    return [warning for warning in warnings if warning.startswith(_NO_SAMPLE_TIME)]


def with_new_gain(design: Design, gain: object) -> tuple[Design, list[str]]:
    if isinstance(gain, GainEstimate) and gain.dt:
        design = replace(design, time_unit=_shared_time_unit(design, gain))
        gain = replace(gain, dt=converted(gain.dt, gain.time_unit, design.time_unit))
    old = design.plant
    plant, messages = plant_model_of(gain, design.period)
    if plant.gain.shape != old.gain.shape:
        raise GainloopError(
            f"The new gain has shape {plant.gain.shape}, but the controller's has "
            f"{old.gain.shape}: outputs by inputs. For other channels, build a new controller."
        )
    if not isinstance(gain, GainEstimate):
        for axis, names in zip(
            _checks.labels_of(gain), (design.outputs, design.inputs), strict=False
        ):
            _checks.require_order([axis], names, "gain")
        dynamics = old.dynamics and old.dynamics.ending_at(plant.gain, old.input_spans)
        return replace(design, plant=replace(old, gain=plant.gain, dynamics=dynamics)), []

    _checks.require_order([gain.inputs], design.inputs, "gain")
    _checks.require_order([gain.outputs], design.outputs, "gain")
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
