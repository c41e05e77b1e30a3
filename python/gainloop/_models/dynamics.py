"""The fitted dynamics: a step response, and what follows from it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._io import storage
from gainloop._models.resonance_bound import ResonanceBound
from gainloop._native import core

_MOST_FREQUENCIES = 4000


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

    def at(self, times: Array, of: Array | None = None) -> Array:
        """Interpolates the response at `times`, or the table `of`, which has the same knots."""
        table = self.values if of is None else of
        position = np.interp(times, self.times, np.arange(len(self.times)))
        before = np.minimum(position.astype(int), len(self.times) - 2)
        share = (position - before)[:, None, None]
        between: Array = (1 - share) * table[before] + share * table[before + 1]
        return between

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
        times = np.union1d(self.times, other.times)
        values = np.concatenate([self.at(times), other.at(times)], axis=2)
        return Dynamics(times, values, np.zeros_like(values), self.settles and other.settles)

    def output_sizes(self, input_spans: Array) -> Array:
        """How far the inputs, over their spans, move each output. It is never zero."""
        sizes = np.linalg.norm(np.abs(self.values).max(axis=0) * input_spans, axis=1)
        return np.where(sizes > 0, sizes, 1.0)

    def resampled(self, ratio: float) -> Dynamics:
        """The same dynamics at a sample time `ratio` times as long."""
        if ratio == 1:
            return self
        scaled = self.times / ratio
        times = np.unique(np.concatenate([np.floor(scaled), np.ceil(scaled)]))
        values, errors = self.at(times * ratio), self.at(times * ratio, self.errors)
        bound = self.resonance_bound
        bound = bound and replace(bound, frequencies=bound.frequencies * ratio)
        return Dynamics(times, values, errors, self.settles, bound)

    def ending_at(self, gain: Array, input_spans: Array) -> Dynamics:
        """The same dynamics, rescaled to settle at `gain`."""
        old, new = self.values[-1] * input_spans, gain * input_spans
        peaks = (np.abs(self.values * input_spans).max(axis=0) ** 2).sum(axis=1)
        slack = 1e-6 * peaks + np.finfo(float).tiny  # an output without gain is left as it is
        factor = ((old * new).sum(axis=1) + slack) / ((old**2).sum(axis=1) + slack)
        values = self.values * factor[:, None]

        # Spread the remaining difference over time, in proportion to how far each entry has moved.
        # An entry that never moves follows the other entries of its output.
        moved = np.abs(np.diff(self.values * input_spans, axis=0, prepend=0)).cumsum(axis=0)
        moved += 1e-3 * moved.sum(axis=2, keepdims=True) + np.finfo(float).tiny
        values += (gain - values[-1]) * moved / moved[-1]
        return replace(self, values=values)

    def with_gain(self, gain: Array, input_spans: Array) -> Dynamics:
        """Like `ending_at`, but unchanged if it ends there already."""
        return self if np.array_equal(self.values[-1], gain) else self.ending_at(gain, input_spans)

    def frequencies(self, fineness: float = 1) -> Array:
        """Radians a sample in (0, pi], close enough together to show every resonance."""
        finest_later = np.minimum.accumulate(np.diff(self.times)[::-1])[::-1]
        grid = [0.01 / self.times[-1]]
        while grid[-1] < np.pi:
            # Longer ringing needs a finer grid. It lasts only while the knots can resolve it.
            ringing = self.times[np.searchsorted(finest_later, max(1, 0.5 / grid[-1]), "right")]
            spacing = max(1.5 / max(ringing, 1), 10 * grid[-1] / _MOST_FREQUENCIES)
            grid.append(grid[-1] + min(0.08 * grid[-1], spacing) / fineness)
        return np.minimum(grid, np.pi)

    def frequency_response(self, frequencies: Array) -> NDArray[np.complex128]:
        """P(exp(i w)), of shape (frequencies, outputs, inputs)."""
        widths = np.diff(self.times)
        middles = self.times[:-1] + (widths + 1) / 2
        rises = np.diff(self.values, axis=0).reshape(len(widths), -1)
        parts = []
        for w in np.array_split(frequencies[:, None], 1 + len(frequencies) * len(widths) // 10**6):
            size = np.sinc(w * widths / (2 * np.pi)) / np.sinc(w / (2 * np.pi))
            parts.append(
                (size * np.cos(w * middles)) @ rises - 1j * ((size * np.sin(w * middles)) @ rises)
            )
        response: NDArray[np.complex128] = np.concatenate(parts).reshape(-1, *self.values.shape[1:])
        response += self.values[0]
        return response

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
