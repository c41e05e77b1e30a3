"""State-space matrices: their response, their series connection and their zero-order hold."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gainloop._checks import Array


class StateSpace(NamedTuple):
    A: Array
    B: Array
    C: Array
    D: Array

    def response(self, point: complex) -> NDArray[Any]:
        """``C (point I - A)^-1 B + D``."""
        states = solve(point * np.eye(len(self.A)) - self.A, self.B)
        return np.asarray(self.C @ states + self.D)


def solve(matrix: NDArray[Any], right: NDArray[Any]) -> NDArray[Any]:
    """Balances first, since pivoting alone loses digits if the states' units differ widely."""
    scales = balancing_scales(matrix)
    rows = scales[:, None]
    return np.asarray(rows * np.linalg.solve(matrix * scales / rows, right / rows))


def balancing_scales(matrix: NDArray[Any]) -> Array:
    """Powers of two, s, that make each row of ``diag(s)^-1 M diag(s)`` as large as its column."""
    sizes, scales = np.abs(matrix), np.ones(len(matrix))
    for _ in range(100):
        before = scales.copy()
        for i in range(len(sizes)):
            row, column = sizes[i].sum(), sizes[:, i].sum()
            if row and column:
                factor = 2.0 ** int((math.frexp(row)[1] - math.frexp(column)[1]) / 2)
                sizes[i] /= factor
                sizes[:, i] *= factor
                scales[i] *= factor
        if np.array_equal(scales, before):
            break
    return scales


def static(D: Array) -> StateSpace:
    """A gain with no states."""
    return StateSpace(np.zeros((0, 0)), np.zeros((0, D.shape[1])), np.zeros((len(D), 0)), D)


def series(first: StateSpace, second: StateSpace) -> StateSpace:
    """`first` drives `second`. `A` is block upper triangular, so rounding moves no pole far."""
    A = np.block(
        [[second.A, second.B @ first.C], [np.zeros((len(first.A), len(second.A))), first.A]]
    )
    B = np.vstack([second.B @ first.D, first.B])
    return StateSpace(A, B, np.hstack([second.C, second.D @ first.C]), second.D @ first.D)


def zero_order_hold(system: StateSpace, dt: float) -> StateSpace:
    """The discrete system with the same states.

    Scales and squares ``exp(X) - I`` rather than ``exp(X)``. Slow poles then keep their digits
    beside fast ones, and the units of the states do not affect the accuracy.
    """
    n, m = system.B.shape
    X = np.vstack([np.hstack([system.A, system.B]), np.zeros((m, n + m))]) * dt
    squarings = max(0, math.frexp(np.abs(X[:n, :n]).sum(axis=1).max(initial=0))[1]) + 4
    X = np.ldexp(X, -squarings)
    change = np.zeros_like(X)
    for order in range(16, 0, -1):  # Taylor's series, by Horner's rule
        change = (X + X @ change) / order
    for _ in range(squarings):
        change = 2 * change + change @ change
    return system._replace(A=np.eye(n) + change[:n, :n], B=change[:n, n:])
