"""Pairs of an output and an input that are known to have no effect on each other."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Any

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.experiment import Experiment
from gainloop._errors import GainloopError
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.findings import Finding, chosen, finding
from gainloop._identify.integrators import Fit, Marks
from gainloop._models.dynamics import Dynamics
from gainloop._models.resonance_bound import ResonanceBound

_PLAIN_EFFECT = 6  # standard errors, at any one of many times
_LEAST_EFFECT = 0.02  # of the output's largest response


def checked_zeros(no_effect: Any, data: Experiment) -> Marks:
    """Outputs by inputs."""
    zeros = np.zeros((len(data.outputs), len(data.inputs)), bool)
    try:
        pairs = [
            (pair[0], pair[1]) for pair in no_effect if len(pair) == 2 and not isinstance(pair, str)
        ]
        is_list = len(pairs) == len(no_effect)
    except (TypeError, LookupError):
        is_list = False
    if not is_list:
        raise GainloopError(
            f"`no_effect` is {_checks.describe(no_effect)}. Give a list of pairs, such as "
            f"[('{data.outputs[0]}', '{data.inputs[-1]}')]: an output, and then an input."
        )
    for output, input_ in pairs:
        row = _checks.channel(output, data.outputs, "no_effect", "outputs")
        zeros[row, _checks.channel(input_, data.inputs, "no_effect", "inputs")] = True
    if unmoved := chosen(data.outputs, zeros.all(axis=1)):
        raise GainloopError(f"By `no_effect`, nothing moves '{unmoved[0]}'. Leave that output out.")
    return zeros


def with_zeros(data: Experiment, zeros: Marks, fit: Fit) -> GainEstimate:
    """Outputs that answer the same inputs are fitted together, on those inputs alone."""
    patterns, group = np.unique(~zeros, axis=0, return_inverse=True)
    groups = [(group.ravel() == k, columns) for k, columns in enumerate(patterns)]
    parts = [fit(data.selected(rows, columns)) for rows, columns in groups]
    cells = [np.ix_(rows, columns) for rows, columns in groups]

    def stacked(arrays: list[Array]) -> Array:
        whole = np.zeros((*arrays[0].shape[:-2], *zeros.shape))
        for (rows, columns), array in zip(cells, arrays, strict=True):
            whole[..., rows, columns] = array
        return whole

    def by_output(arrays: list[Array]) -> Array:
        return np.concatenate(arrays)[np.argsort(np.argsort(group.ravel(), kind="stable"))]

    own = [part._fitted_dynamics() for part in parts]
    times = np.unique(np.concatenate([each.times for each in own]))
    own = [each.on_knots(times) for each in own]
    slope, slope_errors = (stacked([each.slopes()[k] for each in own]) for k in (0, 1))
    values, errors, with_gain = (
        stacked([getattr(each, name) for each in own]) for name in ("values", "errors", "with_gain")
    )
    bound = _joint_bound(own, patterns, by_output([each.noise for each in own]))
    dynamics = Dynamics(times, values, errors, all(each.settles for each in own), bound, with_gain)
    if slope.any():
        dynamics = replace(dynamics, slope=slope, slope_errors=slope_errors)

    findings = [
        *dict.fromkeys(each for part in parts for each in part.findings),
        *_denied(data, zeros, fit),
    ]
    return replace(
        max(parts, key=lambda part: part.method == "windowed"),
        gain=stacked([part.gain for part in parts]),
        stderr=stacked([part.stderr for part in parts]),
        offset=by_output([part.offset for part in parts]),
        lag=max(part.lag for part in parts),
        feedthrough=any(part.feedthrough for part in parts),
        inputs=data.inputs,
        outputs=data.outputs,
        findings=findings,
        warnings=[each.message for each in findings],
        notes=list(dict.fromkeys(note for part in parts for note in part.notes)),
        trace=replace(data.trace(), predicted=dynamics.predicted_trace(data.recording)),
        _last_input=data.runs[-1][0][-1].astype(float),
        _input_spans=data.spans,
        _dynamics=dynamics,
    )


def _joint_bound(parts: list[Dynamics], patterns: Marks, noise: Array) -> ResonanceBound | None:
    """Each input's weakness is its own, whatever the output."""
    bounds = [
        (part.resonance_bound, columns) for part, columns in zip(parts, patterns, strict=True)
    ]
    known = [(bound, columns) for bound, columns in bounds if bound]
    if not known:
        return None
    bands = min(len(bound.frequencies) for bound, _ in known)
    weakness = np.zeros((bands, patterns.shape[1]))
    for bound, columns in known:
        weakness[:, columns] = bound.weakness[len(bound.weakness) - bands :]
    frequencies = known[0][0].frequencies
    return ResonanceBound(frequencies[len(frequencies) - bands :], noise, weakness)


def _denied(data: Experiment, zeros: Marks, fit: Fit) -> list[Finding]:
    """The zeros that a free fit contradicts. Without them, the log may allow no fit."""
    with contextlib.suppress(GainloopError):
        free = fit(data)._fitted_dynamics()
        effects = np.abs(free.values)
        least = _LEAST_EFFECT * (effects * data.spans).max(axis=(0, 2))[:, None] / data.spans
        is_plain = ((effects > _PLAIN_EFFECT * free.errors) & (effects > least)).any(axis=0)
        return [
            finding(
                "has_effect",
                "Output {outputs} plainly answers {inputs}, although `no_effect` says that it does "
                "not. Its other gains may be biased. Take that pair out of `no_effect`.",
                outputs=[data.outputs[i]],
                inputs=[data.inputs[j]],
            )
            for i, j in np.argwhere(is_plain & zeros)
        ]
    return []
