"""Choose a method for the data, run it, and gather the doubts."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.experiment import Experiment, experiment_of
from gainloop._data.log import Log
from gainloop._errors import GainloopError, warn
from gainloop._gain import fit_diagnosis, glitches, input_diagnosis
from gainloop._gain.dynamics import Dynamics
from gainloop._gain.estimate import GainEstimate
from gainloop._gain.theorem import no_solution, require_affordable_lag
from gainloop._gain.trace import Trace, exact_trace, predicted_trace
from gainloop._native import core

_METHODS = ("auto", "exact", "differenced", "windowed")
_MOST_CHANNELS, _LONGEST_WINDOWED_LAG = 1000, 65536
_REPAIR_ROUNDS = 3


def estimate_gain(
    u: ArrayLike | Log | Sequence[Log],
    y: ArrayLike | None = None,
    *,
    method: str = "auto",
    lag: int | None = None,
    feedthrough: bool | None = None,
) -> GainEstimate:
    """Find a plant's steady-state gain from an experiment.

    Parameters
    ----------
    u, y
        Two arrays of shape (samples, channels), a `Log`, or a list of `Log` of one plant.
        ``y[k]`` is read before ``u[k]`` acts.
    method : {"auto", "exact", "differenced", "windowed"}
        "exact" is the paper's theorem, for noise-free data. "differenced" is its corollary, which
        also allows a constant disturbance or an operating point. "windowed" is for noisy data.
        "auto" takes the first that the data satisfy.
    lag : int, optional
        How many samples back to look. By default it is found from the data.
    feedthrough : bool, optional
        Whether ``y[k]`` already answers ``u[k]``. By default it is found from the data.

    Raises
    ------
    GainloopError
        If the data cannot give a gain. If they give a doubtful one, a `GainloopWarning` is issued
        and kept in the result's ``warnings``.

    Examples
    --------
    >>> u = np.random.default_rng(0).normal(size=50)
    >>> y = np.zeros(51)
    >>> for k in range(50):
    ...     y[k + 1] = 0.8 * y[k] + 0.5 * u[k]
    >>> estimate_gain(u, y).gain.round(10)
    array([[2.5]])
    """
    method = _checks.choice(method, "method", _METHODS)
    lag = None if lag is None else _checks.count(lag, "lag")
    feedthrough = None if feedthrough is None else _checks.flag(feedthrough, "feedthrough")
    data = experiment_of(u, y)
    _require_enough_samples(data, lag)
    data.require_workable_sizes()
    input_diagnosis.require_movement(data)

    already_issued = len(data.warnings)
    fit = _fit(data, method, lag, feedthrough)
    for message in fit.warnings[already_issued:]:
        warn(message)
    return fit


def _require_enough_samples(data: Experiment, lag: int | None, noisy: bool = False) -> None:
    m, p = len(data.inputs), len(data.outputs)
    if m + p > _MOST_CHANNELS:
        raise GainloopError(
            f"The data have {m} inputs and {p} outputs in {data.samples} samples; the limit is "
            f"{_MOST_CHANNELS} channels. Signals are (samples, channels): transpose them if need be."
        )
    each = (lag or 1) + 1 if noisy else lag or 1
    needed = len(data.runs) * (each - 1) + (4 * m + 14 if noisy else m + 1)
    if data.samples < needed or max(len(u) for u, _ in data.runs) < each + noisy:
        raise GainloopError(
            f"The log has too few samples: {data.samples}, where {m} inputs and {p} outputs need at "
            f"least {needed}{' with noise' * noisy}. Record for longer{', or lower `lag`' if lag else ''}."
        )


def _fit(data: Experiment, method: str, lag: int | None, feedthrough: bool | None) -> GainEstimate:
    outcome = "no exact fit"
    if method in ("exact", "differenced"):
        require_affordable_lag(lag or 1, len(data.inputs) + len(data.outputs))
    if method != "windowed" and (method != "auto" or (lag or 1) * len(data.recording.spread) <= 1000):
        differenced = None if method == "auto" else method == "differenced"
        outcome, exact = core.find_exact_fit(data.recording, lag, differenced, feedthrough)
        if exact is not None:
            return _exact_estimate(data, exact)
    if method in ("exact", "differenced"):
        return _unverified_estimate(data, method, lag, feedthrough)
    return _noisy_estimate(data, lag, feedthrough, poorly_excited=outcome == "not exciting")


def _estimate(
    data: Experiment,
    result: tuple[Array, Array, Array],
    method: str,
    lag: int,
    feedthrough: bool,
    dynamics: Dynamics | Callable[[], Dynamics],
    trace: Trace,
) -> GainEstimate:
    gain, stderr, offset = (np.array(part, order="C") for part in result)
    return GainEstimate(
        gain=gain,
        stderr=stderr,
        offset=offset,
        method=method,
        lag=lag,
        feedthrough=feedthrough,
        dt=data.dt,
        time_unit=data.time_unit,
        inputs=data.inputs,
        outputs=data.outputs,
        samples=data.samples,
        warnings=list(data.warnings),
        notes=list(data.notes),
        trace=trace,
        _last_input=data.runs[-1][0][-1].astype(float),
        _input_spans=2 * data.recording.spread[: len(data.inputs)],
        _dynamics=dynamics,
    )


def _exact_estimate(data: Experiment, exact: core.ExactFit) -> GainEstimate:
    fit = _estimate(
        data,
        (exact.gain, exact.stderr, exact.offset),
        "differenced" if exact.differenced else "exact",
        exact.lag,
        exact.feedthrough,
        lambda: Dynamics.from_core(exact.response(), exact.stderr, exact.gain.shape),
        exact_trace(data),
    )
    if not exact.is_proven_stable():
        fit.warnings += fit_diagnosis.never_settles(fit)
    return fit


def _unverified_estimate(
    data: Experiment, method: str, lag: int | None, feedthrough: bool | None
) -> GainEstimate:
    """The paper's formula, as asked for, on data that do not bear it out."""
    m, p = len(data.inputs), len(data.outputs)
    input_diagnosis.inputs_that_move_together(data)
    theorem = core.Theorem(m, p, lag or 1, method == "differenced", bool(feedthrough))
    gain = core.least_norm_gain(data.recording, theorem)
    if gain is None:
        raise no_solution(data.samples, lag or 1)

    best = None
    with contextlib.suppress(GainloopError):
        best = _fit(data, "auto", None, None)
    if best is None:
        u, y = data.runs[-1]
        result = (gain, np.full((p, m), np.inf), y.mean(axis=0) - gain @ u.mean(axis=0))
        trace = exact_trace(data)
        trace = replace(trace, predicted=trace.u @ gain.T + result[2])
        fit = _estimate(data, result, method, lag or 1, bool(feedthrough), Dynamics.unknown(gain), trace)
        fit.warnings.append(
            f"The log has too few samples to check the {method} formula, which is wrong if there "
            "is noise or the lag is too short. Record for longer."
        )
        return fit

    cause = (
        "they are noisy, or the input is not exciting enough"
        if best.method == "windowed"
        else f"they need method='{best.method}' with lag={best.lag}" + " and feedthrough" * best.feedthrough
    )
    doubt = (
        f"The data do not satisfy the {method} formula at lag {lag or 1}: {cause}. "
        "Leave out `method` and `lag` for the best gain that they allow."
    )
    return replace(
        _measured_against(best, gain, doubt), method=method, lag=lag or 1, feedthrough=bool(feedthrough)
    )


def _measured_against(best: GainEstimate, gain: Array, doubt: str) -> GainEstimate:
    """An estimate of `gain` whose error bars reach the `best` one."""
    gain = np.array(gain, order="C")
    return replace(
        best,
        gain=gain,
        stderr=np.hypot(best.stderr, gain - best.gain),
        offset=best.offset + (best.gain - gain) @ best._last_input,
        warnings=[*best.warnings, doubt],
        _dynamics=best._fitted_dynamics(),
    )


def _fit_without_faults(
    raw: Experiment, feedthrough: bool | None
) -> tuple[Experiment, core.NoisyFit]:
    """Each fit shows up faults that the one before was too disturbed to see."""
    faults = glitches.find_sentinels(raw)
    data, fit = raw, None
    for _ in range(_REPAIR_ROUNDS):
        if faults:
            data = glitches.repaired(raw, faults, fit)
            try:
                _require_enough_samples(data, None, noisy=True)
                input_diagnosis.require_movement(data)
            except GainloopError as error:
                raise GainloopError(" ".join([*data.warnings[len(raw.warnings) :], str(error)])) from None
        earlier, fit = fit, core.fit_noisy(data.recording, None, feedthrough)
        if earlier is not None and (np.abs(fit.gain - earlier.gain) < fit.stderr).all():
            break
        faults += glitches.find_sensor_faults(raw, fit, faults)
        if not faults:
            break
    assert fit is not None
    return data, fit


def _noisy_estimate(
    data: Experiment, lag: int | None, feedthrough: bool | None, poorly_excited: bool
) -> GainEstimate:
    _require_enough_samples(data, lag, noisy=True)
    if lag is not None and lag > _LONGEST_WINDOWED_LAG:
        raise GainloopError(f"`lag` is {lag}; the limit is {_LONGEST_WINDOWED_LAG}. Lower it or leave it out.")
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
    return replace(_measured_against(fit, fixed.gain, doubt), lag=lag)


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
    fit = _estimate(
        data,
        (noisy.gain, noisy.stderr, offset),
        "windowed",
        noisy.lag,
        noisy.causality.feedthrough,
        dynamics,
        predicted_trace(data, noisy, dynamics),
    )
    if noisy.assumes_rest:
        fit.notes.append("The inputs move early in the log, so the plant is taken to start at rest.")
    if noisy.causality.feedback:
        fit.notes.append("The inputs follow the outputs, as under feedback; the fit allows for that.")
    if noisy.causality.feedthrough:
        fit.notes.append("The outputs are taken to answer the inputs within the same sample.")
    return fit
