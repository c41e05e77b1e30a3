"""Zeros, poles and a gain as a cascade of first- and second-order sections.

The polynomials are never multiplied out, since their coefficients cannot hold clustered roots.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gainloop._errors import GainloopError
from gainloop._models.state_space import StateSpace, series, static


class _Section(NamedTuple):
    poles: list[complex]  # one or two
    zeros: list[complex]  # no more than the poles


def cascade(zeros: NDArray[Any], poles: NDArray[Any], gain: float, dt: float) -> StateSpace:
    """``gain * prod(s - zeros) / prod(s - poles)``, with no more zeros than poles.

    Each section is scaled so that its states are about as large as its input. `dt` sets that
    scale for integrators.
    """
    system = static(np.ones((1, 1)))
    for section in _interleaved(_sections(zeros, poles)):
        rates = [abs(pole) if abs(pole) * dt > 1e-9 else 1 / dt for pole in section.poles]
        size = math.prod(max(abs(zero), max(rates)) for zero in section.zeros) / math.prod(rates)
        A, B, C, D = _realise(section, rates)
        system = series(system, StateSpace(A, B, C / size, D / size))
        gain *= size
    return system._replace(C=gain * system.C, D=gain * system.D)


def _sections(zeros: NDArray[Any], poles: NDArray[Any]) -> list[_Section]:
    """Each zero goes with the nearest poles that have room for it."""
    sections = [_Section(group, []) for group in _conjugate_groups(poles)]
    for group in sorted(_conjugate_groups(zeros), key=lambda group: (-len(group), abs(group[0]))):
        free = [i for i, s in enumerate(sections) if len(s.zeros) < len(s.poles)]
        free.sort(key=lambda i: abs(sections[i].poles[0] - group[0]))
        fitting = [i for i in free if len(sections[i].poles) >= len(group)]
        if fitting:
            sections[fitting[0]].zeros.extend(group)
        else:  # A complex pair of zeros needs two real poles.
            sections[free[0]] = _Section(sections[free[0]].poles + sections[free[1]].poles, group)
            del sections[free[1]]
    return sections


def _interleaved(sections: list[_Section]) -> list[_Section]:
    """In bit-reversed order of frequency. A run of similar sections would amplify rounding."""
    ranked = sorted(sections, key=lambda s: [abs(root) for root in s.poles[:1] + s.zeros])
    return [ranked[i] for i in sorted(range(len(ranked)), key=lambda i: f"{i:032b}"[::-1])]


def _conjugate_groups(roots: NDArray[Any]) -> list[list[complex]]:
    """Real roots alone, and complex ones with their conjugates."""
    left, groups = [complex(root) for root in roots], []
    while left:
        root = left.pop()
        tolerance = 1e-9 * abs(root)
        if abs(root.imag) <= tolerance:
            groups.append([complex(root.real)])
            continue
        distances = np.abs(np.array(left) - root.conjugate())
        if distances.min(initial=np.inf) > tolerance:
            raise GainloopError(
                "`sys` has a complex zero or pole without its conjugate, so its output is not "
                "real. Give complex ones in conjugate pairs."
            )
        del left[distances.argmin()]
        upper = complex(root.real, abs(root.imag))
        groups.append([upper, upper.conjugate()])
    return groups


def _realise(section: _Section, rates: list[float]) -> StateSpace:
    """`rates` has the size of each pole, or a stand-in for a pole at zero."""
    poles, zeros = section
    first, last = poles[0].real, poles[-1].real
    D = float(len(zeros) == len(poles))
    # C holds what is left of the numerator after D times the denominator is taken out.
    remainder = math.prod(first - zero for zero in zeros).real - D * poles[0].imag ** 2
    if len(poles) == 1:
        A, B, C = [[first]], [[rates[0]]], [[remainder / rates[0]]]
    else:
        slope = (sum(poles) - sum(zeros)).real if D else len(zeros)
        A = [[first, rates[0]], [-(poles[0].imag ** 2) / rates[0], last]]
        B = [[0], [rates[1]]]
        C = [[remainder / rates[0] / rates[1], slope / rates[1]]]
    return StateSpace(np.array(A), np.array(B), np.array(C), np.array([[D]]))
