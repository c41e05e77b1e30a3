"""Random logs of the kinds that people record by hand, each with a known gain."""

from __future__ import annotations

import argparse
import warnings
from collections.abc import Callable

import numpy as np
from scipy import signal

import gainloop as gl
from noisy_plants import Array, Experiment, blend, lag, series
from tables import header, row

Random = np.random.Generator


def _plant(random: Random, settling: float) -> Callable[[Array], Array]:
    """Two lags and a dead time, of unit gain, from rest at the first input."""
    slow, delay = settling / 5, int(settling * random.uniform(0, 0.25))
    both = series(lag(slow, delay), lag(slow * random.uniform(0.02, 0.6)))
    return lambda u: signal.lfilter(*both, u - u[0])


def _read(random: Random, y: Array, least: float = 1e-4, most: float = 0.03) -> Array:
    noise = least * (most / least) ** random.random()
    return y + noise * np.ptp(y) * random.normal(size=len(y))


def _experiment(u: Array, y: Array) -> Experiment:
    return Experiment(30 + 10 * u[:, None], 20 + 25 * y[:, None], np.array([[2.5]]))


def _step_test(random: Random) -> tuple[Array, float]:
    """The time since the step, and how long the plant takes to settle."""
    samples = random.integers(200, 2000)
    time = np.arange(samples) - int(samples * random.uniform(0.1, 0.3))
    return time, time[-1] / random.uniform(2, 5)


def one_step(random: Random) -> Experiment:
    time, settling = _step_test(random)
    u = 1.0 * (time >= 0)
    return _experiment(u, _read(random, _plant(random, settling)(u)))


def smooth_step(random: Random) -> Experiment:
    time, settling = _step_test(random)
    u = np.clip(time / (settling * random.uniform(0.05, 0.7)), 0, 1)
    u = np.sin(np.pi / 2 * u) ** 2 if random.random() < 0.5 else u
    return _experiment(u, _read(random, _plant(random, settling)(u)))


def slow_analyser(random: Random) -> Experiment:
    """One step, and 12 to 40 updates of the reading in the whole log."""
    step = one_step(random)
    rows = np.arange(len(step.y))
    return Experiment(
        step.u, step.y[rows - rows % (len(rows) // random.integers(12, 41))], step.gain
    )


def step_on_a_drift(random: Random) -> Experiment:
    """A ramp or a random walk, which ranges over 5 to 30% of the step's effect."""
    step = one_step(random)
    moves = random.normal(size=step.y.shape) if random.random() < 0.5 else np.ones(step.y.shape)
    drift = random.choice([-1, 1]) * np.cumsum(moves, axis=0)
    drift *= random.uniform(0.05, 0.3) * np.ptp(step.y) / np.ptp(drift)
    return Experiment(step.u, step.y + drift, step.gain)


def random_updates(random: Random) -> Experiment:
    u = np.repeat(random.uniform(-1, 1, 20), 100)
    y = _read(random, _plant(random, random.uniform(80, 200))(u), 0.002, 0.02)
    is_updated = random.random(len(u)) < 1 / random.uniform(3, 15)
    return _experiment(u, y[np.maximum.accumulate(np.arange(len(u)) * is_updated)])


def early_step_while_moving(random: Random) -> Experiment:
    """An earlier step, of 0.3 to 1 times the size and either sign, is still taking effect."""
    samples = random.integers(200, 2000)
    settling = samples / random.uniform(2, 5)
    before, rest = int(settling * random.uniform(0.2, 0.6)), int((samples / 12) ** random.random())
    time = np.arange(-before - 1, samples)
    u = (time >= rest) + (time >= -before) * random.choice([-1, 1]) * random.uniform(0.3, 1)
    y = _plant(random, settling)(u)
    return _experiment(u[-samples:], _read(random, y[-samples:], 0.002, 0.02))


def shift_register(random: Random) -> Experiment:
    """A PRBS whose clock is about as slow as the plant."""
    hold = random.choice([2, 3, 8])
    bits = signal.max_len_seq(random.integers(6, 9))[0]
    u = np.tile(np.repeat(np.roll(bits, random.integers(60)), hold), random.integers(1, 4)) * 1.0
    return _experiment(u, _read(random, _plant(random, hold * random.uniform(2, 6))(u), 0.002))


def heat_flux(random: Random) -> Experiment:
    """A smooth input, and an output that jumps to 3 to 15 times its gain."""
    u = signal.lfilter(*series(lag(100), lag(8)), random.normal(size=2500))
    slow = signal.lfilter(*blend(lag(random.uniform(15, 50)), lag(4), 0.7), u)
    jump = random.uniform(3, 15)
    return _experiment(u[500:], _read(random, (jump * u + (1 - jump) * slow)[500:], 0.001, 0.01))


def staircase(random: Random, curve: Callable[[Array], Array] = lambda u: u) -> Experiment:
    """Four to seven even steps from 0 to 1. The `curve` keeps those two values."""
    steps, hold = random.integers(4, 8), random.integers(40, 300)
    u = np.repeat(np.linspace(0, 1, steps + 1), hold)
    y = _plant(random, hold / random.uniform(1.2, 2.5))(curve(u))
    return _experiment(u, _read(random, y, 0.001, 0.015))


def staircase_on_a_drift(random: Random) -> Experiment:
    """A ramp, which ranges over 2 to 10% of the stairs' effect."""
    stairs = staircase(random)
    size = random.choice([-1, 1]) * random.uniform(0.02, 0.1) * np.ptp(stairs.y)
    return Experiment(stairs.u, stairs.y + np.linspace([0], [size], len(stairs.y)), stairs.gain)


def load_during_the_step(random: Random) -> Experiment:
    """A load of 15 to 50% of the step's effect comes while the plant answers its only step."""
    time, settling = _step_test(random)
    u, start = 1.0 * (time >= 0), settling * random.uniform(0, 0.5)
    load = random.choice([-1, 1]) * random.uniform(0.15, 0.5) * (time >= start)
    return _experiment(u, _read(random, _plant(random, settling)(u + load), 0.002))


def repeated_bits_on_a_curve(random: Random) -> Experiment:
    """A 15-bit PRBS, ten times over. The sensor's slope changes by 10 to 30% either way.

    The true gain is that between the input's two levels.
    """
    hold = random.integers(4, 16)
    u = np.tile(np.repeat(signal.max_len_seq(4)[0], hold), 10) * 1.0
    u = np.r_[np.zeros(hold), u]
    y = _plant(random, hold * random.uniform(2, 12))(u)
    bend = random.choice([-1, 1]) * random.uniform(0.1, 0.3)
    return _experiment(u, _read(random, y + bend * y * (1 - y), 0.002))


def _two_inputs(random: Random, u: Array, settling: float) -> Experiment:
    gain = np.array([[2.5, random.choice([-1, 1]) * random.uniform(0.5, 2)]])
    parts = [_plant(random, settling * random.uniform(0.4, 1))(each) for each in u.T]
    return Experiment(u, _read(random, np.column_stack(parts) @ gain[0], 0.002)[:, None], gain)


def steps_close_together(random: Random) -> Experiment:
    """Two inputs, each stepped once, 2 to 10% of the settling time apart."""
    time, settling = _step_test(random)
    gap = max(1, settling * random.uniform(0.02, 0.1))
    return _two_inputs(random, 1.0 * (time[:, None] >= [0, gap]), settling)


def ratio_control(random: Random) -> Experiment:
    """The second input follows the first through a lag."""
    lead = np.repeat(random.uniform(-1, 1, 6), 150)
    follower = signal.lfilter(*lag(random.uniform(2, 15)), lead - lead[0])
    return _two_inputs(random, np.column_stack([lead, follower]), random.uniform(50, 150))


def doublet_on_a_weak_integrator(random: Random) -> Experiment:
    """The integrator adds 0.3 to 2 times the plant's gain over the log. It has no true gain."""
    hold = random.integers(100, 500)
    u = np.repeat([0.0, 1, -1, 0], hold)
    y = _plant(random, hold / 3)(u) + random.uniform(0.3, 2) * np.cumsum(u) / len(u)
    return _experiment(u, _read(random, y, 0.002, 0.015))


FAULTLESS: list[Callable[[Random], Experiment]] = [
    one_step,
    smooth_step,
    slow_analyser,
    random_updates,
    staircase,
    shift_register,
    heat_flux,
]
DISTURBED: list[Callable[[Random], Experiment]] = [early_step_while_moving, step_on_a_drift]
UNCLEAR: list[Callable[[Random], Experiment]] = [
    steps_close_together,
    ratio_control,
    staircase_on_a_drift,
]
MISLEADING: list[Callable[[Random], Experiment]] = [load_during_the_step, repeated_bits_on_a_curve]


def rates(kind: Callable[[Random], Experiment], seeds: range) -> Array:
    """The mean `Verdict` on that kind of log."""
    cases = (kind(np.random.default_rng(seed)) for seed in seeds)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", gl.GainloopWarning)
        return np.mean([case.verdict(gl.estimate_gain(case.u, case.y)) for case in cases], axis=0)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=20_000)
    parser.add_argument("--seeds", type=int, default=200, help="logs of each kind")
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.seeds)
    header("Log", "Coverage", "Finding", "Missed")
    for kind in FAULTLESS + DISTURBED + UNCLEAR + MISLEADING:
        coverage, doubted, missed = rates(kind, seeds)
        row(kind.__name__.replace("_", " "), f"{coverage:.0%}", f"{doubted:.0%}", f"{missed:.1%}")


if __name__ == "__main__":
    main()
