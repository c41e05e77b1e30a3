import numpy as np
import pytest
from scipy import optimize, special

import gainloop as gl
from reference import white

W = np.array([[2.0, 1, 0], [1, 3, -1], [0, -1, 1]])
COSTS = {
    "scalar": (gl.Quadratic(2, 1), lambda z: 2 * np.sum((z - 1) ** 2), 4),
    "matrix": (gl.Quadratic(W), lambda z: z @ W @ z, 2 * np.linalg.norm(W, 2)),
    "linear": (gl.Linear([1, -2, 3]), lambda z: z @ [1, -2, 3], 0),
    "huber": (gl.Huber([1, 2, 3], 0.5, 0.7), lambda z: special.huber(0.7, z - 0.5) @ [2, 4, 6], 6),
    "soft": (
        gl.SoftLimits([-1, None, 0], 0.5, 4),
        lambda z: 4 * np.sum((z - np.clip(z, [-1, -np.inf, 0], 0.5)) ** 2),
        8,
    ),
    "custom": (
        3 * gl.Custom(lambda z: np.sin(z).sum(), np.cos, 1),
        lambda z: 3 * np.sin(z).sum(),
        3,
    ),
    "sum": (
        np.float64(2) * sum([gl.Quadratic(1), gl.Linear(1) * 3]),
        lambda z: 2 * z @ z + 6 * z.sum(),
        4,
    ),
}


@pytest.mark.parametrize("name", COSTS)
def test_value_gradient_and_smoothness_match_the_formula(name):
    cost, formula, smoothness = COSTS[name]
    for z in 2 * white(20, 3):
        assert cost.value(z) == pytest.approx(formula(z))
        assert np.allclose(cost.gradient(z), optimize.approx_fprime(z, formula, 1e-7), atol=1e-4)
    assert cost.smoothness == pytest.approx(smoothness)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: gl.Quadratic([[1, 2], [2, 1]]), "indefinite"),
        (lambda: gl.Quadratic([[1e12, 0], [0, -1e-6]]), "indefinite"),
        (lambda: gl.Quadratic(-1), "indefinite"),
        (lambda: gl.Quadratic([1, 2], [1, 2, 3]), "mixes 2 and 3"),
        (lambda: gl.Quadratic([1, 2]) + gl.Linear([1, 2, 3]), "mixes 2 and 3"),
        (lambda: gl.Quadratic(1, np.nan), "finite"),
        (lambda: -1 * gl.Linear(1), "zero or more"),
        (lambda: gl.Huber(1, 0, 0), "delta"),
        (lambda: gl.SoftLimits(2, 1), "no value lies between"),
        (lambda: gl.Custom(1, 2, 3), "functions"),
        (lambda: gl.Custom(sum, lambda z: [1, 2, 3], 1).gradient([1, 2]), "shape"),
        (lambda: gl.Quadratic([1, 2]).value([1, 2, 3]), "2 channels"),
    ],
)
def test_bad_costs_name_their_cause(make, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        make()
