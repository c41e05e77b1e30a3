"""The distribution of the time of one step, beside the floor: an empty call into C."""

from __future__ import annotations

import gc
import operator
import time
from collections.abc import Callable
from typing import Any

import numpy as np

import gainloop as gl
from test_step import limited_loop

CALLS = 200_000


def times(call: Callable[[Any, Any], object], measurements: list[Any], out: Any) -> np.ndarray:
    """In nanoseconds, each including one reading of the clock."""
    clock, taken = time.perf_counter_ns, np.zeros(CALLS)
    for k in range(CALLS):
        y = measurements[k % len(measurements)]
        start = clock()
        call(y, out)
        taken[k] = clock() - start
    return taken


def main() -> None:
    random = np.random.default_rng(0)
    cases = {"floor: `operator.is_`": (operator.is_, [None], None)}
    for m, p in ((2, 2), (10, 20), (100, 200)):
        controller = gl.Controller(
            random.normal(size=(p, m)), gl.Quadratic(1), gl.Quadratic(1), step_size=1e-3
        )
        measurements = list(random.normal(size=(100, p)))
        cases[f"{m}x{p}, `out=`"] = controller.step, measurements, np.empty(m)
        cases[f"{m}x{p}, new array"] = controller.step, measurements, None
    controller, _, measurements, _ = limited_loop(noise=0.01)
    cases["10x20, active limits"] = controller.step, measurements, np.empty(10)

    gc.disable()
    print("| Call, in ns | p50 | p99 | p99.9 | Maximum |\n|---|---|---|---|---|")
    for name, case in cases.items():
        print(
            f"| {name} | "
            + " | ".join(f"{t:.0f}" for t in np.percentile(times(*case), [50, 99, 99.9, 100]))
            + " |"
        )


if __name__ == "__main__":
    main()
