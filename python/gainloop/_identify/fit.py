"""The pipeline from a log to an estimate: survey, clean, fit, check."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._data.experiment import Experiment, experiment_of
from gainloop._data.log import Log
from gainloop._errors import GainloopError, warn
from gainloop._identify import requirements
from gainloop._identify.checks import findings_of
from gainloop._identify.cleaning import FAULT_CODES, cleaned
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.findings import Contribution, Finding, chosen, finding
from gainloop._identify.fitting.exact import exact_model, formula_model
from gainloop._identify.fitting.structures import NoFiniteGain, model_at_lag, noisy_model
from gainloop._identify.integrators import as_integrating, with_findings, with_integrators_found
from gainloop._identify.known_zeros import checked_zeros, with_zeros
from gainloop._identify.model import Model
from gainloop._identify.results import estimate_of, with_disturbances_apart
from gainloop._identify.sparse import from_the_readings_alone
from gainloop._identify.theorem import require_affordable_lag

Result = tuple[Experiment, Model, list[Finding]]  # the data are those that were fitted

_METHODS = ("auto", "exact", "differenced", "windowed")
_WIDEST_EXACT_ATTEMPT = 1000  # lag times channels
_LONGEST_WINDOWED_LAG = 65536


def estimate_gain(
    u: ArrayLike | Log | Sequence[Log],
    y: ArrayLike | None = None,
    *,
    method: str = "auto",
    lag: int | None = None,
    feedthrough: bool | None = None,
    d: ArrayLike | None = None,
    integrating: bool | str | int | Sequence[str | int] | None = None,
    no_effect: Sequence[tuple[str | int, str | int]] | None = None,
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
    integrating : names, True or False, optional
        The outputs that integrate, as a level or a position does; True for all. They get a
        ``slope`` in place of a gain. By default they are found from the data, with a warning.
    no_effect : list of (output, input), optional
        Pairs whose response is known to be zero at all times, by name or by position.

    Raises
    ------
    GainloopError
        If the data cannot give a gain. If they give a doubtful one, a `GainloopWarning` is issued
        and kept in the result's ``warnings`` and ``findings``.

    Examples
    --------
    >>> u = np.random.default_rng(0).normal(size=50)
    >>> y = np.zeros(51)
    >>> for k in range(50):
    ...     y[k + 1] = 0.8 * y[k] + 0.5 * u[k]
    >>> estimate_gain(u, y).gain.round(10)
    array([[2.5]])
    """
    fit = estimate_quietly(u, y, method, lag, feedthrough, d, integrating, no_effect)
    for each in fit.findings:
        if each.code != "log":  # the reader has warned of those
            warn(each.message)
    return fit


def estimate_quietly(
    u: object,
    y: object = None,
    method: str = "auto",
    lag: int | None = None,
    feedthrough: bool | None = None,
    d: object = None,
    integrating: object = None,
    no_effect: Sequence[tuple[str | int, str | int]] | None = None,
) -> GainEstimate:
    """`estimate_gain`, but its findings are not issued as warnings."""
    method = _checks.choice(method, "method", _METHODS)
    lag = None if lag is None else _checks.count(lag, "lag")
    feedthrough = None if feedthrough is None else _checks.flag(feedthrough, "feedthrough")
    data = experiment_of(u, y, d)
    requirements.require_enough_samples(data, lag)
    data.require_workable_sizes()
    requirements.require_movement(data)
    declared = None if integrating is None else declared_integrators(integrating, data.outputs)
    options = _Options(method, lag, feedthrough, declared)
    if no_effect is not None and (zeros := checked_zeros(no_effect, data)).any():
        fit = from_the_readings_alone(data, lambda own: with_zeros(own, zeros, options.estimate))
    else:
        fit = from_the_readings_alone(data, options.estimate)
    return with_disturbances_apart(fit, data.disturbances) if data.disturbances else fit


def declared_integrators(integrating: Any, outputs: list[str]) -> list[str]:
    if isinstance(integrating, bool | np.bool_):
        return outputs if integrating else []
    given = (
        list(integrating)
        if np.ndim(integrating) == 1 or isinstance(integrating, set)
        else [integrating]
    )
    if len(given) == len(outputs) and all(isinstance(each, bool | np.bool_) for each in given):
        return chosen(outputs, given)
    return [outputs[_checks.channel(each, outputs, "integrating", "outputs")] for each in given]


class _Options(NamedTuple):
    method: str
    lag: int | None
    feedthrough: bool | None
    integrating: list[str] | None

    def estimate(self, data: Experiment) -> GainEstimate:
        """Measured disturbances are still among its inputs."""
        marks = [name in self.integrating for name in data.outputs] if self.integrating else []
        is_open = self.integrating is None and self.method in ("auto", "windowed")
        # The plain fit also finds faulty readings, which a filter would smear over many samples.
        try:
            data, model, findings = _fit(data, self.method, self.lag, self.feedthrough)
        except NoFiniteGain:
            if any(marks):
                return as_integrating(data, np.array(marks), None, self._settling)
            if is_open and (found := with_integrators_found(data, None, self._settling)):
                return found
            raise
        plain = estimate_of(data, model, findings)
        if any(marks):
            found = as_integrating(data, np.array(marks), plain, self._settling)
        elif model.is_proven_stable or not is_open:
            return plain
        else:
            found = with_integrators_found(data, plain, self._settling)
        return (
            with_findings(found, [f for f in findings if f.code in FAULT_CODES]) if found else plain
        )

    def _settling(self, data: Experiment) -> GainEstimate:
        return estimate_of(*_fit(data, self.method, self.lag, self.feedthrough))


def _fit(data: Experiment, method: str, lag: int | None, feedthrough: bool | None) -> Result:
    channels, is_ambiguous = len(data.inputs) + len(data.outputs), False
    is_formula = method in ("exact", "differenced")
    if is_formula:
        require_affordable_lag(lag or 1, channels)
    if is_formula or (method == "auto" and (lag or 1) * channels <= _WIDEST_EXACT_ATTEMPT):
        differenced = method == "differenced" if is_formula else None
        model, is_ambiguous = exact_model(data, lag, differenced, feedthrough)
        if model is not None:
            return data, model, findings_of(data, model)
    requirements.require_separable_inputs(data)
    if is_formula:
        return _against_the_best(data, formula_model(data, method, lag or 1, bool(feedthrough)))

    requirements.require_enough_samples(data, lag, noisy=True)
    if lag is not None and lag > _LONGEST_WINDOWED_LAG:
        raise GainloopError(
            f"`lag` is {lag}; the limit is {_LONGEST_WINDOWED_LAG}. Lower it or leave it out."
        )
    if feedthrough is None and data.survey.has_switched_input:
        feedthrough = False
    data, plain, faults = cleaned(data, feedthrough)
    model = replace(noisy_model(data, plain, feedthrough is not None), is_ambiguous=is_ambiguous)
    findings = faults + findings_of(data, model)
    return (data, model, findings) if lag is None else _at_lag(data, model, findings, lag)


def _at_lag(data: Experiment, best: Model, findings: list[Finding], lag: int) -> Result:
    fixed = model_at_lag(data, lag, best.feedthrough)
    gap = np.abs(fixed.gain - best.gain)
    if (gap <= 3 * np.hypot(fixed.stderr, best.stderr)).all():
        stderr = np.maximum(fixed.stderr, gap / 2)
        added = Contribution(
            "lag", np.sqrt((stderr - fixed.stderr) * (stderr + fixed.stderr)), is_late=True
        )
        return (
            data,
            replace(fixed, stderr=stderr, contributions=(*fixed.contributions, added)),
            findings,
        )
    message = f"A lag of {lag} is too short for this log, and biases the gain. Leave `lag` out."
    return _overruled((data, best, findings), fixed, message)


def _against_the_best(data: Experiment, asked: Model) -> Result:
    """For a formula that the caller asked for, and that the data do not satisfy."""
    with contextlib.suppress(GainloopError):
        _, best, _ = result = _fit(data, "auto", None, None)
        cause = (
            "they are noisy, or the input is not exciting enough"
            if best.method == "windowed"
            else f"they need method='{best.method}' with lag={best.lag}"
            + " and feedthrough" * best.feedthrough
        )
        message = (
            f"The data do not satisfy the {asked.method} formula at lag {asked.lag}: {cause}. "
            "Leave out `method` and `lag` for the best gain that they allow."
        )
        return _overruled(result, asked, message)
    message = (
        f"The log has too few samples to check the {asked.method} formula, which is wrong if there "
        "is noise or the lag is too short. Record for longer."
    )
    return data, asked, [finding("unchecked", message)]


def _overruled(result: Result, asked: Model, message: str) -> Result:
    """The gain that was asked for, with the best model's dynamics and their distance as error."""
    data, best, findings = result
    gap = best.gain - asked.gain
    model = replace(
        best,
        offset=best.offset + gap @ data.runs[-1][0][-1],
        **{name: getattr(asked, name) for name in ("gain", "method", "lag", "feedthrough")},
    )
    return data, model, [*findings, finding("unsuitable_method", message, gap)]
