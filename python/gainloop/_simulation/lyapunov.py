"""The paper's Lyapunov argument for the gradient law, and the step sizes that it proves safe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from gainloop._checks import Array
from gainloop._control.costs.cost import Cost
from gainloop._models.plant import Plant

_EPSILONS = 1 / (1 + np.exp(np.linspace(-5, 14, 4001)))


@dataclass(frozen=True, eq=False)
class Certificate:
    """The proof's bounds, each at its best epsilon, and the matrix P of its Lyapunov function."""

    printed: float
    certified: float
    P: Array


def total_smoothness(gain: Array, phi: Cost, psi: Cost) -> float:
    """The paper's l: a Lipschitz constant of the whole cost's gradient in u."""
    return phi.smoothness + _norm(gain) ** 2 * psi.smoothness


def _norm(matrix: Array) -> float:
    return float(np.linalg.norm(matrix, 2))


def certificate(plant: Plant, phi: Cost, psi: Cost) -> Certificate:
    """With Q = q I, P and b are both proportional to q = a / (epsilon (1 - epsilon))."""
    A, rest, gain = plant.A, plant._at_rest(plant.B), plant.gain
    unit, power = np.eye(len(A)), A
    for _ in range(64):  # the solution of A' P A - P = -I, by doubling
        unit, power = unit + power.T @ unit @ power, power @ power
        if np.abs(power).max() < 1e-20:
            break
    half = total_smoothness(gain, phi, psi) / 2
    q = (psi.smoothness * _norm(plant.C) * _norm(gain)) ** 2 / 2 / (_EPSILONS * (1 - _EPSILONS))
    b = q * (2 * _norm(A.T @ unit @ rest) ** 2 / _EPSILONS + _norm(rest.T @ unit @ rest))
    with np.errstate(divide="ignore"):
        printed = (1 - _EPSILONS) / (half + b)
        certified = 2 * (1 - _EPSILONS) / (half + np.sqrt(half**2 + 4 * b * (1 - _EPSILONS)))
    return Certificate(float(printed.max()), float(certified.max()), q[certified.argmax()] * unit)
