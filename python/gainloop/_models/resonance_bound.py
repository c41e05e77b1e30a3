"""A bound on resonances that a log could have missed, where its inputs have little power."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop._checks import Array
from gainloop._io import storage

_HIGHEST_PEAK = 10  # times the gain


@dataclass(frozen=True, eq=False)
class ResonanceBound:
    """At each frequency, a peak from input j to output i could go unseen in the noise if it is
    below noise[i] * weakness[j].
    """

    frequencies: Array  # radians a sample
    noise: Array  # (outputs,)
    weakness: Array  # (frequencies, inputs); zero until the input's spectrum rolls off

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
