"""One fit to noisy data, as a model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.findings import listed
from gainloop._identify.model import Model
from gainloop._models.dynamics import Dynamics
from gainloop._models.resonance_bound import ResonanceBound
from gainloop._native import core


def windowed_model(data: Experiment, noisy: core.NoisyFit) -> Model:
    if not (np.isfinite(noisy.gain).all() and np.isfinite(noisy.stderr).all()):
        raise GainloopError(
            f"No finite gain fits {listed(data.outputs)}: the plant looks integrating or unstable. "
            "Stabilise it with an inner loop, and record again."
        )
    dynamics = Dynamics.from_core(noisy.response, noisy.response_error, noisy.gain.shape)
    offset, (u, y) = noisy.offset, data.runs[-1]
    if len(data.runs) > 1 and len(u) < 2 * noisy.lag + 20:  # too short to have entered the fit
        driven = noisy.response.predict(u, range(len(u)))
        offset = (y[: len(u)] - driven).mean(axis=0) - noisy.gain @ u[0]
    trace = replace(data.trace(), predicted=core.predict_trace(data.recording, noisy))
    noise = np.diff(trace.y - trace.predicted, axis=0).std(axis=0) / np.sqrt(2)
    dynamics = replace(dynamics, resonance_bound=ResonanceBound.of(data, noise))
    numbers = noisy.gain.copy(), noisy.stderr.copy(), offset.copy()
    feedthrough = noisy.causality.feedthrough
    return Model(*numbers, "windowed", noisy.lag, feedthrough, lambda: dynamics, trace, noisy=noisy)
