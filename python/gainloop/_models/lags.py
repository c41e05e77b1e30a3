"""A matrix of first-order lags with dead times, as a state space."""

from __future__ import annotations

import numpy as np

from gainloop import _checks
from gainloop._checks import Array
from gainloop._errors import GainloopError


def times_in_samples(value: object, name: str, shape: tuple[int, ...], dt: float | None) -> Array:
    """One for each entry of the gain."""
    times = np.asarray(_checks.real_array(value, name), dtype=float)
    _checks.require_finite(times, name)
    if times.size != 1 and times.shape != shape:
        raise GainloopError(
            f"`{name}` has shape {times.shape}, and `gain` {shape}. Give one number, or one for "
            "each output and input."
        )
    if (times < 0).any():
        raise GainloopError(f"`{name}` is a time, so it cannot be negative.")
    with np.errstate(over="ignore"):
        return np.broadcast_to(
            np.reshape(times / (dt or 1), shape if times.size > 1 else ()), shape
        )


def sampled_lags(gain: Array, lag: Array, delay: Array) -> tuple[Array, Array, Array]:
    """A, B and C under a zero-order hold. The states are each entry's lag, then past inputs."""
    p, m = gain.shape
    delay = np.minimum(delay, 1e15)
    delay = np.where(np.abs(delay - delay.round()) < 1e-9, delay.round(), delay)
    depths = np.ceil(delay).max(axis=0)
    states = p * m + depths.sum()
    _checks.require_room(4 * states**2, "The plant", "Give a longer `dt`, or shorter dead times.")
    n, whole = int(states), np.floor(delay).astype(np.int64)
    firsts = (p * m + np.cumsum(depths) - depths).astype(np.int64)
    update = np.zeros((n, n + m))  # [A, B]

    def past(j: int, age: int) -> int:
        """The column of input j, as it was `age` samples ago."""
        return int(firsts[j] + age - 1) if age else n + j

    with np.errstate(divide="ignore", over="ignore"):
        pole, newer = np.exp(-1 / lag), -np.expm1((delay - whole - 1) / lag)
    for state, (i, j) in enumerate(np.ndindex(p, m)):
        age = int(whole[i, j])
        update[state, state] = pole[i, j]
        update[state, past(j, age)] = gain[i, j] * newer[i, j]
        if delay[i, j] > age:
            update[state, past(j, age + 1)] = gain[i, j] * (1 - pole[i, j] - newer[i, j])
    for j in range(m):
        for age in range(1, int(depths[j]) + 1):
            update[past(j, age), past(j, age - 1)] = 1
    C = np.hstack([np.repeat(np.eye(p), m, axis=1), np.zeros((p, n - p * m))])
    return update[:, :n], update[:, n:], C
