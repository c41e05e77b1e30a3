"""The distribution of the time of one step, beside the floor: an empty call into C."""

from __future__ import annotations

import copy
import gc
import operator
import time
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

import gainloop as gl
from predictive_loops import Rig, on_limits, wood_berry
from test_step import limited_loop

CALLS, PREDICTIVE_CALLS, JUMPS = 200_000, 20_000, 2000


def times(call: Callable[[Any, Any], object], measurements: Sequence[Any], out: Any) -> np.ndarray:
    """In nanoseconds, each including one reading of the clock."""
    clock, taken = time.perf_counter_ns, np.zeros(len(measurements))
    for k, y in enumerate(measurements):
        start = clock()
        call(y, out)
        taken[k] = clock() - start
    return taken


def in_closed_loop(rig: Rig, controller: gl.Controller) -> np.ndarray:
    readings = rig.readings(copy.copy(controller).step, PREDICTIVE_CALLS)
    return times(controller.step, list(readings), controller.u.copy())


def at_a_jump(rig: Rig, controller: gl.Controller) -> np.ndarray:
    """Each from a rest with no limit active, at the step that a far wish puts on many at once."""
    random, out, taken = np.random.default_rng(0), controller.u.copy(), []
    rest = np.zeros(len(rig.spread))
    for _ in range(JUMPS):
        controller.reset(0)
        controller.set_costs(gl.Quadratic(1))
        controller.step(rest)
        assert controller.status is gl.Status.OK
        controller.set_costs(gl.Quadratic(1, random.choice([-3, 3], len(out))))
        taken.append(times(controller.step, [rest], out)[0])
    return np.array(taken)


def report(name: str, taken: np.ndarray) -> None:
    cells = (f"{each / 1000:,.2f}" for each in np.percentile(taken, [50, 99, 99.9, 100]))
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    gc.disable()
    random = np.random.default_rng(0)
    print("| Call, in us | p50 | p99 | p99.9 | Maximum |\n|---|---|---|---|---|")
    report("Floor: `operator.is_`", times(operator.is_, [None] * CALLS, None))
    for m, p in ((2, 2), (10, 20), (100, 200)):
        controller = gl.Controller(
            random.normal(size=(p, m)), gl.Quadratic(1), gl.Quadratic(1), step_size=1e-3
        )
        measurements = list(random.normal(size=(100, p))) * (CALLS // 100)
        report(f"Gradient, {m}x{p}", times(controller.step, measurements, np.empty(m)))
    controller, _, measurements, _ = limited_loop(noise=0.01)
    measurements *= CALLS // len(measurements)
    report("Gradient, 10x20, on limits", times(controller.step, measurements, np.empty(10)))

    rig = wood_berry()
    report("Predictive, 2x2", in_closed_loop(rig, rig.tracking()))
    for m, p in ((2, 2), (10, 20)):
        rig, controller = on_limits(m, p)
        report(f"Predictive, {m}x{p}, on limits", in_closed_loop(rig, controller))
        report(f"Predictive, {m}x{p}, many limits at once", at_a_jump(rig, controller))


if __name__ == "__main__":
    main()
