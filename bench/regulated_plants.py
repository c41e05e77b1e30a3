"""Random logs of loops under feedback. At a fixed set point they say little of the plant's gain."""

from __future__ import annotations

import argparse
import contextlib
import itertools
import warnings
from collections.abc import Callable

import numpy as np
from scipy import signal

import gainloop as gl
from noisy_plants import Array, Experiment
from tables import header, row

LAWS = ("P", "PI", "PID", "on/off", "hysteresis", "minimum times")
EXCITATIONS = ("none", "set point", "dither", "day and night")
LOGGERS = ("own readings", "second sensor", "some samples", "means", "home", "historian")


def experiment(
    law: str, seed: int, excitation: str = "none", logger: str = "own readings"
) -> Experiment:
    """One or two lags and a dead time, under an input that is limited to 0 ... 100.

    The load may drift, the sensor and the input may be rounded, either may be logged a sample
    late, and the plant may start from cold. "home" is a coarse second sensor that is read now and
    then, beside either the input's value or its mean since the last row.
    """
    random = np.random.default_rng([seed, LAWS.index(law)])
    logging = np.random.default_rng([seed, LAWS.index(law), 1 + LOGGERS.index(logger)])
    stride = logging.choice([3, 3, 5, 10]) if logger in ("some samples", "means", "home") else 1
    samples, gain = random.choice([600, 2000]) * min(stride, 3), random.uniform(0.3, 3)
    slow, delay = random.uniform(8, 80), random.choice([0, 0, 1, 2, 5, 10])
    fast = random.choice([0.01, slow * random.uniform(0.05, 0.4)])
    load = gain * random.choice([1, 4, 12]) * _wander(random, samples, [1, slow, 300, 3000])
    noise = gain * random.choice([0.01, 0.1, 0.4]) * random.normal(size=samples)
    sensor_step = gain * random.choice([0, 0, 0.05, 0.5])
    input_step = random.choice([0, 0, 0.1, 1])
    level = random.choice([50, 30, 90])
    controller = _controller(law, random, gain, slow, delay + fast / 2 + 1, level)
    first = second = random.choice([0, level, level]) * gain
    lateness = random.choice([0, 0, 0, 0, 1, -1])

    hold = int(2 * slow)
    moves = np.repeat(random.uniform(-10, 10, samples // hold + 1), hold)[:samples]
    is_night = np.arange(samples) % (6 * hold) >= 4 * hold
    changes = {"set point": moves, "day and night": -8 * is_night}.get(excitation, 0 * moves)
    set_point, dither = gain * (level + changes), moves * (excitation == "dither")
    u, (y, state) = np.full(samples, first / gain), np.zeros((2, samples))
    for k in range(samples):
        state[k], y[k] = second, _rounded(second + noise[k], sensor_step)
        u[k] = _rounded(min(max(controller(set_point[k] - y[k]) + dither[k], 0), 100), input_step)
        first -= np.expm1(-1 / slow) * (gain * u[max(k - delay, 0)] + load[k] - first)
        second -= np.expm1(-1 / fast) * (first - second)

    if logger in ("second sensor", "home"):
        y = gain * _second_sensor(logging, state / gain, is_coarse=logger == "home")
    if logger == "historian":
        u, y = _compressed(logging, u), _compressed(logging, y)
    is_mean = [
        logger == "means" or (logger == "home" and logging.random() < 0.5),
        logger == "means",
    ]
    u, y = (_thinned(x, stride, mean) for x, mean in zip((u, y), is_mean, strict=True))
    u, y = np.roll(u, lateness)[1:-1], y[1:-1]
    return Experiment(u[:, None], 20 + y[:, None], np.array([[gain]]))


def _second_sensor(random: np.random.Generator, state: Array, is_coarse: bool) -> Array:
    """It has a noise and a rounding of its own, and may lag."""
    pole = random.choice([0, 0, 0.7, 0.9])
    lagged = state[0] + signal.lfilter([1 - pole], [1, -pole], state - state[0])
    readings = lagged + random.choice([0.01, 0.1, 0.4]) * random.normal(size=len(state))
    step = random.choice([0.2, 0.5, 1] if is_coarse else [0, 0, 0.05, 0.5])
    return np.array([_rounded(reading, step) for reading in readings])


def _thinned(values: Array, stride: int, is_mean: bool) -> Array:
    rows = values[: len(values) // stride * stride].reshape(-1, stride)
    return rows.mean(axis=1) if is_mean else rows[:, 0]


def _compressed(random: np.random.Generator, values: Array) -> Array:
    """A historian stores a value once it leaves a dead band, and reads back lines or steps."""
    band, kept = random.choice([0.1, 0.3, 0.6]) * values[len(values) // 2 :].std(), [0]
    for k, value in enumerate(values):
        if abs(value - values[kept[-1]]) > band:
            kept += [k - 1, k] if k - 1 > kept[-1] else [k]
    times = np.arange(len(values))
    if random.random() < 0.5:
        return np.interp(times, kept, values[kept])
    return values[kept][np.searchsorted(kept, times, side="right") - 1]


def _wander(random: np.random.Generator, samples: int, memories: list[float]) -> Array:
    pole = np.exp(-1 / random.choice(memories))
    return signal.lfilter([np.sqrt(1 - pole**2)], [1, -pole], random.normal(size=samples))


def _rounded(value: float, step: float) -> float:
    return step * round(value / step) if step else value


def _controller(
    law: str, random: np.random.Generator, gain: float, slow: float, dead: float, level: float
) -> Callable[[float], float]:
    """From the error to the input. The integral is held while the input is at a limit."""
    strength = min(random.uniform(0.1, 0.5) * slow / dead, 8) / gain
    reset = min(slow, 8 * dead) * random.uniform(1, 2) if law != "P" else np.inf
    lead, smoothing = dead / 3 * (law == "PID"), random.choice([1, 0.5])
    band = gain * random.uniform(0.5, 3) * (law in ("hysteresis", "minimum times"))
    shortest = random.integers(3, 20) if law == "minimum times" else 0
    integral, slope, last, is_on, held = level, 0.0, None, False, 0

    def switch(error: float) -> float:
        nonlocal is_on, held
        held += 1
        if held >= shortest and is_on != (error > (-band if is_on else band)):
            is_on, held = not is_on, 0
        return 100.0 * is_on

    def pid(error: float) -> float:
        nonlocal integral, slope, last
        slope += smoothing * ((0 if last is None else error - last) - slope)
        last, value = error, integral + strength * (error + lead * slope)
        integral += strength * error / reset * (0 < value < 100)
        return value

    return pid if law.startswith("P") else switch


def main() -> None:
    """Counts the logs at a fixed set point that give a wrong gain. Refused logs are left out."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=20_000)
    parser.add_argument("--seeds", type=int, default=40, help="logs under each of the six laws")
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.seeds)
    warnings.simplefilter("ignore", gl.GainloopWarning)
    header("Logger", "Logs", "Finding", "Missed", "Of those, under P", "Wrong, with a finding")
    for logger in LOGGERS:
        outcomes = []
        for law, seed in itertools.product(LAWS, seeds):
            case = experiment(law, seed, logger=logger)
            with contextlib.suppress(gl.GainloopError):
                fit = gl.estimate_gain(case.u, case.y)
                _, has_finding, is_missed = case.verdict(fit)
                is_flagged = has_finding and case.is_wrong(fit)
                outcomes.append([1, has_finding, is_missed, is_missed and law == "P", is_flagged])
        row(logger, *np.sum(outcomes, axis=0))


if __name__ == "__main__":
    main()
