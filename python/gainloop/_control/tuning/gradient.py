"""The gradient law's step, from the costs and the fitted frequency response."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._control.design import Design
from gainloop._control.tuning import stability
from gainloop._control.tuning.design_checks import self_tuning_warnings, settled_dynamics
from gainloop._control.tuning.preconditioner import metric_roots
from gainloop._control.tuning.stability import Spectrum
from gainloop._io import storage
from gainloop._native import core

_MARGIN = 0.5  # of the rate at which stability can no longer be shown
_SCHEDULED_LOOP_GAIN = 0.6
_LIMIT_RATES_WITHOUT_CURVATURE = 0.001, 0.1
_TRANSIENT_BANDS = 10
_FALLBACK_SPEED = 0.25  # with the margin, stable for eight times the fitted gain


@dataclass(frozen=True, eq=False)
class GradientTuning:
    """What the core's GradientSettings need, besides what the user gave."""

    metric: Array
    rate: float
    limit_rate: float
    transients: Array  # (frequencies, 2 * outputs, inputs)
    sensitivity: Array
    allowed_gain: float = 0.0
    recovery: float = 0.0
    every_set: bool = False

    @classmethod
    def in_one_step(cls, metric: Array, p: int) -> GradientTuning:
        m = len(metric)
        return cls(metric, 1, 1, np.empty((0, 2 * p, m)), np.zeros((m, p)))

    def settings(self, design: Design, limits_every_input: bool = False) -> core.GradientSettings:
        return core.GradientSettings(
            design.plant.gain,
            *design.compiled_costs(),
            self.metric,
            self.rate,
            design.limits.compiled,
            self.limit_rate,
            core.SchedulerSettings(
                list(self.transients),
                self.sensitivity,
                self.allowed_gain,
                self.recovery,
                self.every_set,
            ),
            limits_every_input,
            design.curvatures()[1].smooth if design.learning else None,
        )

    @classmethod
    def from_document(cls, saved: storage.Document, p: int, m: int) -> GradientTuning:
        return cls(
            storage.array(saved["metric"], m, m),
            _checks.positive(saved["rate"], "rate", or_zero=True),
            _checks.positive(saved["limit_rate"], "limit_rate"),
            storage.array(saved["transients"], -1, 2 * p, m),
            storage.array(saved["sensitivity"], m, p),
            _checks.positive(saved["allowed_gain"], "allowed_gain", or_zero=True),
            _checks.positive(saved["recovery"], "recovery", or_zero=True),
            _checks.flag(saved["every_set"], "every_set"),
        )


def tune_gradient_law(design: Design) -> tuple[GradientTuning, list[str]]:
    """The tuning, and what to warn of."""
    if design.step_size is None:
        return _self_tuned(design), self_tuning_warnings(design)
    return _with_step_size(design, design.step_size)


def tune_fallback(design: Design) -> GradientTuning:
    """For the predictive law, while the plant is unlike its model."""
    return _self_tuned(replace(design, speed=_FALLBACK_SPEED * min(design.speed, 1)))


def _self_tuned(design: Design) -> GradientTuning:
    plant, limits = design.plant, design.limits
    spectrum = Spectrum.of(settled_dynamics(design))
    gain, (p, m) = plant.gain, plant.gain.shape
    inputs, outputs = design.curvatures()
    has_hinges = bool(inputs.hinged.any() or outputs.hinged.any())
    root, full = metric_roots(design, inputs, outputs)
    loops = spectrum.loops(full.T @ inputs.full @ full, full.T @ gain.T @ outputs.full, full)
    circle = max(_MARGIN, *map(stability.circle_bound, loops))
    # With spare inputs the circle criterion is far too cautious. The eigenvalues, with twice the
    # margin, then serve for the free loop, and the rate scheduler covers saturation.
    linear = max(_MARGIN, *(2 * stability.eigenvalue_bound(loop, circle / 2) for loop in loops))
    unseen = _unseen_bound(design, full.T @ gain.T @ outputs.full, full)
    rate = design.speed * _MARGIN / max(min(circle, linear), unseen)
    limit_rate = design.limit_rate or design.speed * _limit_rate(design, spectrum, root @ root.T)
    if not (inputs.full.any() or outputs.full.any()):
        rate = min(rate, limit_rate)

    metric = rate * root @ root.T
    every_set = has_hinges or (linear < circle and limits.any)
    is_scheduled = every_set or bool(limits.on_outputs)
    return GradientTuning(
        metric,
        rate,
        limit_rate,
        _transients(design, spectrum) if is_scheduled else np.empty((0, 2 * p, m)),
        -metric @ gain.T @ outputs.smooth,
        design.speed * _SCHEDULED_LOOP_GAIN,
        min(rate, limit_rate) / 4,
        every_set,
    )


def _with_step_size(design: Design, step_size: float) -> tuple[GradientTuning, list[str]]:
    gain, dynamics, (p, m) = design.plant.gain, design.plant.dynamics, design.plant.gain.shape
    inputs, outputs = design.curvatures()
    metric, sensitivity = step_size * np.eye(m), -step_size * gain.T @ outputs.smooth
    unscheduled = np.empty((0, 2 * p, m))
    messages = []
    if dynamics is not None and not dynamics.settles:
        messages.append(
            "The estimate's step response never settles, so the `step_size` cannot be checked and "
            "the loop may be unstable. See the estimate's `warnings`, and record again."
        )
    if dynamics is None or not dynamics.settles:
        limit_rate = design.limit_rate or _limit_rate_from_step(design, step_size)
        return GradientTuning(metric, 0, limit_rate, unscheduled, sensitivity), messages

    spectrum = Spectrum.of(dynamics)
    loops = spectrum.loops(inputs.full, gain.T @ outputs.full, np.eye(m))
    if step_size * max(map(stability.circle_bound, loops)) >= 1:
        loops = Spectrum.of(dynamics, fineness=3).loops(
            inputs.full, gain.T @ outputs.full, np.eye(m)
        )
        stable = min(map(stability.first_unstable_rate, loops))
        if step_size >= stable:
            messages.append(
                f"A `step_size` of {step_size:.3g} is beyond the stability limit of {stable:.3g} "
                "that the estimate gives, so the loop may be unstable. Lower it, or leave it out "
                "and let the controller tune itself."
            )
    if design.limit_rate or not design.limits.on_outputs:
        return GradientTuning(metric, 0, design.limit_rate or 1, unscheduled, sensitivity), messages
    limit_rate = _limit_rate(design, spectrum, metric)
    transients = _transients(design, spectrum)
    return GradientTuning(
        metric, 0, limit_rate, transients, sensitivity, _SCHEDULED_LOOP_GAIN, limit_rate / 4
    ), messages


def _limit_rate_from_step(design: Design, step_size: float) -> float:
    """Without dynamics, only the step size says how fast the plant may be driven."""
    gain, limits = design.plant.gain, design.limits
    smoothness = (
        design.input_cost.smoothness
        + float(np.linalg.norm(gain, 2)) ** 2 * design.output_cost.smoothness
    )
    if smoothness > 0:
        return min(1, step_size * smoothness)
    price = design.net_prices()
    half_ranges = limits.u_max / 2 - limits.u_min / 2
    half_ranges = np.where(half_ranges > 0, half_ranges, np.inf)
    share = step_size * float((np.abs(price) / half_ranges).max()) / 2  # of a range, in one step
    return float(np.clip(4 * share or 1, *_LIMIT_RATES_WITHOUT_CURVATURE))


def _limit_rate(design: Design, spectrum: Spectrum, metric: Array) -> float:
    """An active output limit is a loop of its own, whatever the costs."""
    gain = design.plant.gain
    limited = design.limits.on_outputs
    bounds = []
    for i in limited or range(len(gain)):
        push = metric @ gain[i]
        if gain[i] @ push > 0:
            loops = [
                P[:, i] @ push * spectrum.integrator[:, 0, 0]
                for P in (spectrum.delayed, spectrum.immediate)
            ]
            unseen = _unseen_bound(
                design, np.eye(1, len(gain), i) / (gain[i] @ push), push[:, None]
            )
            bounds.append(max(-np.real(loops).min() / (gain[i] @ push), unseen))
    if not bounds:
        return 1.0
    # An output that the inputs hardly move must not hold up the rest; the scheduler covers it.
    return _MARGIN / max(_MARGIN, min(max(bounds), 10 * float(np.median(bounds))))


def _unseen_bound(design: Design, left: Array, right: Array) -> float:
    """Like the circle bound, for a resonance that the log could not have shown. It is a worst case
    already, so it gets no margin."""
    resonance_bound = design.plant.dynamics and design.plant.dynamics.resonance_bound
    return _MARGIN * resonance_bound.bound(left, right) if resonance_bound else 0.0


def _transients(design: Design, spectrum: Spectrum) -> Array:
    """(P - G) / (z - 1) near zero frequency, and where it peaks in each band above."""
    transient = (spectrum.delayed - design.plant.gain) * spectrum.integrator
    sizes = np.abs(transient * design.plant.input_spans)
    size = np.linalg.norm(sizes / (sizes.max(axis=(0, 2))[:, None] + 1e-300), axis=(1, 2))
    worthwhile = np.flatnonzero(
        (size > 0.02 * size.max()) & (spectrum.frequencies > 300 * spectrum.frequencies[0])
    )
    chosen = [0]
    if len(worthwhile):
        logs = np.log(spectrum.frequencies[worthwhile])
        bands = np.digitize(logs, np.linspace(logs[0], logs[-1], _TRANSIENT_BANDS, endpoint=False))
        chosen += [
            worthwhile[bands == band][size[worthwhile[bands == band]].argmax()]
            for band in np.unique(bands)
        ]
    chosen.sort(key=lambda k: -size[k])
    return np.concatenate([transient[chosen].real, transient[chosen].imag], axis=1)
