"""The fitted dynamics: a step response, and what follows from it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._io import storage
from gainloop._models.resonance_bound import ResonanceBound
from gainloop._native import core

_BY_PAIR = ("values", "errors", "with_gain", "slope", "slope_errors")


@dataclass(frozen=True, eq=False)
class StepResponse:
    """The outputs' response to a unit step of each input, linear between the given times.

    Attributes
    ----------
    time : ndarray, shape (times,)
        In the log's time unit, or in samples.
    value, stderr : ndarray, shape (times, outputs, inputs)
        The response, and its standard error.
    """

    time: Array
    value: Array
    stderr: Array


@dataclass(frozen=True, eq=False)
class Dynamics:
    """The response to unit steps at sample 0: linear between knots, then at its slope."""

    times: Array  # (knots,), whole samples rising from 0
    values: Array  # (knots, outputs, inputs)
    errors: Array  # standard errors, likewise
    settles: bool  # if so, the last knot is the gain, or the slope is reached there
    resonance_bound: ResonanceBound | None = None  # a noise-free log has none
    with_gain: Array | None = None  # the part of the errors that goes with the gain's; None for all
    slope: Array | None = None  # (outputs, inputs), in a sample; None if no output integrates
    slope_errors: Array | None = None

    @property
    def integrating(self) -> NDArray[np.bool_]:
        """By output."""
        return np.asarray(self.slopes()[0].any(axis=1))

    @property
    def noise(self) -> Array:
        """By output, and zero where it is not known."""
        bound = self.resonance_bound
        return bound.noise if bound else np.zeros(self.values.shape[1])

    def slopes(self) -> tuple[Array, Array]:
        """With their errors, and zero where nothing integrates."""
        if self.slope is None or self.slope_errors is None:
            return np.zeros(self.values.shape[1:]), np.zeros(self.values.shape[1:])
        return self.slope, self.slope_errors

    @classmethod
    def from_core(
        cls,
        response: core.StepResponse,
        errors: Array,
        shape: tuple[int, ...],
        bound: ResonanceBound | None = None,
        with_gain: Array | None = None,
    ) -> Dynamics:
        values = np.array(response.values).reshape(-1, *shape)
        errors = np.broadcast_to(errors.reshape(-1, *shape), values.shape).copy()
        own = None if with_gain is None else with_gain.reshape(values.shape).copy()
        times = np.array(response.times, dtype=float)
        return cls(times, values, errors, response.settles, bound, own)

    def to_core(self) -> core.StepResponse:
        return core.StepResponse(self.times, self.values.reshape(len(self.times), -1), self.settles)

    @classmethod
    def unknown(cls, gain: Array) -> Dynamics:
        values = np.array([0 * gain, gain])
        return cls(np.array([0.0, 1.0]), values, np.full_like(values, np.inf), settles=False)

    @classmethod
    def from_compiled(cls, compiled: core.Dynamics) -> Dynamics:
        times, values, errors, inputs, settles, bound, with_gain, *slopes = compiled.parts()
        shape = len(times), -1, inputs
        own = ResonanceBound(*bound.arrays()) if bound else None
        values, errors, with_gain = (table.reshape(shape) for table in (values, errors, with_gain))
        slope, slope_errors = slopes if slopes[0].size else (None, None)
        return cls(times, values, errors, settles, own, with_gain, slope, slope_errors)

    def compiled(self) -> core.Dynamics:
        bound, knots, none = self.resonance_bound, len(self.times), np.empty((0, 0))
        return core.Dynamics(
            self.times,
            self.values.reshape(knots, -1),
            self.errors.reshape(knots, -1),
            self.values.shape[2],
            self.settles,
            core.ResonanceBound(bound.frequencies, bound.noise, bound.weakness) if bound else None,
            none if self.with_gain is None else self.with_gain.reshape(knots, -1),
            *((none, none) if self.slope is None else self.slopes()),
        )

    def at(self, times: Array) -> Array:
        """Interpolates the response."""
        return self.compiled().at(times).reshape(len(times), *self.values.shape[1:])

    def settling_samples(self, input_spans: Array) -> Array:
        """By output, when its response to every input is within 2% of the largest of them."""
        samples = self.to_core().settling_samples(input_spans)
        return samples if self.slope is None else np.where(self.integrating, np.inf, samples)

    def mean_delays(self, input_spans: Array) -> Array:
        """By output, the samples that the effect of a move takes to arrive, on average."""
        return self.to_core().mean_delays(input_spans)

    def from_inputs(self, columns: slice) -> Dynamics:
        bound = self.resonance_bound
        bound = bound and replace(bound, weakness=bound.weakness[:, columns])
        return replace(self.mapped(lambda table: table[..., columns].copy()), resonance_bound=bound)

    def mapped(self, change: Callable[[Array], Array]) -> Dynamics:
        """With a change to each array whose last axes are outputs and inputs."""
        arrays = {name: getattr(self, name) for name in _BY_PAIR}
        changed: dict[str, Any] = {k: change(own) for k, own in arrays.items() if own is not None}
        return replace(self, **changed)

    def on_knots(self, times: Array) -> Dynamics:
        """The same response at other knots, which hold all of its own."""

        def at_times(table: Array) -> Array:
            return replace(self, values=table, slope=None).at(times)

        with_gain = at_times(self.errors if self.with_gain is None else self.with_gain)
        return replace(
            self,
            times=times,
            values=self.at(times),
            errors=at_times(self.errors),
            with_gain=with_gain,
        )

    def less_slope(self) -> Dynamics:
        """What is left without the ramp of its slope. That settles, and has no errors."""
        return self.from_compiled(self.compiled().less_slope())

    def predicted_trace(self, recording: core.Recording) -> Array:
        """The outputs at the rows of the recording's trace, from its inputs alone."""
        slope = np.empty((0, 0)) if self.slope is None else self.slope
        return core.predict_trace(recording, self.less_slope().to_core(), slope, False)

    def first_order_fits(self) -> tuple[Array, Array, Array]:
        """Each pair's nearest lag and dead time in samples, and the share that they miss."""
        own, shape = self.compiled(), self.values.shape[1:]
        fits = np.array([own.first_order_fit(entry) for entry in range(shape[0] * shape[1])])
        lags, dead_times, misfits = fits.T.reshape(3, *shape)
        return lags, dead_times, misfits

    def widened(self, whole: Array, late: Array, input_spans: Array) -> Dynamics:
        """With further errors of the gain: of the whole response, and of its slow end alone."""
        return self.from_compiled(self.compiled().widened(whole, late, input_spans))

    def beside(self, other: Dynamics) -> Dynamics:
        """With the inputs of `other` as further ones."""
        return self.from_compiled(self.compiled().beside(other.compiled()))

    def resampled(self, ratio: float) -> Dynamics:
        """The same dynamics at a sample time `ratio` times as long."""
        return self if ratio == 1 else self.from_compiled(self.compiled().resampled(ratio))

    def ending_at(self, gain: Array, input_spans: Array) -> Dynamics:
        """The same dynamics, rescaled to settle at `gain`."""
        return self.from_compiled(self.compiled().ending_at(gain, input_spans))

    def to_document(self) -> storage.Document:
        knots = len(self.times)
        return {
            "settles": self.settles,
            "times": self.times,
            "values": self.values.reshape(knots, -1),
            "errors": self.errors.reshape(knots, -1),
            "blind_spot": self.resonance_bound and vars(self.resonance_bound),
            "errors_with_gain": None
            if self.with_gain is None
            else self.with_gain.reshape(knots, -1),
            "slope": self.slope,
            "slope_errors": self.slope_errors,
        }

    @classmethod
    def from_document(cls, saved: storage.Document, p: int, m: int) -> Dynamics:
        times = storage.counts(saved["times"], "the times of the step response", -1)
        if len(times) < 2 or times[0] != 0 or (np.diff(times) < 1).any():
            raise ValueError("the times of the step response do not rise from 0")
        values = storage.array(saved["values"], len(times), p * m).reshape(-1, p, m)
        errors = storage.array(saved["errors"], len(times), p * m, finite=False).reshape(-1, p, m)
        bound = saved.get("blind_spot")
        bound = None if bound is None else ResonanceBound.from_document(bound, p, m)
        with_gain, slope, slope_errors = saved.get("errors_with_gain"), saved.get("slope"), None
        if with_gain is not None:
            with_gain = storage.array(with_gain, len(times), p * m, finite=False).reshape(-1, p, m)
            if (np.abs(with_gain) / 2 > np.abs(errors) + 1e-6 * np.abs(values).max()).any():
                raise ValueError("a part of the step response's errors is larger than the whole")
        if slope is not None:
            slope = storage.array(slope, p, m)
            slope_errors = storage.array(saved["slope_errors"], p, m, finite=False)
        return cls(
            times, values, errors, bool(saved["settles"]), bound, with_gain, slope, slope_errors
        )

    def saved_gain(self, saved: object) -> Array:
        """The gain saved beside it. Raises ValueError unless both agree on what integrates."""
        gain = storage.array(saved, *self.values.shape[1:], finite=False)
        if (np.isinf(gain) != (self.slopes()[0] != 0)).any():
            raise ValueError("a gain is not finite, or one that integrates is")
        return gain
