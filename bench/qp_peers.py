"""Warm-started solvers for a series of plans, each in several forms.

A form is set up from a PlanProblem and the series of its slopes and bounds. It returns a function
that solves them all, with nothing but calls into the solver's compiled module, and gives the plans.
"""

import importlib.util
from functools import partial

import daqp
import numpy as np
import osqp
from scipy import linalg, sparse

_SOFT = 8  # DAQP's sense of a soft row


def _with_slacks(problem, series):
    return [(np.r_[slope, 0 * problem.weights], lower, upper) for slope, lower, upper in series]


def by_daqp(problem, series, has_slacks):
    hessian, rows = problem.with_slacks() if has_slacks else (problem.hessian, problem.rows)
    series = _with_slacks(problem, series) if has_slacks else series
    slope, lower, upper = series[0]
    compliance = np.r_[np.zeros(len(lower) - len(problem.weights)), 1 / problem.weights]
    sense = (_SOFT * (compliance > 0) * (not has_slacks)).astype(np.intc)
    model = daqp.Model()
    model.setup(hessian.copy(), slope, rows.copy(), upper, lower, sense)
    if not has_slacks:
        model.soft_weights(compliance, compliance)

    def solve_all(update=model.update, solve=model.solve):
        plans = []
        for slope, lower, upper in series:
            update(None, slope, None, upper, lower)
            plans.append(solve()[0])
        return plans

    return solve_all


def by_osqp(problem, series, tolerance):
    (hessian, rows), series = problem.with_slacks(), _with_slacks(problem, series)
    rows = np.vstack([np.eye(len(problem.hessian), len(hessian)), rows])
    slope, lower, upper = series[0]
    model = osqp.OSQP()
    model.setup(
        *(sparse.csc_matrix(np.triu(hessian)), slope, sparse.csc_matrix(rows), lower, upper),
        **{"eps_abs": tolerance, "eps_rel": tolerance, "check_termination": 5, "verbose": False},
    )

    def solve_all(solver=model._solver):
        plans = []
        for slope, lower, upper in series:
            solver.update_data_vec(slope, lower, upper)
            solver.solve()
            plans.append(solver.solution.x)
        return plans

    return solve_all


def by_tinympc(problem, series, rho):
    """TinyMPC has no blocks of time. So the whole plan is the input of a single stage, and the
    rows are the state that follows it. Its cache takes the dense Hessian.
    """
    import tinympc

    hessian, rows = problem.with_slacks()
    units = np.diag(hessian) ** -0.5
    hessian, rows = hessian * np.outer(units, units), rows * units
    norms = np.linalg.norm(rows, axis=1)
    rows, (states, inputs), size = rows / norms[:, None], rows.shape, len(problem.hessian)
    zeros, model = partial(np.zeros, order="F"), tinympc.TinyMPC()
    square = zeros((states, states))
    options = {"abs_pri_tol": 1e-4, "abs_dua_tol": 1e-4, "max_iter": 2000}
    # Its first iteration does not see the new slope, and must not count as converged.
    options |= {"check_termination": 2, "en_state_bound": True, "en_input_bound": True}
    model.setup(square, rows, square, zeros((inputs, inputs)), 2, rho, **options)
    inverse = linalg.inv(hessian + rho * (np.eye(inputs) + rows.T @ rows))
    model._solver.set_cache_terms(zeros((inputs, states)), square, inverse.copy("F"), square)

    def stages(bound, free):
        on_input = np.r_[bound[:size], np.full(inputs - size, free)] / units
        return np.array([np.full(states, free), bound[size:] / norms]).T, on_input[:, None]

    calls = []
    for slope, lower, upper in _with_slacks(problem, series):
        (x_min, u_min), (x_max, u_max) = stages(lower, -1e30), stages(upper, 1e30)
        calls.append(((-slope * units / rho)[:, None], (x_min, x_max, u_min, u_max)))

    def solve_all():
        plans, solver = [], model._solver  # `model` owns the settings, and must stay alive
        for reference, bounds in calls:
            solver.set_u_ref(reference)
            solver.set_bound_constraints(*bounds)
            solver.solve()
            plans.append(solver.solution.u.copy())
        return np.array(plans)[:, :, 0] * units

    return solve_all


FORMS = {
    "DAQP, soft rows": partial(by_daqp, has_slacks=False),
    "DAQP, slacks": partial(by_daqp, has_slacks=True),
    **{f"OSQP, to {each:g}": partial(by_osqp, tolerance=each) for each in (1e-4, 1e-5, 1e-6)},
}
if importlib.util.find_spec("tinympc"):
    FORMS |= {f"TinyMPC, rho {rho}": partial(by_tinympc, rho=rho) for rho in (0.03, 0.1, 0.3)}
