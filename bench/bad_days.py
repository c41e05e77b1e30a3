"""The predictive law and a PI through the same mishaps. docs/trials.md has the method."""

from __future__ import annotations

import argparse
import contextlib
import warnings
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

import gainloop as gl
from batch_plants import BATCH
from tables import geometric_mean, header, row
from trial_plants import Path, TrialPlant

Array = np.ndarray
LIMIT, NOISE, PHASE = 2.0, 0.008, 400
STEPS = np.arange(5 * PHASE)[:, None]
FAMILIES = ("Batch", "Integrators", "1x1", "2x2", "3x3")


@dataclass(frozen=True)
class Day:
    """What differs from a good day. Times are in samples."""

    gain: Array | float = 1  # a factor for each input
    stretch: float = 1  # a factor on all times
    extra_delay: float = 0
    load: Array | float = 0  # on the inputs
    extra_target: Array | float = 0
    stiction: float = 0  # a valve stays until its command is this far away
    offset: float = 0  # a valve opens this much too far, and reports its position
    reach: float = np.inf  # a sensor's curve flattens at this reading, as a pH probe's does
    head_start: int = 0  # at full input, before the controller's first step
    log_noise: float = NOISE
    log_levels: int = 60


Draw = Callable[..., Array]
MISHAPS: dict[str, Callable[[Draw, int], Day]] = {  # for a plant with n inputs
    "none": lambda draw, n: Day(),
    "more gain": lambda draw, n: Day(gain=draw(1.5, 2.2, n)),
    "four times the gain": lambda draw, n: Day(gain=4),
    "less gain": lambda draw, n: Day(gain=draw(0.4, 0.7, n)),
    "more dead time": lambda draw, n: Day(extra_delay=draw(1, 4)),
    "quicker": lambda draw, n: Day(stretch=draw(0.5, 0.8)),
    "slower": lambda draw, n: Day(stretch=draw(1.25, 1.8)),
    "overload": lambda draw, n: Day(
        load=draw(4, 8) * (abs(STEPS - 640) < draw(10, 40)) * np.eye(n)[0]
    ),
    "periodic load": lambda draw, n: Day(
        load=draw(0.1, 0.4, n) * np.sign(np.sin(np.pi * STEPS / draw(20, 120)))
    ),
    "sticky valves": lambda draw, n: Day(stiction=draw(0.04, 0.15)),
    "steep, then flat": lambda draw, n: Day(gain=draw(3, 10), reach=1),
    "quiet log": lambda draw, n: Day(log_noise=NOISE / draw(10, 1000)),
    "short, noisy log": lambda draw, n: Day(
        log_noise=NOISE * draw(2, 8), log_levels=int(draw(5, 12)) * n
    ),
    "target out of reach": lambda draw, n: Day(
        extra_target=draw(3, 10) * (abs(STEPS - 600) < 100) * np.eye(n)[0]
    ),
    "valve offset": lambda draw, n: Day(offset=draw(0.1, 0.25)),
    "start while moving": lambda draw, n: Day(head_start=int(draw(3, 8))),
}


def random_plant(family: str, random: np.random.Generator) -> TrialPlant:
    """A process of the test batch, or a matrix of lags with dead times.

    In a matrix each output has an input of its own, and feels the others by up to half as much.
    """
    if family in ("Batch", "Integrators"):
        members = [plant for plant in BATCH if plant.integrates == (family == "Integrators")]
        return members[random.integers(len(members))]
    size = int(family[0])
    shape, own = (size, size), np.eye(size, dtype=bool)
    gain = np.where(own, 1, random.uniform(-0.5, 0.5, shape))
    lag = 10 ** random.uniform(0.9, 1.7) * random.uniform(0.7, 1.4, shape)
    delay = random.uniform(1, 15) * np.where(own, 1, random.uniform(1, 1.5, shape))
    paths = [
        [Path(gain[i, j], [lag[i, j]], delay=delay[i, j]) for j in range(size)] for i in range(size)
    ]
    return TrialPlant(family, paths, dt=1, hold=40, phase=PHASE)


def lag_and_delay(path: Path, dt: float) -> tuple[float, float]:
    """In samples, of the lag with dead time that passes 35% and 85% of a step when the path does.

    For an integrator they are the ramp time, and how far the output trails a plain ramp.
    """
    response = gl.Plant(*path.sampled(dt)).respond(np.ones((2000, 1)))[:, 0] / path.gain
    if path.ramp_time:
        return path.ramp_time / dt, len(response) - 1 - response[-1] * path.ramp_time / dt
    shares = np.array([0.35, 0.85])
    after = (response[:, None] >= shares).argmax(axis=0)
    times = after - (response[after] - shares) / (response[after] - response[after - 1])
    lag, delay = np.polyfit(-np.log1p(-shares), times, 1)
    return lag, max(delay, 0)


class PI:
    """Skogestad's SIMC rule on the true plant, behind the inverse of its gain, without wind-up.

    The gain is at most 7, which keeps the jitter within that of the predictive law.
    """

    mismatch = False

    def __init__(self, plant: TrialPlant) -> None:
        own = [paths[i] for i, paths in enumerate(plant.paths)]
        lag, delay = np.transpose([lag_and_delay(path, plant.dt) for path in own])
        delay += 0.5  # for the hold between samples
        pace = np.maximum(2 * delay + 1, lag / 7)
        self.kp = np.linalg.inv(plant.gain) * lag / pace
        self.ki = self.kp / (4 * pace if plant.integrates else np.minimum(lag, 4 * pace))
        self.target = self.stored = np.zeros(len(lag))

    def set_target(self, y: Array) -> None:
        self.target = y

    def step(self, y: Array, applied: Array | None = None) -> Array:
        """It has no use for `applied`, since its integral takes up an offset."""
        more = self.stored + self.ki @ (self.target - y)
        wanted = more + self.kp @ (self.target - y)
        unwinds = (abs(wanted) <= LIMIT) | (wanted * (more - self.stored) < 0)
        self.stored = np.where(unwinds, more, self.stored)
        return wanted.clip(-LIMIT, LIMIT)


def tuned(plant: TrialPlant, day: Day, random: np.random.Generator) -> gl.Controller:
    """From a log of the plant before its mishap, with that day's noise and length."""
    u = plant.excitation(day.log_levels, random)
    y = gl.Plant(*plant.model()).respond(u) + random.normal(0, day.log_noise, u.shape)
    limits = {"u_min": -LIMIT, "u_max": LIMIT, "u0": 0}
    return gl.Controller(gl.estimate_gain(u, y), None, gl.Quadratic(1), law="predictive", **limits)


def play(loop: gl.Controller | PI, plant: TrialPlant, day: Day) -> dict[str, Array]:
    """Five targets, and a load in the fourth."""
    (A, B, C), size = plant.model(day.gain, day.stretch, day.extra_delay), len(plant.paths)
    targets = np.outer([0.5, -0.2, 0.3, 0.3, 0.6], [1, -0.5, 0.7][:size]).repeat(PHASE, axis=0)
    targets += day.extra_target
    loads = day.load - 0.3 * (STEPS >= 3.25 * PHASE) * np.ones(size)
    noise = np.random.default_rng(1).normal(0, NOISE, targets.shape)
    x, valve, u, y, slowed = np.zeros(len(A)), np.zeros(size), 0 * targets, 0 * targets, []
    for _ in range(day.head_start):
        x = A @ x + B @ np.full(size, LIMIT)
    for k, target in enumerate(targets):
        y[k] = C @ x if day.reach == np.inf else day.reach * np.tanh(C @ x / day.reach)
        loop.set_target(target)
        u[k] = loop.step(y[k] + noise[k], applied=valve if day.offset else None)
        if day.stiction:
            gap = u[k] - valve
            slipped = u[k] - np.sign(gap) * day.stiction / 2
            valve = np.where(abs(gap) >= day.stiction, slipped, valve)
        else:
            valve = u[k] + day.offset
        x = A @ x + B @ (valve + loads[k])
        slowed.append(loop.mismatch)
    return {"u": u, "y": y, "target": targets, "mismatch": np.array(slowed)}


def trial(mishap: str, family: str, seed: int) -> tuple[dict[str, Array], dict[str, Array]]:
    """The runs of the predictive law and of the PI."""
    random = np.random.default_rng([seed, FAMILIES.index(family), list(MISHAPS).index(mishap)])
    plant = random_plant(family, random)
    day = MISHAPS[mishap](random.uniform, len(plant.paths))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", gl.GainloopWarning)
        return play(tuned(plant, day, random), plant, day), play(PI(plant), plant, day)


def error_ratio(mishap: str, family: str, seed: int) -> float:
    ours, theirs = (np.abs(run["y"] - run["target"]).mean() for run in trial(mishap, family, seed))
    return float(ours / theirs)


def table(seeds: range) -> None:
    """A log from which no controller could be built is counted, and has no ratio."""

    def cell(ratios: list[float], trials: int) -> str:
        figures = [f"{geometric_mean(ratios):.2f} ({max(ratios):.2f})"] if ratios else []
        return ", ".join(figures + [f"{trials - len(ratios)} refused"] * (len(ratios) < trials))

    header("Mishap", *FAMILIES)
    every: dict[str, list[float]] = {family: [] for family in FAMILIES}
    for mishap in MISHAPS:
        cells = []
        for family in FAMILIES:
            ratios = []
            for seed in seeds:
                with contextlib.suppress(gl.GainloopError):
                    ratios.append(error_ratio(mishap, family, seed))
            cells.append(cell(ratios, len(seeds)))
            every[family] += ratios
        row(mishap, *cells)
    row("**All**", *(cell(ratios, len(MISHAPS) * len(seeds)) for ratios in every.values()))


def plot(path: str, seed: int) -> None:
    from matplotlib import pyplot

    shown = ("none", "more gain", "four times the gain", "overload")
    figure, panels = pyplot.subplots(len(shown), figsize=(9, 8), sharex=True, layout="constrained")
    for mishap, axes in zip(shown, panels, strict=True):
        ours, theirs = trial(mishap, "2x2", seed)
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
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("--seeds", type=int, default=10, help="plants for each cell")
    parser.add_argument("--plot", metavar="FILE", help="draw four days in place of the table")
    options = parser.parse_args()
    if options.plot:
        plot(options.plot, options.first_seed)
    else:
        table(range(options.first_seed, options.first_seed + options.seeds))


if __name__ == "__main__":
    main()
