"""Pairs that are known to be zero."""

import numpy as np
import pytest

import gainloop as gl
from integrators import heated_tank, log_of

GAIN = np.array([[1, 0, 0], [0.5, 1, -1], [2, 0, 0]])
ZEROS = [("y0", "u1"), (0, 2), ("y2", 1), (2, "u2")]


def recorded(u, gain=GAIN, noise=0.02):
    y = gl.Plant.from_lags(gain, 15, 2).respond(u) + np.array([10, 20, 30])[: len(gain)]
    return u, y + np.random.default_rng(0).normal(0, noise, y.shape)


def levels(inputs=3):
    return gl.design_excitation(1200, [-1] * inputs, 1, hold=30, seed=0)


@pytest.mark.parametrize("noise", [0, 0.02])
def test_the_pairs_are_zero_at_all_times_and_the_rest_is_fitted(noise, tmp_path):
    fit = gl.estimate_gain(*recorded(levels(), noise=noise), no_effect=ZEROS)
    response = fit.step_response
    for table in fit.gain, fit.stderr, response.value, response.stderr:
        assert not table[..., GAIN == 0].any()
    assert fit.gain == pytest.approx(GAIN, abs=0.01)
    assert fit.offset == pytest.approx([10, 20, 30], abs=0.01)
    assert np.std(fit.trace.y - fit.trace.predicted) < 1.1 * noise + 1e-3
    fit.save(tmp_path / "fit.json")
    assert str(gl.load(tmp_path / "fit.json")) == str(fit)


def test_a_controller_holds_its_targets_from_such_a_fit():
    fit = gl.estimate_gain(*recorded(levels()), no_effect=ZEROS)
    cost = gl.Quadratic([1, 1, 0], [10.5, 19, 0])
    controller = gl.Controller(fit, None, cost, law="predictive")
    assert gl.simulate(fit.plant, controller, 600).y[-1, :2] == pytest.approx([10.5, 19], abs=0.01)


def test_zeros_tell_apart_inputs_that_always_move_together():
    u, y = recorded(levels(1).repeat(2, axis=1), np.diag([1, 3]))
    with pytest.raises(gl.GainloopError, match="move together"):
        gl.estimate_gain(u, y)
    fit = gl.estimate_gain(u, y, no_effect=[(0, 1), (1, 0)])
    assert fit.gain == pytest.approx(np.diag([1, 3]), abs=0.01)


def test_a_zero_that_the_log_contradicts_is_a_finding():
    with pytest.warns(gl.GainloopWarning):
        fit = gl.estimate_gain(*recorded(levels()), no_effect=[("y1", "u0")])
    assert ("has_effect", ("y1", "u0")) in [(each.code, each.channels) for each in fit.findings]


def test_zeros_go_with_integrators_and_measured_disturbances():
    tank = heated_tank()
    plant = gl.Plant(tank.A, tank.B * [[1, 0], [1, 1]], tank.C, E=[-0.04, 0])
    zeros = [("y0", "u1"), ("y1", "d0")]
    fit = gl.estimate_gain(log_of(plant, measured=True), integrating="y0", no_effect=zeros)
    assert fit.gain[0].tolist() == [np.inf, 0] and fit.disturbance_gain.tolist() == [[-np.inf], [0]]
    assert fit.slope[0] == pytest.approx([0.04, 0], abs=5e-4)


@pytest.mark.parametrize(
    "pairs",
    [("y0", "u1"), "y0", 3, [("u1", "y0")], [(0, 3)], [(0,)], [(0, 0), (0, 1), (0, 2)]],
    ids=str,
)
def test_nonsense_is_refused(pairs):
    with pytest.raises(gl.GainloopError, match="`no_effect`"):
        gl.estimate_gain(*recorded(levels()), no_effect=pairs)
