"""Jobs that use only released names. `release.py` runs this file once for each version.

It reads a job's name from each line of input, and prints the seconds that one call took.
"""

from __future__ import annotations

import copy
import functools
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np

import gainloop as gl
from bare_loop import PERIOD, Bench
from predictive_loops import Rig, lags, on_limits, wood_berry
from sizes import exact_rig

Job = tuple[Callable[[], object], int]  # a function, and how many calls it stands for
MOST_ROUNDS = 21
FOLDER = tempfile.TemporaryDirectory()
RANDOM_PLANT, COSTS = gl.Plant.random(seed=0), (gl.Quadratic(1), gl.Quadratic(1, 2))


def repeated(calls: int, function: Callable[..., object], *arguments: object, **options) -> Job:
    def repeat() -> None:
        for _ in range(calls):
            function(*arguments, **options)

    return repeat, calls


def building(m: int, p: int, law: str = "predictive") -> Job:
    rig = exact_rig(m, p, 100)
    cost = gl.Quadratic(rig.spread**-2)
    return repeated(1, gl.Controller, rig.fit, None, cost, law=law, u_min=-1, u_max=1, u0=0)


def stepping(controller: gl.Controller, readings: np.ndarray) -> Job:
    rows, out = list(readings), controller.u
    twins = [copy.copy(controller) for _ in range(MOST_ROUNDS)]

    def replay() -> None:
        step = twins.pop().step
        for y in rows:
            step(y, out)

    return replay, len(readings)


def gradient_step(m: int, p: int) -> Job:
    random = np.random.default_rng(0)
    controller = gl.Controller(random.normal(size=(p, m)), *COSTS, step_size=1e-3)
    return stepping(controller, random.normal(size=(20_000, p)))


def predictive_step(rig: Rig, controller: gl.Controller, steps: int) -> Job:
    return stepping(controller, rig.readings(copy.copy(controller).step, steps))


def new_limits() -> Job:
    controller = wood_berry().riding(np.array([0.8, -0.3]))
    return repeated(100, controller.set_limits, u_max=0.9)


def simulating() -> Job:
    w = np.random.default_rng(0).normal(size=(50_000, 10))
    step_size = 0.3 * gl.step_size_limits(RANDOM_PLANT, *COSTS).stable
    controller = gl.Controller(RANDOM_PLANT.gain, *COSTS, step_size=step_size)
    return repeated(1, gl.simulate, RANDOM_PLANT, controller, len(w), w=w)


def running() -> Job:
    controller, bench = gl.Controller(np.eye(2), *COSTS, step_size=0.1, period=PERIOD), Bench()
    options = {"safe_input": 0, "steps": 5000, "clock": bench}
    return functools.partial(gl.run, controller, bench.read, bench.write, **options), 5000


def exact_gain(samples: int, calls: int) -> Job:
    u = np.random.default_rng(0).normal(size=(samples, 10))
    return repeated(calls, gl.estimate_gain, u, RANDOM_PLANT.respond(u), method="exact")


def noisy_log(samples: int) -> tuple[np.ndarray, np.ndarray]:
    random = np.random.default_rng(0)
    u = random.uniform(-1, 1, (samples // 20, 2)).repeat(20, axis=0)
    return u, lags(2, 2).respond(u) + random.normal(0, 0.02, u.shape)


def rolling() -> Job:
    u = np.random.default_rng(0).normal(size=(1000, 10))
    window, y = gl.RollingGain(n_inputs=10, n_outputs=20, window=232), RANDOM_PLANT.respond(u)
    return lambda: [
        (window.push(*each), window.ready and window.gain) for each in zip(u, y, strict=True)
    ], len(u)


def reading() -> Job:
    path, (u, y) = Path(FOLDER.name) / "log.csv", noisy_log(100_000)
    table = np.column_stack([np.arange(len(u)), u, y])
    np.savetxt(path, table, "%.6g", ",", header="time,a,b,c,d", comments="")
    return repeated(1, gl.read_log, path, ["a", "b"], ["c", "d"], "time")


def saving() -> Job:
    controller, path = wood_berry().tracking(), Path(FOLDER.name) / "controller.json"
    return repeated(5, lambda: (controller.save(path), gl.load(path)))


JOBS: dict[str, Callable[[], Job]] = {
    "Build a predictive controller, 2x2": lambda: building(2, 2),
    "Build a predictive controller, 10x20": lambda: building(10, 20),
    "Build a predictive controller, 40x80": lambda: building(40, 80),
    "Build a gradient controller, 25x25": lambda: building(25, 25, "gradient"),
    "Gradient step, 2x2": lambda: gradient_step(2, 2),
    "Gradient step, 10x20": lambda: gradient_step(10, 20),
    "Gradient step, 100x200": lambda: gradient_step(100, 200),
    "Predictive step, 2x2": lambda: predictive_step(rig := wood_berry(), rig.tracking(), 5000),
    "Predictive step on limits, 2x2": lambda: predictive_step(*on_limits(2, 2), 5000),
    "Predictive step on limits, 10x20": lambda: predictive_step(*on_limits(10, 20), 500),
    "`set_limits`": new_limits,
    "A step of `run`": running,
    "`simulate`, 10x20, 50,000 steps": simulating,
    "Exact gain, 10x20, 230 samples": lambda: exact_gain(230, 50),
    "Exact gain, 10x20, 200,000 samples": lambda: exact_gain(200_000, 1),
    "Default fit, 2x2, 2,000 noisy samples": lambda: repeated(
        3, gl.estimate_gain, *noisy_log(2000)
    ),
    "Default fit, 2x2, 100,000 noisy samples": lambda: repeated(
        1, gl.estimate_gain, *noisy_log(100_000)
    ),
    "Rolling window, 10x20": rolling,
    "`hankel`, 100,000 samples": lambda: repeated(1, gl.hankel, np.ones((100_000, 10)), 20),
    "Read 100,000 rows": reading,
    "Save and load a controller": saving,
    "Start Python and import gainloop": lambda: repeated(
        1, subprocess.check_call, [sys.executable, "-c", "import gainloop"]
    ),
}


def main() -> None:
    warnings.simplefilter("ignore")
    prepared = functools.cache(lambda name: JOBS[name]())
    for line in sys.stdin:
        function, calls = prepared(line.strip())
        start = time.perf_counter()
        function()
        print((time.perf_counter() - start) / calls, flush=True)


if __name__ == "__main__":
    main()
