"""Summer time, the turn of the year, day numbers and rounded times keep every row in its place."""

from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from dateutil import tz

import gainloop as gl
from shared_files import shared

ISO = "%Y-%m-%d %H:%M:%S"
CHANGES = [
    ("Europe/Berlin", datetime(2024, 3, 31, 1)),
    ("Europe/Berlin", datetime(2023, 10, 29, 1)),
    ("Europe/London", datetime(2021, 10, 31, 1)),
    ("America/Chicago", datetime(2024, 3, 10, 8)),
    ("America/Chicago", datetime(2024, 11, 3, 7)),
    ("Australia/Sydney", datetime(2024, 4, 6, 16)),
]


def table(stamps, heading="t"):
    return f"{heading},u,y\n" + "".join(f"{t},{k // 3 % 2},{k}\n" for k, t in enumerate(stamps))


def moments(start, step, count):
    return [start + timedelta(seconds=step * k) for k in range(count)]


def local(zone, change, step=300, count=60):
    """What a wall clock shows around `change`, which is in UTC."""
    start = change.replace(tzinfo=timezone.utc) - timedelta(seconds=step * (count // 2))
    return [m.astimezone(tz.gettz(zone)).replace(tzinfo=None) for m in moments(start, step, count)]


def assert_whole(log, dt, count):
    assert (log.dt, len(log.runs)) == (pytest.approx(dt, rel=1e-4), 1)
    assert log.y[:, 0].tolist() == list(range(count))


@pytest.mark.parametrize(("zone", "change"), CHANGES)
@pytest.mark.parametrize("step", [10, 900, 1800, 3600, 7200])
def test_summer_time_is_a_clock_change(read, zone, change, step):
    assert_whole(read(table(local(zone, change, step)), warns="clock change"), step, 60)


@pytest.mark.parametrize(("zone", "change"), CHANGES)
@pytest.mark.parametrize("form", ["%H:%M:%S", "%b %d %H:%M:%S"])
def test_summer_time_needs_no_year(read, zone, change, form):
    content = table(m.strftime(form) for m in local(zone, change))
    assert_whole(read(content, warns="clock change"), 300, 60)


@pytest.mark.parametrize(("zone", "change"), CHANGES)
@pytest.mark.parametrize("form", ["{} {}", "{}[{}]"])
@pytest.mark.parametrize("step", [300, 3600])
def test_a_named_zone_needs_no_guess(read, zone, change, form, step):
    assert_whole(read(table(form.format(m, zone) for m in local(zone, change, step))), step, 60)


def test_an_unknown_zone_is_refused(read):
    with pytest.raises(gl.GainloopError, match="'Europe/Berlim' in 't' is not known"):
        read(table(f"{m} Europe/Berlim" for m in local(*CHANGES[0])))


def test_a_year_newest_first_passes_both_changes(read):
    header, *rows = table(local("Europe/Paris", datetime(2023, 7, 1), 3600, 8000)).splitlines(True)
    assert_whole(read(header + "".join(rows[::-1]), warns="forward and back"), 3600, 8000)


@pytest.mark.parametrize(
    ("days", "form", "heading"), [(7, "{}", "t"), (0, "{}Z", "t"), (0, "{}", "t (UTC)")]
)
def test_an_hour_lost_on_another_day_or_in_utc_is_a_pause(read, days, form, heading):
    stamps = [form.format(m + timedelta(days)) for m in local(*CHANGES[0])]
    assert len(read(table(stamps, heading), warns="pauses").runs) == 2


@pytest.mark.parametrize(("zone", "change"), CHANGES[:2])
@pytest.mark.parametrize("source", ["frame", "xlsx", "days"])
def test_typed_datetimes_change_too(tmp_path, zone, change, source):
    pandas = pytest.importorskip("pandas")
    frame = pandas.DataFrame({"t": local(zone, change), "u": 1, "y": range(60)})
    if source == "xlsx":
        pytest.importorskip("openpyxl")
        frame.to_excel(path := tmp_path / "log.xlsx", index=False)
        frame = path
    elif source == "days":
        frame["t"] = (frame["t"] - datetime(1899, 12, 30)) / timedelta(1)
    with pytest.warns(gl.GainloopWarning) as caught:
        assert_whole(gl.read_log(frame, "u", "y", "t"), 300, 60)
    assert "clock change" in str(caught[-1].message)


def test_a_frame_with_a_zone_keeps_its_pause():
    pandas = pytest.importorskip("pandas")
    t = pandas.to_datetime(local(*CHANGES[0]), utc=True)
    with pytest.warns(gl.GainloopWarning, match="pauses"):
        gl.read_log(pandas.DataFrame({"t": t, "u": 1, "y": range(60)}), "u", "y", "t")


@pytest.mark.parametrize("interleaved", [False, True])
@pytest.mark.parametrize(
    ("times", "form"),
    [
        (local(*CHANGES[0]), ISO),
        (local(*CHANGES[1]), ISO),
        (moments(datetime(2024, 1, 1, 23, 55), 300, 60), "%H:%M:%S"),
        (moments(datetime(2023, 12, 31, 23, 55), 300, 60), "%b %d %H:%M:%S"),
    ],
)
def test_the_tags_of_a_long_table_share_one_origin(read, times, form, interleaved):
    rows = [(k, f"{m:{form}},u,{k}\n") for k, m in enumerate(times)]
    rows += [(k, f"{m:{form}},y,{k}\n") for k, m in enumerate(times)][2:]
    content = "".join(row for _, row in (sorted(rows) if interleaved else rows))
    log = read("t,tag,value\n" + content, warns=None)
    assert (log.dt, len(log.runs)) == (300, 1)
    assert log.u[:, 0].tolist() == log.y[:, 0].tolist() == list(range(2, 60))


@pytest.mark.parametrize("zero", [45352, 739312])
@pytest.mark.parametrize("step", [5, 60, 300, 3600])
@pytest.mark.parametrize("decimals", [6, 10])
def test_day_numbers_become_seconds(read, zero, step, decimals):
    content = table(f"{zero + step * k / 86400:.{decimals}f}" for k in range(400))
    log = read(content, warns="converted to seconds")
    assert log.time_unit == "s"
    assert_whole(log, step, 400)


@pytest.mark.parametrize(
    ("heading", "step", "unit", "warns"),
    [
        ("t", 0.1, None, ()),
        ("t", 1, None, ()),
        ("t", 0.25, None, "(d)"),
        ("t (s)", 1 / 60, "s", ()),
    ],
)
def test_seconds_from_midnight_stay_as_they_are(read, heading, step, unit, warns):
    log = read(table((45000 + step * k for k in range(50)), heading), warns=warns)
    assert (log.dt, log.time_unit) == (pytest.approx(step), unit)


@pytest.mark.parametrize(
    "form",
    [
        "%b %d %H:%M:%S",
        "%d/%m/%y %H:%M",
        "%Y-%b-%d %H:%M:%S",
        "%d/%b/%Y:%H:%M:%S",
        "[%d/%b/%Y:%H:%M:%S +0100]",
        "%d%b%Y:%H:%M:%S",
        "%m/%d/%Y %H:%M:%S;000",
        "%Y-%m-%dT%H:%M:%S+01:00[Europe/Berlin]",
    ],
)
@pytest.mark.parametrize("day", [(2023, 2, 27), (2024, 2, 27), (1999, 12, 30)])
def test_dates_run_on_through_february_and_new_year(read, form, day):
    content = table(m.strftime(form) for m in moments(datetime(*day), 3600, 100))
    assert_whole(read(content), 3600, 100)


def test_monthly_stamps_are_not_taken_for_days(read):
    content = table(f"01/{month:02}/2023 00:00" for month in range(1, 13))
    with pytest.raises(gl.GainloopError, match="which number is the day"):
        read(content)
    log = read(content, time_format="dmy", warns=None)
    assert (len(log), log.dt / 86400) == (12, pytest.approx(30.4, abs=0.1))


@pytest.mark.parametrize(
    ("form", "start", "step", "count"),
    [
        (".2E", 0.1, 0.1, 3000),
        (".2E", 0, 0.05, 25000),
        (".2E", 0, 0.25, 1000),
        (".3g", 0, 1 / 3, 5000),
        (".3g", -20, 0.1, 1250),
        (".3g", 0, 7, 1000),
        ("g", 99990, 0.1, 500),
        (".1e", 0, 1, 400),
    ],
)
def test_times_with_few_digits_are_one_even_run(read, form, start, step, count):
    assert_whole(read(table(format(start + step * k, form) for k in range(count))), step, count)


def test_times_with_few_digits_still_show_a_pause(read):
    content = table(f"{k / 10:.2E}" for k in [*range(1500), *range(2000, 3000)])
    log = read(content, warns="pauses before line 1502")
    assert (log.dt, [len(run) for run in log.runs]) == (0.1, [1500, 1000])


def test_uneven_times_with_few_digits_are_spread(read):
    t = np.cumsum(np.random.default_rng(0).uniform(0.07, 0.13, 3000))
    log = read(table(f"{each:.2E}" for each in t), warns="rounded to 3 digits")
    assert (log.dt, len(log.runs)) == (pytest.approx(0.1, rel=0.02), 1)


def test_lost_rows_are_not_taken_for_rounding(read):
    kept = [k for k in range(1000) if k not in (300, 600, 800, 900)]
    assert len(read(table(kept), warns="Filled in 4 missing rows")) == 1000


@pytest.mark.parametrize(
    ("name", "columns", "dt"),
    [
        ("plc_trend.csv", ("CV", "PV", ("Date", "Time")), 1),
        ("three_digit_time.txt", (1, 2, 0), 0.1),
    ],
)
def test_field_layouts(name, columns, dt):
    log = gl.read_log(shared(f"field/{name}"), *columns)
    assert (log.dt, len(log.runs)) == (dt, 1)
    assert gl.estimate_gain(log).gain[0, 0] == pytest.approx(0.5, abs=0.02)


def test_days_that_could_be_months_are_pointed_out(read):
    content = table(f"{day:02}/03/2023 06:00" for day in range(1, 11))
    assert_whole(read(content, warns="If they are months"), 86400, 10)


def test_sparse_rows_show_the_end_of_summer_time_too(read):
    rows = table(local(*CHANGES[1], 60, 400)).splitlines(True)
    log = read("".join(rows[:195] + rows[205:]), warns=["clock change", "pauses"])
    assert "goes back or starts again" not in " ".join(log.warnings)


@pytest.mark.parametrize(
    "form", ["31-Dec-{:02} 23:5{}:00|01-Jan-{:02}", "31.12.{:02} 23:5{}:00|01.01.{:02}"]
)
@pytest.mark.parametrize("year", [39, 68, 75, 76, 99])
def test_no_new_year_of_two_digits_splits_a_log(read, form, year):
    old, new = form.split("|")
    stamps = [old.format(year, k) for k in range(10)]
    stamps += [f"{new.format((year + 1) % 100)} 00:0{k}:00" for k in range(10)]
    log = read("t,u,y\n" + "".join(f"{stamp},1,{k}\n" for k, stamp in enumerate(stamps)))
    assert (len(log), len(log.runs), log.dt) == (20, 1, 60)
