"""What `run` and `record` do about faults of the link, the clock and the disk."""

import os
import traceback
import warnings

import numpy as np
import pytest

import gainloop as gl
from reference import held
from rig import Rig


class Dropping(Rig):
    """From the third write on, the link is down for `seconds`."""

    def __init__(self, seconds, **options):
        super().__init__(**options)
        self.down_until = 101 + seconds

    def write(self, u):
        if len(self.writes) >= 2 and self.now < self.down_until:
            raise ConnectionResetError
        super().write(u)


@pytest.fixture
def heard():
    """Listens to a rig: each warning, with how many readings came before it."""

    def listen(rig):
        warnings.showwarning = lambda message, *_: seen.append((len(rig.reads), str(message)))
        return seen

    seen = []
    with warnings.catch_warnings():
        warnings.simplefilter("always")
        yield listen


def test_the_safe_write_outlasts_a_link_that_drops_for_seconds():
    rig = Dropping(4)
    with pytest.raises(ConnectionResetError):
        rig.record([1, 2, 3])
    assert rig.writes == [1, 2, -7]
    assert len(Dropping(4).record([1, 2])) == 2


@pytest.mark.parametrize("seconds", [1, np.inf])
@pytest.mark.parametrize("guard", [{"abort_outside": (None, 50)}, {"max_missing": 1}])
def test_a_guard_says_truly_whether_the_safe_input_was_written(guard, seconds, capsys):
    rig = Dropping(seconds, faults={2: 99} if "abort_outside" in guard else {1: None})
    with warnings.catch_warnings(), pytest.raises((gl.GainloopError, OSError)) as caught:
        warnings.simplefilter("ignore")
        rig.record([1, 2, 3], **guard)
    log, is_written = caught.value.log, seconds == 1
    assert (rig.u == -7) == is_written and rig.now < 110
    said = "".join(traceback.format_exception(caught.value))
    assert ("stopped at the safe input" in said) == is_written
    for text in (capsys.readouterr().err, "".join(log.warnings)):
        assert ("NOT written" in text) != is_written
    assert is_written or -7 not in log.history.u


def test_skipped_ticks_are_reported_at_the_time_and_ever_more_seldom(heard):
    rig = Rig(work=dict.fromkeys(range(5, 1500), 1.5))
    seen = heard(rig)
    rig.record(np.ones(1500))
    assert [reads for reads, text in seen if "skipped" in text] == [7, 107, 1107, 1500]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a file that is always full")
def test_a_full_disk_is_reported_once_at_the_time(heard):
    seen = heard(rig := Rig())
    log = rig.record(np.arange(50), path="/dev/full")
    assert seen == [(1, *log.warnings)] and "No space" in seen[0][1] and len(log) == 50


@pytest.mark.parametrize("jump", [0.2, 3600])
@pytest.mark.parametrize("during", ["sleep", "write"])
def test_a_clock_that_jumps_back_does_not_stretch_a_period(jump, during, heard):
    class Jumping(Rig):
        def monotonic(self):
            has_jumped = self.now > 101.2 if during == "sleep" else len(self.writes) > 2
            return self.now - jump * has_jumped

    seen = heard(rig := Jumping())
    log = rig.record(np.arange(99), duration=5)
    assert np.diff(rig.reads) == pytest.approx([0.5] * 9)
    assert np.diff(log.history.time) == pytest.approx(0.5, abs=0.21)
    assert len(seen) == (jump > 0.5 or during == "write")


def test_the_log_and_the_file_hold_the_inputs_that_acted(tmp_path):
    rig, u = Rig(), np.vstack([held(200, 1, 5), [[9]]])
    write = rig.write
    rig.write = lambda u: write(np.minimum(0.5 * u, 0.3))
    log = rig.record(u, read_applied=lambda: rig.u, path=tmp_path / "log.csv")
    for same in (log, gl.read_log(tmp_path / "log.csv", "u0", "y0", "time")):
        assert same.u[:, 0].tolist() == rig.writes[:-1]
    assert np.array_equal(log.history.u, u)
    assert gl.estimate_gain(log).gain.item() == pytest.approx(2)


def test_an_input_that_was_not_read_back_is_logged_as_best_known(tmp_path):
    rig, applied = Rig(faults={5: OSError()}), iter([0, 7, None, np.nan, 3])
    with pytest.raises(OSError) as caught:
        rig.record([8, 8, 4, 4, 4, 4], read_applied=lambda: next(applied), path=tmp_path / "a.csv")
    for log in (caught.value.log, gl.read_log(tmp_path / "a.csv", "u0", "y0", "time")):
        assert log.u[:, 0].tolist() == [7, 7, 4, 3, 3]
    assert "in 2 steps" in caught.value.log.notes[0]


def test_a_disturbance_that_the_controller_rejects_is_warned_of(heard):
    class Doubting(gl.Controller):
        missing_disturbances = property(lambda _: ["d0"] * (len(rig.reads) > 3))

    u = held(200, 2, 5)
    fit = gl.estimate_gain(gl.Log(u[:, 0], np.append(0, u.sum(axis=1)), 1, d=u[:, 1]))
    controller, seen = Doubting(fit, None, gl.Quadratic(1)), heard(rig := Rig())
    options = {"safe_input": 0, "steps": 9, "clock": rig, "read_disturbances": lambda: 0}
    gl.run(controller, rig.read, rig.write, **options)
    assert [(reads, "No good reading of 'd0'" in text) for reads, text in seen] == [(4, True)]
