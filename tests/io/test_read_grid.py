"""Uneven rows become even runs that keep the gain and the timing."""

import numpy as np
import pytest

from gainloop import GainloopError


def table(t, u=None, y=None):
    u = np.arange(len(t)) // 4 if u is None else u
    y = range(len(t)) if y is None else y
    return "t,u,y\n" + "".join(f"{a},{b},{c}\n" for a, b, c in zip(t, u, y, strict=True))


def signals(log):
    return log.u[:, 0].tolist(), log.y[:, 0].tolist()


@pytest.mark.parametrize(
    ("t", "dt"),
    [
        (np.arange(200) + np.random.default_rng(0).uniform(-0.01, 0.01, 200), 1),
        (np.round(np.arange(200) / 3, 1), 1 / 3),
        (np.arange(2, 202) // 4, 0.25),
        (np.floor(np.arange(200) * 0.3), 0.3),
        (np.floor(np.arange(200) * 0.9), 0.9),
    ],
    ids=["jitter", "tenths", "four a second", "three or four a second", "nearly one a second"],
)
def test_rounded_or_slightly_jittered_stamps_change_no_row(read, t, dt):
    log = read(table(t))
    assert signals(log) == ([k // 4 for k in range(200)], list(range(200)))
    assert log.dt == pytest.approx(dt, rel=0.005)
    assert log.notes


def test_one_late_stamp_is_reported_but_smooths_nothing(read):
    t = np.arange(100.0) + 0.4 * (np.arange(100) > 50)
    assert signals(read(table(t), warns="jitter"))[1] == list(range(100))


def test_coarse_stamps_with_a_varying_count_are_spread(read):
    exact = np.concatenate([np.arange(0, 30, 1 / 4), np.arange(30, 50, 1 / 5)])
    log = read(table(np.floor(exact + 1e-9), y=exact), warns="spread evenly")
    np.testing.assert_allclose(log.y[:, 0], log.dt * np.arange(len(log)), atol=1e-9)


def test_lost_rows_hold_the_input_and_interpolate_the_output(read):
    log = read(table([0, 1, 2, 5, 6], [1, 1, 2, 3, 3], [0, 2, 4, 10, 7]), warns="2 missing rows")
    assert signals(log) == ([1, 1, 2, 2, 2, 3, 3], [0, 2, 4, 6, 8, 10, 7])


@pytest.mark.parametrize(("later", "words"), [(500.3, "pauses before line 12"), (0, "goes back")])
def test_a_pause_or_a_restart_begins_a_run(read, later, words):
    log = read(table([*range(10), *(later + np.arange(10))]), warns=words)
    assert [signals(run)[1] for run in log.runs] == [list(range(10)), list(range(10, 20))]
    assert log.dt == 1


@pytest.mark.parametrize("wrong", [0, 9999])
def test_one_wrong_stamp_costs_one_row(read, wrong):
    log = read(table([*range(10), wrong, *range(11, 20)]), warns="out of order (line 12)")
    assert (signals(log)[1], len(log.runs)) == (list(range(20)), 1)


def test_newest_first_is_read_in_reverse(read):
    assert signals(read(table([3, 2, 1, 0]), warns="reverse"))[1] == [3, 2, 1, 0]


def test_a_shared_stamp_marks_a_step_at_that_instant(read):
    log = read(table([0, 1, 2, 2, 3], [0, 0, 0, 5, 5], [1, 1, 1, 1.1, 2]), warns="line 5")
    assert signals(log) == ([0, 0, 5, 5], [1, 1, 1, 2])


def test_a_step_at_the_first_instant_keeps_its_old_level(read):
    log = read(table([0, 0, 1, 2], [0, 5, 5, 5], [1, 1, 2, 3]), warns="first instant")
    assert signals(log) == ([0, 5, 5, 5], [1, 1, 2, 3])


def test_regular_step_marks_are_not_taken_for_coarse_stamps(read):
    t = np.sort(np.concatenate([np.arange(60), np.arange(5, 60, 5)]))
    u = np.cumsum(np.diff(t, prepend=-1) == 0)
    log = read(table(t, u, np.arange(len(t))), warns="Merged 11 rows")
    assert (log.dt, signals(log)[0]) == (1, [k // 5 for k in range(60)])


def test_rows_written_twice_count_once(read):
    t = np.arange(40) // 2
    log = read(table(t, t // 3, t), warns="Merged 20 rows")
    assert (log.dt, signals(log)[1]) == (1, list(range(20)))


@pytest.mark.parametrize("reading", [2.25, ""])
def test_a_change_between_samples_counts_for_the_time_it_lasts(read, reading):
    content = table([0, 1, 2, 2.25, 3, 4, 5], [0, 0, 0, 8, 8, 8, 8], [0, 1, 2, reading, 3, 4, 5])
    assert signals(read(content, warns="resampled")) == ([0, 0, 6, 8, 8, 8], list(range(6)))


def test_an_input_logged_on_change_is_held_however_long(read):
    log = read(table(range(60), [2, *[""] * 29, 7, *[""] * 29]), warns="held")
    assert signals(log)[0] == [2] * 30 + [7] * 30


@pytest.mark.parametrize("channel", ["u", "y"])
@pytest.mark.parametrize("time", ["t", None])
def test_a_long_dropout_is_cut_out_and_not_invented(read, channel, time):
    cells = [*range(20), *["NaN"] * 50, *range(70, 90)]
    log = read(table(range(90), **{channel: cells}), time=time, warns="Dropped 50 rows")
    assert [signals(run)[1] for run in log.runs] == [list(range(20)), list(range(70, 90))]


def test_outputs_read_less_often_set_the_sample_time(read):
    y = ["" if k % 10 else k for k in range(41)]
    log = read(table(range(41), [0] * 15 + [4] * 26, y), warns="read every 10")
    assert (log.dt, signals(log)) == (10, ([0, 2, 4, 4, 4], [0, 10, 20, 30, 40]))


def test_sentinels_and_spikes_pass_through(read):
    assert signals(read(table(range(4), y=[1, -999, 1e9, 1])))[1] == [1, -999, 1e9, 1]


def test_irregular_sampling_keeps_the_gain_and_the_time_constant(read):
    rng = np.random.default_rng(1)
    steps = rng.uniform(0.3, 1.7, 3000)
    u = np.repeat(rng.uniform(0, 10, 100), 30)
    y = np.zeros(3000)
    for k in range(2999):
        y[k + 1] = 2 * u[k] + (y[k] - 2 * u[k]) * np.exp(-steps[k] / 20)
    log = read(table(np.cumsum(steps) - steps, u, y), warns="resampled")
    (a, b), *_ = np.linalg.lstsq(np.hstack([log.y, log.u])[:-1], log.y[1:, 0], rcond=None)
    assert b / (1 - a) == pytest.approx(2, rel=0.002)
    assert -log.dt / np.log(a) == pytest.approx(20, rel=0.02)


@pytest.mark.parametrize(
    ("t", "message"),
    [([5] * 9, "never advances"), (np.random.default_rng(0).permutation(50), "Sort the rows")],
)
def test_a_column_that_is_no_time_is_refused(read, t, message):
    with pytest.raises(GainloopError, match=message):
        read(table(t))


def test_a_step_just_after_the_first_instant_keeps_its_old_level_too(read):
    log = read(table([0, 0.001, 1, 2, 3, 4], [0, 5, 5, 5, 5, 5]), warns="first instant")
    assert signals(log)[0] == pytest.approx([0, 4.995, 5, 5, 5, 5])


def test_an_input_logged_on_change_needs_no_time(read):
    content = "u,y\n" + "".join(f"{'' if k % 20 else k},{k}\n" for k in range(60))
    assert signals(read(content, time=None, warns="held"))[0] == [k // 20 * 20 for k in range(60)]


def test_a_stamp_that_changes_once_gives_a_doubtful_sample_time(read):
    read(table([0] * 20 + [86400] * 20), warns="guess")


def test_a_missing_reading_in_a_short_log_is_not_taken_for_jitter(read):
    log = read(table(range(4), y=[0, 1, "", 3]), warns="interpolation")
    assert (log.dt, signals(log)[1]) == (1, [0, 1, 2, 3])
