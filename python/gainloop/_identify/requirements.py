"""Refuses experiments that cannot give a gain."""

from __future__ import annotations

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.findings import chosen, listed
from gainloop._native import core

_MOST_CHANNELS = 1000


def require_enough_samples(data: Experiment, lag: int | None, noisy: bool = False) -> None:
    m, p = len(data.inputs), len(data.outputs)
    if m + p > _MOST_CHANNELS:
        raise GainloopError(
            f"The data have {m} inputs and {p} outputs in {data.samples} samples; the limit is "
            f"{_MOST_CHANNELS} channels. Signals are (samples, channels): transpose them if need "
            "be."
        )
    if not core.has_enough_samples(data.recording, lag or 1, noisy):
        needed = core.samples_needed(data.recording, lag or 1, noisy)
        way_out = "Record for longer, or lower `lag`." if lag else "Record for longer."
        raise GainloopError(
            f"The log has too few samples: {data.samples}, where {m + p} channels need "
            f"at least {needed:.0f}{' with noise' if noisy else ''}. {way_out}"
        )


def require_movement(data: Experiment) -> None:
    recording = data.recording
    if (channel := core.still_channel(recording)) is None:
        return
    level = f"stays at {recording.lowest[channel, 0]:g} for the whole log"
    if np.ptp(recording.lowest[channel]) > 0:
        level = "never moves within a run, and each run may have its own offset"
    if len(data.inputs) - data.disturbances <= channel < len(data.inputs):
        raise GainloopError(
            f"{data.label(channel)} {level}, so its effect cannot be measured. "
            "Record while it changes, or leave it out of `disturbances`."
        )
    if channel < len(data.inputs):
        raise GainloopError(
            f"{data.label(channel)} {level}, so its effect cannot be measured. "
            "Move it during the experiment, or leave it out of `inputs`. If it was stepped just "
            "before the first row, give its earlier value as `inputs_before` (--inputs-before)."
        )
    raise GainloopError(
        f"{data.label(channel)} {level}: its sensor is stuck, or the inputs do not reach it. "
        "Check the sensor and make larger moves, or leave it out of `outputs`."
    )


def require_separable_inputs(data: Experiment) -> None:
    if names := chosen(data.inputs, data.excitation.inseparable):
        raise GainloopError(
            f"Inputs {listed(names)} always move together, so their effects cannot be told apart. "
            "Move each on its own, as `design_excitation` does, or leave one out of `inputs`."
        )
