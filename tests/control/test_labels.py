"""Values are matched to channels by position, so labels in another order are refused."""

from collections import namedtuple

import numpy as np
import pandas as pd
import pytest

import gainloop as gl
from reference import heaters, white
from rig import Rig

U = white(300, 2)
FIT = gl.estimate_gain(gl.Log(U, heaters().respond(U), 1, ["heat", "cool"], ["T1", "T2"]))


def controller(**options):
    return gl.Controller(FIT, **{"output_cost": gl.Quadratic(1)} | options)


def run(reading, safe_input):
    gl.run(controller(), lambda: reading, len, safe_input=safe_input, steps=1, clock=Rig())


CALLS = {
    "step": lambda u, y: controller().step(y),
    "named tuple": lambda u, y: controller().step(namedtuple("Reading", y.index)(*y)),
    "set_target": lambda u, y: controller().set_target(y),
    "reset": lambda u, y: controller().reset(u),
    "set_costs": lambda u, y: controller().set_costs(2 * gl.Linear(u) + gl.Quadratic(1)),
    "gain rows": lambda u, y: controller().set_gain(pd.DataFrame(FIT.gain, index=y.index)),
    "gain columns": lambda u, y: controller().set_gain(pd.DataFrame(FIT.gain, columns=u.index)),
    "target": lambda u, y: controller(output_cost=gl.Quadratic(1, y)),
    "weights": lambda u, y: controller(output_cost=gl.Quadratic(pd.DataFrame(np.eye(2), y.index))),
    "delta": lambda u, y: controller(output_cost=gl.Huber(1, 0, y)),
    "soft limits": lambda u, y: controller(input_cost=gl.SoftLimits(None, u)),
    "read": lambda u, y: run(y, 0),
    "safe_input": lambda u, y: run([1, 2], u),
    "Log": lambda u, y: gl.Log(pd.DataFrame(U, columns=u.index), U, inputs=FIT.inputs),
    **{
        name: lambda u, y, name=name: controller(**{name: u})
        for name in ("u0", "u_min", "u_max", "du_max")
    },
    **{name: lambda u, y, name=name: controller(**{name: y}) for name in ("y_min", "y_max")},
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_the_controllers_own_names_in_another_order_are_refused(call):
    u, y = pd.Series([1.0, 2], FIT.inputs), pd.Series([1.0, 2], FIT.outputs)
    call(u, y)
    call(u.set_axis(["a", "b"]), y.set_axis(["c", "d"]))
    with pytest.raises(gl.GainloopError, match="same order"):
        call(u[::-1], y[::-1])


@pytest.mark.parametrize(
    "y",
    [
        [1, pd.NA],
        pd.Series([1, pd.NA]),
        pd.Series([1, pd.NA], dtype="Float64"),
        pd.array([1, None]),
    ],
)
def test_a_missing_value_of_pandas_counts_as_nan(y):
    held = controller(u0=3)
    assert held.step(y).tolist() == [3, 3]
    assert held.status is gl.Status.BAD_MEASUREMENT
