"""How fast an integrating loop may be, from the plant's frequency response.

The loop is u[k+1] = u[k] - rate * K(z) u[k], and L = K / (z - 1) is what it is judged by.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array
from gainloop._models.dynamics import Dynamics

Complex: TypeAlias = NDArray[np.complex128]


@dataclass(frozen=True, eq=False)
class Spectrum:
    """The plant on a grid of frequencies: arrays are (frequencies, outputs, inputs)."""

    frequencies: Array
    integrator: Complex  # 1 / (z - 1)
    delayed: Complex  # P, for an input that acts one sample after the measurement it answers
    immediate: Complex  # z P, but for the feedthrough, which cannot come any sooner

    @classmethod
    def of(cls, dynamics: Dynamics, fineness: float = 1) -> Spectrum:
        frequencies = dynamics.frequencies(fineness)
        advance = np.expm1(1j * frequencies)[:, None, None]
        response = dynamics.frequency_response(frequencies)
        return cls(
            frequencies, 1 / advance, response, response + advance * (response - dynamics.values[0])
        )

    def loops(self, direct: Array, left: Array, right: Array) -> list[Complex]:
        """L for K = direct + left P right, under each timing; the paper's comes first."""
        return [
            (direct + left @ P @ right) * self.integrator for P in (self.delayed, self.immediate)
        ]


def circle_bound(loop: Complex) -> float:
    """The largest eigenvalue of -(L + L*) / 2 over all frequencies.

    Rates below its inverse are stable, also when parts of the loop saturate.
    """
    hermitian = -(loop + loop.conj().swapaxes(1, 2)) / 2
    ceilings, bound = np.linalg.norm(hermitian, axis=(1, 2)), 0.0
    for batch in np.array_split(np.argsort(-ceilings), 1 + len(loop) // 32):
        if ceilings[batch[0]] <= bound:
            break
        bound = max(bound, float(np.linalg.eigvalsh(hermitian[batch])[:, -1].max()))
    return bound


def eigenvalue_bound(loop: Complex, enough: float) -> float:
    """How far left L's eigenvalues reach, or any value above `enough` if they pass that.

    Rates below its inverse are stable while nothing saturates.
    """
    bound = 0.0
    for batch in np.array_split(loop, 1 + len(loop) // 16):
        bound = max(bound, float(-np.linalg.eigvals(batch).real.min()))
        if bound > enough:
            break
    return bound


def first_unstable_rate(loop: Complex) -> float:
    """Nyquist: the least rate at which an eigenvalue of rate * L passes through -1."""
    loci = np.linalg.eigvals(loop)
    before = loci[:-1]
    nearest = np.abs(loci[1:, None, :] - before[:, :, None]).argmin(axis=2)
    after = np.take_along_axis(loci[1:], nearest, axis=1)
    crosses = before.imag * after.imag < 0
    share = before.imag[crosses] / (before.imag - after.imag)[crosses]
    crossings = (before[crosses] + share * (after - before)[crosses]).real
    at_nyquist = loci[-1][np.abs(loci[-1].imag) <= 1e-8 * np.abs(loci[-1])].real
    leftmost = np.concatenate([crossings, at_nyquist]).min(initial=0)
    return float(-1 / leftmost) if leftmost < 0 else np.inf
