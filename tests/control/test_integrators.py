"""Levels, positions and kettles under the predictive law."""

import copy
import functools

import numpy as np
import pytest
from scipy import signal

import gainloop as gl
from integrators import axis, closed_loop, heated_tank, log_of
from shared_files import shared

LIMITS = {"u_min": -5, "u_max": 5, "u0": 0, "law": "predictive"}
AFTER = np.arange(1500) >= 300


@functools.cache
def tank_fit(measured=False):
    return gl.estimate_gain(log_of(heated_tank(), measured=measured), integrating="y0")


def known(plant, cost=None, **options):
    return gl.Controller(plant, None, cost, **LIMITS | {"noise": 0.02} | options)


def test_a_move_at_full_speed_ends_on_its_target_without_overshoot():
    plant = axis(0.2, 8, 3)
    fit = gl.estimate_gain(log_of(plant), integrating=True)
    u, y = closed_loop(plant, gl.Controller(fit, None, gl.Quadratic(1, 100), **LIMITS), 300)
    assert (u[:80] == 5).all() and y.max() < 101 and np.abs(y[170:] - 100).max() < 0.1


@pytest.mark.parametrize("cost", [gl.Quadratic(1, [55, 21]), gl.Huber(1, [55, 21], 0.5)], ids=repr)
def test_a_level_and_a_temperature_have_no_offset_under_a_load(cost):
    controller = gl.Controller(tank_fit(), None, cost, **LIMITS)
    y = closed_loop(heated_tank(), controller, 1500, 2 * AFTER)[1]
    assert y[-500:].mean(axis=0) == pytest.approx([55, 21], abs=0.005)
    assert np.abs(y[200:] - [55, 21]).max() < 0.5 and not controller.mismatch
    assert np.isinf(controller.gain[0]).all()


def test_a_cost_on_the_input_leaves_the_level_on_its_target():
    controller = gl.Controller(axis(0.1), gl.Quadratic(1), gl.Quadratic(1, 3), noise=0.02, **LIMITS)
    assert closed_loop(axis(0.1), controller, 1500, -2.0)[1][-300:].mean() == pytest.approx(
        3, abs=0.02
    )


def test_a_measured_load_is_met_before_the_level_moves():
    def dip(told):
        controller = gl.Controller(tank_fit(told), None, gl.Quadratic(1, [50, 20]), **LIMITS)
        return np.abs(
            closed_loop(heated_tank(), controller, 500, 3 * AFTER[:500], told=told)[1][300:, 0] - 50
        ).max()

    assert dip(True) < 0.3 * dip(False)


@pytest.mark.parametrize(
    "cost", [gl.Quadratic(1), gl.Huber(1, 0, 0.1), gl.SoftLimits(-1, 1), None], ids=repr
)
def test_an_overload_is_opposed_throughout_and_leaves_no_wind_up(cost):
    controller = known(axis(0.1), cost, **({} if cost else {"y_min": -1, "y_max": 1}))
    u, y = closed_loop(axis(0.1), controller, 1000, 8.0 * (abs(np.arange(1000) - 200) < 100))
    assert (u[130:340] == -5).all() and y.min() > -1.5 and abs(y[-1]) < 1.05


def test_a_tank_that_can_only_be_filled_reaches_its_target():
    y = closed_loop(axis(0.1), known(axis(0.1), gl.Quadratic(1, 20), u_min=0), 600, -0.02)[1]
    assert y.max() < 20.5 and np.abs(y[300:] - 20).max() < 0.1


def test_a_limit_on_a_level_holds_against_its_target_and_a_rate_limit():
    controller = known(axis(0.1), gl.Quadratic(1, 30), y_max=20, du_max=0.1)
    u, y = closed_loop(axis(0.1), controller, 900)
    assert np.abs(np.diff(u, axis=0)).max() <= 0.1 and y.max() < 22 and abs(y[-1] - 20) < 0.1


@pytest.mark.parametrize("speed", [0.1, 0.02])
def test_with_only_a_band_the_room_smooths_the_input(speed):
    def run(speed):
        controller = known(axis(0.05, 1), y_min=-10, y_max=10, speed=speed)
        u, y = closed_loop(axis(0.05, 1), controller, 1500, 3.0 * AFTER)
        assert controller.status is gl.Status.OK
        return np.abs(np.diff(u, axis=0)).max(), np.abs(y).max()

    (rough, _), (smooth, furthest) = run(1), run(speed)
    assert smooth < rough / 5 and furthest < 10.3


@pytest.mark.parametrize("period", [60, 400])
def test_a_load_that_swings_stays_in_the_band(period):
    controller = known(axis(0.05, 1), y_min=-10, y_max=10, speed=0.05)
    load = 2 * np.sign(np.sin(2 * np.pi * np.arange(6000) / period))
    assert np.abs(closed_loop(axis(0.05, 1), controller, 6000, load)[1]).max() < 10.5


def test_a_level_with_only_a_band_does_not_disturb_the_other_output():
    cost, band = gl.Quadratic([0, 1], [0, 22]), {"y_min": [48, None], "y_max": [60, None]}
    controller = gl.Controller(tank_fit(), gl.Linear([0.01, 0]), cost, **LIMITS, **band)
    y = closed_loop(heated_tank(), controller, 1500, 2 * AFTER)[1]
    assert np.abs(y[400:, 1] - 22).max() < 0.05
    assert y[:, 0].min() > 48 and 53 < y[-1, 0] < 54.1  # on its way to the middle


def test_a_level_that_nobody_asks_about_takes_no_input():
    controller = gl.Controller(
        tank_fit(), gl.Quadratic([1, 0]), gl.Quadratic([0, 1], [0, 21]), **LIMITS
    )
    u, y = closed_loop(heated_tank(), controller, 600, 1.0)
    assert np.abs(u[300:, 0]).max() < 0.1 and abs(y[300:, 1].mean() - 21) < 0.01


def test_a_price_takes_a_level_to_its_limit():
    y = closed_loop(axis(0.1), known(axis(0.1), gl.Linear(-1), y_max=10), 1500, 1.0)[1]
    assert y.max() < 10.5 and abs(y[-300:].mean() - 10) < 0.1


@pytest.mark.filterwarnings("ignore:The gain's weakest")
def test_two_joined_tanks_have_one_integrator():
    plant = gl.Plant([[0.97, 0.03], [0.03, 0.97]], 0.05 * np.eye(2), np.eye(2), E=[0.05, 0])
    fit = gl.estimate_gain(log_of(plant), integrating=True)
    y = closed_loop(
        plant, gl.Controller(fit, None, gl.Quadratic(1, [3, 2]), **LIMITS), 1500, AFTER
    )[1]
    assert np.abs(y[800:] - [3, 2]).max() < 0.05


def test_a_motor_with_a_springy_load_is_held():
    drive = signal.lti([4], np.polymul([1, 0.08, 4], [1, 1, 0])).to_ss()
    moving = gl.Plant.from_system(drive, dt=0.2)
    plant = gl.Plant(moving.A, moving.B, moving.C, E=moving.B, dt=0.2)
    fit = gl.estimate_gain(log_of(plant), integrating=True)
    y = closed_loop(plant, gl.Controller(fit, None, gl.Quadratic(1, 5), **LIMITS), 1500, AFTER)[1]
    assert np.abs(y[800:] - 5).max() < 0.1


@pytest.mark.parametrize(("gain", "delay"), [(0.3, 4), (5, 4), (20, 4), (1, 14)])
def test_an_integrator_that_is_unlike_its_model_comes_to_rest(gain, delay):
    controller = known(axis(0.05, 3, 4), gl.Quadratic(1, 2))
    y = closed_loop(axis(0.05 * gain, 3, delay), controller, 3000, 0.5)[1]
    assert np.abs(y[-500:] - 2).max() < 0.15 and controller.mismatch == (gain >= 1)


def test_a_load_that_comes_and_goes_does_not_slow_the_law():
    controller, slowed = known(axis(0.05, 3, 4), gl.Quadratic(1)), []
    load = np.random.default_rng(0).normal(size=30).repeat(150)
    closed_loop(
        axis(0.05, 3, 4),
        controller,
        4500,
        load,
        reading=lambda k, y: (slowed.append(controller.mismatch), y)[1],
    )
    assert np.mean(slowed) < 0.05


@pytest.mark.parametrize("period", [150, 170, 200, 230])
def test_a_periodic_load_and_new_targets_do_not_walk_it_down_the_ladder(period):
    plant = axis(0.025, 5, 5)
    controller = known(plant, gl.Quadratic(1), noise=0.008, u_min=-2, u_max=2)
    top = controller.margins.gain

    def reading(k, y):
        controller.set_target([0.5, -0.2, 0.3, 0.3, 0.6][k // 400])
        return y

    load = 0.25 * np.sign(np.sin(2 * np.pi * np.arange(2000) / period)) - 0.3 * (
        np.arange(2000) > 1300
    )
    y = closed_loop(plant, controller, 2000, load, 0.008, reading=reading)[1]
    assert np.abs(y[1700:] - 0.6).max() < 0.5 and controller.margins.gain < 6 * top


def test_without_its_sensor_a_move_still_ends_near_its_target():
    controller = known(axis(0.1), gl.Quadratic(1, 50))
    y = closed_loop(axis(0.1), controller, 250, reading=lambda k, y: y if k < 60 else [np.nan])[1]
    assert abs(y[-1] - 50) < 5 and controller.missing_outputs == ["y0"]


def test_the_second_pump_takes_over_from_one_that_sticks():
    plant = gl.Plant([[1]], [[0.05, 0.05]], [[1]])
    controller = gl.Controller(plant, gl.Quadratic(0.01), gl.Quadratic(1, 4), noise=0.01, **LIMITS)
    level, applied = 0.0, np.zeros(2)
    for _ in range(600):
        applied = np.array([2, controller.step([level], applied=applied)[1]])
        level += 0.05 * applied.sum()
    assert controller.stuck_inputs == ["u0"] and level == pytest.approx(4, abs=0.02)


def test_a_saved_or_copied_controller_continues_bit_for_bit(tmp_path):
    band = {"y_min": [45, None], "y_max": [60, None]}
    controller = gl.Controller(tank_fit(True), None, gl.Quadratic([0, 1], 21), **LIMITS, **band)
    closed_loop(heated_tank(), controller, 70, 1.0, told=True)
    controller.save(tmp_path / "c.json")
    twins = gl.load(tmp_path / "c.json"), copy.deepcopy(controller), controller
    first, *others = (closed_loop(heated_tank(), c, 200, 2.0, told=True)[0] for c in twins)
    assert all(np.array_equal(first, other) for other in others)
    assert str(twins[0].margins) == str(controller.margins)


def test_a_retuning_keeps_the_load_that_was_learned():
    controller = gl.Controller(tank_fit(), None, gl.Quadratic(1, [50, 20]), **LIMITS)
    before = closed_loop(heated_tank(), controller, 500, 2.0, noise=0)[0][-1]
    controller.set_gain(gl.estimate_gain(log_of(heated_tank(), 1500, seed=3), integrating="y0"))
    assert controller.step([50, 20]) == pytest.approx(before, abs=0.1)
    controller.set_costs(output_cost=gl.Quadratic([3, 1], [50, 20]))
    assert controller.step([50, 20]) == pytest.approx(before, abs=0.1)


def test_a_rehearsal_starts_balanced_and_knows_its_optimum():
    fit = gl.estimate_gain(log_of(heated_tank(), load=3), integrating="y0")
    controller = gl.Controller(
        fit, None, gl.Quadratic(1, [55, 21]), law="predictive", u_min=-9, u_max=9
    )
    assert heated_tank().B[0] @ controller.u == pytest.approx(0.12, rel=0.01)
    run = gl.simulate(fit.plant, controller, 1000)
    assert run.y[-1] == pytest.approx([55, 21], abs=0.01) and not run.diverged
    assert run.optimal_output[-1] == pytest.approx([55, 21], abs=1e-3)
    assert run.optimum[-1] == pytest.approx(run.u[-1], abs=0.01)
    assert run.tracking_error[-1] < 0.1 * run.tracking_error[0]


def test_the_margins_of_an_integrators_loop_are_true():
    plant = axis(0.1, 5, 6)
    margin = known(plant, gl.Quadratic(1)).margins.gain
    for factor, grows in (0.95, False), (1.05, True):
        controller, stronger = known(plant, gl.Quadratic(1)), axis(0.1 * margin * factor, 5, 6)
        y = np.abs(closed_loop(stronger, controller, 600, 1e-5 * (np.arange(600) > 200), 0)[1])
        assert (y[500:].max() > y[280:380].max()) == grows


def test_a_lag_of_a_day_keeps_its_dead_time_of_five_seconds():
    plant = gl.Plant.from_lags(1e4, 1e5, 5)
    y = gl.simulate(plant, known(plant, gl.Quadratic(1, 1)), 200, delay=0).y
    assert y.max() < 1.05 and np.abs(y[40:] - 1).max() < 0.02


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_a_kettle_whose_gain_is_in_doubt_is_held_by_its_first_response():
    fit = gl.estimate_gain(gl.read_log(shared("field/kettle_mash.csv"), "heater", "temp", "t"))
    kettle = gl.Plant([[0.95, 0], [0.1, 1 - 4.5e-4]], [0.05, 0], [0, 1], E=[0, 0], offset=20)
    controller = gl.Controller(
        fit, None, gl.Quadratic(1, 65), u_min=0, u_max=1, u0=0, law="predictive"
    )
    y = closed_loop(kettle, controller, 1400, noise=0.04)[1]
    assert y.max() < 65.5 and np.abs(y[700:] - 65).max() < 0.2
    assert "nearly integrates" in gl.Controller(fit, None, gl.Quadratic(1, 65)).warnings[0]


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"law": "gradient"}, "predictive"),
        ({"law": "gradient", "step_size": 0.1}, "predictive"),
        ({"learn": True}, "learn"),
    ],
)
def test_what_cannot_hold_an_integrator_says_so(options, reason):
    with pytest.raises(gl.GainloopError, match=f"integrating.*{reason}"):
        gl.Controller(tank_fit(), None, gl.Quadratic(1), **LIMITS | options)


@pytest.mark.parametrize(
    "A", [[[1, 1], [0, 1]], [[1.001, 1], [0, 0.5]], [[0, 1], [-1, 0]]], ids=str
)
def test_a_known_plant_that_is_unstable_is_refused(A):
    with pytest.raises(gl.GainloopError, match="not stable"):
        known(gl.Plant(A, [0, 1], [1, 0]), gl.Quadratic(1))


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize(
    ("law", "integrating"), [("gradient", None), ("predictive", None), ("predictive", True)]
)
def test_a_controller_that_could_not_control_is_refused(law, integrating):
    log = gl.read_log(shared("field/bed_under_pid.csv"), "pwm", "temp", "t")
    bed = gl.estimate_gain(log, integrating=integrating)
    with pytest.raises(gl.GainloopError, match="Record"):
        gl.Controller(bed, None, gl.Quadratic(1, 60), u_min=0, u_max=1, law=law)


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize("measured", [False, True])
def test_an_output_that_was_wrongly_said_to_integrate_is_refused(measured):
    fit = gl.estimate_gain(log_of(heated_tank(), measured=measured), integrating=True)
    with pytest.raises(gl.GainloopError, match="slope is lost"):
        gl.Controller(fit, None, gl.Quadratic(1), **LIMITS)
