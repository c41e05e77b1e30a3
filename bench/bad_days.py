"""The predictive law and a PI through the same mishaps. docs/trials.md has the method."""

from __future__ import annotations

import argparse
import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

import gainloop as gl

Array = np.ndarray
LIMIT, NOISE, PHASE = 2.0, 0.008, 400
STEPS = np.arange(5 * PHASE)[:, None]


@dataclass(frozen=True)
class Day:
    """A matrix of lags with dead times in samples, and what happens to it."""

    gain: Array
    lag: Array
    delay: Array
    load: Array | float = 0  # on the inputs
    stiction: float = 0  # a valve stays until its command is this far away
    reach: float = np.inf  # a sensor's curve flattens at this reading, as a pH probe's does
    log_noise: float = NOISE
    log_levels: int = 60

    def plant(self) -> gl.Plant:
        return gl.Plant.from_lags(self.gain, self.lag, self.delay)


Draw = Callable[..., Array]
MISHAPS: dict[str, Callable[[Day, Draw], Day]] = {
    "none": lambda day, draw: day,
    "more gain": lambda day, draw: replace(day, gain=day.gain * draw(1.5, 2.2, len(day.gain))),
    "four times the gain": lambda day, draw: replace(day, gain=4 * day.gain),
    "less gain": lambda day, draw: replace(day, gain=day.gain * draw(0.4, 0.7, len(day.gain))),
    "more dead time": lambda day, draw: replace(day, delay=day.delay + draw(1, 4, day.gain.shape)),
    "quicker": lambda day, draw: _stretched(day, draw(0.5, 0.8)),
    "slower": lambda day, draw: _stretched(day, draw(1.25, 1.8)),
    "overload": lambda day, draw: replace(
        day, load=draw(4, 8) * (abs(STEPS - 640) < draw(10, 40)) * np.eye(len(day.gain))[0]
    ),
    "periodic load": lambda day, draw: replace(
        day, load=draw(0.1, 0.4, len(day.gain)) * np.sign(np.sin(np.pi * STEPS / draw(20, 120)))
    ),
    "sticky valves": lambda day, draw: replace(day, stiction=draw(0.04, 0.15)),
    "steep, then flat": lambda day, draw: replace(day, gain=day.gain * draw(3, 10), reach=1),
    "quiet log": lambda day, draw: replace(day, log_noise=NOISE / draw(10, 1000)),
    "short, noisy log": lambda day, draw: replace(
        day, log_noise=NOISE * draw(2, 8), log_levels=int(draw(8, 12)) * len(day.gain)
    ),
}


def _stretched(day: Day, factor: Array) -> Day:
    return replace(day, lag=factor * day.lag, delay=factor * day.delay)


def random_day(random: np.random.Generator, size: int) -> Day:
    """Each output has an input of its own, and feels the others by up to half as much."""
    shape, own = (size, size), np.eye(size, dtype=bool)
    gain = np.where(own, 1, random.uniform(-0.5, 0.5, shape))
    lag = 10 ** random.uniform(0.9, 1.7) * random.uniform(0.7, 1.4, shape)
    return Day(gain, lag, random.uniform(1, 15) * np.where(own, 1, random.uniform(1, 1.5, shape)))


class PI:
    """Skogestad's SIMC rule on the true plant, behind the inverse of its gain, without wind-up."""

    mismatch = oscillating = False

    def __init__(self, day: Day) -> None:
        lag, delay = np.diag(day.lag), np.diag(day.delay) + 0.5
        pace = delay + np.maximum(delay + 1, lag / 7 - delay)
        self.kp = np.linalg.inv(day.gain) * lag / pace
        self.ki = self.kp / np.minimum(lag, 4 * pace)
        self.target = self.stored = np.zeros(len(lag))

    def set_target(self, y: Array) -> None:
        self.target = y

    def step(self, y: Array) -> Array:
        more = self.stored + self.ki @ (self.target - y)
        wanted = more + self.kp @ (self.target - y)
        unwinds = (abs(wanted) <= LIMIT) | (wanted * (more - self.stored) < 0)
        self.stored = np.where(unwinds, more, self.stored)
        return wanted.clip(-LIMIT, LIMIT)


def tuned(fitted: Day, day: Day, random: np.random.Generator) -> gl.Controller:
    """From a log of the `fitted` plant, recorded as on that `day`."""
    size = len(fitted.gain)
    u = random.uniform(-1, 1, (day.log_levels, size)).repeat(40, axis=0)
    y = fitted.plant().respond(u) + random.normal(0, day.log_noise, u.shape)
    limits = {"u_min": -LIMIT, "u_max": LIMIT, "u0": 0}
    return gl.Controller(gl.estimate_gain(u, y), None, gl.Quadratic(1), law="predictive", **limits)


def play(loop: gl.Controller | PI, day: Day) -> dict[str, Array]:
    """Five targets, and a load in the fourth."""
    plant, size = day.plant(), len(day.gain)
    targets = np.outer([0.5, -0.2, 0.3, 0.3, 0.6], [1, -0.5, 0.7][:size]).repeat(PHASE, axis=0)
    loads = day.load - 0.3 * (STEPS >= 3.25 * PHASE) * np.ones(size)
    noise = np.random.default_rng(1).normal(0, NOISE, targets.shape)
    A, B, C = plant.A, plant.B, plant.C
    x, valve, u, y, slowed = np.zeros(len(A)), np.zeros(size), 0 * targets, 0 * targets, []
    for k, target in enumerate(targets):
        y[k] = C @ x if day.reach == np.inf else day.reach * np.tanh(C @ x / day.reach)
        loop.set_target(target)
        u[k] = loop.step(y[k] + noise[k])
        gap = u[k] - valve
        valve = np.where(abs(gap) >= day.stiction, u[k] - np.sign(gap) * day.stiction / 2, valve)
        x = A @ x + B @ (valve + loads[k])
        slowed.append(loop.mismatch)
    return {"u": u, "y": y, "target": targets, "mismatch": np.array(slowed)}


def trial(mishap: str, size: int, seed: int) -> tuple[dict[str, Array], dict[str, Array]]:
    """The runs of the predictive law and of the PI."""
    random = np.random.default_rng([seed, size, list(MISHAPS).index(mishap)])
    fitted = random_day(random, size)
    day = MISHAPS[mishap](fitted, random.uniform)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", gl.GainloopWarning)
        return play(tuned(fitted, day, random), day), play(PI(fitted), day)


def error_ratio(mishap: str, size: int, seed: int) -> float:
    ours, theirs = (np.abs(run["y"] - run["target"]).mean() for run in trial(mishap, size, seed))
    return float(ours / theirs)


def plot(path: str) -> None:
    from matplotlib import pyplot

    shown = ("none", "four times the gain", "periodic load", "overload")
    figure, panels = pyplot.subplots(len(shown), figsize=(9, 8), sharex=True, layout="constrained")
    for mishap, axes in zip(shown, panels, strict=True):
        ours, theirs = trial(mishap, 2, 0)
        axes.plot(theirs["y"][:, 0], color="darkgrey", lw=1, label="PI")
        axes.plot(ours["y"][:, 0], lw=1.3, label="predictive")
        axes.plot(ours["target"][:, 0], "k--", lw=0.8, label="target")
        shade = {"color": "C1", "alpha": 0.12, "lw": 0, "transform": axes.get_xaxis_transform()}
        axes.fill_between(STEPS[:, 0], 0, 1, ours["mismatch"], label="mismatch", **shade)
        axes.set(ylabel="first output", xlim=(0, len(STEPS)))
        axes.set_title(f"Mishap: {mishap}", loc="left", fontsize="medium")
    axes.set_xlabel("sample")
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=4)
    figure.savefig(path, dpi=90)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=20, help="plants of each size and mishap")
    parser.add_argument("--plot", metavar="FILE", help="draw four days in place of the table")
    options = parser.parse_args()
    if options.plot:
        return plot(options.plot)
    print("| Mishap | 1x1 | 2x2 | 3x3 |\n|---|---|---|---|")
    for mishap in MISHAPS:
        ratios = [
            [error_ratio(mishap, n, seed) for seed in range(options.seeds)] for n in (1, 2, 3)
        ]
        cells = (f"{np.exp(np.log(row).mean()):.2f} ({max(row):.2f}) |" for row in ratios)
        print(f"| {mishap} |", *cells, flush=True)


if __name__ == "__main__":
    main()
