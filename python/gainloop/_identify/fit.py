"""Choose a method for the data, and run it."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._data.experiment import Experiment, experiment_of
from gainloop._data.log import Log
from gainloop._errors import GainloopError, warn
from gainloop._identify.diagnostics import fit_checks, input_checks, quantisation
from gainloop._identify.diagnostics.input_checks import require_enough_samples
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.noisy import noisy_estimate
from gainloop._identify.prediction import exact_trace
from gainloop._identify.results import (
    build_estimate,
    widened,
    with_disturbances_apart,
    with_error_against,
)
from gainloop._identify.theorem import no_solution, require_affordable_lag
from gainloop._models.dynamics import Dynamics
from gainloop._native import core

_METHODS = ("auto", "exact", "differenced", "windowed")
_WIDEST_EXACT_ATTEMPT = 1000  # lag times channels


def estimate_gain(
    u: ArrayLike | Log | Sequence[Log],
    y: ArrayLike | None = None,
    *,
    method: str = "auto",
    lag: int | None = None,
    feedthrough: bool | None = None,
    d: ArrayLike | None = None,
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
        Whether ``y[k]`` depends on ``u[k]``. By default it is found from the data.
    d : array_like, optional
        With arrays: disturbances that are measured but cannot be set. They are fitted like inputs,
        into ``disturbance_gain``.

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
    data = experiment_of(u, y, d)
    require_enough_samples(data, lag)
    data.require_workable_sizes()
    input_checks.require_movement(data)

    already_issued = len(data.warnings)
    fit = _fit(data, method, lag, feedthrough)
    if feedthrough is None and (messages := fit_checks.may_be_the_controller(fit, data)):
        unknown = np.abs(fit.step_response.value).max(axis=0)
        fit = widened(fit, unknown, *messages)
    for message in fit.warnings[already_issued:]:
        warn(message)
    return with_disturbances_apart(fit, data.disturbances) if data.disturbances else fit


def _fit(data: Experiment, method: str, lag: int | None, feedthrough: bool | None) -> GainEstimate:
    outcome = "no exact fit"
    channels = len(data.inputs) + len(data.outputs)
    if method in ("exact", "differenced"):
        require_affordable_lag(lag or 1, channels)
    if method != "windowed" and (
        method != "auto" or (lag or 1) * channels <= _WIDEST_EXACT_ATTEMPT
    ):
        differenced = None if method == "auto" else method == "differenced"
        outcome, exact = core.find_exact_fit(data.recording, lag, differenced, feedthrough)
        if exact is not None and not _fits_only_rounded_readings(data, exact):
            return _exact_estimate(data, exact)
    if method in ("exact", "differenced"):
        return _unverified_estimate(data, method, lag, feedthrough)
    return noisy_estimate(data, lag, feedthrough, poorly_excited=outcome == "not exciting")


def _fits_only_rounded_readings(data: Experiment, exact: core.ExactFit) -> bool:
    """Whether the exact fit may be an accident of quantisation.

    A coarse sensor gives so few distinct readings of a step that a long lag can match them all.
    """
    lag, _, _ = exact.form()
    return lag > 1 and bool(quantisation.resolutions(data).any())


def _exact_estimate(data: Experiment, exact: core.ExactFit) -> GainEstimate:
    gain, stderr, offset = exact.numbers()
    lag, differenced, feedthrough = exact.form()
    fit = build_estimate(
        data,
        (gain, stderr, offset),
        "differenced" if differenced else "exact",
        lag,
        feedthrough,
        lambda: Dynamics.from_core(exact.response(), stderr, gain.shape),
        exact_trace(data),
    )
    if not exact.is_proven_stable:
        fit.warnings.extend(fit_checks.never_settles(fit))
    return fit


def _unverified_estimate(
    data: Experiment, method: str, lag: int | None, feedthrough: bool | None
) -> GainEstimate:
    """Applies the formula that the caller asked for to data that do not satisfy it, and warns."""
    m, p = len(data.inputs), len(data.outputs)
    input_checks.collinear_inputs(data)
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
        fit = build_estimate(
            data, result, method, lag or 1, bool(feedthrough), Dynamics.unknown(gain), trace
        )
        fit.warnings.append(
            f"The log has too few samples to check the {method} formula, which is wrong if there "
            "is noise or the lag is too short. Record for longer."
        )
        return fit

    cause = (
        "they are noisy, or the input is not exciting enough"
        if best.method == "windowed"
        else f"they need method='{best.method}' with lag={best.lag}"
        + " and feedthrough" * best.feedthrough
    )
    message = (
        f"The data do not satisfy the {method} formula at lag {lag or 1}: {cause}. "
        "Leave out `method` and `lag` for the best gain that they allow."
    )
    return replace(
        with_error_against(best, gain, message),
        method=method,
        lag=lag or 1,
        feedthrough=bool(feedthrough),
    )
