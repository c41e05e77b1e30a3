"""The fit to noisy data, with its repairs and its doubts."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._gain import fit_diagnosis, glitches, input_diagnosis
from gainloop._gain.assembly import assemble, measured_against
from gainloop._gain.dynamics import Dynamics
from gainloop._gain.estimate import GainEstimate
from gainloop._gain.input_diagnosis import require_enough_samples
from gainloop._gain.repair import repaired
from gainloop._gain.trace import predicted_trace
from gainloop._native import core

_LONGEST_WINDOWED_LAG = 65536
_REPAIR_ROUNDS = 3


def noisy_estimate(
    data: Experiment, lag: int | None, feedthrough: bool | None, poorly_excited: bool
) -> GainEstimate:
    require_enough_samples(data, lag, noisy=True)
    if lag is not None and lag > _LONGEST_WINDOWED_LAG:
        raise GainloopError(
            f"`lag` is {lag}; the limit is {_LONGEST_WINDOWED_LAG}. Lower it or leave it out."
        )
    doubts = input_diagnosis.inputs_that_move_together(data)
    data, noisy = _fit_without_faults(data, feedthrough)
    fit = _windowed_estimate(data, noisy)

    tones = input_diagnosis.inputs_of_few_tones(data)
    if poorly_excited and not (tones or doubts or noisy.assumes_rest):
        tones = [
            f"The data are noise-free, but {input_diagnosis.listed(data.inputs)} are not exciting "
            "enough to fix the gain: other plants fit as well. Use more steps, at random levels."
        ]
    fit.warnings += doubts + tones + fit_diagnosis.never_settles(fit)
    fit.warnings += fit_diagnosis.too_short_to_settle(fit, max(len(u) for u, _ in data.runs))
    fit.warnings += fit_diagnosis.lost_direction(fit)

    if noisy.causality.in_doubt:
        other = core.fit_noisy(data.recording, None, not fit.feedthrough)
        if (np.abs(other.gain - fit.gain) > 2 * fit.stderr).any():
            fit = replace(fit, stderr=np.hypot(fit.stderr, (other.gain - fit.gain) / 2))
            fit.warnings.append(
                "Inputs and outputs move together within one sample, and the log does not show "
                "whether that is feedthrough or feedback; the gain depends on it. Set "
                "`feedthrough` to True if y[k] already answers u[k], else to False."
            )
    if lag is None:
        return fit
    fixed = _windowed_estimate(data, core.fit_noisy(data.recording, lag, fit.feedthrough))
    if (np.abs(fixed.gain - fit.gain) <= 3 * np.hypot(fixed.stderr, fit.stderr)).all():
        stderr = np.maximum(fixed.stderr, np.abs(fixed.gain - fit.gain) / 2)
        return replace(fixed, stderr=stderr, warnings=fit.warnings)
    doubt = f"A lag of {lag} is too short for this log, and biases the gain. Leave `lag` out."
    return replace(measured_against(fit, fixed.gain, doubt), lag=lag)


def _fit_without_faults(
    raw: Experiment, feedthrough: bool | None
) -> tuple[Experiment, core.NoisyFit]:
    """Each fit shows up faults that the one before was too disturbed to see."""
    faults = glitches.find_sentinels(raw)
    data, fit = raw, None
    for _ in range(_REPAIR_ROUNDS):
        if faults:
            data = repaired(raw, faults, fit)
            try:
                require_enough_samples(data, None, noisy=True)
                input_diagnosis.require_movement(data)
            except GainloopError as error:
                raise GainloopError(
                    " ".join([*data.warnings[len(raw.warnings) :], str(error)])
                ) from None
        earlier, fit = fit, core.fit_noisy(data.recording, None, feedthrough)
        if earlier is not None and (np.abs(fit.gain - earlier.gain) < fit.stderr).all():
            break
        faults += glitches.find_sensor_faults(raw, fit, faults)
        if not faults:
            break
    assert fit is not None
    return data, fit


def _windowed_estimate(data: Experiment, noisy: core.NoisyFit) -> GainEstimate:
    if not (np.isfinite(noisy.gain).all() and np.isfinite(noisy.stderr).all()):
        raise GainloopError(
            f"No finite gain fits {input_diagnosis.listed(data.outputs)}: the plant looks "
            "integrating or unstable. Stabilise it with an inner loop, and record again."
        )
    dynamics = Dynamics.from_core(noisy.response, noisy.response_error, noisy.gain.shape)
    offset, (u, y) = noisy.offset, data.runs[-1]
    if len(data.runs) > 1 and len(u) < 2 * noisy.lag + 20:  # too short to have entered the fit
        driven = noisy.response.predict(u, range(len(u)))
        offset = (y[: len(u)] - driven).mean(axis=0) - noisy.gain @ u[0]
    fit = assemble(
        data,
        (noisy.gain, noisy.stderr, offset),
        "windowed",
        noisy.lag,
        noisy.causality.feedthrough,
        dynamics,
        predicted_trace(data, noisy, dynamics),
    )
    if noisy.assumes_rest:
        fit.notes.append(
            "The inputs move early in the log, so the plant is taken to start at rest."
        )
    if noisy.causality.feedback:
        fit.notes.append(
            "The inputs follow the outputs, as under feedback; the fit allows for that."
        )
    if noisy.causality.feedthrough:
        fit.notes.append("The outputs are taken to answer the inputs within the same sample.")
    return fit
