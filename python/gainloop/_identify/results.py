"""Puts a GainEstimate together from a model and the findings about it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.findings import Finding, chosen, contributions_of, listed
from gainloop._identify.model import Model
from gainloop._models.disturbance_model import DisturbanceModel
from gainloop._models.dynamics import Dynamics

_LARGE_CREEP = 0.5  # of an output's response; white noise seldom hides as much


def estimate_of(data: Experiment, model: Model, findings: list[Finding]) -> GainEstimate:
    """Takes over the model's arrays. Measured disturbances are still among its inputs."""
    stderr, found = model.stderr, contributions_of(findings)
    for each in found:
        stderr = np.hypot(stderr, each.error)
    spans = data.spans

    def dynamics() -> Dynamics:
        """The one place where doubt about the gain enters the band, and so the tuning."""
        whole, late = np.zeros((2, *stderr.shape))
        for _, error, is_late in [*model.contributions, *found]:
            total = late if is_late else whole
            np.hypot(total, error, out=total)
        return (
            model.dynamics.widened(whole, late, spans)
            if whole.any() or late.any()
            else model.dynamics
        )

    findings = [Finding("log", (), message) for message in data.warnings] + findings
    return GainEstimate(
        gain=np.ascontiguousarray(model.gain),
        stderr=np.ascontiguousarray(stderr),
        offset=np.ascontiguousarray(model.offset),
        method=model.method,
        lag=model.lag,
        feedthrough=model.feedthrough,
        dt=data.dt,
        time_unit=data.time_unit,
        inputs=data.inputs,
        outputs=data.outputs,
        samples=data.samples,
        findings=findings,
        warnings=[each.message for each in findings],
        notes=data.notes + _assumptions(data, model),
        trace=model.trace,
        _last_input=data.runs[-1][0][-1].astype(float),
        _left_at=data.left_at,
        _input_spans=data.spans,
        _dynamics=dynamics,
    )


def _assumptions(data: Experiment, model: Model) -> list[str]:
    if (noisy := model.noisy) is None:
        return []
    is_fed_back = noisy.causality.feedback and not (
        data.survey.has_many_short_runs or model.feedthrough
    )
    is_rest_assumed = noisy.moves_early and noisy.assumes_rest and not data.starts_at_rest
    hiding = chosen(data.outputs, noisy.hidden_creep > _LARGE_CREEP)
    hiding = [name for name in hiding if name not in data.integrating]
    notes = {
        "The inputs move early in the log, so the plant is taken to start at rest. If it was still "
        "moving, the rest of that move counts as gain. If it was not, `inputs_before` narrows the "
        "error bars.": is_rest_assumed,
        "The inputs follow the outputs, as under feedback; the fit allows for that.": is_fed_back,
        "The outputs are taken to answer the inputs within the same sample.": model.feedthrough,
        "A faint slow tail of the fitted response is taken for nonlinearity, and left "
        "out.": noisy.is_tail_cut,
        f"Slow noise in {listed(hiding)} could hide a weak integrator, or a mode about as slow as "
        "the log is long. The gain and its error bars assume that there is none. If the plant may "
        "have one, record for much longer, with longer holds.": bool(hiding),
    }
    return [note for note, applies in notes.items() if applies]


def with_disturbances_apart(fit: GainEstimate, count: int) -> GainEstimate:
    """From a fit whose last `count` inputs are measured disturbances."""
    own, other = slice(None, -count), slice(-count, None)
    dynamics, trace = fit._fitted_dynamics(), fit.trace
    disturbance = DisturbanceModel(
        fit.inputs[other],
        fit.gain[:, other].copy(),
        fit.stderr[:, other].copy(),
        fit._input_spans[other],
        fit._last_input[other],
        dynamics.from_inputs(other),
    )
    return replace(
        fit,
        gain=fit.gain[:, own].copy(),
        stderr=fit.stderr[:, own].copy(),
        inputs=fit.inputs[own],
        trace=replace(trace, u=trace.u[:, own], d=trace.u[:, other]),
        _last_input=fit._last_input[own],
        _input_spans=fit._input_spans[own],
        _dynamics=dynamics.from_inputs(own),
        _disturbance=disturbance,
    )
