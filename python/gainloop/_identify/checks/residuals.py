"""What the model leaves unexplained."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gainloop._checks import Array
from gainloop._data.time_units import duration
from gainloop._identify.checks.registry import check
from gainloop._identify.findings import Finding, chosen, finding
from gainloop._identify.model import Model
from gainloop._identify.survey import Survey

_FEWEST_ROWS, _FEWEST_MOVES = 200, 10
_LEAST_SCORE, _LEAST_CORRELATION = 4.5, 0.65


@check
def stops_responding(survey: Survey, model: Model) -> Iterator[Finding]:
    """Catches a dead sensor that is still noisy, which the search for flat stretches misses."""
    trace = model.trace
    if len(trace.y) < _FEWEST_ROWS or trace.run.any():
        return
    if outputs := chosen(survey.data.outputs, map(_goes_deaf, trace.y.T, trace.predicted.T)):
        yield finding(
            "stops_responding",
            "For part of the log the inputs have no effect on {outputs}: a sensor may be stuck or "
            "an actuator dead, and the gain is biased. Look at `fit.plot()`, and cut it out.",
            outputs=outputs,
        )


def _goes_deaf(y: Array, predicted: Array) -> bool:
    parts = zip(np.array_split(y, 5), np.array_split(predicted, 5), strict=True)
    driven = [(a, b) for a, b in parts if b.std() > 0.4 * predicted.std() and a.std() > 0]
    ratios = np.array([a.std() / b.std() for a, b in driven])
    matches = np.array([np.corrcoef(a, b)[0, 1] for a, b in driven])
    return bool((matches > 0.8).any() and ((ratios < 0.2 * ratios.max()) & (matches < 0.4)).any())


@check
def late_response(survey: Survey, model: Model) -> Iterator[Finding]:
    """Whether the residual correlates with an input from before the fit looks back."""
    data, trace = survey.data, model.trace
    rows = model.longest_run_rows
    count = int(rows.sum())
    if count < _FEWEST_ROWS or not survey.is_rich:
        return
    spacing = float(np.diff(trace.time[rows][:2])[0])
    delays = np.arange(int(model.lag * (data.dt or 1) / spacing / 2) + 1, int(0.7 * count))
    u, residuals = (z - z.mean(axis=0) for z in (trace.u[rows], (trace.y - trace.predicted)[rows]))
    u_sizes, residual_sizes = (z.std(axis=0) + np.finfo(float).tiny for z in (u, residuals))
    u, residuals, overlaps = u / u_sizes, residuals / residual_sizes, (count - delays)[:, None]
    moves_often = np.count_nonzero(np.diff(u, axis=0), axis=0) >= _FEWEST_MOVES
    u_memory = _lagged_means(u, u)[: count // 10]
    for i, column in enumerate(residuals.T[:, :, None] if len(delays) else ()):
        correlation = _lagged_means(column, u)[delays] * count / overlaps
        # Bartlett's formula: slow signals correlate by chance.
        chance = 2 * (_lagged_means(column, column)[: len(u_memory)] * u_memory).sum(axis=0) - 1
        scores = np.abs(correlation) * np.sqrt(overlaps / np.maximum(chance, 1)) * moves_often
        k, j = np.unravel_index(scores.argmax(), scores.shape)
        error = np.zeros_like(model.gain)
        error[i, j] = abs(correlation[k, j]) * residual_sizes[i] / u_sizes[j]
        is_plain = scores[k, j] > _LEAST_SCORE and abs(correlation[k, j]) > _LEAST_CORRELATION
        if is_plain and error[i, j] > max(2 * model.stderr[i, j], 0.02 * abs(model.gain[i, j])):
            yield finding(
                "late_response",
                "Output {outputs} seems to answer {inputs} about {delay} later, which the gain "
                "leaves out. Record for ten times as long as that delay.",
                error,
                outputs=[data.outputs[i]],
                inputs=[data.inputs[j]],
                delay=duration(int(delays[k]) * spacing, data.dt, data.time_unit),
            )


def _lagged_means(later: Array, earlier: Array) -> Array:
    """Row d is the sum of later[k] * earlier[k - d] over the number of rows."""
    size = 2 * len(earlier)
    spectrum = np.fft.rfft(later, size, axis=0) * np.fft.rfft(earlier, size, axis=0).conj()
    return np.fft.irfft(spectrum, size, axis=0)[: len(earlier)] / len(earlier)
