"""The planner's first move against DAQP, on a plan that NumPy writes out sample by sample."""

from itertools import pairwise

import daqp
import numpy as np
import pytest

import gainloop as gl
from reference import exact_fit, slow_plant, white


def block_starts(horizon):
    last = max(horizon / 2, 3)
    steps = int(np.clip(np.ceil(np.log(last) / np.log(3)), 2, 8))
    starts = [0]
    for k in range(steps + 1):
        starts.append(max(int(last ** (k / steps) + 0.5), starts[-1] + 1))
    return starts


def checked_times(horizon):
    """With the samples that each stands for."""
    time, growth = 1, (2 * horizon) ** (1 / 32)
    while time <= 2 * horizon:
        yield time, max(1, time * (growth - 1))
        time = max(time + 1, int(time * growth + 0.5))


def first_input(controller, u, settled, transient, target):
    """The unknowns are 1, the input of each block, and a slack for each output that is checked."""
    tuning, gain = controller._tuning.predictive, controller.gain
    move_time, horizon, m = tuning.knobs[0], tuning.knobs[3], len(u)
    starts = block_starts(horizon)
    blocks = len(starts) - 1
    ramps = [1, *(np.subtract(starts[2:], starts[:-2]) / 2), starts[-1] - starts[-2]]
    one, *levels = np.split(np.eye(1 + blocks * m), range(1, 1 + blocks * m, m))
    moves = [b - a for a, b in pairwise([np.outer(u, one), *levels, np.outer(target, one)])]
    final = settled + gain @ (target - u)

    cost = sum(
        move.T * (move_time**2 * tuning.move_weight / ramp) @ move
        for move, ramp in zip(moves, ramps, strict=True)
    )
    level, motion, outputs = np.outer(settled, one), np.outer(transient, one), [None]
    for k in range(int(10 * horizon)):
        if k in starts:
            level = level + gain @ moves[starts.index(k)]
            motion = motion + tuning.model.B @ moves[starts.index(k)]
        outputs.append(level + tuning.model.C @ motion)
        error = outputs[-1] - np.outer(final, one)
        cost, motion = cost + error.T @ tuning.weight @ error, tuning.model.A @ motion

    hard = [(level, controller.u_min, controller.u_max) for level in levels]
    hard += [
        (moves[b], -ramps[b] * controller.du_max, ramps[b] * controller.du_max)
        for b in range(blocks)
    ]
    soft, weights, reached = [], [], np.zeros(len(gain), bool)
    direction = gain * controller._built_from.plant.input_spans**2
    for time, width in checked_times(horizon):
        step = (
            gain
            + tuning.model.C @ np.linalg.matrix_power(tuning.model.A, time - 1) @ tuning.model.B
        )
        reached |= (step * direction).sum(axis=1) > 0.1 * (gain * direction).sum(axis=1)
        low, high = np.minimum(controller.y_min, final), np.maximum(controller.y_max, final)
        soft.append((outputs[time][reached], low[reached], high[reached]))
        weights += list(2 * width * np.diag(tuning.weight)[reached])

    rows, low, high = (np.concatenate(part) for part in zip(*hard, *soft, strict=True))
    slacks = np.eye(len(rows))[:, len(rows) - len(weights) :]
    hessian = np.diag(np.r_[np.zeros(blocks * m), weights])
    hessian[: blocks * m, : blocks * m] = cost[1:, 1:]
    slope = np.r_[cost[1:, 0], np.zeros(len(weights))]
    bounds = (np.clip(bound - rows[:, 0], -1e30, 1e30) for bound in (high, low))
    plan, _, flag, _ = daqp.solve(
        hessian, slope, np.hstack([rows[:, 1:], slacks]), *bounds, primal_tol=1e-11
    )
    assert flag > 0
    return plan[:m]


@pytest.mark.parametrize("seed", range(8))
def test_the_first_move_is_that_of_daqp(seed):
    m, p = 1 + seed % 3, 1 + seed // 2 % 3
    plant = slow_plant(m, p, seed, slowest=12)
    limits = {"u_min": -1, "u_max": 1, "du_max": [None, 0.4][seed % 2], "y_min": -0.5, "y_max": 0.4}
    controller = gl.Controller(
        exact_fit(plant), gl.Quadratic(0.01), gl.Quadratic(1), law="predictive", u0=0, **limits
    )
    B, x, statuses = controller._tuning.model.B, np.zeros(len(plant.A)), set()
    for target, load in zip(white(12, p, seed), 0.2 * white(12, m, seed + 1), strict=True):
        controller.set_target(target)
        before, u = controller.u, controller.step(plant.C @ x)
        state = controller._core.state()
        settled = state["observer.settled"][:p] - controller.gain @ (u - before)
        transient = state["observer.transient"][: len(B)] - B @ (u - before)
        expected = first_input(controller, before, settled, transient, state["target"])
        assert u == pytest.approx(expected, abs=1e-5)
        statuses.add(controller.status)
        x = plant.A @ x + plant.B @ (u + load)
    assert statuses - {gl.Status.OK}
