"""Both laws against a PI controller that is tuned with hindsight. docs/trials.md has the method."""

from __future__ import annotations

import argparse
import copy
import warnings
from collections.abc import Callable
from typing import NamedTuple

import numba
import numpy as np
from scipy import optimize

import gainloop as gl
from tables import header, row
from trial_plants import PLANTS, Model, TrialPlant

LIMIT, NOISE, MOST_JITTER = 2.0, 0.02, 0.06
LIMITS = {"u_min": -LIMIT, "u_max": LIMIT, "u0": 0}
VARIANTS = [(1, 1), (1.4, 1), (1 / 1.4, 1), (1, 1.25), (1, 0.8)]  # of gain, and of time

Loop = Callable[[Model, np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]
"""From a model, the load on its inputs, and what is added to its readings: u and C x."""


def stepped(controller: gl.Controller) -> Loop:
    def loop(model: Model, load: np.ndarray, added: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        (A, B, C), step = model, copy.copy(controller).step
        x, u, y = np.zeros(len(A)), np.empty_like(load), np.empty_like(added)
        for k in range(len(u)):
            y[k] = C @ x
            x = A @ x + B @ (step(y[k] + added[k], u[k]) + load[k])
        return u, y

    return loop


def aiming(controller: gl.Controller) -> Callable[[np.ndarray], Loop]:
    def aimed_at(target: np.ndarray) -> Loop:
        controller.set_target(target)
        return stepped(controller)

    return aimed_at


class PID(NamedTuple):
    """The gains are matrices, and count time in samples."""

    kp: np.ndarray
    ki: np.ndarray
    kd: np.ndarray
    smoothing: float = 0.0  # the pole of a filter on the readings
    weight: float = 1.0  # of the target, in the proportional term

    def aimed_at(self, target: np.ndarray) -> Loop:
        return lambda model, load, added: _pid_loop(self, target, model, load, added)


@numba.njit
def _pid_loop(
    pid: PID, target: np.ndarray, model: Model, load: np.ndarray, added: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """An input that is at its limit stops integrating.

    Only the entries of the model that are not zero are visited, since dead time makes it sparse.
    """
    (A, B, C), size = model, len(target)
    in_A, in_B, in_C = _entries(A), _entries(B), _entries(C)
    x, following = np.zeros(len(A)), np.zeros(len(A))
    stored, seen, change = np.zeros(size), np.zeros(size), np.zeros(size)
    u, y = np.empty_like(load), np.zeros_like(added)
    for k in range(len(u)):
        for i, j, value in in_C:
            y[k, i] += value * x[j]
        for j in range(size):
            change[j] = (1 - pid.smoothing) * (y[k, j] + added[k, j] - seen[j])
            seen[j] += change[j]
        for i in range(size):
            integral, rest = stored[i], 0.0
            for j in range(size):
                integral += pid.ki[i, j] * (target[j] - seen[j])
                rest += pid.kp[i, j] * (pid.weight * target[j] - seen[j]) - pid.kd[i, j] * change[j]
            u[k, i] = min(max(integral + rest, -LIMIT), LIMIT)
            if abs(integral + rest) <= LIMIT:
                stored[i] = integral
        following[:] = 0
        for i, j, value in in_A:
            following[i] += value * x[j]
        for i, j, value in in_B:
            following[i] += value * (u[k, j] + load[k, j])
        x, following = following, x
    return u, y


@numba.njit
def _entries(matrix: np.ndarray) -> list[tuple[int, int, float]]:
    return [(i, j, value) for (i, j), value in np.ndenumerate(matrix) if value != 0]


def _search(score: Callable[[np.ndarray], float], start: np.ndarray) -> optimize.OptimizeResult:
    simplex = start + 0.7 * np.eye(len(start) + 1, len(start))
    options = {"initial_simplex": simplex, "xatol": 0.02, "fatol": 1e-4}
    return optimize.minimize(score, start, method="Nelder-Mead", options=options)


class Trial:
    def __init__(self, plant: TrialPlant, seed: int) -> None:
        self.plant, self.models = plant, [plant.model(*variant) for variant in VARIANTS]
        self.size = size = len(plant.gain)
        random = np.random.default_rng(seed)
        u = plant.excitation(60, random)
        y = gl.Plant(*self.models[0]).respond(u)
        self.spread = y.std(axis=0)
        self.fit = gl.estimate_gain(u, y + random.normal(0, NOISE * self.spread, y.shape))
        self.noise = random.normal(0, NOISE * self.spread, (3 * plant.phase, size))
        self.phases = np.arange(3).repeat(plant.phase)[:, None]

    def regulation(self, aimed_at: Callable[[np.ndarray], Loop]) -> tuple[float, float]:
        """The mean error over all variants, and the jitter at rest."""
        gain, size = self.plant.gain, self.size
        load = (self.phases > 0) * np.array([-0.4, 0.4][:size])
        upset = (self.phases > 1) * (gain @ [0.2, 0.3][:size])
        target = gain @ [0.6, -0.3][:size]
        outputs = [aimed_at(target)(model, load, upset + self.noise)[1] for model in self.models]
        resting = aimed_at(0 * target)(self.models[0], 0 * load, self.noise)[0]
        error = np.mean(np.abs(np.array(outputs) + upset - target) / self.spread)
        return float(error), float(np.sqrt(np.mean(resting**2, axis=0)).max())

    def penalised(self, pid: PID) -> float:
        """The error, which counts far more if the jitter is above its bound."""
        error, jitter = self.regulation(pid.aimed_at)
        return error * max(1, jitter / MOST_JITTER) ** 8

    def best_pi(self) -> PID:
        """One loop for each output, with or without the true gain's inverse."""
        gain, found = self.plant.gain, []
        grid = [
            np.log([kp, kp / time]).repeat(self.size)
            for kp in np.geomspace(0.03, 10, 6)
            for time in np.geomspace(1, 1000, 7)
        ]
        for mixing in map(np.linalg.inv, [gain, np.diag(np.diag(gain))][: self.size]):

            def pi(logs: np.ndarray, mixing: np.ndarray = mixing) -> PID:
                return PID(*(mixing * gains for gains in np.exp(logs).reshape(2, -1)), 0 * mixing)

            start = min(grid, key=lambda logs: self.penalised(pi(logs)))
            found.append(pi(_search(lambda logs: self.penalised(pi(logs)), start).x))
        return min(found, key=self.penalised)

    def best_pid(self) -> PID:
        """For one input. The search starts from the best PI, with a short and a long derivative."""

        def pid(logs: np.ndarray) -> PID:
            *gains, filter_time, weight = np.exp(logs)
            return PID(*np.reshape(gains, (3, 1, 1)), filter_time / (1 + filter_time), weight)

        def score(logs: np.ndarray) -> float:
            return self.penalised(pid(logs))

        pi = self.best_pi()
        kp, ki = pi.kp.item(), pi.ki.item()
        found = [_search(score, np.log([kp, ki, kp * time, time / 3, 1])) for time in (1, 8)]
        best = min(found, key=lambda result: result.fun)
        return min(pi, pid(_search(score, best.x).x), key=self.penalised)

    def tracking(self, law: str, learn: bool = False) -> gl.Controller:
        cost = gl.Quadratic(self.spread**-2)
        return gl.Controller(self.fit, None, cost, law=law, learn=learn, **LIMITS)

    def scores(self, law: str) -> tuple[float, float, float, float]:
        """Error and jitter; then the overshoot of a limit, and the distance from it."""
        first, phase = self.plant.gain[0], self.plant.phase
        ceiling = np.abs(first).sum() / 2
        limits = [ceiling] + [None] * (self.size - 1)
        cost = gl.Quadratic(1, np.sign(first))
        pushing = gl.Controller(self.fit, cost, y_max=limits, law=law, **LIMITS)
        load = self.phases[: 2 * phase] * 0.3 * np.sign(first)
        above = (
            stepped(pushing)(self.models[0], load, self.noise[: 2 * phase])[1][:, 0] / ceiling - 1
        )
        distance = np.where(above > 0, 10 * above, -above).mean()
        regulation = self.regulation(aiming(self.tracking(law)))
        return *regulation, max(above[:phase].max(), 0), distance


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1000)
    seed = parser.parse_args().seed
    warnings.simplefilter("ignore", gl.GainloopWarning)

    def show(name: str, predictive: np.ndarray, gradient: np.ndarray) -> None:
        columns = zip(predictive, gradient, (2, 3, 2, 3), strict=True)
        row(name, *(f"{a:.{n}f} ({b:.{n}f})" for a, b, n in columns))

    header("Plant", "Error / PI's", "Jitter", "Overshoot", "Distance")
    rows = []
    for plant in PLANTS:
        trial = Trial(plant, seed)
        scores = np.array([trial.scores(law) for law in ("predictive", "gradient")])
        rows.append(scores / [trial.regulation(trial.best_pi().aimed_at)[0], 1, 1, 1])
        show(plant.name, *rows[-1])
    summary = np.max(rows, axis=0)
    summary[:, [0, 3]] = np.exp(np.log(np.array(rows)[:, :, [0, 3]]).mean(axis=0))
    show("**All**", *summary)


if __name__ == "__main__":
    main()
