"""Inputs to play in an experiment."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from gainloop import _checks
from gainloop._checks import Array
from gainloop._data.hankel import is_persistently_exciting
from gainloop._errors import GainloopError

_ATTEMPTS = 50


def design_excitation(
    samples: int,
    low: ArrayLike,
    high: ArrayLike,
    hold: int = 1,
    seed: int | None = None,
    *,
    order: int | None = None,
    du_max: ArrayLike | None = None,
    u0: ArrayLike | None = None,
) -> Array:
    """Random levels between `low` and `high`, each held for `hold` samples.

    Parameters
    ----------
    samples : int
        The number of rows. Record for ten settling times or more.
    low, high : float or one for each input
        The actuators' range. Two scalars make one input.
    hold : int
        The samples for each level: a quarter to a half of the settling time.
    seed : int, optional
        Gives the same levels every time.
    order : int, optional
        The result is checked to be persistently exciting of this order. By default it is as high
        as the number of levels allows, up to 32.
    du_max : float or one for each input, optional
        The largest move in one sample. Each level is then approached on a ramp.
    u0 : float or one for each input, optional
        The input before the experiment, from which the first ramp starts; by default `low`.

    Returns
    -------
    ndarray, shape (samples, inputs)
        The input, for `record` or for another program to play.

    Examples
    --------
    >>> design_excitation(600, low=[0, 0], high=[100, 80], hold=60, seed=1).shape
    (600, 2)
    """
    samples, hold = _checks.count(samples, "samples"), _checks.count(hold, "hold")
    m = max(_checks.channel_values(low, "low").size, _checks.channel_values(high, "high").size)
    low, high = _checks.vector(low, "low", m), _checks.vector(high, "high", m)
    if (low >= high).any():
        j = int(np.argmax(low >= high))
        raise GainloopError(
            f"Input {j} has `low` {low[j]:g} and `high` {high[j]:g}, which leaves no room to move. "
            "Put `low` below `high`."
        )
    rates = _checks.limit_values(du_max, "du_max", np.inf)
    rates = _checks.vector(rates, "du_max", m, infinite=True)
    if (rates <= 0).any():
        raise GainloopError("`du_max` is the largest move in one sample. Give more than zero.")
    if du_max is None and u0 is not None:
        raise GainloopError("`u0` is where the first ramp starts. Give `du_max` too.")
    start = low if u0 is None else _checks.vector(u0, "u0", m)
    _checks.require_room(samples * m, "The input", "Lower `samples`.")
    levels = -(-samples // hold)
    if levels < m + 1:
        raise GainloopError(
            f"{samples} samples held for {hold} make too few levels: {levels}, where "
            f"{m} input{'s need' if m > 1 else ' needs'} at least "
            f"{m + 1}. Raise `samples` or lower `hold`."
        )
    default_order = max(1, min((levels + 1) // (m + 1), 32, 512 // m))
    order = default_order if order is None else _checks.count(order, "order")

    random = _checks.generator(seed)
    for _ in range(_ATTEMPTS):
        # One level from each slice of the range, so that even a few levels cover it. The arcsine
        # law favours the ends, where a level tells the most, without leaving the middle unseen.
        slices = random.permuted(np.tile(np.arange(levels)[:, None], m), axis=0)
        shares = np.sin(np.pi / 2 * (slices + random.random((levels, m))) / levels) ** 2
        values = np.clip(low * (1 - shares) + high * shares, low, high)
        u: Array = values[np.arange(samples) // hold]
        if du_max is not None:
            u = _ramped(u, hold, start, rates)
        if _are_uncorrelated(shares) and is_persistently_exciting(u, order):
            return u
    raise GainloopError(
        f"No input of {samples} samples held for {hold} came out persistently exciting of order "
        f"{order}. Raise `samples`, or lower `hold` or `order`."
    )


def _ramped(u: Array, hold: int, start: Array, rates: Array) -> Array:
    """Each level of `u` is approached at the full rate, less what rounding could add."""
    rates = np.maximum(rates - 8 * np.spacing(np.abs(np.vstack([u, start])).max(axis=0)), 0)
    reach = np.arange(1, min(hold, len(u)) + 1)[:, None] * rates
    for first in range(0, len(u), hold):
        level = u[first : first + hold]
        np.clip(level, start - reach[: len(level)], start + reach[: len(level)], out=level)
        start = level[-1]
    return u


def _are_uncorrelated(shares: Array) -> bool:
    """Whether the inputs are uncorrelated enough, since a few levels can correlate by chance.

    With fewer than two levels per input, any draw is accepted.
    """
    levels, m = shares.shape
    if m == 1 or levels < 2 * m:
        return True
    least = np.linalg.eigvalsh(np.corrcoef(shares, rowvar=False))[0]
    return bool(least > 0.8 * (1 - np.sqrt(m / levels)) ** 2)
