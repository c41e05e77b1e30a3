"""Both laws against a PI controller that is tuned with hindsight. docs/trials.md has the method."""

from __future__ import annotations

import argparse
import copy
import warnings
from collections.abc import Callable

import numba
import numpy as np
from scipy import optimize

import gainloop as gl
from trial_plants import PLANTS, Model, TrialPlant

LIMIT, NOISE, MOST_JITTER = 2.0, 0.02, 0.06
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


@numba.njit
def pi_loop(
    model: Model, load: np.ndarray, added: np.ndarray, kp: np.ndarray, ki: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """An input that is at its limit stops integrating."""
    A, B, C = model
    x, stored = np.zeros(len(A)), np.zeros(len(kp))
    u, y = np.empty_like(load), np.empty_like(added)
    for k in range(len(u)):
        y[k] = C @ x
        excess = y[k] + added[k]
        more = stored - ki @ excess
        free = more - kp @ excess
        u[k] = np.clip(free, -LIMIT, LIMIT)
        stored = np.where(np.abs(free) > LIMIT, stored, more)
        x = A @ x + B @ (u[k] + load[k])
    return u, y


class Trial:
    def __init__(self, plant: TrialPlant, seed: int) -> None:
        self.plant, self.models = plant, [plant.model(*variant) for variant in VARIANTS]
        self.size = size = len(plant.gain)
        random = np.random.default_rng(seed)
        u = random.uniform(-1, 1, (60, size)).repeat(plant.hold, axis=0)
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

    def best_pi(self) -> float:
        """Its error. One loop for each output, with or without the true gain's inverse."""

        def penalised(logs: np.ndarray, mixing: np.ndarray) -> float:
            kp, ki = (mixing * row for row in np.exp(logs).reshape(2, -1))
            error, jitter = self.regulation(
                lambda target: (
                    lambda model, load, added: pi_loop(model, load, added - target, kp, ki)
                )
            )
            return error * max(1, jitter / MOST_JITTER) ** 8

        gain, found = self.plant.gain, []
        grid = [
            np.log([kp, kp / time]).repeat(self.size)
            for kp in np.geomspace(0.03, 10, 6)
            for time in np.geomspace(1, 1000, 7)
        ]
        for mixing in map(np.linalg.inv, [gain, np.diag(np.diag(gain))][: self.size]):
            start = grid[np.argmin([penalised(logs, mixing) for logs in grid])]
            simplex = start + 0.7 * np.eye(len(start) + 1, len(start))
            options = {"initial_simplex": simplex, "xatol": 0.02, "fatol": 1e-4}
            search = optimize.minimize(penalised, start, (mixing,), "Nelder-Mead", options=options)
            found.append(search.fun)
        return float(min(found))

    def scores(self, law: str) -> tuple[float, float, float, float]:
        """Error and jitter; then the overshoot of a limit, and the distance from it."""
        options = {"u_min": -LIMIT, "u_max": LIMIT, "u0": 0, "law": law}
        tracking = gl.Controller(self.fit, None, gl.Quadratic(self.spread**-2), **options)

        def aimed_at(target: np.ndarray) -> Loop:
            tracking.set_target(target)
            return stepped(tracking)

        first, phase = self.plant.gain[0], self.plant.phase
        ceiling = np.abs(first).sum() / 2
        limits = [ceiling] + [None] * (self.size - 1)
        pushing = gl.Controller(self.fit, gl.Quadratic(1, np.sign(first)), y_max=limits, **options)
        load = self.phases[: 2 * phase] * 0.3 * np.sign(first)
        above = (
            stepped(pushing)(self.models[0], load, self.noise[: 2 * phase])[1][:, 0] / ceiling - 1
        )
        distance = np.where(above > 0, 10 * above, -above).mean()
        return *self.regulation(aimed_at), max(above[:phase].max(), 0), distance


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    seed = parser.parse_args().seed
    warnings.simplefilter("ignore", gl.GainloopWarning)

    def show(name: str, predictive: np.ndarray, gradient: np.ndarray) -> None:
        columns = zip(predictive, gradient, (2, 3, 2, 3), strict=True)
        print(f"| {name} |", *(f"{a:.{n}f} ({b:.{n}f}) |" for a, b, n in columns), flush=True)

    print("| Plant | Error / PI's | Jitter | Overshoot | Distance |\n|---|---|---|---|---|")
    rows = []
    for plant in PLANTS:
        trial = Trial(plant, seed)
        scores = np.array([trial.scores(law) for law in ("predictive", "gradient")])
        rows.append(scores / [trial.best_pi(), 1, 1, 1])
        show(plant.name, *rows[-1])
    summary = np.max(rows, axis=0)
    summary[:, [0, 3]] = np.exp(np.log(np.array(rows)[:, :, [0, 3]]).mean(axis=0))
    show("**All**", *summary)


if __name__ == "__main__":
    main()
