"""Targets and disturbances that are known in advance."""

import copy
import pickle

import numpy as np
import pytest
from scipy import optimize, signal

import gainloop as gl
from unknown_plants import Process

LAWS = ["predictive", "gradient"]
OVEN = gl.Plant.from_lags(2, 30, delay=6, dt=1)


def holding(plant=OVEN, law="predictive", **options):
    options = {"u_min": -3, "u_max": 3, "u0": 0, "noise": 0.005} | options
    return gl.Controller(plant, None, gl.Quadratic(1), law=law, **options)


def loaded(law="predictive", **options):
    """A load that acts 15 samples sooner than the input, and a controller that measures it."""
    both = gl.Plant.from_lags([[1, 1]], 30, delay=[[15, 0]], dt=1)
    u = gl.design_excitation(1500, [-1, -1], [1, 1], hold=40, seed=0)
    y = both.respond(u) + np.random.default_rng(0).normal(0, 0.005, (1500, 1))
    fit = gl.estimate_gain(gl.Log(u[:, :1], y, 1, d=u[:, 1:]))
    return gl.Plant(both.A, both.B[:, :1], both.C, E=both.B[:, 1:], dt=1), holding(
        fit, law, **options
    )


@pytest.mark.parametrize("seed", range(3))
def test_a_schedule_is_numpys_interpolation(seed):
    random = np.random.default_rng(seed)
    times, values = np.sort(random.uniform(0, 100, 500)), random.normal(size=(500, 2))
    when = random.uniform(-10, 110, 2000)
    expected = np.column_stack([np.interp(when, times, each) for each in values.T])
    assert gl.Schedule(times, values).at(when) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("times", "values", "message"),
    [
        ([0, 2, 1], [0, 1, 2], "goes back from 2 to 1"),
        ([0, 1], [0, 1, 2], "shape"),
        ([0, np.nan], [0, 1], "times"),
        ([0, 1], [0, np.inf], "values"),
        ([0, 1], [0, 1e200], "too large"),
        ([], [], "values"),
    ],
)
def test_a_bad_schedule_is_refused(times, values, message):
    with pytest.raises(gl.GainloopError, match=message):
        gl.Schedule(times, values)


def test_a_schedule_that_does_not_fit_changes_nothing():
    controller = holding()
    controller.set_target(gl.Schedule([0], [1]))
    with pytest.raises(gl.GainloopError, match="2 columns"):
        controller.set_target(gl.Schedule([0], [[1, 2]]))
    with pytest.raises(gl.GainloopError, match="no measured disturbances"):
        controller.set_forecast(gl.Schedule([0], [1]))
    assert gl.simulate(OVEN, controller, 200).y[-1] == pytest.approx(1, abs=1e-3)


def test_the_gradient_law_follows_the_present_value():
    plant = gl.Plant.from_lags(2, 3, dt=0.1)
    scheduled, by_hand = holding(plant, "gradient"), holding(plant, "gradient")
    scheduled.set_target(gl.Schedule([0, 0.3, 0.3, 0.7], [0, 0, 1, 3]))
    for target in 0, 0, 0, 1, 1.5, 2, 2.5, 3, 3:
        by_hand.set_target(target)
        assert scheduled.step([0.1]) == pytest.approx(by_hand.step([0.1]), abs=1e-12)
        assert scheduled.output_cost.value([target]) == pytest.approx(0, abs=1e-20)


@pytest.mark.parametrize(
    "transfer",
    [([2], [30, 1], 6), ([2], [3, 1], 30), ([1], [400, 40, 1], 2), ([0.03], [5, 1, 0], 4)],
    ids=["lag", "dead time", "two lags", "integrator"],
)
def test_a_ramp_is_followed_without_lag(transfer):
    numerator, denominator, delay = transfer
    A, B, C, _, _ = signal.cont2discrete(signal.tf2ss(numerator, denominator), 1)
    n = len(A)
    late = np.eye(n + delay, k=1)
    late[:n] = np.hstack([A, B, np.zeros((n, delay - 1))])
    plant = gl.Plant(late, np.eye(n + delay)[:, -1:], np.pad(C, ((0, 0), (0, delay))), dt=1)
    controller = holding(plant)
    controller.set_target(gl.Schedule([0, 100, 900], [0, 0, 2]))
    run = gl.simulate(plant, controller, 1200, delay=0)
    samples_late = (run.target - run.y)[:, 0] * 400
    assert np.abs(samples_late[400:600]).max() < 0.5 and np.abs(samples_late).max() < 4
    assert run.optimal_output == pytest.approx(run.target, abs=1e-3)


def test_a_step_at_the_limits_comes_near_the_best_that_hindsight_finds():
    controller, steps = holding(u_min=-1, u_max=1), 200
    controller.set_target(gl.Schedule([0, 80, 80], [0, 0, 1.5]))
    run = gl.simulate(OVEN, controller, steps, delay=0)
    pulses = np.column_stack([OVEN.respond(np.eye(steps)[:, [k]])[:, 0] for k in range(steps)])
    least = 2 * optimize.lsq_linear(pulses, run.target[:, 0], (-1, 1)).cost
    assert ((run.y - run.target) ** 2).sum() < 1.25 * least


def test_a_schedule_keeps_every_limit():
    controller = holding(du_max=0.05, y_max=1.2)
    controller.set_target(gl.Schedule([0, 200, 300, 500, 500], [0, 1, 3, 3, 0.5]))
    run = gl.simulate(OVEN, controller, 800, delay=0)
    assert run.y.max() < 1.25 and np.abs(np.diff(run.u, axis=0)).max() <= 0.05 + 1e-12
    assert np.abs(run.y - run.target)[50:180].max() < 0.01
    assert run.y[[400, -1], 0] == pytest.approx([1.2, 0.5], abs=0.01)


def test_a_forecast_beats_a_dead_time_and_its_level_does_not_matter():
    plant, controller = loaded()
    load = (np.arange(400) >= 150) * 1.0
    unaware = gl.simulate(plant, copy.copy(controller), 400, w=load, delay=0)
    runs = []
    for bias in 0, 5:
        aware = copy.copy(controller)
        aware.set_forecast(gl.Schedule([0, 149, 150], np.array([0, 0, 1]) + bias))
        runs.append(gl.simulate(plant, aware, 400, w=load, delay=0))
    assert np.abs(runs[0].y).max() < 0.15 * np.abs(unaware.y).max()
    assert runs[1].u == pytest.approx(runs[0].u, abs=1e-9)


@pytest.mark.parametrize("law", LAWS)
def test_without_a_reading_the_forecast_stands_in_with_its_last_error(law):
    _, told = loaded(law)
    forecast = gl.Schedule([0, 20], [0, 2])
    told.set_forecast(forecast)
    untold = copy.copy(told)
    for k in range(30):
        d = forecast.at(k)[0] + 0.3
        assert untold.step([0], d=d if k < 5 else None) == pytest.approx(told.step([0], d=d))
    untold.set_forecast(None)
    assert untold.status is not gl.Status.DEGRADED


def test_simulate_drives_the_plant_with_the_forecast():
    plant, controller = loaded()
    controller.set_forecast(gl.Schedule([0, 100], [0, 1]))
    assert gl.simulate(plant, controller, 200).w[[0, 50, 150], 0].tolist() == [0, 0.5, 1]


@pytest.mark.parametrize("law", LAWS)
def test_a_saved_or_copied_controller_resumes_where_it_was(law, tmp_path):
    _, controller = loaded(law, reading_period=3, reading_delay=2.5)
    controller.set_target(gl.Schedule([0, 90], [0, 1]))
    controller.set_forecast(gl.Schedule([0, 60, 60], [0, 1, 0]))
    for k in range(31):
        controller.step([np.nan if k % 3 else k / 90], d=[0.1], elapsed=1.3)
    controller.save(tmp_path / "c.json")
    others = gl.load(tmp_path / "c.json"), pickle.loads(pickle.dumps(controller))
    for k in range(31, 90):
        y = [np.nan if k % 3 else k / 90]
        u = controller.step(y)
        assert all(np.array_equal(other.step(y), u) for other in others)


@pytest.mark.parametrize("law", LAWS)
def test_retuning_keeps_a_schedule_and_a_plain_target_ends_it(law):
    controller = holding(law=law)
    controller.set_target(gl.Schedule([0, 100], [0, 1]))
    gl.simulate(OVEN, controller, 30)
    controller.set_limits(y_max=5)
    controller.set_costs(input_cost=gl.Quadratic(1e-6))
    controller.reset(0)
    assert gl.simulate(OVEN, controller, 2).target[:, 0] == pytest.approx([0.3, 0.31])
    for end in lambda c: c.set_target(-1), lambda c: c.set_costs(None, gl.Quadratic(1, -1)):
        end(own := copy.copy(controller))
        run = gl.simulate(OVEN, own, 1500)
        assert run.target is None and run.y[-1] == pytest.approx(-1, abs=1e-3)


def test_run_follows_a_schedule_from_its_start_after_a_rehearsal():
    controller, rig = holding(), Process([[([2], [30, 1], 6)]], noise=0.002)
    controller.set_target(gl.Schedule([0, 30, 230], [0, 0, 1]))
    rehearsal = gl.simulate(OVEN, controller, 300)
    log = gl.run(controller, rig.read, rig.write, safe_input=0, steps=300, clock=rig)
    assert np.array_equal(log.history.target, rehearsal.target)
    assert np.abs(log.y - log.history.target).max() < 0.015
    for figure in log.plot(), rehearsal.plot():
        assert figure.axes[-1].get_ylabel() == "output - target"


def test_a_million_points_give_the_inputs_of_three():
    few, many, times = holding(), holding(), np.linspace(0, 200, 1_000_001)
    few.set_target(gl.Schedule([0, 100, 200], [0, 1, 0]))
    many.set_target(gl.Schedule(times, 1 - np.abs(times - 100) / 100))
    assert gl.simulate(OVEN, many, 300).u == pytest.approx(gl.simulate(OVEN, few, 300).u, abs=1e-7)


@pytest.mark.parametrize(
    ("gain", "lag", "delay"), [(3.8, 30, 6), (1, 30, 6), (2, 18, 6), (2, 30, 10)]
)
def test_a_plant_unlike_its_model_follows_a_ramp_without_a_steady_error(gain, lag, delay):
    controller = holding()
    controller.set_target(gl.Schedule([0, 2000], [0, 2.5]))
    run = gl.simulate(gl.Plant.from_lags(gain, lag, delay=delay, dt=1), controller, 2400, delay=0)
    error = np.abs(run.y - run.target)[:, 0]
    assert error[1200:1700].max() < 1e-3 and error.max() < 0.05 and error[-1] < 1e-3
