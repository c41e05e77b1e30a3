"""Random logs of loops under feedback. At a fixed set point they say little of the plant's gain."""

from __future__ import annotations

import contextlib
import warnings
from collections.abc import Callable

import numpy as np
from scipy import signal

import gainloop as gl
from noisy_plants import Array, Experiment

LAWS = ("P", "PI", "PID", "on/off", "hysteresis")
EXCITATIONS = ("none", "set point", "dither")


def experiment(law: str, seed: int, excitation: str = "none") -> Experiment:
    """One or two lags and a dead time, under an input that is limited to 0 ... 100.

    The load may drift, the sensor and the input may be rounded, either may be logged a sample
    late, and the plant may start from cold.
    """
    random = np.random.default_rng([seed, LAWS.index(law)])
    samples, gain = random.choice([600, 2000]), random.uniform(0.3, 3)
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
    moves = np.repeat(random.uniform(-10, 10, samples // hold + 1), hold)
    set_point = gain * (level + moves * (excitation == "set point"))
    dither = moves * (excitation == "dither")
    u, y = np.full(samples, first / gain), np.zeros(samples)
    for k in range(samples):
        y[k] = _rounded(second + noise[k], sensor_step)
        u[k] = _rounded(min(max(controller(set_point[k] - y[k]) + dither[k], 0), 100), input_step)
        first -= np.expm1(-1 / slow) * (gain * u[max(k - delay, 0)] + load[k] - first)
        second -= np.expm1(-1 / fast) * (first - second)
    u, y = np.roll(u, lateness)[1:-1], y[1:-1]
    return Experiment(u[:, None], 20 + y[:, None], np.array([[gain]]))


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
    band = gain * random.uniform(0.5, 3) * (law == "hysteresis")
    integral, slope, last, is_on = level, 0.0, None, False

    def switch(error: float) -> float:
        nonlocal is_on
        is_on = error > (-band if is_on else band)
        return 100.0 * is_on

    def pid(error: float) -> float:
        nonlocal integral, slope, last
        slope += smoothing * ((0 if last is None else error - last) - slope)
        last, value = error, integral + strength * (error + lead * slope)
        integral += strength * error / reset * (0 < value < 100)
        return value

    return pid if law.startswith("P") else switch


def main() -> None:
    """Prints how often a log at a fixed set point gives a wrong gain, and no finding."""
    warnings.simplefilter("ignore", gl.GainloopWarning)
    print("| Law | Logs | Finding | Wrong with none |\n|---|---|---|---|")
    for law in LAWS:
        outcomes = []
        for seed in range(9000, 9200):
            case = experiment(law, seed)
            with contextlib.suppress(gl.GainloopError):
                fit = gl.estimate_gain(case.u, case.y)
                is_wrong = (np.abs(fit.gain - case.gain) > 3 * fit.stderr).any()
                outcomes.append([bool(fit.findings), is_wrong and not fit.findings])
        doubted, silent = np.sum(outcomes, axis=0)
        print(f"| {law} | {len(outcomes)} | {doubted} | {silent} |", flush=True)


if __name__ == "__main__":
    main()
