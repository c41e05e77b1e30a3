"""A loop that runs for long: its memory, a link that drops, and restarts."""

import os
import signal
import subprocess
import sys
import threading
import time
import warnings

import numpy as np
import pytest

import gainloop as gl
from gainloop._cli import main
from gainloop._cli.watch import Tail
from rig import Rig

LAWS = ["predictive", "gradient"]


def holding(law="predictive", **options):
    plant = gl.Plant.from_lags(2, 5, dt=0.5)
    options = {"u_min": -3, "u_max": 3, "noise": 0.01} | options
    return gl.Controller(plant, None, gl.Quadratic(1, 1), law=law, **options)


def run(rig, controller=None, read=None, write=None, **options):
    arguments = controller or holding(), read or rig.read, write or rig.write
    return gl.run(*arguments, safe_input=0, clock=rig, **options)


def cut(rig, call, first, last):
    """The link is down between those seconds of the loop."""

    def through_the_link(*arguments):
        if first <= rig.now - 100 < last:
            raise ConnectionError("cut")
        return call(*arguments)

    return through_the_link


def test_on_step_sees_each_step_and_may_change_the_controller():
    rig, controller, seen = Rig(), holding(), []

    def on_step(now, y, u, status):
        seen.append((now, y[0], u[0], status))
        assert rig.writes[-1] == u[0]
        y[0] = u[0] = 99  # its own copies
        controller.set_target(1 if now < 50 else -1)

    history = run(rig, controller, steps=200, on_step=on_step).history
    assert seen == list(
        zip(history.time, history.y[:, 0], history.u[:, 0], history.status, strict=True)
    )
    assert history.y[[99, -1], 0] == pytest.approx([1, -1], abs=1e-3)
    with pytest.raises(ZeroDivisionError):
        run(rig, controller, on_step=lambda *_: 1 / 0)
    assert rig.u == 0


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_keep_gives_the_end_of_the_whole_log_and_the_file_has_all(tmp_path):
    logs = []
    for keep in None, 700:
        rig = Rig(work={5: 1.2, 2900: 1.2}, faults={2950: np.nan})
        path = tmp_path / f"{keep}.csv"
        logs.append(run(rig, steps=3000, keep=keep, path=path, read_applied=lambda r=rig: r.u))
    whole, kept = logs
    assert len(kept.history) == 700 and np.array_equal(kept.history.time, whole.history.time[-700:])
    assert np.array_equal(kept.u, whole.u[-701:]) and np.array_equal(kept.y, whole.y[-701:])
    assert "first at step 2950" in kept.warnings[0]
    assert (tmp_path / "700.csv").read_text() == (tmp_path / "None.csv").read_text()


MEMORY = """
import resource, sys, warnings, numpy as np, gainloop as gl
from bare_loop import Bench, holding
warnings.showwarning = lambda *_: None
bench, steps, peaks = Bench(), int(sys.argv[1]), []
count = iter(range(1, steps + 1))
def read():
    if (k := next(count)) % (steps // 4) == 0:
        peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    return [np.nan, bench.u[1]] if k % 211 == 0 else bench.u
gl.run(holding("predictive"), read, bench.write, safe_input=0, steps=steps, clock=bench, keep=100)
print(peaks[-1] - peaks[0])
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads Linux's count of memory")
@pytest.mark.parametrize("steps", [400_000, pytest.param(10**7, marks=pytest.mark.thorough)])
def test_with_keep_memory_is_flat_though_a_sensor_keeps_dropping_out(steps):
    paths = os.pathsep.join(sys.path)
    command, environment = [sys.executable, "-c", MEMORY, str(steps)], {"PYTHONPATH": paths}
    growth = subprocess.check_output(command, env=os.environ | environment)
    assert int(growth) < 1000  # kB; the rows of 300,000 steps take 21,000


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize("law", LAWS)
def test_steps_made_in_the_core_are_those_that_a_subclass_makes_in_python(law):
    class Subclass(gl.Controller):
        def step(self, *arguments, **options):
            return super().step(*arguments, **options)

    def log_of(kind):
        rig = Rig(work={40: 1.3}, faults={20: np.nan, 60: OSError(), 61: None})
        plant, limits = gl.Plant.from_lags(2, 5, dt=0.5), {"u_min": -3, "u_max": 3, "noise": 0.01}
        controller = kind(plant, None, gl.Quadratic(1, 1), law=law, **limits)
        changes = {
            10: lambda: controller.set_target(2),
            30: lambda: controller.set_target(gl.Schedule([0, 20], [2, 0])),
            80: lambda: controller.set_costs(output_cost=gl.Quadratic(1, 3)),
            90: lambda: controller.set_gain(gl.Plant.from_lags(3, 5, dt=0.5)),
        }

        def on_step(*_):
            changes.get(len(rig.reads), lambda: None)()

        options = {"on_step": on_step, "tolerate": OSError, "read_applied": lambda: rig.u}
        return run(rig, controller, steps=120, **options)

    quick, slow = log_of(gl.Controller), log_of(Subclass)
    assert quick.warnings == slow.warnings and quick.history.target[[5, 15, 99], 0].tolist() == [
        1,
        2,
        3,
    ]
    for name, values in vars(slow.history).items():
        np.testing.assert_array_equal(getattr(quick.history, name), values)


def test_the_loop_keeps_no_text_of_its_warnings_in_pythons_registry():
    rig = Rig(faults=dict.fromkeys(range(5, 1000, 150), np.nan))
    with warnings.catch_warnings(record=True) as shown:
        warnings.simplefilter("default")
        run(rig, steps=1000)
        remembered = str(globals().get("__warningregistry__"))
    assert [each.filename for each in shown if "No good" in str(each.message)] == [__file__] * 7
    assert "No good" not in remembered


def test_a_clock_that_gives_no_time_ends_the_loop_safely():
    rig = Rig(work={3: np.nan})
    with pytest.raises(gl.GainloopError, match="not finite"):
        run(rig, steps=9)
    assert len(rig.writes) == 5 and rig.writes[-1] == 0


@pytest.mark.parametrize("law", LAWS)
def test_a_dropped_link_is_ridden_out_within_the_rate_limit(law):
    rig, controller = Rig(), holding(law, du_max=0.02)
    read, write = (cut(rig, call, 3, 12) for call in (rig.read, rig.write))
    with pytest.warns(gl.GainloopWarning) as caught:
        log = run(rig, controller, read, write, steps=600, tolerate=OSError, max_missing=30)
    assert "link failed with ConnectionError" in str(caught[0].message)
    assert np.abs(np.diff(rig.writes[:-1])).max() <= 0.02 + 1e-12
    assert (log.history.u[6:24] == rig.writes[5]).all()
    assert log.y[-1] == pytest.approx(1, abs=0.01) and log.y.max() < 1.1


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize("law", LAWS)
def test_after_a_cut_the_rate_limit_counts_from_what_a_watchdog_left_on(law):
    rig = Rig()

    def watchdog(now, *_):
        rig.u *= now != 105

    read, write, applied = (cut(rig, f, 100, 110) for f in (rig.read, rig.write, lambda: rig.u))
    options = {"read_applied": applied, "tolerate": OSError, "on_step": watchdog}
    log = run(rig, holding(law, du_max=0.02), read, write, steps=600, **options)
    assert rig.writes[199] == pytest.approx(0.5, abs=0.01)
    assert np.abs(np.diff([0, *rig.writes[200:-1]])).max() <= 0.02 + 1e-12
    assert log.y[-1] == pytest.approx(1, abs=0.01) and log.y.max() < 1.1


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_the_controller_knows_of_writes_that_did_not_land():
    rig = Rig()
    log = run(rig, write=cut(rig, rig.write, 0, 5), steps=100, tolerate=(OSError,))
    assert log.y.max() < run(Rig(), steps=100).y.max() + 0.01 and log.y[-1] == pytest.approx(
        1, abs=0.01
    )


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_a_first_write_that_fails_does_not_lose_the_start():
    rig = Rig()
    rig.y, rig.u = 1.0, 0.5
    log = run(rig, holding(u0=0.5), write=cut(rig, rig.write, 0, 2), steps=20, tolerate=OSError)
    assert log.u == pytest.approx(0.5, abs=1e-6)


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize("first", [0, 4])
def test_missed_periods_count_toward_max_missing(first):
    rig = Rig()
    with pytest.raises(gl.GainloopError, match=r"5 periods in a row.*ConnectionError") as raised:
        run(rig, read=cut(rig, rig.read, first, 99), tolerate=OSError, max_missing=5)
    assert rig.u == 0 and rig.now == 100 + first + 2
    assert isinstance(raised.value.__cause__, ConnectionError)


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_record_waits_for_its_link_and_other_errors_still_end_it():
    rig = Rig()
    read = cut(rig, lambda: [rig.read(), 0], 0, 2)
    log = gl.record([1, 2], read, rig.write, period=0.5, safe_input=0, clock=rig, tolerate=OSError)
    assert log.y.shape == (2, 2)
    with pytest.raises(ConnectionError):
        run(rig := Rig(), read=cut(rig, rig.read, 1, 2), tolerate=TimeoutError)
    with pytest.raises(gl.GainloopError, match=r"`read\(\)` has shape \(3,\)"):
        run(rig, read=lambda: [1, 2, 3], tolerate=ValueError)


@pytest.mark.filterwarnings("ignore:No good reading")
def test_one_dead_sensor_among_live_ones_ends_the_loop():
    rig = Rig()
    with pytest.raises(gl.GainloopError, match="of 'y1' for 4 steps"):
        gl.record(
            np.ones(99),
            lambda: [1, None],
            rig.write,
            period=1,
            safe_input=0,
            clock=rig,
            max_missing=[None, 4],
        )
    assert rig.writes == [1, 1, 1, 1, 0]


def test_a_read_that_hangs_gets_the_safe_input_meanwhile():
    rig, is_safe = Rig(), threading.Event()

    def read():
        return is_safe.wait(20) if len(rig.writes) == 3 else rig.read()

    def write(u):
        rig.write(u)
        if len(rig.writes) > 3:
            is_safe.set()

    with (
        pytest.warns(gl.GainloopWarning, match="hung"),
        pytest.raises(gl.GainloopError, match="read_timeout"),
    ):
        run(rig, read=read, write=write, read_timeout=0.5, ramp=0.01)
    assert rig.writes[2] > 0 and not any(rig.writes[3:])


@pytest.mark.parametrize(
    "options",
    [
        {"tolerate": KeyboardInterrupt},
        {"tolerate": "OSError"},
        {"keep": 0},
        {"append": True},
        {"on_step": 3},
        {"read_timeout": -1},
        {"max_missing": [1, 2]},
    ],
    ids=str,
)
def test_bad_options_are_refused_before_anything_is_written(options):
    rig = Rig()
    with pytest.raises(gl.GainloopError, match=next(iter(options))):
        run(rig, steps=3, **options)
    assert not rig.writes


@pytest.mark.filterwarnings("ignore:The log pauses")
@pytest.mark.parametrize("is_old", [False, True])
def test_append_carries_on_with_the_files_own_columns(tmp_path, is_old):
    path, rig, controller = tmp_path / "log.csv", Rig(), holding()
    controller.set_target(gl.Schedule(np.arange(0, 300, 10), np.sin(np.arange(30) ** 2)))
    run(rig, controller, steps=200, path=path, append=not is_old)
    with path.open("a") as file:
        file.write("100.000000000,0.5,1")  # cut short by a power failure
    run(rig, controller, steps=200, path=path, append=True)
    header, *rows = path.read_text().splitlines()
    assert header == "time,u0,y0" + ",unix_time,y0_target,status" * (not is_old)
    table = np.array([row.split(",") for row in rows], float)
    assert is_old or (abs(table[-1, 3] - time.time()) < 600 and set(table[:, 5]) <= {0, 1})
    log = gl.read_log(path, "u0", "y0", "time")
    assert [len(each) for each in log.runs] == [200, 200]
    assert gl.estimate_gain(log).gain.item() == pytest.approx(2, rel=1e-3)


def test_a_file_of_other_channels_is_refused_at_the_safe_input(tmp_path):
    path, rig = tmp_path / "log.csv", Rig()
    path.write_text("time,fan,y0\n0,1,2")
    with pytest.raises(gl.GainloopError, match="has the columns 'time,fan,y0'"):
        run(rig, steps=3, path=path, append=True)
    assert rig.writes == [0] and path.read_text() == "time,fan,y0\n0,1,2"


def test_a_checkpoint_that_cannot_be_saved_is_warned_of_once(tmp_path):
    with pytest.warns(gl.GainloopWarning, match="checkpoint was not saved") as caught:
        log = run(Rig(), steps=50, checkpoint=tmp_path / "missing" / "c.json")
    assert len(caught) == 1 and len(log) == 50


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize(
    ("law", "ending"), [("predictive", 9), ("gradient", 9), ("predictive", 15)]
)
def test_after_a_kill_it_resumes_from_what_the_plant_has(law, ending, tmp_path):
    saved, path = tmp_path / "c.json", tmp_path / "log.csv"
    holding(law).save(saved)
    script = """
import os, sys, warnings, gainloop as gl, gainloop._equipment.checkpoints as checkpoints
warnings.simplefilter("ignore")
checkpoints._INTERVAL = 0  # so that it is saving at the kill
class Rig:
    now = y = u = 0.0
    def monotonic(self): return self.now
    def sleep(self, seconds):
        self.now, self.y = self.now + seconds, self.y + 0.095 * (2 * self.u - self.y)
    def write(self, u): self.u = u[0]
rig = Rig()
gl.run(gl.load(sys.argv[1]), lambda: rig.y, rig.write, safe_input=0, clock=rig, keep=9,
       checkpoint=sys.argv[1], path=sys.argv[2], append=True)
"""
    with subprocess.Popen([sys.executable, "-c", script, saved, path]) as process:
        deadline = time.monotonic() + 60
        while abs(gl.load(saved).u[0] - 0.5) > 1e-9 and time.monotonic() < deadline:
            time.sleep(0.05)
        process.send_signal(ending)
    if ending == signal.SIGTERM:  # which has left the safe input on
        assert gl.load(saved).u == 0
        return
    rig = Rig()
    rig.y, rig.u = 1.0, 0.5
    log = run(rig, gl.load(saved), steps=20, checkpoint=saved, path=path, append=True)
    assert np.abs(log.u - 0.5).max() < 1e-3
    assert len(gl.read_log(path, "u0", "y0", "time").runs) == 2


def test_watch_reads_only_whole_new_rows_and_saves_a_picture(tmp_path, capsys):
    path = tmp_path / "log.csv"
    log = run(Rig(), steps=300, path=path, append=True)
    tail = Tail(path, 20)
    assert np.array_equal(tail.read()[:, 2], log.y[-20:, 0])
    with path.open("a") as file:
        for piece, last in ("150,1,", 149.5), ("2,3,4,0\n", 150):
            file.write(piece), file.flush()
            assert tail.read()[-1, 0] == last
    assert main(["watch", str(path), "--plot", str(tmp_path / "a.png")]) == 0
    assert (tmp_path / "a.png").stat().st_size > 5000
    assert main(["watch", str(path)]) == 1 and "No window" in capsys.readouterr().err
    assert main(["watch", __file__]) == 1 and "no header" in capsys.readouterr().err
