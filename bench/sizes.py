"""The time to build a controller and to step it, as the plant grows and slows."""

from __future__ import annotations

import os
import subprocess
import sys
import time
import timeit
import warnings

import numpy as np

import gainloop as gl
from predictive_loops import Rig, lags
from track import duration

STEPS = 1000
SIZES = [(2, 2, 100), (2, 2, 100_000), (10, 20, 100), (10, 20, 100_000), (50, 100, 100)]


def exact_rig(m: int, p: int, settling: int) -> Rig:
    plant, u = lags(m, p, settling), np.random.default_rng(0).normal(size=(20 * (m + p) + 500, m))
    fit = gl.estimate_gain(u, plant.respond(u))
    return Rig(plant, fit, np.linalg.norm(plant.gain, axis=1) / 3)


def cells(rig: Rig, law: str, *costs: gl.Cost | None, **limits: np.ndarray) -> list[float]:
    """The time to build, and the median of a step."""
    start = time.perf_counter()
    controller = gl.Controller(rig.fit, *costs, law=law, u_min=-1, u_max=1, u0=0, **limits)
    built, taken, out = time.perf_counter() - start, [], controller.u.copy()

    def step(y: np.ndarray) -> np.ndarray:
        start = time.perf_counter()
        controller.step(y, out)
        taken.append(time.perf_counter() - start)
        return out

    rig.readings(step, STEPS)
    return [built, float(np.median(taken))]


def building(rig: Rig, busy: int) -> str:
    """The gradient law, beside so many processes that do nothing but spin."""
    others = [subprocess.Popen([sys.executable, "-c", "while True: pass"]) for _ in range(busy)]
    try:
        taken = timeit.repeat(
            lambda: gl.Controller(rig.fit, None, gl.Quadratic(1)), number=1, repeat=7
        )
    finally:
        for process in others:
            process.kill()
            process.wait()
    return f"{duration(min(taken))} to {duration(max(taken))}"


def main() -> None:
    warnings.filterwarnings("ignore", "The plant is ill-conditioned")  # square random ones are
    print(
        "| Size | Settles in | Gradient: build | Step | Predictive: build | Step | Step on limits |"
    )
    print("|---" * 7 + "|")
    for m, p, settling in SIZES:
        rig = exact_rig(m, p, settling)
        tracking, economy = gl.Quadratic(rig.spread**-2), gl.Quadratic(1, np.resize([1.5, -0.5], m))
        times = cells(rig, "gradient", None, tracking)
        times += cells(rig, "predictive", None, tracking)
        times += cells(rig, "predictive", economy, y_max=rig.spread)[1:]
        print(f"| {m}x{p} | {settling:,} | {' | '.join(map(duration, times))} |", flush=True)

    print("\n| Size | Alone | Every core busy |\n|---|---|---|")
    for size in (25, 50, 100):
        rig = exact_rig(size, size, 100)
        print(f"| {size}x{size} | {building(rig, 0)} | {building(rig, os.cpu_count() or 1)} |")


if __name__ == "__main__":
    main()
