"""An experiment that designs itself: its limits, its controller, and how it ends."""

import functools
import random
import threading
import time
import warnings

import numpy as np
import pytest

import gainloop as gl
from gainloop._autotune.candidates import Candidate
from rig import Rig
from shared_files import shared_module
from unknown_plants import KINDS, LIMITS, Process, SimulatedLab, random_process


def lag(gain=1.0, time=30.0, delay=5.0, **options):
    return Process([[([gain], [time, 1], delay)]], **options)


def pair(gains, **options):
    return Process([[([gain], [25, 1], 3) for gain in row] for row in gains], **options)


def tune(rig, read=None, **options):
    options = LIMITS | {"safe_input": [0] * len(rig.u), "progress": False} | options
    return gl.autotune(read or rig.read, rig.write, period=1, clock=rig, **options)


def held_at(rig, controller, target, steps=600):
    controller.set_target(target)
    log = gl.run(controller, rig.read, rig.write, safe_input=0, steps=steps, clock=rig)
    return log.y[steps // 2 :].mean(axis=0)


def failing_from(step, rig, fault):
    return lambda: fault(rig.read()) if rig.now >= step else rig.read()


@pytest.mark.parametrize("gain", [-9, 0.2, 1])
def test_it_finds_the_gain_and_holds_a_target_inside_the_limits(gain):
    rig = lag(gain, offset=0.1)
    tuned = tune(rig)
    assert rig.highest < 1 and rig.u == 0 and rig.now < 900
    assert tuned.fit.gain.item() == pytest.approx(gain, rel=0.1)
    controller = tuned.controller
    assert (controller.law, controller.u_max, controller.y_min) == ("predictive", 2, -1)
    assert controller.output_cost.value([0.1]) < 1e-4
    assert held_at(rig, controller, 0.3) == pytest.approx(0.3, abs=0.005)
    assert "The experiment took" in str(tuned) and "gain margin" in str(tuned)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(2))
def test_random_plants_keep_their_limits_and_are_then_held(kind, seed):
    rig, options = random_process(kind, seed)
    tuned = tune(rig, **options)
    assert rig.highest < 1
    target = tuned.log.y[len(tuned.log) // 2 :].mean(axis=0) + 0.02
    steps = int(30 * rig.pace)
    assert held_at(rig, tuned.controller, target, steps) == pytest.approx(target, abs=0.03)


@pytest.mark.slow
@pytest.mark.thorough
@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_it_meets_the_targets_on_the_published_batch():
    jobs = shared_module("control/jobs.py")
    jobs.autotune_on_the_batch()
    jobs.autotune_knows_neither_size_nor_pace(jobs.BATCH[1::57])


@pytest.mark.slow
def test_both_heaters_of_the_tclab_simulator_take_under_45_minutes():
    tclab = pytest.importorskip("tclab")  # which cannot be imported under Wine
    random.seed(0)
    lab = SimulatedLab(tclab.TCLabModel(synced=False))
    limits = {"u_min": 0, "u_max": [100, 100], "y_max": 50, "safe_input": 0}
    tuned = gl.autotune(lab.read, lab.write, period=2, clock=lab, progress=False, **limits)
    assert lab.now < 45 * 60 and tuned.log.y.max() < 50
    tuned.controller.set_limits(y_max=None)
    error = SimulatedLab(tclab.TCLabModel(synced=False)).score(tuned.controller)
    assert error < 4906  # of a PI tuned by hand


def test_a_simulated_clock_gives_the_same_result_every_time():
    first, second = tune(lag()), tune(lag())
    assert np.array_equal(first.log.u, second.log.u)
    assert np.array_equal(first.controller.step([0.1]), second.controller.step([0.1]))


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_writes_go_on_while_a_fit_runs_on_a_real_clock(monkeypatch):
    rig, writes_meanwhile, fit = lag(time=8, delay=1), [], Candidate.of

    def slow_fit(*arguments):
        before, deadline = rig.now, time.monotonic() + 10
        while rig.now < before + 20 and time.monotonic() < deadline:
            time.sleep(0.001)
        writes_meanwhile.append(rig.now - before)
        return fit(*arguments)

    def write(u):
        rig.write(u)
        rig.sleep(1)

    class Unhurried:
        """Real, but a busy machine cannot make it skip a tick."""

        now = 0.0

        def monotonic(self):
            return time.monotonic() if self.now == 0 else self.start + self.now

        def sleep(self, seconds):
            self.start = self.start if self.now else time.monotonic()
            self.now += seconds
            time.sleep(0.001)

    monkeypatch.setattr(Candidate, "of", slow_fit)
    gl.autotune(rig.read, write, period=1, safe_input=0, clock=Unhurried(), **LIMITS)
    assert len(writes_meanwhile) >= 2 and min(writes_meanwhile) >= 20


def test_no_write_breaks_a_rate_limit_not_even_the_last():
    rig = lag(offset=-0.5).rest(0.5, 300)
    tuned = tune(rig, u0=0.5, du_max=0.02, y_min=-2)
    assert np.abs(np.diff(np.ravel(rig.writes))).max() <= 0.02 + 1e-12 and rig.u == 0
    assert tuned.controller.du_max == 0.02 and tuned.controller.u == 0


def test_a_measured_disturbance_is_fitted_too():
    rig = pair([[1, 0.5]])
    load = np.repeat(np.random.default_rng(0).uniform(-0.4, 0.4, 200), 37)

    def write(u):
        rig.write([u[0], load[int(rig.now)]])

    options = {"read_disturbances": lambda: [load[int(rig.now)]], "disturbances": ["sun"]}
    tuned = gl.autotune(
        rig.read, write, period=1, safe_input=0, clock=rig, progress=False, **LIMITS, **options
    )
    assert rig.highest < 1 and tuned.controller.disturbances == ["sun"]
    assert tuned.fit.disturbance_gain.item() == pytest.approx(0.5, rel=0.1)


def test_a_level_that_is_out_of_balance_is_caught_before_its_limit():
    rig = Process([[([0.01], [3, 1, 0], 2)]], load=0.3)
    with pytest.warns(gl.GainloopWarning, match="not at rest"):
        tuned = tune(rig, integrating=True)
    assert rig.highest < 1 and tuned.fit.slope.item() == pytest.approx(0.01, rel=0.1)
    assert tuned.controller.u == pytest.approx(-0.3, abs=0.03)


def test_a_spike_and_short_gaps_do_not_end_it():
    rig, faults = lag(), {70: -999.0, 120: np.nan, 121: np.nan, 150: 9.9e37}
    with warnings.catch_warnings(record=True):
        warnings.simplefilter("always")
        tuned = tune(rig, lambda: faults.get(int(rig.now), rig.read()))
    assert not tuned.warnings and tuned.fit.gain.item() == pytest.approx(1, rel=0.1)


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_it_rides_out_a_link_that_drops():
    rig = lag(3)

    def through_the_link(call, *arguments):
        if 100 <= rig.now < 115:
            raise ConnectionError
        return call(*arguments)

    read, write = (functools.partial(through_the_link, call) for call in (rig.read, rig.write))
    options = {"safe_input": 0, "du_max": 0.1, "tolerate": OSError, "progress": False}
    tuned = gl.autotune(read, write, period=1, clock=rig, **options, **LIMITS)
    assert rig.highest < 1 and np.abs(np.diff(np.ravel(rig.writes))).max() <= 0.1 + 1e-12
    assert tuned.fit.gain.item() == pytest.approx(3, rel=0.1)


def test_the_only_input_does_nothing():
    rig = lag(0)
    with pytest.raises(gl.GainloopError, match=r"No output answered.*'u0'") as raised:
        tune(rig, u_min=0, u_max=100)
    assert rig.u == 0 and raised.value.log.u.max() == 50


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_one_input_of_two_does_nothing_and_is_left_alone():
    rig = pair([[1, 0]])
    tuned = tune(rig)
    assert "No output answered 'u1'" in tuned.warnings[0]
    assert held_at(rig, tuned.controller, 0.3) == pytest.approx(0.3, abs=0.005)
    assert tuned.controller.u_min[1] == tuned.controller.u_max[1] == 0


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_an_output_that_nothing_moves_gets_no_target():
    rig = pair([[1], [0]])
    tuned = tune(rig)
    assert "No input moved 'y1'" in tuned.warnings[0]
    assert held_at(rig, tuned.controller, [0.3, 0.5])[0] == pytest.approx(0.3, abs=0.005)


@pytest.mark.filterwarnings("ignore:No good reading")
@pytest.mark.parametrize(
    ("start", "fault", "message"),
    [
        (0, lambda y: [y[0], np.nan], "'y1' gave no good reading"),
        (0, lambda y: [y[0], 0.25], "'y1' has read exactly 0.25"),
        (260, lambda y: [y[0], 0.05], "'y1' stopped answering"),
    ],
)
def test_a_dead_sensor_ends_it_safely(start, fault, message):
    rig = pair([[1, 0.3], [0.3, 1]])
    with pytest.raises(gl.GainloopError, match=message):
        tune(rig, failing_from(start, rig, fault))
    assert not rig.u.any() and rig.highest < 1.1


@pytest.mark.parametrize("start", [100, 130, 160])
def test_a_sensor_that_comes_off_does_not_lead_to_larger_moves(start):
    rig, ambient = lag(3), lag(0)
    with pytest.raises(gl.GainloopError, match="stopped answering"):
        tune(rig, failing_from(start, rig, lambda y: ambient.read()), u_min=0)
    assert rig.highest < 1.5 and rig.now < 450


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_a_sensor_that_is_lost_late_leaves_a_usable_result():
    rig = lag()
    tuned = tune(rig, failing_from(190, rig, lambda y: np.nan))
    assert "no good reading" in tuned.warnings[0]
    assert not np.any(rig.writes[200:])  # blind, it goes back to where it began
    assert held_at(rig, tuned.controller, 0.3) == pytest.approx(0.3, abs=0.005)


def test_a_plant_outside_its_limits_is_not_moved():
    rig = lag(offset=1.2)
    with pytest.raises(gl.GainloopError, match=r"reads 1\.2.*outside its limits"):
        tune(rig)
    assert not np.any(rig.writes) and rig.now < 6


def test_a_plant_that_starts_on_a_limit_is_tested_on_the_other_side():
    rig = lag()
    tuned = tune(rig, u_min=0, y_min=0)
    assert tuned.fit.gain.item() == pytest.approx(1, rel=0.1) and tuned.log.y.max() > 0.2


def test_an_input_too_strong_for_the_first_move_ends_it():
    rig = lag(60, time=2, delay=15)
    with pytest.raises(gl.GainloopError, match="narrow `u_min` and `u_max`"):
        tune(rig)
    assert rig.u == 0 and np.abs(rig.writes).max() <= 0.08


def test_a_plant_far_from_rest_is_reported_and_still_tuned():
    rig = lag().rest(0.8, 300)
    with pytest.warns(gl.GainloopWarning, match="not at rest"):
        tuned = tune(rig)
    assert tuned.fit.gain.item() == pytest.approx(1, rel=0.1)


def test_a_period_too_long_for_the_plant_is_reported():
    rig = lag(time=0.2, delay=0)
    with pytest.warns(gl.GainloopWarning, match="shorter `period`"):
        tuned = tune(rig)
    assert held_at(rig, tuned.controller, 0.3) == pytest.approx(0.3, abs=0.005)


def test_running_out_of_time_gives_what_there_is():
    rig = lag()
    with pytest.warns(gl.GainloopWarning, match="ran out of time after 190 steps"):
        tuned = tune(rig, duration=190, end_safe=False)
    assert rig.u == 0  # a test move is never left on
    assert held_at(rig, tuned.controller, 0.3) == pytest.approx(0.3, abs=0.005)
    with pytest.raises(gl.GainloopError, match="longer `duration`") as raised:
        tune(lag(), duration=30)
    assert len(raised.value.log) == 30


def test_without_a_safe_end_the_plant_is_left_where_it_rested():
    rig = lag(offset=-0.5).rest(0.5, 300)
    tuned = tune(rig, u0=0.5, end_safe=False)
    assert rig.u == 0.5 and tuned.controller.u == 0.5


@pytest.mark.parametrize("fault", [KeyboardInterrupt, OSError])
def test_an_exception_ends_it_safely_and_keeps_the_rows(fault, tmp_path):
    def fail(_):
        raise fault

    rig = lag()
    with pytest.raises(fault) as raised:
        tune(rig, failing_from(150, rig, fail), path=tmp_path / "test.csv")
    assert rig.u == 0 and len(raised.value.log) == 150
    assert np.array_equal(gl.read_log(tmp_path / "test.csv", "u0", "y0").y, raised.value.log.y)


def test_the_guards_and_stop_of_record_apply():
    rig, stop = lag(), threading.Event()
    with pytest.raises(gl.GainloopError, match="abort_outside"):
        tune(rig, abort_outside=(-0.1, 0.1))
    assert rig.u == 0
    rig = lag()
    with pytest.raises(gl.GainloopError, match="`stop` ended the experiment"):
        tune(rig, failing_from(25, rig, lambda y: (stop.set(), y)[1]), stop=stop)


def test_the_progress_bar_says_what_was_learned(capsys):
    tune(lag(), progress=True, inputs=["heater"], outputs=["oven"])
    shown = capsys.readouterr().err
    assert "100%" in shown and "done, model within" in shown and "heater moves oven" in shown
    assert shown.endswith("\n")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"u_max": None}, "finite `u_max`"),
        ({"u_min": 2}, "finite `u_max` above"),
        ({"du_max": 0}, "`du_max` above zero"),
        ({"y_min": 3}, "y_min"),
        ({"u0": 5}, "`u0` is"),
        ({"u_max": [1, 2, 3], "inputs": ["a", "b"]}, "safe_input|u_max"),
        ({"integrating": "level", "outputs": ["y"]}, "integrating"),
        ({"duration": -1}, "duration"),
        ({"progress": "yes"}, "progress"),
    ],
)
def test_bad_arguments_are_refused_before_anything_is_written(options, message):
    rig = lag()
    with pytest.raises(gl.GainloopError, match=message):
        tune(rig, **options)
    assert not rig.writes


class LateRig(Rig):
    def sleep(self, seconds):
        super().sleep(seconds + 0.45 * (len(self.reads) * 0.618 % 1))


def test_steps_that_begin_late_are_warned_of():
    rig, limits = LateRig(), {"u_min": -1, "u_max": 1, "safe_input": 0, "progress": False}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        tuned = gl.autotune(rig.read, rig.write, period=0.5, clock=rig, **limits)
    assert any("45% of a period late" in each for each in tuned.warnings)


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_an_output_that_left_its_limits_and_came_back_is_warned_of():
    rig = Rig(faults={90: 1.02, 91: 1.02})
    limits = {"u_min": -1, "u_max": 1, "y_max": 1, "safe_input": 0}
    tuned = gl.autotune(rig.read, rig.write, period=0.5, clock=rig, progress=False, **limits)
    assert any("reached 1.02 during the experiment" in each for each in tuned.warnings)
