"""What learning gains on two curved plants, and what it costs on linear ones.

docs/learning.md has the results. The curved plants are those in ../shared/control/plants.py.
"""

from __future__ import annotations

import argparse
import sys
import warnings
from pathlib import Path

import numpy as np

import gainloop as gl
from trial_plants import PLANTS
from trials import LIMIT, NOISE, Loop, Trial, stepped

CURVED = Path(__file__).resolve().parents[2] / "shared" / "control"
LEAST_POWER = {0.6: 51.64, 0.7: 71.51, 0.8: 95.51, 0.9: 124.24, 1: 158.25, 1.15: 229.4}  # by search


def pumps(law: str, learn: bool) -> str:
    from plants import Water

    water, rows = Water(), []
    fit, cost = gl.estimate_gain(*water.log()), gl.Linear([0] * 6 + [1])
    limits = {"u_min": 0.4, "u_max": 1.3, "y_min": [70] * 6 + [None]}
    for demand, least in LEAST_POWER.items():
        controller, y = gl.Controller(fit, None, cost, law=law, learn=learn, **limits), []
        for _ in range(1500):
            y.append(water(controller.u, demand))
            controller.step(water.noisy(y[-1]))
        power, pressure = np.array(y)[:, 6], np.array(y)[:, :6].min(axis=1)
        rows.append((power[-300:].mean() / least - 1, np.mean(pressure < 69.5)))
    excess, low = np.transpose(rows)
    return f"{excess.min():.1%} to {excess.max():.1%} more power, low in {low.max():.1%} of steps"


def reactor(law: str, learn: bool, flow: float, seeds: int) -> str:
    from plants import Reactor

    rows = []
    for seed in range(seeds):
        plant, states = Reactor(seed), []
        fit, price = gl.estimate_gain(*plant.log(flow)), gl.Linear([-1, 0])
        controller = gl.Controller(fit, None, price, law=law, learn=learn, **plant.limits)
        for _ in range(8000):
            plant.write(controller.step(plant.read()))
            states.append(plant.state[1:3].copy())
        product, is_hot = np.array(states)[:, 0], np.array(states)[:, 1] > 110.5
        rows.append((product[6500:].mean(), is_hot.mean(), is_hot[6500:].mean()))
    (least, *_), (median, *_), (_, hot, late) = np.percentile(rows, [0, 50, 100], axis=0)
    short = sum(row[0] <= 1.04 for row in rows)
    return (
        f"yield {median:.3f}, least {least:.3f}, {short} of {seeds} under 1.04; "
        f"hot in at most {hot:.1%} of steps, and {late:.1%} of the last 1500"
    )


def linear(law: str, learn: bool) -> str:
    """As geometric means over the trials' plants, in shares of the outputs' spread in the log."""
    rows = []
    for plant in PLANTS:
        trial, rest = Trial(plant, 0), np.zeros((10 * plant.phase, len(plant.gain)))
        limits = {"u_min": -LIMIT, "u_max": LIMIT, "u0": 0}
        cost = gl.Quadratic(trial.spread**-2)
        controller = gl.Controller(trial.fit, None, cost, law=law, learn=learn, **limits)

        def aimed_at(target: np.ndarray, controller: gl.Controller = controller) -> Loop:
            controller.set_target(target)
            return stepped(controller)

        noise = np.random.default_rng(0).normal(0, NOISE * trial.spread, rest.shape)
        y = stepped(controller)(trial.models[0], rest, noise)[1] / trial.spread
        rows.append((np.sqrt(np.mean(y**2)), trial.regulation(aimed_at)[0]))
    at_rest, error = np.exp(np.log(rows).mean(axis=0))
    return f"RMS at rest {at_rest:.3f}, error in the trials {error:.3f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("law", choices=["gradient", "predictive"])
    parser.add_argument("--seeds", type=int, default=30)
    options = parser.parse_args()
    if not CURVED.exists():
        sys.exit("This needs ../shared/control, which is not part of the repository.")
    sys.path.insert(0, str(CURVED))
    sys.dont_write_bytecode = True
    warnings.simplefilter("ignore", gl.GainloopWarning)
    for learn in False, True:
        print(f"learn={learn}\n  pumps: {pumps(options.law, learn)}")
        print(f"  linear plants: {linear(options.law, learn)}")
        for flow in 7, 30:
            print(f"  reactor from flow {flow}: {reactor(options.law, learn, flow, options.seeds)}")


if __name__ == "__main__":
    main()
