"""The fitted dynamics: a step response, and what follows from it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from gainloop._checks import Array
from gainloop._io import storage
from gainloop._models.resonance_bound import ResonanceBound
from gainloop._native import core


@dataclass(frozen=True, eq=False)
class StepResponse:
    """The outputs' response to a unit step of each input, linear between the given times.

    Attributes
    ----------
    time : ndarray, shape (times,)
        In the log's time unit, or in samples.
    value, stderr : ndarray, shape (times, outputs, inputs)
    """

    time: Array
    value: Array
    stderr: Array


@dataclass(frozen=True, eq=False)
class Dynamics:
    """The response to unit steps at sample 0: linear between knots, constant after the last."""

    times: Array  # (knots,), whole samples rising from 0
    values: Array  # (knots, outputs, inputs)
    errors: Array  # standard errors, likewise
    settles: bool  # if so, the last knot is the gain
    resonance_bound: ResonanceBound | None = None  # a noise-free log has none

    @classmethod
    def from_core(
        cls,
        response: core.StepResponse,
        errors: Array,
        shape: tuple[int, ...],
        bound: ResonanceBound | None = None,
    ) -> Dynamics:
        values = np.array(response.values).reshape(-1, *shape)
        errors = np.broadcast_to(errors.reshape(-1, *shape), values.shape).copy()
        return cls(np.array(response.times, dtype=float), values, errors, response.settles, bound)

    def to_core(self) -> core.StepResponse:
        return core.StepResponse(self.times, self.values.reshape(len(self.times), -1), self.settles)

    @classmethod
    def unknown(cls, gain: Array) -> Dynamics:
        values = np.array([0 * gain, gain])
        return cls(np.array([0.0, 1.0]), values, np.full_like(values, np.inf), settles=False)

    @classmethod
    def from_compiled(cls, compiled: core.Dynamics) -> Dynamics:
        times, values, errors, inputs, settles, bound = compiled.parts()
        shape = len(times), -1, inputs
        own = ResonanceBound(*bound.arrays()) if bound else None
        return cls(times, values.reshape(shape), errors.reshape(shape), settles, own)

    def compiled(self) -> core.Dynamics:
        bound, knots = self.resonance_bound, len(self.times)
        return core.Dynamics(
            self.times,
            self.values.reshape(knots, -1),
            self.errors.reshape(knots, -1),
            self.values.shape[2],
            self.settles,
            core.ResonanceBound(bound.frequencies, bound.noise, bound.weakness) if bound else None,
        )

    def at(self, times: Array) -> Array:
        """Interpolates the response."""
        return self.compiled().at(times).reshape(len(times), *self.values.shape[1:])

    def settling_samples(self, input_spans: Array) -> Array:
        """By output, when its response to every input is within 2% of the largest of them."""
        return self.to_core().settling_samples(input_spans)

    def mean_delays(self, input_spans: Array) -> Array:
        """By output, the samples that the effect of a move takes to arrive, on average."""
        return self.to_core().mean_delays(input_spans)

    def from_inputs(self, columns: slice) -> Dynamics:
        bound = self.resonance_bound
        bound = bound and replace(bound, weakness=bound.weakness[:, columns])
        values, errors = self.values[:, :, columns].copy(), self.errors[:, :, columns].copy()
        return Dynamics(self.times, values, errors, self.settles, bound)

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
        return cls(times, values, errors, bool(saved["settles"]), bound)
