"""`run`, beside a bare loop that reads, steps, writes and appends a row."""

import copy

import numpy as np
import pytest

import gainloop as gl
from bare_loop import Bench, bare_loop, holding

STEPS, ROUNDS = 20_000, 15
GUARDS = {
    "abort_outside": (-50, 50),
    "max_missing": 10,
    "tolerate": OSError,
    "read_timeout": 60,
    "keep": STEPS,
}


@pytest.mark.parametrize("guards", [{}, GUARDS], ids=["plain", "guarded"])
@pytest.mark.parametrize("law", ["gradient", "predictive"])
def test_run_on_a_clock_that_never_waits(race, law, guards):
    """Reading and writing do next to nothing, so the loop's own cost is all that differs."""
    controller, inputs = holding(law), {}

    def ours():
        bench = Bench()
        options = {"safe_input": 0, "steps": STEPS, "clock": bench, **guards}
        inputs["ours"] = gl.run(copy.copy(controller), bench.read, bench.write, **options).u

    def peer():
        bench = Bench()
        inputs["bare"] = bare_loop(copy.copy(controller), bench.read, bench.write, bench, STEPS)

    job = f"run, 2x2, {law}" + ", with guards" * bool(guards)
    race(job, 1 / 3, ours, {"bare loop": peer}, ROUNDS, STEPS)
    assert np.allclose(inputs["ours"], [u for _, _, u in inputs["bare"]], atol=1e-9)
