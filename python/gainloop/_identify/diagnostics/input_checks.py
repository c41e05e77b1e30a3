"""Checks of the recorded signals that need no fit."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._data.experiment import Experiment
from gainloop._data.hankel import hankel
from gainloop._errors import GainloopError
from gainloop._native import core

_MOST_CHANNELS = 1000
_ROUNDING = 4 * float(np.finfo(float).eps)
# Shares of an input's variance that the other inputs do not explain.
_INSEPARABLE, _HARD_TO_SEPARATE = 1e-10, 0.01
_TONE_DEPTH, _MOST_TONES, _TONE_FLOOR = 32, 8, 3e-3


def listed(names: Iterable[str]) -> str:
    *others, last = (f"'{name}'" for name in names)
    return f"{', '.join(others)} and {last}" if others else last


def change_shares(data: Experiment) -> NDArray[Any]:
    """By input, the share of samples at which it changes, in a sample of the longest run."""
    u = max((u for u, _ in data.runs), key=len)
    spacing = (len(u) // 8192) | 1
    return np.asarray(np.mean(u[1::spacing] != u[:-1:spacing], axis=0))


def require_enough_samples(data: Experiment, lag: int | None, noisy: bool = False) -> None:
    m, p = len(data.inputs), len(data.outputs)
    if m + p > _MOST_CHANNELS:
        raise GainloopError(
            f"The data have {m} inputs and {p} outputs in {data.samples} samples; the limit is "
            f"{_MOST_CHANNELS} channels. Signals are (samples, channels): transpose them if need "
            "be."
        )
    past = (lag or 1) if noisy else (lag or 1) - 1  # samples of each run that give no equation
    needed = len(data.runs) * past + (4 * m + 14 if noisy else m + 1)
    if data.samples < needed or max(len(u) for u, _ in data.runs) <= past + noisy:
        way_out = "Record for longer, or lower `lag`." if lag else "Record for longer."
        raise GainloopError(
            f"The log has too few samples: {data.samples}, where {m + p} channels need "
            f"at least {needed}{' with noise' if noisy else ''}. {way_out}"
        )


def require_movement(data: Experiment) -> None:
    if data.least_movement > _ROUNDING:
        return
    recording = data.recording
    channel = int(np.argmin(recording.spread / recording.magnitude > _ROUNDING))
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
            "Move it during the experiment, or leave it out of `inputs`."
        )
    raise GainloopError(
        f"{data.label(channel)} {level}: its sensor is stuck, or the inputs do not reach it. "
        "Check the sensor and make larger moves, or leave it out of `outputs`."
    )


def collinear_inputs(data: Experiment) -> list[str]:
    """Warns of nearly collinear inputs, and raises if they cannot be told apart at all."""
    m = len(data.inputs)
    if m == 1:
        return []
    products = core.channel_products(data.recording)[:m, :m]
    sizes = np.sqrt(np.maximum(np.diag(products), np.finfo(float).tiny))
    eigenvalues, directions = np.linalg.eigh(products / np.outer(sizes, sizes))
    own_share = 1 / (directions**2 / np.maximum(eigenvalues, 1e-16)).sum(axis=1)
    way_out = "Move each on its own, as `design_excitation` does, or leave one out of `inputs`."
    names = np.array(data.inputs)
    if (own_share < _INSEPARABLE).any():
        raise GainloopError(
            f"Inputs {listed(names[own_share < _INSEPARABLE])} always move together, so their "
            f"effects cannot be told apart. {way_out}"
        )
    if own_share.min() > _HARD_TO_SEPARATE:
        return []
    involved = np.argsort(own_share)[: max(2, int((own_share < 5 * own_share.min()).sum()))]
    return [
        f"Inputs {listed(names[np.sort(involved)])} nearly always move together, so their effects "
        f"are hard to tell apart. {way_out}"
    ]


def inputs_of_few_sinusoids(data: Experiment) -> list[str]:
    # Different tones in many runs add up to a rich input.
    runs = [u for u, _ in data.runs if len(u) >= 2 * _TONE_DEPTH]
    if not 0 < len(runs) <= 4:
        return []
    names = [
        name for j, name in enumerate(data.inputs) if all(_is_few_sinusoids(u[:, j]) for u in runs)
    ]
    if not names:
        return []
    subject = f"Inputs {listed(names)} are" if len(names) > 1 else f"Input {listed(names)} is"
    return [
        f"{subject} only a few sinusoids or a ramp, which is not persistently exciting: other "
        "plants with other gains fit as well. Use steps held at random levels, as "
        "`design_excitation` makes."
    ]


def _is_few_sinusoids(signal: NDArray[Any]) -> bool:
    """Whether the signal is a ramp or a sum of a few sinusoids.

    Each sinusoid adds two to the rank of a Hankel matrix, however the signal is decimated.
    """
    spacing = 1 + len(signal) // 4096
    levels = signal[:-1:spacing].astype(float)
    changes = signal[1::spacing] - levels
    is_steps = np.count_nonzero(changes) < len(changes) / 2 and len(np.unique(levels)) <= 12
    if is_steps or not changes.any():
        return False
    # Decimate until a rich signal would fill the whole band, so that a smooth one passes too.
    stride = 1.6 * levels.std() / np.sqrt(np.mean(changes**2))
    stride = min(max(stride, len(signal) / 16384, 1), len(signal) / (2 * _TONE_DEPTH))
    thinned = signal[:: int(stride)].astype(float)
    matrix = hankel((thinned - thinned.mean()) / np.ptp(levels), _TONE_DEPTH)
    eigenvalues = np.linalg.eigvalsh(matrix @ matrix.T)[::-1]
    return bool(eigenvalues[2 * _MOST_TONES + 1] < _TONE_FLOOR**2 * eigenvalues[0])
