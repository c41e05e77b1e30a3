"""The planner's first move against DAQP, on a plan that NumPy writes out sample by sample."""

from itertools import pairwise

import daqp
import numpy as np
import pytest

import gainloop as gl
from plan_problem import PlanProblem
from reference import exact_fit, slow_plant, white


def first_input(problem, before):
    slope, lower, upper = problem.of_last_step(before)
    hessian, rows = problem.with_slacks()
    slope = np.r_[slope, 0 * problem.weights]
    plan, _, flag, _ = daqp.solve(hessian, slope, rows, upper, lower, primal_tol=1e-11)
    assert flag > 0
    return plan[: len(before)]


@pytest.mark.parametrize("seed", range(8))
def test_the_first_move_is_that_of_daqp(seed):
    m, p = 1 + seed % 3, 1 + seed // 2 % 3
    plant = slow_plant(m, p, seed, slowest=12)
    limits = {"u_min": -1, "u_max": 1, "du_max": [None, 0.4][seed % 2], "y_min": -0.5, "y_max": 0.4}
    controller = gl.Controller(
        exact_fit(plant), gl.Quadratic(0.01), gl.Quadratic(1), law="predictive", u0=0, **limits
    )
    problem, x, statuses = PlanProblem(controller), np.zeros(len(plant.A)), set()
    for target, load in zip(white(12, p, seed), 0.2 * white(12, m, seed + 1), strict=True):
        controller.set_target(target)
        before, u = controller.u, controller.step(plant.C @ x)
        if controller.mismatch:  # such wild loads can pass for an oscillation
            break
        assert u == pytest.approx(first_input(problem, before), abs=1e-5)
        statuses.add(controller.status)
        x = plant.A @ x + plant.B @ (u + load)
    assert statuses - {gl.Status.OK}


@pytest.mark.parametrize(("m", "p", "rate"), [(4, 8, None), (4, 8, 0.1), (6, 3, 0.3)])
def test_the_first_move_is_that_of_daqp_when_dozens_of_limits_change_at_once(m, p, rate):
    plant = slow_plant(m, p, seed=m, slowest=12)
    limits = {"u_min": -1, "u_max": 1, "du_max": rate, "y_min": -0.5, "y_max": 0.4}
    controller = gl.Controller(exact_fit(plant), gl.Quadratic(1), law="predictive", u0=0, **limits)
    problem, x, active = PlanProblem(controller), np.zeros(len(plant.A)), [set()]
    for wish in 3 * white(25, m):
        controller.set_costs(gl.Quadratic(1, wish))
        before, u = controller.u, controller.step(plant.C @ x)
        assert u == pytest.approx(first_input(problem, before), abs=1e-5)
        active.append(set(controller._core.state()["planner.working"]))
        x = plant.A @ x + plant.B @ u
    assert max(len(old ^ new) for old, new in pairwise(active)) > 24
