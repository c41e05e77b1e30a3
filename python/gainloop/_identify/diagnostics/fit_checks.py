"""Checks of a finished fit, each of which can add a warning."""

from __future__ import annotations

import numpy as np

from gainloop._data.experiment import Experiment
from gainloop._data.time_units import duration
from gainloop._identify.diagnostics.input_checks import change_shares, listed
from gainloop._identify.estimate import GainEstimate
from gainloop._identify.results import widened


def never_settles(fit: GainEstimate) -> list[str]:
    dynamics = fit._fitted_dynamics()
    if dynamics.settles:
        return []
    # Name the outputs that are still moving in the second half of the step response.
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


def many_short_runs(data: Experiment) -> list[str]:
    longest = max(len(u) for u, _ in data.runs)
    if len(data.runs) < 5 or longest >= 100:
        return []
    return [
        f"The log is in {len(data.runs)} runs of at most {longest} samples. Each has its own "
        "offset, which hides slow dynamics, so the gain may be biased. Record longer unbroken runs."
    ]


def square_waves_too_fast(fit: GainEstimate, data: Experiment) -> list[str]:
    """Warns of a square-wave input that switches before the plant has settled.

    A periodic input excites nothing slower than its period, so the fitted response tends to settle
    just within one hold, even if the plant does not.
    """
    if len(data.runs) > 1:
        return []
    names = []
    for name, u in zip(data.inputs, data.runs[0][0][:100_000].T, strict=True):
        changes = np.flatnonzero(np.diff(u)) + 1
        periods = changes[2:] - changes[:-2]
        is_square = len(periods) > 6 and np.ptp(periods) == 0 and len(np.unique(u[changes])) == 2
        if is_square and np.diff(changes).max() * (fit.dt or 1) < 1.5 * fit.settling_time:
            names.append(name)
    if not names:
        return []
    return [
        f"The square wave on {listed(names)} switches before the plant has rested, so slow "
        "dynamics go unseen and the gain may be biased. Hold levels for longer, or choose them at "
        "random."
    ]


def stops_responding(fit: GainEstimate) -> list[str]:
    """Warns of an output that ignores the inputs for part of the log.

    This catches a dead sensor that is still noisy, which the search for flat stretches misses.
    """
    trace, names = fit.trace, []
    if len(trace.y) < 200 or trace.run.any():
        return []
    for name, y, predicted in zip(fit.outputs, trace.y.T, trace.predicted.T, strict=True):
        parts = zip(np.array_split(y, 5), np.array_split(predicted, 5), strict=True)
        driven = [(a, b) for a, b in parts if b.std() > 0.4 * predicted.std() and a.std() > 0]
        ratios = [a.std() / b.std() for a, b in driven]
        matches = [np.corrcoef(a, b)[0, 1] for a, b in driven]
        if (
            driven
            and max(matches) > 0.8
            and any(
                ratio < 0.2 * max(ratios) and match < 0.4
                for ratio, match in zip(ratios, matches, strict=True)
            )
        ):
            names.append(name)
    if not names:
        return []
    return [
        f"For part of the log the inputs have no effect on {listed(names)}: a sensor may be stuck "
        "or an actuator dead, and the gain is biased. Look at `fit.plot()`, and cut that part out."
    ]


def inputs_only_counter_disturbances(fit: GainEstimate) -> list[str]:
    """Warns if the inputs of a closed-loop log mostly cancel disturbances.

    At a fixed set point the loop removes the slow excitation that the gain is estimated from.
    """
    trace = fit.trace
    held = (trace.y - trace.predicted).var(axis=0) > trace.y.var(axis=0)
    if not held.any():
        return []
    return [
        "Under feedback, the inputs mostly cancel disturbances of "
        f"{listed(np.array(fit.outputs)[held])}, so the log says little of the steady state and "
        "the gain may be far too small. Move the set point."
    ]


def may_be_the_controller(fit: GainEstimate, data: Experiment) -> list[str]:
    """Warns if the fit may describe the controller of a closed-loop log instead of the plant.

    The inverse of a PID law looks like a noise-free plant with no dynamics or with zero gain.
    """
    if not fit.feedthrough:
        return []
    values = fit._fitted_dynamics().values * fit._input_spans
    instant = np.abs(values[0]) * (change_shares(data) > 0.5)
    size, strongest = instant.max(axis=1), instant.argmax(axis=1)
    is_static = np.abs(values - values[0]).max(axis=(0, 2)) < 0.01 * size
    is_washed_out = np.abs(values[-1, np.arange(len(size)), strongest]) < 0.01 * size
    is_clean = (fit.trace.y - fit.trace.predicted).std(axis=0) < 2e-3 * fit.trace.y.std(axis=0)
    suspects = (is_static | is_washed_out) & is_clean
    if not suspects.any():
        return []
    return [
        f"The inputs and {listed(np.array(fit.outputs)[suspects])} obey an exact law within one "
        "sample. If the log was recorded under feedback, this fit is the controller's and not the "
        "plant's: move the set point or add a dither, and record again. If not, set `feedthrough` "
        "to True."
    ]


def allow_for_first_reading(fit: GainEstimate, data: Experiment) -> GainEstimate:
    """Warns, and widens the error bars, if an output jumps at a step in the second row.

    There, feedthrough and a bad first reading look the same.
    """
    u, y = data.runs[0]
    step = np.abs(u[1].astype(float) - u[0])
    is_step_test = change_shares(data) * len(u) < 3
    if len(data.runs) > 1 or not (step * is_step_test).any():
        return fit
    jump = np.abs(y[1].astype(float) - y[0])
    noise = np.median(np.abs(np.diff(y[1:200].astype(float), axis=0)), axis=0)
    jumps = (jump > 8 * noise) & (jump > 0.05 * np.abs(fit.gain) @ step)
    if not jumps.any():
        return fit
    message = (
        f"The first two readings of {listed(np.array(fit.outputs)[jumps])} differ by a jump that "
        "counts as gain. It may be feedthrough, or a bad first reading. Record some rest before "
        "the step, or set `feedthrough` to True."
    )
    gap = np.outer(jump * jumps, np.divide(1, step, out=np.zeros_like(step), where=step > 0))
    return widened(fit, gap, message)


def nearly_singular(fit: GainEstimate) -> list[str]:
    """Warns if the gain could lose rank within its error bars."""
    if not np.isfinite(fit.stderr).all():
        return []
    # In these units every entry's error is about 1, whatever the channels' own units.
    logs = np.log(np.maximum(fit.stderr, np.finfo(float).tiny))
    errors = np.exp(logs.mean(axis=1, keepdims=True) + logs.mean(axis=0) - logs.mean())
    left, singular_values, right = np.linalg.svd(fit.gain / errors, full_matrices=False)
    outputs, inputs = left[:, -1] ** 2, right[-1] ** 2
    error = np.sqrt(outputs @ (fit.stderr / errors) ** 2 @ inputs)
    p, m = fit.gain.shape
    if singular_values[-1] > (1.5 + np.sqrt(abs(p - m) + 1)) * error:
        return []
    moved = np.array(fit.inputs)[inputs > 0.2 * inputs.max()]
    seen = np.array(fit.outputs)[outputs > 0.2 * outputs.max()]
    cause = listed(moved) if len(moved) == 1 else f"one combination of {listed(moved)}"
    return [
        f"The gain's weakest direction, the effect of {cause} on {listed(seen)}, is lost in its "
        "error bars, so control along it may have the wrong sign. Record for longer with larger "
        "moves, or control fewer outputs."
    ]
