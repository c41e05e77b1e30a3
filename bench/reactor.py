"""The van de Vusse reactor, whose gain from flow to product changes sign at the best yield.

The constants are those of K.-U. Klatt and S. Engell, as used by H. Chen, A. Kremling and
F. Allgöwer, "Nonlinear predictive control of a benchmark CSTR", European Control Conference, 1995.
"""

from __future__ import annotations

import numba
import numpy as np
from scipy import optimize

Array = np.ndarray
PERIOD = 20 / 3600  # hours
U_MIN, U_MAX = (3, -9), (35, 0)  # flow in volumes an hour, and the jacket's heat in MJ/h
HOTTEST = 110  # degrees
OUTPUTS = [1, 2]  # of the state: feedstock and product in mol/l, reactor and jacket in degrees

_FEED, _FEED_TEMPERATURE = 5.1, 104.9
_RATE_FACTORS = np.array([1.287e12, 1.287e12, 9.043e9])  # A -> B, B -> C and 2 A -> D
_ACTIVATIONS = np.array([9758.3, 9758.3, 8560])  # kelvin
_ENTHALPIES = np.array([4.2, -11, -41.85])  # kJ/mol
_LITRES, _CAPACITY = 10.01, 0.9342 * 3.01  # the capacity is in kJ/K for each litre
_WALL, _JACKET_CAPACITY = 4032 * 0.215, 5 * 2.0  # kJ/(h K), and kJ/K


@numba.njit
def _derivative(state: Array, u: Array) -> Array:
    feedstock, product, inside, jacket = state
    speeds = _RATE_FACTORS * np.exp(-_ACTIVATIONS / (inside + 273.15))
    speeds *= np.array([feedstock, product, feedstock**2])
    through_wall = _WALL * (jacket - inside)
    heat = through_wall / _LITRES - (speeds * _ENTHALPIES).sum()
    return np.array(
        [
            u[0] * (_FEED - feedstock) - speeds[0] - speeds[2],
            speeds[0] - speeds[1] - u[0] * product,
            u[0] * (_FEED_TEMPERATURE - inside) + heat / _CAPACITY,
            (1000 * u[1] - through_wall) / _JACKET_CAPACITY,
        ]
    )


@numba.njit
def advance(state: Array, u: Array, periods: int = 1) -> Array:
    """By Heun's method, with ten steps in a period."""
    step = PERIOD / 10
    for _ in range(10 * periods):
        slope = _derivative(state, u)
        state = state + step / 2 * (slope + _derivative(state + step * slope, u))
    return state


def at_rest(u: Array) -> Array:
    return advance(np.array([_FEED, 0, _FEED_TEMPERATURE, _FEED_TEMPERATURE]), u, 1500)


def best_yield() -> float:
    """The most product at rest, within the limits."""
    cool = {"type": "ineq", "fun": lambda u: HOTTEST - at_rest(u)[2]}
    bounds = list(zip(U_MIN, U_MAX, strict=True))
    found = optimize.minimize(
        lambda u: -at_rest(u)[1], [15, -2], bounds=bounds, constraints=cool, tol=1e-10
    )
    return float(-found.fun)
