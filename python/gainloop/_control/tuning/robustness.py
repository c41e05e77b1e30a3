"""The family of plants around the fitted one, on which the predictive law must do well."""

from __future__ import annotations

import numpy as np

from gainloop._checks import Array
from gainloop._control.plant_model import PlantModel
from gainloop._control.tuning.target import Feedback
from gainloop._models.dynamics import Dynamics
from gainloop._models.realisation import realise
from gainloop._models.state_space import StateSpace, solve
from gainloop._native import core

_TOLERANCE, _STATES = 3e-3, 46  # of a model; each input brings two more states
_GAIN_ERROR, _TIME_ERROR = 1.4, 1.25  # factors that the tuning allows for at the least
_MARGIN_AT_HIGH_GAIN, _MARGIN_WHEN_STRETCHED = 1.15, 1.3  # further factors of gain
_HIGHEST_PEAK = 10  # times the gain


def control_model(dynamics: Dynamics, spans: Array) -> tuple[StateSpace, float]:
    return realise(dynamics, spans, _TOLERANCE, _STATES + 2 * len(spans))


def in_changes(model: StateSpace, is_late: bool = False) -> tuple[Array, Array, Array]:
    """A, B and C of the core's TransientModel. If `is_late`, a move acts one sample later."""
    A, B, C, _ = model
    to_come = -solve(np.eye(len(A)) - A, B)
    return A, to_come if is_late else A @ to_come, C


def relative_error(plant: PlantModel, dynamics: Dynamics, weight: Array) -> float:
    """Two standard errors of the response, over its size."""
    scales = np.sqrt(np.diag(weight))[:, None] * plant.input_spans
    errors = np.minimum(np.maximum(plant.stderr, dynamics.errors.max(axis=0)) * scales, 1e100)
    size = np.linalg.norm(np.abs(dynamics.values).max(axis=0) * scales)
    return float(min(2 * np.linalg.norm(errors) / (size or 1e-100), 10))


def scenarios(
    plant: PlantModel, dynamics: Dynamics, doubt: float, holding: Feedback, others: list[Feedback]
) -> tuple[list[core.Scenario], list[core.Scenario]]:
    """Those whose errors are scored, and those that must only be stable. `doubt` widens them."""

    def scenario(
        model: StateSpace, factor: float = 1, is_late: bool = False, feedback: Feedback = holding
    ) -> core.Scenario:
        A, B, C = in_changes(model, is_late)
        return core.Scenario(core.TransientModel(A, factor * B, C, factor * plant.gain), *feedback)

    high = float(np.clip(1 + doubt, _GAIN_ERROR, 4))
    stretch = float(np.clip(1 + doubt / 2, _TIME_ERROR, 2))
    fitted, fast, slow, *between = (
        control_model(dynamics.resampled(stretch**power), plant.input_spans)[0]
        for power in (0, 1, -1, 0.5, -0.5)
    )
    scored = [
        scenario(fitted),
        scenario(fitted, high),
        scenario(fast),
        scenario(slow),
        scenario(fitted, 1 / high),
    ]
    extreme = [
        scenario(fitted, _MARGIN_AT_HIGH_GAIN * high, True, each) for each in (holding, *others)
    ]
    # Between the stretches that are scored, a dead time can shift a fast mode by half a turn.
    return scored, extreme + [
        scenario(model, _MARGIN_WHEN_STRETCHED) for model in (fast, slow, *between)
    ]


def unseen_peaks(dynamics: Dynamics, level: Array) -> list[core.UnseenPeak]:
    """Resonances that a smooth or noisy log could have hidden. Those below `level` do no harm."""
    if (bound := dynamics.resonance_bound) is None:
        return []
    peaks = np.minimum(bound.noise[:, None] * bound.weakness[:, None, :], _HIGHEST_PEAK * level)
    peaks *= peaks > level
    return [
        core.UnseenPeak(frequency, peak)
        for frequency, peak in zip(bound.frequencies, peaks, strict=True)
        if peak.any() and frequency <= np.pi
    ]
