"""gainloop and the best PI on the simulator in `tclab`. docs/trials.md has the method."""

from __future__ import annotations

import argparse
import contextlib
import io
import random
import warnings
from collections.abc import Sequence

import numpy as np
import tclab
from scipy import optimize

import gainloop as gl
from tables import header, row
from unknown_plants import SimulatedLab

PERIOD = 2  # seconds
Outcome = tuple[float, float, float]  # the experiment's minutes and highest reading, and the score


def cold_lab(seed: int) -> SimulatedLab:
    random.seed(seed)  # the simulator draws its noise from here
    with contextlib.redirect_stdout(io.StringIO()):
        return SimulatedLab(tclab.TCLabModel(synced=False))


class PI:
    """One loop for each heater, which stops integrating at its limits."""

    def __init__(self, gains: Sequence[float], integral_times: Sequence[float]) -> None:
        self.kp = np.array(gains)
        self.ki = self.kp * PERIOD / integral_times
        self.target = self.stored = np.zeros(2)

    def set_target(self, y: np.ndarray) -> None:
        self.target = y

    def step(self, y: Sequence[float]) -> np.ndarray:
        more = self.stored + self.ki * (self.target - y)
        wanted = more + self.kp * (self.target - y)
        u = wanted.clip(0, 100)
        self.stored = np.where(u == wanted, more, self.stored)
        return u


def best_pi(seed: int) -> np.ndarray:
    """Its gains and integral times, for the score alone, with no bound on the jitter."""

    def score(logs: np.ndarray) -> float:
        return cold_lab(seed).score(PI(*np.exp(logs).reshape(2, 2)))

    start = np.log([15, 15, 100, 100])
    options = {"initial_simplex": start + 0.7 * np.eye(5, 4), "xatol": 0.05, "fatol": 10}
    found = optimize.minimize(score, start, method="Nelder-Mead", options=options)
    return np.exp(found.x).reshape(2, 2)


def from_a_log(seed: int) -> Outcome:
    lab, u = cold_lab(seed), gl.design_excitation(2700, [0, 0], [80, 80], hold=100, seed=seed)
    log = gl.record(u, lab.read, lab.write, period=PERIOD, safe_input=0, clock=lab)
    controller = gl.Controller(
        gl.estimate_gain(log), None, gl.Quadratic(1), u_min=0, u_max=100, u0=0, law="predictive"
    )
    return lab.now / 60, log.y.max(), cold_lab(seed).score(controller)


def autotuned(seed: int) -> Outcome:
    lab, limits = cold_lab(seed), {"u_min": 0, "u_max": [100, 100], "y_max": 50, "safe_input": 0}
    tuned = gl.autotune(lab.read, lab.write, period=PERIOD, clock=lab, progress=False, **limits)
    tuned.controller.set_limits(y_max=None)
    return lab.now / 60, tuned.log.y.max(), cold_lab(seed).score(tuned.controller)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("--seeds", type=int, default=30)
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.seeds)
    warnings.simplefilter("ignore", gl.GainloopWarning)

    def cell(values: Sequence[float]) -> str:
        return f"{np.median(values):,.0f} ({max(values):,.0f})"

    header("Controller", "Experiment, minutes", "Its highest reading", "Error, degree-seconds")
    for name, method in {"From `autotune`": autotuned, "From a log": from_a_log}.items():
        row(name, *map(cell, np.transpose([method(seed) for seed in seeds])))
    settings = best_pi(seeds[0])
    name = "The best PI, with gains of {:.0f} and {:.0f}".format(*settings[0])
    row(name, "none", "none", cell([cold_lab(seed).score(PI(*settings)) for seed in seeds]))


if __name__ == "__main__":
    main()
