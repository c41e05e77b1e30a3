"""A bound on resonances that a log could have missed, where its inputs have little power."""

from __future__ import annotations

from dataclasses import dataclass

from gainloop._checks import Array
from gainloop._io import storage


@dataclass(frozen=True, eq=False)
class ResonanceBound:
    """At each frequency, a peak from input j to output i could go unseen in the noise if it is
    below noise[i] * weakness[j].
    """

    frequencies: Array  # radians a sample
    noise: Array  # (outputs,)
    weakness: Array  # (frequencies, inputs); zero until the input's spectrum rolls off

    @classmethod
    def from_document(cls, saved: storage.Document, p: int, m: int) -> ResonanceBound:
        frequencies = storage.array(saved["frequencies"], -1)
        if not (frequencies > 0).all():
            raise ValueError("the frequencies of the resonance bound are not above zero")
        weakness = storage.array(saved["weakness"], len(frequencies), m)
        return cls(frequencies, storage.array(saved["noise"], p), weakness)
