"""Calls that are not one period apart, and sensors that report seldom or late."""

import copy

import numpy as np
import pytest

import gainloop as gl
from shared_files import shared_module
from unknown_plants import Process

LAWS = ["predictive", "gradient"]
TICKS = 4  # of the plant, in a period


def holding(law="predictive", lag=30, **options):
    options = {"u_min": -3, "u_max": 3, "u0": 0, "noise": 0.01} | options
    plant = gl.Plant.from_lags(2, lag, delay=4, dt=1)
    return gl.Controller(plant, None, gl.Quadratic(1, 1), law=law, **options)


def error_with_gaps(controller, gaps, gain=2, is_told=True):
    """Over 1500 periods, with a load from halfway. `gaps` are in ticks."""
    rig, errors = Process([[([gain], [30 * TICKS, 1], 4 * TICKS)]], noise=0.01), []
    random, gap = np.random.default_rng(0), TICKS
    while rig.now < 1500 * TICKS:
        rig.load = -0.3 * (rig.now > 750 * TICKS)
        rig.write(controller.step(rig.read(), elapsed=gap / TICKS if is_told else None))
        for _ in range(gap := random.choice(gaps)):
            rig.sleep(1)
            errors.append(abs(rig.y[0] - 1))
    return sum(errors) / TICKS, np.mean(errors[-100 * TICKS :])


@pytest.mark.slow
def test_it_meets_the_shared_targets():
    for job in shared_module("control/jobs.py").GROUPS["time"]:
        with pytest.warns() if job.__name__.startswith("log_") else np.errstate():
            job()


@pytest.mark.slow
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("gaps", [[1], [1, 2, 3, 5], [6], range(4, 21), [40]], ids=str)
def test_a_loop_that_is_told_the_time_stays_near_a_punctual_one(law, gaps):
    punctual = error_with_gaps(holding(law), [TICKS])[0]
    error, at_end = error_with_gaps(holding(law), gaps)
    assert error < punctual * (1.25 + max(gaps) / 24) and at_end < 0.015
    assert error_with_gaps(holding(law), gaps, gain=3)[1] < 0.03


def test_calls_four_times_too_quick_need_elapsed():
    assert (
        error_with_gaps(holding(), [1], is_told=False)[0] > 2 * error_with_gaps(holding(), [1])[0]
    )


@pytest.mark.parametrize("law", LAWS)
def test_one_period_is_the_default_and_du_max_is_for_each_call(law):
    told, untold = holding(law, du_max=0.01, period=0.1), holding(law, du_max=0.01, period=0.1)
    for y in 0.0, 0.1, 0.3:
        assert np.array_equal(told.step([y], elapsed=0.3 / 3), untold.step([y]))
    for elapsed in 5, 0.01, 1e300, 0.25:
        before = told.u
        assert abs(told.step([-50], elapsed=elapsed) - before) <= 0.01


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("bad", [0, -1, np.nan, np.inf, "1", [1, 2], True, 10**400])
def test_nonsense_is_refused_and_changes_nothing(law, bad):
    controller = holding(law)
    controller.step([0.2])
    twin = copy.copy(controller)
    with pytest.raises(gl.GainloopError, match="elapsed"):
        controller.step([0.3], elapsed=bad)
    assert np.array_equal(
        controller.step([0.3], elapsed=np.float32(2)), twin.step([0.3], elapsed=2)
    )


def test_a_cost_that_raises_after_a_gap_changes_nothing():
    failing = []

    def gradient(u):
        return 1 / (not failing) * 2e-3 * u

    controller = holding(reading_delay=2)
    controller.set_costs(input_cost=gl.Custom(lambda u: 1e-3 * u @ u, gradient, 2e-3))
    controller.step([0.0]), controller.step([0.1])
    twin = copy.copy(controller)
    failing.append(True)
    with pytest.raises(ZeroDivisionError):
        controller.step([0.5], elapsed=7)
    failing.clear()
    assert np.array_equal(controller.step([0.2], elapsed=3), twin.step([0.2], elapsed=3))


def test_after_a_very_long_pause_it_starts_afresh_and_a_schedule_goes_on():
    controller = holding()
    controller.set_target(gl.Schedule([0, 1e6], [1, 2]))
    for y in np.linspace(0, 0.5, 20):
        controller.step([y])
    fresh = holding(u0=controller.u)
    fresh.set_target(2)
    assert controller.step([1.9], elapsed=1e12) == pytest.approx(fresh.step([1.9]), abs=1e-6)


class Stalling(Process):
    def write(self, u):
        super().write(u)
        self.sleep(self._random.choice([4.5, 7.5, 9.5]))


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_run_passes_elapsed_after_skipped_ticks_unless_step_cannot_take_it():
    class Released(gl.Controller):
        def step(self, y, out=None):
            return super().step(y, out)

    errors = []
    for kind in gl.Controller, Released:
        rig, controller = Stalling([[([2], [30, 1], 4)]]), holding()
        controller.__class__ = kind
        controller = copy.copy(controller)
        log = gl.run(controller, rig.read, rig.write, safe_input=0, duration=800, clock=rig)
        errors.append(np.abs(log.history.y[-100:] - 1).mean())
    assert errors[0] < 0.015 < errors[1] / 3


@pytest.mark.slow
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize(("period", "delay", "lag"), [(20, 10, 30), (1, 40, 30), (50, 0, 3)])
def test_the_tuning_allows_for_a_slow_sensor(law, period, delay, lag):
    controller = holding(law, lag, reading_period=period, reading_delay=delay)
    assert controller.margins.gain > 1.9
    for gain, more_delay in (1.2, 0), (3.4, 0), (2, 5):
        plant = gl.Plant.from_lags(gain, lag, delay=4 + more_delay, dt=1)
        run = gl.simulate(plant, own := copy.copy(controller), 3000, delay=0)
        assert np.abs(run.y[-500:] - 1).max() < 0.01 and not own.mismatch


def test_the_gain_margin_with_a_late_sensor_is_true():
    controller = holding(reading_delay=25, u_min=-1e3, u_max=1e3)
    for share, is_stable in (0.9, True), (1.1, False):
        plant = gl.Plant.from_lags(2 * share * controller.margins.gain, 30, delay=4, dt=1)
        swing = np.abs(gl.simulate(plant, copy.copy(controller), 300, delay=0).y - 1)
        assert (swing[220:].max() < swing[60:140].max()) == is_stable


@pytest.mark.parametrize("law", LAWS)
def test_waiting_is_no_fault_and_an_overdue_reading_is_one(law):
    plant = gl.Plant.from_lags(np.eye(2) + 0.2, 30, dt=2)
    options = {"u_min": -9, "u_max": 9, "noise": 0.01, "reading_period": [None, 40]}
    controller = gl.Controller(plant, None, gl.Quadratic(1), law=law, **options)
    assert controller.reading_period.tolist() == [0, 40] and not controller.reading_delay.any()
    for k in range(100):
        controller.step([0, 0 if k in (15, 35, 55, 90) else np.nan])
        is_overdue = 55 + 22 < k < 90
        assert controller.missing_outputs == ["y1"] * is_overdue
        assert (controller.status is gl.Status.OK) != is_overdue


def test_run_waits_quietly_and_warns_of_an_overdue_reading():
    rig = Process([[([2], [30, 1], 4)]])

    def read():
        return rig.read() if rig.now % 10 == 5 and rig.now < 400 else None

    options = {"safe_input": 0, "clock": rig, "max_missing": 3}
    log = gl.run(holding(reading_period=10), read, rig.write, steps=390, **options)
    assert len(log) == 390 and not log.warnings and rig.y == pytest.approx(1, abs=0.1)
    with (
        pytest.warns(gl.GainloopWarning, match="No good reading of 'y0'"),
        pytest.raises(gl.GainloopError, match="max_missing"),
    ):
        gl.run(holding(reading_period=10), read, rig.write, steps=100, **options)


@pytest.mark.parametrize("bad", [-1, np.nan, np.inf, [1, 2], 1e9])
@pytest.mark.parametrize("name", ["reading_period", "reading_delay"])
def test_bad_reading_times_are_refused(name, bad):
    with pytest.raises(gl.GainloopError, match=name):
        holding(**{name: bad})
