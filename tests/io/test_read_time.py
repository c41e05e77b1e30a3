"""Clock times, dates and units give the right sample time."""

import json
from datetime import datetime, timedelta

import pytest

from gainloop import GainloopError, read_log
from gainloop._cli import main


def table(stamps, heading="t"):
    return f"{heading};u;y\n" + "".join(f"{t};{k % 2};{k}\n" for k, t in enumerate(stamps))


@pytest.mark.parametrize(
    "form",
    [
        "%H:%M:%S",
        "%H:%M:%S,%f",
        "%I:%M:%S %p",
        "%M:%S.0",
        "%Y-%m-%d %H:%M:%S",
        "%Y-%m-%dT%H:%M:%S.%fZ",
        "%Y-%m-%dT%H:%M:%S+05:30",
        "%Y%m%d %H:%M:%S",
        "%d.%m.%Y %H:%M:%S",
        "%m/%d/%y %I:%M:%S %p",
        "%d-%b-%Y %H:%M:%S",
        "%a %b %d %H:%M:%S UTC %Y",
        "[%H:%M:%S]",
        "%Y%m%d%H%M%S",
        "%Y%m%dT%H%M%SZ",
        "%Y-%m-%d_%H-%M-%S",
        "%d.%m.%Y %H.%M.%S",
        "%H:%M:%S %d/%m/%Y",
    ],
)
@pytest.mark.parametrize("start", [datetime(2024, 2, 29, 23, 59, 50), datetime(2023, 3, 4, 23, 59)])
def test_stamps_run_on_through_midnight(read, form, start):
    log = read(table((start + timedelta(seconds=5 * k)).strftime(form) for k in range(20)))
    assert (log.dt, log.time_unit, log.y[:, 0].tolist()) == (5, "s", list(range(20)))


def test_offsets_carry_the_time_through_a_change_of_clocks(read):
    stamps = ["2024-03-31 01:58+01:00", "2024-03-31 01:59+01:00", "2024-03-31 03:00+02:00"]
    assert read(table(stamps)).dt == 60


@pytest.mark.parametrize(
    "stamps",
    [
        ["23:59:59", "24:00:00", "24:00:01"],
        ["0 days 23:59:59", "1 days 00:00:00", "1 days 00:00:01"],
        ["23:59:59", "1 day, 0:00:00", "1 day, 0:00:01"],
        ["9:9:59", "9:10:0", "9:10:1"],
    ],
)
def test_elapsed_times_pass_a_day(read, stamps):
    assert read(table(stamps)).dt == 1


def test_one_name_covers_date_and_clock_in_an_aligned_table(read):
    log = read("t u y\n" + "".join(f"2024-01-05 12:00:0{k} 7 {k}\n" for k in range(0, 8, 2)))
    assert (log.dt, log.u[0, 0], log.y[:, 0].tolist()) == (2, 7, [0, 2, 4, 6])


def test_dates_that_read_both_ways_need_the_option(read):
    content = table(f"0{k}/02/2024" for k in range(1, 6))
    with pytest.raises(GainloopError, match=r"which number is the day.*--time-format"):
        read(content)
    assert read(content, time_format="dmy").dt == 86400


@pytest.mark.parametrize(
    ("form", "heading", "dt"), [("h:m", "t (hh:mm)", 60), ("m:s", "t (mm:ss)", 1)]
)
def test_two_fields_need_the_option_or_a_heading(read, form, heading, dt):
    stamps = ["10:58", "10:59", "11:00"]
    with pytest.raises(GainloopError, match="hours and minutes, or minutes and seconds"):
        read(table(stamps))
    assert read(table(stamps), time_format=form).dt == dt
    assert read(table(stamps, heading)).dt == dt


@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("Time (sec)", "s"),
        ("t [min]", "min"),
        ("time_ms", "ms"),
        ("t/h", "h"),
        ("t;u;y\nms", "ms"),
        ("time", None),
        ("Time (UTC)", None),
        ("Time (0.1 s)", None),
        ("h", None),
    ],
)
def test_the_unit_is_the_one_stated_and_the_numbers_stay(read, heading, unit):
    content = table([0, 10, 20], heading).replace(
        "ms;u;y", "ms;%;K" if "\n" in heading else "ms;u;y"
    )
    log = read(content, time=0)
    assert (log.dt, log.time_unit) == (10, unit)


def test_without_time_there_is_no_sample_time(read):
    log = read(table([0, 10, 70], "t (s)"), time=None)
    assert (len(log), log.dt, log.time_unit) == (3, None, None)


def test_epoch_seconds_give_a_round_sample_time(read):
    assert read(table(f"{1.7e9 + k / 10:.1f}" for k in range(50))).dt == 0.1


@pytest.mark.parametrize("day", [45352.5, 739312.5])
def test_day_numbers_are_pointed_out(read, day):
    read(table(day + k / 86400 for k in range(20)), warns="in days (1 s)")


@pytest.mark.parametrize("step", [1, 10, 30, 60])
def test_a_clock_without_colons_is_no_count(read, step):
    moments = (datetime(2024, 1, 1, 23, 58) + timedelta(seconds=step * k) for k in range(400))
    log = read(table(moment.strftime("%H%M%S") for moment in moments), warns="hhmmss")
    assert (log.dt, log.time_unit, log.y[:, 0].tolist()) == (step, "s", list(range(400)))


@pytest.mark.parametrize(("start", "step"), [(0, 1), (0, 50), (0, 100), (20240301120000, 1)])
def test_a_count_is_no_clock(read, start, step):
    log = read(table(start + step * k for k in range(100 if start else 50)))
    assert (log.dt, log.time_unit) == (step, None)


MOMENTS = [datetime(2024, 2, 29, 23, 59, 50) + timedelta(seconds=5 * k) for k in range(20)]


def two_columns(moments, form="%F;%T"):
    form = form.replace("%F", "%Y-%m-%d").replace("%T", "%H:%M:%S")
    return table((moment.strftime(form) for moment in moments), "date;clock")


@pytest.mark.parametrize(
    "form",
    [
        "%F;%T",
        "%d.%m.%Y;%T,%f",
        "%m/%d/%Y; %I:%M:%S %p",
        "%Y%m%d;%T",
        "%Y%m%d;%H%M%S",
        "%d.%m.%Y;%H.%M.%S",
        "%d %b %Y;%T",
        "%F 00:00:00;%T",
    ],
)
def test_date_and_clock_show_a_pause_of_a_whole_day(read, form):
    moments = MOMENTS[:10] + [moment + timedelta(days=1) for moment in MOMENTS[10:]]
    log = read(two_columns(moments, form), time=("date", "clock"), warns="pauses before line 12")
    assert (log.dt, log.time_unit, [len(run) for run in log.runs]) == (5, "s", [10, 10])


def test_two_fields_beside_a_date_are_hours_and_minutes(read):
    content = table((f"2024-01-05;10:0{k}" for k in range(5)), "date;clock")
    assert read(content, time=[0, 1]).dt == 60
    with pytest.raises(GainloopError, match="starts with the hour"):
        read(content, time=[0, 1], time_format="m:s")


@pytest.mark.parametrize("cells", [";00:00:20", "2024-03-01;", "2024-03-01;bad", "bad;00:00:20"])
def test_half_a_stamp_is_no_time(read, cells):
    content = two_columns(MOMENTS).replace("2024-03-01;00:00:20", cells)
    log = read(content, time=("date", "clock"), warns="no time (line 8)")
    assert log.y[:, 0].tolist() == list(range(20))


@pytest.mark.parametrize(
    ("form", "time", "message"),
    [
        ("%F;%T", ("clock", "date"), "'clock' holds '23:59:50' rather than dates"),
        ("%F;%S", ("date", "clock"), "'clock' holds '50' rather than clock times"),
        ("%F %T;%T", ("date", "clock"), "rather than dates"),
        ("%F;%T", ("date", "date"), "chosen twice"),
        ("%F;%T", (0, 1, 2), "names 3 columns"),
    ],
)
def test_a_pair_that_is_no_date_and_clock_is_refused(read, form, time, message):
    with pytest.raises(GainloopError, match=message):
        read(two_columns(MOMENTS, form), time=time)


def test_a_date_in_the_first_row_alone_is_refused(read):
    with pytest.raises(GainloopError, match="empty in most rows"):
        read(two_columns(MOMENTS).replace("2024-03-01", ""), time=("date", "clock"))


@pytest.mark.parametrize("source", ["objects", "typed", "digits", "xlsx"])
def test_date_and_clock_may_be_typed_cells(tmp_path, source):
    pandas = pytest.importorskip("pandas")
    stamps = pandas.DatetimeIndex(MOMENTS)
    frame = pandas.DataFrame({"d": stamps.date, "c": stamps.time, "u": 1, "y": range(20)})
    if source == "typed":
        frame["d"], frame["c"] = stamps.normalize(), stamps - stamps.normalize()
    elif source == "digits":
        frame["d"] = stamps.strftime("%Y%m%d").astype(int)
    elif source == "xlsx":
        book = pytest.importorskip("openpyxl").Workbook()
        for row in [list(frame), *frame.itertuples(index=False)]:
            book.active.append(row)
        book.save(frame := tmp_path / "log.xlsx")
    log = read_log(frame, "u", "y", ("d", "c"))
    assert (log.dt, log.y[:, 0].tolist()) == (5, list(range(20)))


@pytest.mark.parametrize("words", ["--time clock {}", "--time date --time clock {}", "{} --time 1"])
def test_the_command_takes_the_time_flag_once_or_twice(tmp_path, capsys, words):
    u = [k // 7 % 2 for k in range(60)]
    rows = [
        f"2024-01-05,10:00:{k:02},{u[k]},{3 * u[k - 1] + k**3 % 11 / 1e3}" for k in range(1, 60)
    ]
    (path := tmp_path / "log.csv").write_text("\n".join(["date,clock,u,y", *rows, ""]))
    arguments = [word.format(path) for word in words.split()]
    assert main(["fit", *arguments, "--inputs", "u", "--outputs", "y", "--json"]) == 0
    fit = json.loads(capsys.readouterr().out)
    assert (fit["dt"], fit["gain"]) == (1, [[pytest.approx(3, abs=0.05)]])
