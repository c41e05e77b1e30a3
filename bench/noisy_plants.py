"""Random experiments of the kinds that labs meet, each with a known gain."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import signal

import gainloop as gl

Array = np.ndarray
Filter = tuple[Array, Array]  # numerator and denominator of unit gain, in powers of 1 / z


def lag(samples: float, delay: int = 0) -> Filter:
    pole = np.exp(-1 / samples)
    return np.r_[np.zeros(1 + delay), 1 - pole], np.array([1, -pole])


def series(*filters: Filter) -> Filter:
    numerator, denominator = filters[0]
    for top, bottom in filters[1:]:
        numerator, denominator = np.convolve(numerator, top[1:]), np.convolve(denominator, bottom)
    return numerator, denominator


def blend(first: Filter, second: Filter, share: float) -> Filter:
    tops = np.convolve(first[0], second[1]), np.convolve(second[0], first[1])
    return share * tops[0] + (1 - share) * tops[1], np.convolve(first[1], second[1])


def resonance(period: float, damping: float) -> Filter:
    radius = np.exp(-damping * 2 * np.pi / period)
    denominator = np.array([1, -2 * radius * np.cos(2 * np.pi / period), radius**2])
    return np.array([0, 0.5, 0.5]) * denominator.sum(), denominator


KINDS: dict[str, tuple[Callable[[np.random.Generator], Filter], int]] = {
    "lags": (lambda r: series(lag(r.uniform(10, 40)), lag(r.uniform(2, 10))), 30),
    "dead time": (lambda r: lag(r.uniform(5, 30), r.integers(0, 40)), 30),
    "resonant": (lambda r: resonance(r.uniform(8, 60), r.uniform(0.03, 0.3)), 15),
    "stiff": (
        lambda r: blend(lag(r.uniform(0.5, 3)), lag(r.uniform(60, 200)), r.uniform(0.3, 0.85)),
        60,
    ),
    "non-minimum phase": (
        lambda r: blend(lag(r.uniform(15, 40)), lag(r.uniform(2, 8)), r.uniform(1.5, 3)),
        30,
    ),
    "high order": (lambda r: series(*(lag(r.uniform(2, 8)) for _ in range(6))), 30),
}
DRIFT_POLE = 0.98
NOISES = ("white", "drift", "feedback")


class Verdict(NamedTuple):
    coverage: float  # the share of the gain's entries that lie within their 95% error bars
    has_finding: bool
    is_missed: bool  # wrong, with no finding


@dataclass(frozen=True)
class Experiment:
    u: Array
    y: Array
    gain: Array

    def is_wrong(self, fit: gl.GainEstimate) -> bool:
        """Whether an entry is off by more than 10%, and by more than 4 standard errors."""
        allowed = np.maximum(4 * fit.stderr, 0.1 * abs(self.gain))
        return bool((abs(fit.gain - self.gain) > allowed).any())

    def verdict(self, fit: gl.GainEstimate) -> Verdict:
        """A gain that the fit calls infinite is not covered, although its error bars are too."""
        covered = np.isfinite(fit.gain) & (abs(fit.gain - self.gain) <= 1.96 * fit.stderr)
        return Verdict(covered.mean(), bool(fit.findings), self.is_wrong(fit) and not fit.findings)


def papers_size(seed: int, disturbance: float = 0) -> Experiment:
    """20 states, 10 inputs and 20 outputs, and 230 samples without noise."""
    plant, u = gl.Plant.random(seed=seed), np.random.default_rng([seed, 1]).normal(size=(230, 10))
    gain = plant.C @ np.linalg.solve(np.eye(20) - plant.A, plant.B)
    return Experiment(u, plant.respond(u, w=disturbance), gain)


def hidden_lags(seed: int) -> Experiment:
    """3 to 12 lags of 2 to 300 samples behind 1 to 3 sensors, and 1500 samples without noise."""
    random = np.random.default_rng(seed)
    times, hold = 2 * 150 ** random.random(random.integers(3, 13)), random.choice([1, 10, 30])
    p, m = random.integers(1, 4, size=2)
    into, out_of = random.normal(size=(len(times), m)), random.normal(size=(p, len(times)))
    u = random.uniform(-1, 1, (1500 // hold, m)).repeat(hold, axis=0)
    states = [signal.lfilter(*lag(time), u @ mix) for time, mix in zip(times, into, strict=True)]
    return Experiment(u, (out_of @ states).T, out_of @ into)


def experiment(kind: str, noise: str, seed: int, samples: int = 2000) -> Experiment:
    """One or two inputs and outputs, other dynamics in every entry, and caught mid-motion."""
    random = np.random.default_rng([seed, list(KINDS).index(kind)])
    make, hold = KINDS[kind]
    p, m = random.integers(1, 3, size=2)
    gain = random.uniform(0.3, 1, (p, m)) * random.choice([-1, 1], (p, m)) + np.eye(p, m) * 2
    filters = [[make(random) for _ in range(m)] for _ in range(p)]
    total = 2 * samples
    u = np.repeat(random.uniform(-1, 1, (total // hold + 1, m)), hold, axis=0)[:total]

    def respond(u: Array) -> Array:
        parts = [[signal.lfilter(*filters[i][j], u[:, j]) for j in range(m)] for i in range(p)]
        return np.einsum("ij,ijk->ki", gain, np.array(parts))

    size = respond(u).std(axis=0)
    error = size * random.choice([0.02, 0.05, 0.15]) * random.normal(size=(total, p))
    if noise != "white":
        error += 0.1 * size * _drift(random, total, p)
    if noise == "feedback":
        u[:, 0] = _closed_loop_input(
            filters[0][0], gain[0, 0], u[:, 0], respond(u * (np.arange(m) > 0))[:, 0] + error[:, 0]
        )
    return Experiment(u[samples:] + 5, (respond(u) + error)[samples:] + 20, gain)


def many_states(seed: int, hold: int, samples: int = 2000) -> Experiment:
    """A random plant with 12 states, 3 inputs and 4 outputs, under white noise and a drift."""
    random, total = np.random.default_rng([seed, len(KINDS) + 1]), 2 * samples
    A, B, C = (random.normal(size=shape) for shape in [(12, 12), (12, 3), (4, 12)])
    A *= 0.9 / np.abs(np.linalg.eigvals(A)).max()
    u = np.repeat(random.uniform(-1, 1, (total // hold + 1, 3)), hold, axis=0)[:total]
    y = signal.dlsim((A, B, C, np.zeros((4, 3)), 1), u)[1]
    y += y.std(axis=0) * (0.05 * random.normal(size=y.shape) + 0.2 * _drift(random, total, 4))
    return Experiment(u[samples:] + 5, y[samples:] + 20, C @ np.linalg.solve(np.eye(12) - A, B))


@dataclass(frozen=True)
class CreepingParts:
    u: Array
    quick: Array  # the two parts of the output
    slow: Array
    slow_gain: float
    noise: float  # standard deviations
    drift: float


def creeping_parts(random: np.random.Generator, leaks: bool, samples: int = 2000) -> CreepingParts:
    """Two lags beside a faint integrator, which adds 0.3 to 3 times their gain over the log. One
    that leaks has a time constant of 0.25 to 3 logs, and 0.3 to 2 times their gain.
    """
    hold, total = random.choice([20, 40, 80]), 12 * samples
    u = np.repeat(random.uniform(-1, 1, total // hold + 1), hold)[:total]
    quick = series(lag(random.uniform(5, 30), random.integers(0, 6)), lag(random.uniform(1, 6)))
    y = signal.lfilter(*quick, u)[-samples:]
    if leaks:
        share = random.uniform(0.3, 2)
        slow = share * signal.lfilter(*lag(samples * 0.25 * 12 ** random.random()), u)[-samples:]
    else:
        share, slow = np.inf, 0.3 * 10 ** random.random() * np.cumsum(u[-samples:]) / samples
    noise = y.std() * random.choice([0.02, 0.05, 0.15])
    return CreepingParts(u[-samples:], y, slow, share, noise, 0.1 * y.std())


def weak_integrator(seed: int, leaks: bool, drifts: bool) -> Experiment:
    random = np.random.default_rng([seed, len(KINDS)])
    parts = creeping_parts(random, leaks)
    samples = len(parts.u)
    y = parts.quick + parts.slow + parts.noise * random.normal(size=samples)
    if drifts:
        y += parts.drift * _drift(random, 2 * samples, 1)[samples:, 0]
    return Experiment(parts.u[:, None] + 5, y[:, None] + 20, np.array([[1 + parts.slow_gain]]))


def _drift(random: np.random.Generator, samples: int, outputs: int) -> Array:
    """Of variance 1, with a memory of 50 samples."""
    return signal.lfilter([0.2], [1, -DRIFT_POLE], random.normal(size=(samples, outputs)), axis=0)


def _closed_loop_input(plant: Filter, gain: float, reference: Array, disturbance: Array) -> Array:
    """Proportional control of the first output, at half the gain that small-gain allows."""
    numerator, denominator = plant
    strength = 0.5 / np.abs(signal.freqz(numerator, denominator, 4096)[1]).max()
    closed = np.polynomial.polynomial.polyadd(denominator, strength * numerator)
    return signal.lfilter(denominator, closed, reference - strength / gain * disturbance)
