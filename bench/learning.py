"""What learning gains on a reactor, and costs on linear plants. docs/trials.md has the method."""

from __future__ import annotations

import argparse
import itertools
import warnings

import numpy as np

import gainloop as gl
import reactor
from tables import geometric_mean, header, row
from trial_plants import PLANTS
from trials import NOISE, Trial, aiming, stepped

SETTINGS = list(itertools.product(("predictive", "gradient"), (False, True)))  # law, and learn
SENSOR_NOISE = (0.003, 0.1)  # of the reactor's product and temperature
STEPS, LAST = 8000, 1500


def reactor_runs(flow: float, seed: int) -> list[tuple[float, float]]:
    """For each setting: the yield at the end, and the share of steps that are too hot."""
    random = np.random.default_rng(seed)
    centre, width = np.array([flow, -2.0]), np.array([2, 1])
    u = gl.design_excitation(1500, centre - width, centre + width, hold=30, seed=seed)
    states = np.array(
        list(itertools.accumulate(u, reactor.advance, initial=reactor.at_rest(centre)))
    )
    fit = gl.estimate_gain(u, random.normal(states[:-1, reactor.OUTPUTS], SENSOR_NOISE))
    limits = {"u_min": reactor.U_MIN, "u_max": reactor.U_MAX, "y_max": [None, reactor.HOTTEST]}
    noise, results = random.normal(0, SENSOR_NOISE, (STEPS, 2)), []
    for law, learn in SETTINGS:
        controller = gl.Controller(fit, None, gl.Linear([-1, 0]), law=law, learn=learn, **limits)
        state, y = states[-1], np.empty((STEPS, 2))
        for k in range(STEPS):
            y[k] = state[reactor.OUTPUTS]
            state = reactor.advance(state, controller.step(y[k] + noise[k]))
        results.append((y[-LAST:, 0].mean(), np.mean(y[:, 1] > reactor.HOTTEST + 0.5)))
    return results


def on_the_reactor(seeds: range) -> None:
    header("Fitted at a flow of", "Law", "`learn`", "Median yield", "Least", "Under 95%", "Too hot")
    best = reactor.best_yield()
    for flow in 7, 30:
        runs = np.array([reactor_runs(flow, seed) for seed in seeds])
        for setting, (product, hot) in zip(SETTINGS, runs.transpose(1, 2, 0), strict=True):
            shares = product / best
            yields = f"{np.median(shares):.1%}", f"{shares.min():.1%}"
            row(
                flow, *setting, *yields, f"{sum(shares < 0.95)} of {len(seeds)}", f"{hot.max():.1%}"
            )


def on_linear_plants(seed: int) -> None:
    header("Law", "`learn`", "Error at rest", "Error in the trials")
    trials = [Trial(plant, seed) for plant in PLANTS]
    for law, learn in SETTINGS:
        at_rest, errors = [], []
        for trial in trials:
            controller = trial.tracking(law, learn)
            no_load = np.zeros((10 * trial.plant.phase, trial.size))
            noise = np.random.default_rng(seed).normal(0, NOISE * trial.spread, no_load.shape)
            y = stepped(controller)(trial.models[0], no_load, noise)[1] / trial.spread
            at_rest.append(np.sqrt(np.mean(y**2)))
            errors.append(trial.regulation(aiming(controller))[0])
        row(law, learn, f"{geometric_mean(at_rest):.3f}", f"{geometric_mean(errors):.3f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("--seeds", type=int, default=60, help="logs of the reactor at each flow")
    options = parser.parse_args()
    warnings.simplefilter("ignore", gl.GainloopWarning)
    on_the_reactor(range(options.first_seed, options.first_seed + options.seeds))
    on_linear_plants(options.first_seed)


if __name__ == "__main__":
    main()
