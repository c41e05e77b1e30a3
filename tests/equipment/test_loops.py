import asyncio
import functools
import subprocess
import sys
import threading
import warnings

import numpy as np
import pytest

import gainloop as gl
from reference import held
from rig import Rig


def test_both_phases_lead_to_the_target():
    rig, u = Rig(), held(100, 1, 5)
    fit = gl.estimate_gain(rig.record(u))
    assert rig.writes == [*u[:, 0], -7]
    assert fit.gain.item() == pytest.approx(2)
    controller = gl.Controller(fit, None, gl.Quadratic(1, 3))
    log = gl.run(
        controller, rig.read, rig.write, safe_input=0, duration=200, clock=rig, end_safe=False
    )
    assert len(log) == log.timing.steps == 400
    assert (log.y[-1, 0], rig.u) == pytest.approx((3, 1.5))


def test_work_does_not_make_the_period_drift():
    rig = Rig(work=dict.fromkeys(range(1000), 0.3))
    timing = rig.record(np.zeros(2000), steps=1000).timing
    assert np.allclose(rig.reads, 100 + 0.5 * np.arange(1000), rtol=0, atol=1e-9)
    assert (timing.overruns, timing.max_work) == (0, pytest.approx(0.3))


def test_overruns_are_counted_and_not_made_up_in_a_burst():
    rig = Rig(work={2: 0.6, 5: 4.1})
    with pytest.warns(match="2 of 9 steps overran"), pytest.warns(match="Up to step 6"):
        log = rig.record(np.arange(9))
    assert np.allclose(np.subtract(rig.reads, 100), [0, 0.5, 1, 1.6, 2, 2.5, 6.6, 7, 7.5])
    assert (log.timing.skipped, log.timing.max_lateness) == (7, pytest.approx(0.1))
    assert [len(run) for run in log.runs] == [6, 3]


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError("unplugged"), SystemExit(), [1, 2]])
def test_a_failure_writes_the_safe_input_and_keeps_the_rows(fault, tmp_path):
    rig = Rig(faults={20: fault})
    with pytest.raises(
        type(fault) if isinstance(fault, BaseException) else gl.GainloopError
    ) as caught:
        rig.record(
            np.arange(50),
            path=tmp_path / "log.csv",
            inputs="=heater",
            outputs="T, top",
            end_safe=False,
        )
    assert rig.writes[-1] == -7
    assert (tmp_path / "log.csv").read_text().startswith("time,'=heater,")
    for log in (caught.value.log, gl.read_log(tmp_path / "log.csv", "=heater", "T, top", "time")):
        assert (log.u[:, 0].tolist(), log.dt) == (list(range(20)), 0.5)
        assert np.array_equal(log.y, caught.value.log.y)


def test_bad_measurements_hold_the_input_and_are_reported():
    rig = Rig(faults=dict.fromkeys([3, *range(10, 20)], np.nan))
    controller = gl.Controller([[2]], None, gl.Quadratic(1, 3), step_size=0.01, period=0.5)
    with (
        pytest.warns(gl.GainloopWarning, match="bad measurements in 11 of 30"),
        pytest.warns(match="No good reading of .* at step 3"),
    ):
        log = gl.run(controller, rig.read, rig.write, safe_input=0, steps=30, clock=rig)
    assert len(set(rig.writes[9:20])) == 1
    assert [len(run) for run in log.runs] == [10, 10]


def test_nothing_is_driven_or_overwritten_if_the_arguments_are_bad(tmp_path):
    rig = Rig()
    (tmp_path / "old.csv").write_text("data")
    for options, cause in (
        ({"path": tmp_path / "old.csv"}, "already holds"),
        ({"path": tmp_path / "no/x"}, "Cannot write"),
        ({"steps": 0}, "steps"),
    ):
        with pytest.raises(gl.GainloopError, match=cause):
            rig.record([1, 2], **options)
    with pytest.raises(gl.GainloopError, match="no period"):
        gl.run(
            gl.Controller([[1]], gl.Quadratic(1), step_size=0.1), rig.read, rig.write, safe_input=0
        )
    assert (rig.writes, (tmp_path / "old.csv").read_text()) == ([], "data")


def test_skipped_ticks_keep_the_logs_time_true():
    rig = Rig(work=dict.fromkeys(range(0, 400, 2), 1.5))
    with pytest.warns(gl.GainloopWarning, match="ticks were skipped"):
        log = rig.record(held(400, 1, 10))
    assert "400 ticks" in log.warnings[0]
    assert (len(log) - 1) * log.dt == pytest.approx(rig.reads[-1] - rig.reads[0])
    fit = gl.estimate_gain(log)
    assert fit.gain.item() == pytest.approx(2, rel=0.02)
    assert fit.settling_time == pytest.approx(5 * np.log(50), rel=0.15)


def test_a_late_wake_up_is_not_made_up_in_a_burst():
    class Sleepy(Rig):
        def sleep(self, seconds):
            super().sleep(seconds + 1.6 * (seconds > 0 and len(self.reads) == 3))

    rig = Sleepy()
    with pytest.warns(gl.GainloopWarning, match="woke over a period"):
        log = rig.record(np.arange(6))
    assert np.allclose(np.subtract(rig.reads, 100), [0, 0.5, 1, 3.1, 3.5, 4])
    assert (log.timing.overruns, log.timing.skipped) == (0, 3)
    assert log.u[:, 0].tolist() == [0, 1, 2, 2, 2, 2, 3, 4, 5]


def test_the_last_input_gets_its_period():
    rig = Rig()
    rig.record([1, 2, 3])
    assert rig.now == pytest.approx(101.5)


@pytest.mark.parametrize("end_safe", [True, False])
def test_the_rate_limit_holds_from_one_call_to_the_next(end_safe, tmp_path):
    rig = Rig()
    gl.estimate_gain(rig.record(20 + held(100, 1, 5), end_safe=end_safe)).save(tmp_path / "fit")
    controller = gl.Controller(gl.load(tmp_path / "fit"), None, gl.Quadratic(1, 30), du_max=0.5)
    for _ in range(2):
        before = len(rig.writes)
        gl.run(controller, rig.read, rig.write, safe_input=1, steps=50, clock=rig)
        assert np.abs(np.diff(rig.writes[before - 1 : -1])).max() <= 0.5


def timed_fit(dt, unit):
    log = Rig().record(held(100, 1, 5))
    return gl.estimate_gain(gl.Log(log.u, log.y, dt, time_unit=unit))


@pytest.mark.parametrize(("dt", "unit"), [(0.5, None), (500, "ms"), (0.5 / 60, "min")])
def test_run_paces_in_seconds_whatever_the_logs_unit(dt, unit):
    fit, cost = timed_fit(dt, unit), gl.Quadratic(1, 3)
    untimed, refitted = (
        gl.Controller(timed_fit(None, None), None, cost),
        gl.Controller(fit, None, cost),
    )
    untimed.set_gain(fit)
    refitted.set_gain(timed_fit(0.5, "s"))
    writes = []
    for controller in (gl.Controller(fit, None, cost), untimed, refitted):
        rig = Rig()
        gl.run(controller, rig.read, rig.write, safe_input=0, duration=5, clock=rig)
        assert np.allclose(rig.reads, 100 + 0.5 * np.arange(10))
        writes.append(rig.writes)
    assert np.allclose(writes, writes[0])


def test_a_period_without_a_unit_is_not_taken_for_minutes():
    controller = gl.Controller([[2]], None, gl.Quadratic(1, 3), step_size=0.01, period=1)
    with pytest.raises(gl.GainloopError, match="has no unit"):
        controller.set_gain(timed_fit(1, "min"))


def test_logs_are_fitted_together_by_their_true_sample_time():
    log = Rig().record(held(100, 1, 5))
    plain, fast, slow = (
        gl.Log(log.u, log.y, dt, time_unit=unit)
        for dt, unit in ((500, None), (500, "ms"), (0.5, "min"))
    )
    assert gl.estimate_gain([log, fast]).dt == 0.5
    assert gl.estimate_gain([plain, fast]).time_unit == "ms"
    with pytest.raises(gl.GainloopError, match=r"0\.5 min and another one of 0\.5 s"):
        gl.estimate_gain([log, slow])


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize(("missing", "runs"), [(5, [40]), (6, [10, 24])])
def test_the_file_has_the_gaps_of_the_log(missing, runs, tmp_path):
    rig = Rig(faults=dict.fromkeys(range(10, 10 + missing)))
    log = rig.record(np.arange(40), path=tmp_path / "log.csv")
    for same in (log, gl.read_log(tmp_path / "log.csv", "u0", "y0", "time")):
        assert [len(run) for run in same.runs] == runs


def test_no_first_reading_is_a_bad_measurement_like_any_other():
    with (
        pytest.warns(gl.GainloopWarning, match="bad measurements in 1 of 9"),
        pytest.warns(match="No good reading of .* at step 0"),
    ):
        assert len(Rig(faults={0: None}).record(np.arange(9), outputs=["T"])) == 9


@pytest.mark.parametrize("name", ["time", "y0"])
def test_a_file_whose_columns_would_share_a_name_is_refused(name, tmp_path):
    rig = Rig()
    with pytest.raises(gl.GainloopError, match="comes twice"):
        rig.record([1, 2], inputs=[name], path=tmp_path / "log.csv")
    assert rig.writes == [-7]


def test_the_file_survives_a_kill(tmp_path):
    script = """
import os, sys, gainloop as gl
def write(u):
    if u[0] == 30:
        os.kill(os.getpid(), 9)
gl.record(range(99), lambda: 1.5, write, period=0.002, safe_input=0, path=sys.argv[1])
"""
    assert subprocess.run([sys.executable, "-c", script, tmp_path / "log.csv"]).returncode != 0
    assert gl.read_log(tmp_path / "log.csv", "u0", "y0").u[:, 0].tolist() == list(range(30))


@pytest.mark.parametrize("period", [1e308, 1e-308])
def test_an_impossible_period_is_refused_before_anything_is_written(period):
    rig = Rig()
    with pytest.raises(gl.GainloopError, match="in seconds"):
        gl.record([1, 2], rig.read, rig.write, period=period, safe_input=0)
    assert rig.writes == []


@pytest.mark.parametrize("du_max", [None, 0.5])
def test_only_the_safe_input_is_written_until_the_first_good_reading(du_max):
    rig = Rig(faults=dict.fromkeys([*range(30), *range(40, 400)]))
    controller = gl.Controller(
        [[2]], None, gl.Quadratic(1, 30), step_size=0.01, period=0.5, u0=90, du_max=du_max
    )
    seen = []
    with warnings.catch_warnings():
        warnings.simplefilter("always")
        warnings.showwarning = lambda message, *_: seen.append((len(rig.reads), str(message)))
        gl.run(controller, rig.read, rig.write, safe_input=1, steps=400, clock=rig)
    assert rig.writes[:30] == [1] * 30
    assert rig.writes[30] == pytest.approx(
        1.5 if du_max else 90 + 0.04 * (30 - 2 * (1 - np.exp(-3)))
    )
    assert [reads for reads, _ in seen] == [1, 101, 400]
    assert "safe input is written" in seen[0][1] and "is held" in seen[1][1]


async def coroutine(*_):
    return 1.0


class AsyncDevice:
    async def __call__(self, *_):
        return 1.0


@pytest.mark.parametrize("name", ["read", "write", "sleep"])
@pytest.mark.parametrize(
    "function", [coroutine, functools.partial(coroutine), AsyncDevice(), lambda *_: coroutine()]
)
def test_a_function_that_is_or_returns_a_coroutine_is_refused(name, function):
    rig = Rig()
    setattr(rig, name, function)
    with pytest.raises(gl.GainloopError, match="run_coroutine_threadsafe"):
        rig.record([1, 2])
    assert rig.writes[-1:] in ([], [-7])


def test_the_bridge_that_the_error_names_works():
    written = []

    async def write(u):
        written.append(u.item())

    async def main():
        event_loop = asyncio.get_running_loop()

        def bridged(*args):
            return asyncio.run_coroutine_threadsafe(write(*args), event_loop).result()

        await asyncio.to_thread(
            gl.record, [1, 2], lambda: 1, bridged, period=1, safe_input=0, clock=Rig()
        )

    asyncio.run(main())
    assert written == [1, 2, 0]


@pytest.mark.parametrize(("end_safe", "expected"), [(True, [5, 0]), (False, [5])])
def test_stop_ends_the_loop_normally_without_waiting_out_the_period(end_safe, expected):
    stop, written = threading.Event(), []

    def write(u):
        written.append(u.item())
        threading.Timer(0.05, stop.set).start()

    log = gl.record(
        [5, 6], lambda: 1, write, period=1e5, safe_input=0, stop=stop, end_safe=end_safe
    )
    assert (written, len(log)) == (expected, 1)


def test_a_loop_that_is_stopped_before_it_starts_gives_a_log_without_rows():
    rig, stop = Rig(), threading.Event()
    stop.set()
    log = rig.record([1, 2], stop=stop)
    assert (len(log), rig.writes) == (0, [-7])
    with pytest.raises(gl.GainloopError, match="no row"):
        gl.estimate_gain(log)


@pytest.mark.parametrize("convert", [np.int64, np.float32, list, lambda u: u.astype(">f8")])
def test_a_subclass_may_return_any_kind_of_number(convert):
    class Fixed(gl.Controller):
        def step(self, y, out=None):
            return convert(np.array([16.0]))

    rig, controller = Rig(), Fixed([[1]], gl.Quadratic(1), step_size=0.1, period=1)
    log = gl.run(controller, rig.read, rig.write, safe_input=0, steps=3, clock=rig)
    assert log.u[:, 0].tolist() == rig.writes[:3] == [16] * 3
