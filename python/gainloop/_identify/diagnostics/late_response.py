"""Responses that arrive later than a fit looks back."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from gainloop._checks import Array
from gainloop._data.time_units import duration
from gainloop._identify.estimate import GainEstimate

_FEWEST_ROWS, _FEWEST_MOVES = 200, 10
_LEAST_SCORE, _LEAST_CORRELATION = 4.5, 0.65


def allow_for_late_response(fit: GainEstimate) -> GainEstimate:
    """Warns, and widens the error bar, where the residual correlates with a much earlier input."""
    trace = fit.trace
    rows = trace.run == np.bincount(trace.run).argmax()
    count = int(rows.sum())
    if count < _FEWEST_ROWS:
        return fit
    spacing = float(np.diff(trace.time[rows][:2])[0])
    delays = np.arange(int(fit.lag * (fit.dt or 1) / spacing / 2) + 1, int(0.7 * count))
    u, residuals = (z - z.mean(axis=0) for z in (trace.u[rows], (trace.y - trace.predicted)[rows]))
    u_sizes, residual_sizes = (z.std(axis=0) + np.finfo(float).tiny for z in (u, residuals))
    u, residuals = u / u_sizes, residuals / residual_sizes
    moves_often = np.count_nonzero(np.diff(u, axis=0), axis=0) >= _FEWEST_MOVES
    u_autocorrelation = _lagged_means(u, u)[: count // 10]

    stderr, warnings = fit.stderr.copy(), list(fit.warnings)
    for i, column in enumerate(residuals.T[:, :, None] if len(delays) else ()):
        overlaps = (count - delays)[:, None]
        correlation = _lagged_means(column, u)[delays] * count / overlaps
        # Bartlett's formula: slow signals correlate by chance.
        variance_factor = (
            2
            * (_lagged_means(column, column)[: len(u_autocorrelation)] * u_autocorrelation).sum(
                axis=0
            )
            - 1
        )
        scores = (
            np.abs(correlation) * np.sqrt(overlaps / np.maximum(variance_factor, 1)) * moves_often
        )
        k, j = np.unravel_index(scores.argmax(), scores.shape)
        size = abs(correlation[k, j]) * residual_sizes[i] / u_sizes[j]
        is_significant = scores[k, j] > _LEAST_SCORE and abs(correlation[k, j]) > _LEAST_CORRELATION
        if is_significant and size > max(2 * stderr[i, j], 0.02 * abs(fit.gain[i, j])):
            stderr[i, j] = np.hypot(stderr[i, j], size)
            warnings.append(
                f"Output '{fit.outputs[i]}' seems to answer '{fit.inputs[j]}' about "
                f"{duration(int(delays[k]) * spacing, fit.dt, fit.time_unit)} later, which the "
                "gain leaves out. Record for ten times as long as that delay."
            )
    return replace(fit, stderr=stderr, warnings=warnings)


def _lagged_means(later: Array, earlier: Array) -> Array:
    """Row d is the sum of later[k] * earlier[k - d] over the number of rows."""
    size = 2 * len(earlier)
    spectrum = np.fft.rfft(later, size, axis=0) * np.fft.rfft(earlier, size, axis=0).conj()
    return np.fft.irfft(spectrum, size, axis=0)[: len(earlier)] / len(earlier)
