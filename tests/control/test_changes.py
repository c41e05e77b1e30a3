import pickle

import numpy as np
import pytest

import gainloop as gl
from controllers import play, running
from reference import exact_fit, gain, heaters, held, lag


def test_targets_costs_and_gain_change_without_a_jump_and_lead_to_the_new_optimum():
    plant = heaters()
    stronger = gl.Plant(plant.A, plant.B * [8, 3], plant.C, dt=1)
    controller = gl.Controller(exact_fit(plant), None, gl.Quadratic(1, [3, 2]), u_min=0, u_max=50)
    step, state = controller.step, None
    for true_plant, change in (
        (plant, lambda: controller.set_target([4, 3])),
        (plant, lambda: controller.set_costs(gl.Quadratic(1e5), gl.Quadratic(1e6, 5))),
        (plant, lambda: controller.set_costs(input_cost=None)),
        (stronger, lambda: controller.set_gain(gain(stronger))),
        (plant, lambda: controller.set_gain(exact_fit(plant))),
    ):
        before = controller.u
        change()
        assert np.array_equal(controller.u, before)
        run = gl.simulate(true_plant, controller, 3000, x0=state)
        assert run.tracking_error[-1] < 1e-6 < run.tracking_error[0]
        state = run.final_state
    assert np.allclose(run.y[-1], 5)
    assert np.array_equal(step([0, 0]), controller.u)


def test_a_target_survives_later_changes():
    controller = gl.Controller([[1]], None, gl.Quadratic(1) + gl.Huber(1, 0, 10), step_size=0.1)
    controller.set_target(3)
    controller.set_gain([[2]])
    controller.reset(1)
    assert controller.step(0) == pytest.approx(1 + 0.1 * 2 * 12)


@pytest.mark.parametrize(
    "change",
    [
        lambda c: c.set_target([1, 2]),
        lambda c: c.set_target([1, 2, 3, np.nan]),
        lambda c: c.set_costs(gl.Quadratic(1), gl.Quadratic([1, 2])),
        lambda c: c.set_gain(np.eye(3)),
        lambda c: c.set_gain(np.full((4, 3), np.inf)),
        lambda c: c.set_gain(np.full((4, 3), 1e200)),
        lambda c: c.reset("a"),
    ],
)
def test_a_refused_change_leaves_the_old_settings(change):
    controller = running()
    with pytest.raises(gl.GainloopError):
        change(controller)
    assert play(controller) == play(running())


def test_status_stays_that_of_the_last_step():
    controller = running()
    controller.step([np.nan] * 4)
    controller.set_costs(input_cost=None)
    controller.reset(0)
    assert controller.status is gl.Status.BAD_MEASUREMENT


def test_a_doubt_about_the_dynamics_lasts_as_long_as_they_do():
    u = held(200, 1, 5)
    y = lag(u, 5)
    with pytest.warns(gl.GainloopWarning, match="no sample time"):
        controller = gl.Controller(gl.estimate_gain(u, y), None, gl.Quadratic(1, 3), period=2)
    doubts = list(controller.warnings)
    controller.set_costs(gl.Quadratic(1))
    controller.set_gain(2 * controller.gain)
    assert controller.warnings == doubts
    controller.set_gain(gl.estimate_gain(gl.Log(u, y, dt=2)))
    assert controller.warnings == []


def test_a_step_size_on_a_plant_that_never_settles_is_warned_of():
    u = held(600, 1, 5)
    with pytest.warns(gl.GainloopWarning):
        fit = gl.estimate_gain(u, gl.Plant([[1.01]], [[1]], [[1]]).respond(u))
    with pytest.warns(gl.GainloopWarning, match="cannot be checked"):
        gl.Controller(fit, None, gl.Quadratic(1), step_size=1e-3)


def test_an_assignment_that_would_have_no_effect_raises():
    controller, fit = running(), pickle.loads(pickle.dumps(exact_fit(heaters())))
    assert (controller.u_max.tolist(), controller.y_min.tolist()) == ([0.8] * 3, [-np.inf] * 4)
    limits = [(controller, name) for name in ("u_min", "u_max", "du_max", "y_min", "y_max")]
    for owner, name in [*limits, (fit, "gain")]:
        with pytest.raises(AttributeError):
            setattr(owner, name, 0.1)
        with pytest.raises(ValueError, match="read-only"):
            getattr(owner, name)[0] = 0.1
