"""A bound on resonances that a log could have missed, where its inputs have little power."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._data.experiment import Experiment
from gainloop._io import storage

_LONGEST_STRETCH, _MOST_RUNS, _SHORTEST_RUN = 2**14, 16, 16
_BANDS = np.pi / 2.0 ** np.arange(0, 12, 0.5)[::-1]  # their upper edges
_ROLL_OFF = 0.1  # of an input's spectrum, beside its best
_WIDTH = 0.05  # of a resonance, as a share of its frequency
_DETECTABLE = 5  # standard errors
_HIGHEST_PEAK = 10  # times the gain


@dataclass(frozen=True, eq=False)
class ResonanceBound:
    """At each frequency, a peak from input j to output i could go unseen in the noise if it is
    below noise[i] * weakness[j].
    """

    frequencies: Array  # radians a sample
    noise: Array  # (outputs,)
    weakness: Array  # (frequencies, inputs); zero until the input's spectrum rolls off

    @classmethod
    def of(cls, data: Experiment, noise: Array) -> ResonanceBound:
        runs = sorted((u for u, _ in data.runs), key=len)[-_MOST_RUNS:]
        density = np.zeros((len(_BANDS), len(data.inputs)))
        for u in (u for u in runs if len(u) >= _SHORTEST_RUN):
            density += np.transpose(
                [_band_density(_most_excited_segment(column)) for column in u.T]
            )
        seen = 4 * np.pi / min(len(runs[-1]), _LONGEST_STRETCH) < _BANDS
        frequencies, density = _BANDS[seen], density[seen]
        best_above = np.maximum.accumulate(density[::-1])[::-1]
        rolled_off = best_above < _ROLL_OFF * density.max(axis=0, initial=0)
        energy = density * (_WIDTH / np.pi * frequencies[:, None])
        least = (1e-12 * data.recording.spread[: len(data.inputs)]) ** 2 + np.finfo(float).tiny
        return cls(frequencies, noise, rolled_off * _DETECTABLE / np.sqrt(energy + least))

    def bound(self, left: Array, right: Array) -> float:
        """The largest |left dP right / (z - 1)| that an unseen peak dP could have.

        The loop `left P right` must have a steady-state gain near 1. Peaks below that gain do no
        harm, and are ignored.
        """
        reach = np.linalg.norm(self.weakness[:, :, None] * right, axis=1).max(axis=1, initial=0)
        peaks = np.minimum(np.linalg.norm(left * self.noise, 2) * reach, _HIGHEST_PEAK)
        return float(((peaks > 1) * peaks / np.minimum(self.frequencies, 2)).max(initial=0))

    @classmethod
    def from_document(cls, saved: storage.Document, p: int, m: int) -> ResonanceBound:
        frequencies = storage.array(saved["frequencies"], -1)
        if not (frequencies > 0).all():
            raise ValueError("the frequencies of the resonance bound are not above zero")
        weakness = storage.array(saved["weakness"], len(frequencies), m)
        return cls(frequencies, storage.array(saved["noise"], p), weakness)


def _most_excited_segment(column: NDArray[Any]) -> Array:
    """The segment of a long signal that has the largest variance."""
    starts = range(0, max(len(column) - _LONGEST_STRETCH // 2, 1), _LONGEST_STRETCH // 2)
    start = max(starts, key=lambda k: float(np.std(column[k : k + _LONGEST_STRETCH : 127])))
    return column[start : start + _LONGEST_STRETCH].astype(float)


def _band_density(signal: Array) -> Array:
    """The mean squared Fourier transform in each band.

    Spectral leakage inflates the weak bands. Differencing first can reduce it, depending on how
    smooth the signal is, so each band takes the least of three orders of differencing.
    """
    size = 1 << max(len(signal) - 1, 255).bit_length()
    frequencies = np.linspace(0, np.pi, size // 2 + 1)[1:]
    ends = np.searchsorted(frequencies, _BANDS, "right")
    starts, counts = np.append(0, ends[:-1]), np.diff(ends, prepend=0)
    difference = 4 * np.sin(frequencies / 2) ** 2  # the power gain of one
    densities, signal = [], signal - signal.mean()
    for order, gain in ((0, 1), (1, difference), (3, difference * difference * difference)):
        transform = np.fft.rfft(np.diff(signal, order), size)[1:]
        sums = np.add.reduceat((transform.real**2 + transform.imag**2) / gain, starts)
        densities.append(sums * (counts > 0) / np.maximum(counts, 1))
    density: Array = np.min(densities, axis=0)
    return density
