"""Sorting by local stamps shuffles the hour that comes twice. Its rows never reach the Log."""

from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from dateutil import tz

from gainloop import GainloopError

CHANGES = {
    "Europe/Berlin": datetime(2023, 10, 29, 1, tzinfo=timezone.utc),
    "America/Chicago": datetime(2024, 11, 3, 7, tzinfo=timezone.utc),
    "Australia/Sydney": datetime(2024, 4, 6, 16, tzinfo=timezone.utc),
}
ISO = "%Y-%m-%d %H:%M:%S"


def sorted_rows(seconds, zone="Europe/Berlin"):
    """(local stamp, true seconds from the change), by stamp."""
    moments = (CHANGES[zone] + timedelta(seconds=float(s)) for s in seconds)
    stamps = (moment.astimezone(tz.gettz(zone)).replace(tzinfo=None) for moment in moments)
    return sorted(zip(stamps, seconds, strict=True))


def table(rows, form=ISO, heading="t"):
    return f"{heading},u,y\n" + "".join(f"{t:{form}},{s // 5000},{s}\n" for t, s in rows)


def assert_true_times(log, seconds, tolerance=0):
    """The output is the true time, so the runs must be the rows on each side of the two hours."""
    sides = [side for side in (seconds[seconds < -3600], seconds[seconds >= 3600]) if len(side)]
    for run, side in zip(log.runs, sides, strict=True):
        np.testing.assert_allclose(run.y[:, 0], side, atol=tolerance)


@pytest.mark.parametrize("zone", CHANGES)
@pytest.mark.parametrize("step", [30, 300, 420, 900])
@pytest.mark.parametrize("form", [ISO, ISO + " {}", "%b %d %H:%M:%S"])
def test_the_shuffled_hour_is_dropped(read, zone, step, form):
    seconds = np.arange(-15000, 15000, step)
    log = read(table(sorted_rows(seconds, zone), form.format(zone)), warns="comes twice")
    assert log.dt == step
    assert_true_times(log, seconds)


@pytest.mark.parametrize("step", [1800, 3600])
def test_slow_rows_keep_their_true_times(read, step):
    seconds = np.arange(-36000, 36000, step)
    log = read(table(sorted_rows(seconds)), warns="summer time")
    assert (log.dt, log.y[:, 0].tolist()) == (step, seconds.tolist())


@pytest.mark.parametrize(("first", "end"), [(-15000, 600), (-900, 15000), (-4500, 2400)])
def test_the_log_may_start_or_end_within_the_hour(read, first, end):
    seconds = np.arange(first, end, 60)
    assert_true_times(read(table(sorted_rows(seconds)), warns="comes twice"), seconds)


def test_jitter_and_newest_first_do_not_hide_it(read):
    seconds = np.arange(-15000, 15000, 60) + np.random.default_rng(0).integers(1, 9, 500)
    assert_true_times(read(table(sorted_rows(seconds)[::-1]), warns="comes twice"), seconds)


def test_held_inputs_are_refused(read):
    rows = sorted_rows(np.arange(-15000, 15000, 300))
    tags = "".join(f"{t},{tag},{s}\n" for t, s in rows for tag in "uy")
    sparse = "".join(f"{t},{'' if s % 1500 else s},{s}\n" for t, s in rows)
    for content in "t,tag,value\n" + tags, "t,u,y\n" + sparse:
        with pytest.raises(GainloopError, match=r"comes twice.*UTC"):
            read(content)


@pytest.mark.parametrize(("days", "heading"), [(1, "t"), (0, "t (UTC)")])
def test_a_fast_hour_on_another_day_or_in_utc_is_kept(read, days, heading):
    rows = [(t + timedelta(days), s) for t, s in sorted_rows(np.arange(-15000, 15000, 420))]
    assert "summer" not in " ".join(read(table(rows, heading=heading), warns=None).warnings)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("step", [20, 600])
def test_an_irregular_clock_without_summer_time_is_left_alone(read, seed, step):
    seconds = np.cumsum(np.random.default_rng(seed).exponential(step, 20000 // step)).round()
    rows = [(datetime(2023, 10, 29) + timedelta(seconds=s), s) for s in seconds]
    assert "comes twice" not in " ".join(read(table(rows), warns=None).warnings)


def test_repeated_rows_in_a_short_log_of_that_night_are_only_merged(read):
    seconds = sorted([*range(3000, 3700, 5), 3100, 3200])
    rows = [(datetime(2023, 10, 29, 1) + timedelta(seconds=s), s) for s in seconds]
    assert len(read(table(rows), warns="Merged 2 rows")) == 140


def test_sparse_irregular_rows_in_a_named_zone_are_pointed_out(read):
    seconds = np.cumsum(np.random.default_rng(0).exponential(900, 40)).round() - 18000
    read(table(sorted_rows(seconds), ISO + " Europe/Berlin"), warns="If the file was sorted")


def sparse_seconds(seed):
    return np.cumsum(np.random.default_rng(seed).exponential(600, 60)).round() - 18000


@pytest.mark.parametrize("zone", CHANGES)
@pytest.mark.parametrize("seed", [0, 2, 3])  # those with rows in both passes
def test_sparse_irregular_rows_show_it_by_their_zigzag(read, zone, seed):
    read(table(sorted_rows(sparse_seconds(seed), zone)), warns="shuffled")


@pytest.mark.parametrize("seed", range(4))
def test_irregular_rows_show_it_by_their_number(read, seed):
    seconds = np.cumsum(np.random.default_rng(seed).exponential(60, 400)).round() - 12000
    content = "".join(f"{t},{s // 5000},20\n" for t, s in sorted_rows(seconds))
    read("t,u,y\n" + content, warns="shuffled")


@pytest.mark.parametrize(("day", "notes"), [(29, 1), (22, 0)])
def test_without_a_sign_that_night_gets_only_a_note(read, day, notes):
    rows = [(datetime(2023, 10, day, 2) + timedelta(seconds=s), s) for s in sparse_seconds(0)]
    log = read(table(rows), warns=None)
    assert "summer" not in " ".join(log.warnings)
    assert sum("summer time ends" in note for note in log.notes) == notes
