"""Reasons to doubt a fit that has been made."""

from __future__ import annotations

import numpy as np

from gainloop._gain.estimate import GainEstimate
from gainloop._gain.input_diagnosis import listed
from gainloop._gain.report import duration


def never_settles(fit: GainEstimate) -> list[str]:
    dynamics = fit._fitted_dynamics()
    if dynamics.settles:
        return []
    # Those that are still far from where they were half-way are the ones that run off.
    halfway = dynamics.at(dynamics.times[-1:] / 2)[0]
    moved = np.abs((dynamics.values[-1] - halfway) * fit._input_spans).max(axis=1)
    share = moved / (np.abs(dynamics.values * fit._input_spans).max(axis=(0, 2)) + 1e-300)
    names = np.array(fit.outputs)[share >= 0.1 * share.max()]
    return [
        f"The response of {listed(names)} never settles: the plant looks integrating or unstable, "
        "and then has no steady-state gain. Stabilise it with an inner loop and use that loop's "
        "set point as the input, or record for much longer if it is only slow."
    ]


def too_short_to_settle(fit: GainEstimate, longest_run: int) -> list[str]:
    samples = fit._fitted_dynamics().settling_samples(fit._input_spans)
    if not longest_run < samples.max() < np.inf:
        return []
    needs, lasts = (
        duration(count * (fit.dt or 1), fit.dt, fit.time_unit)
        for count in (samples.max(), longest_run)
    )
    return [
        f"The log is too short for {listed(np.array(fit.outputs)[samples > longest_run])} to "
        f"settle: that takes about {needs}, and its longest run lasts {lasts}. The gain is "
        "extrapolated, and if the plant is integrating there is none. Record for several settling "
        "times, with longer holds."
    ]


def lost_direction(fit: GainEstimate) -> list[str]:
    """Whether the gain could lose rank within its error bars."""
    if not np.isfinite(fit.stderr).all():
        return []
    # In these units every entry's error is about 1, whatever the channels' own units.
    logs = np.log(np.maximum(fit.stderr, np.finfo(float).tiny))
    errors = np.exp(logs.mean(axis=1, keepdims=True) + logs.mean(axis=0) - logs.mean())
    left, strengths, right = np.linalg.svd(fit.gain / errors, full_matrices=False)
    outputs, inputs = left[:, -1] ** 2, right[-1] ** 2
    error = np.sqrt(outputs @ (fit.stderr / errors) ** 2 @ inputs)
    p, m = fit.gain.shape
    if strengths[-1] > (1.5 + np.sqrt(abs(p - m) + 1)) * error:
        return []
    moved = np.array(fit.inputs)[inputs > 0.2 * inputs.max()]
    seen = np.array(fit.outputs)[outputs > 0.2 * outputs.max()]
    cause = listed(moved) if len(moved) == 1 else f"one combination of {listed(moved)}"
    return [
        f"The gain's weakest direction, the effect of {cause} on {listed(seen)}, is lost in its "
        "error bars, so control along it may have the wrong sign. Record for longer with larger "
        "moves, or control fewer outputs."
    ]
