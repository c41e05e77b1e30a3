"""Firmware logs, serial monitors and LabVIEW files, against the numbers they were written from."""

import numpy as np
import pytest

from gainloop import GainloopError, read_log
from shared_files import shared

U = [float(k // 5 % 2 * 40) for k in range(30)]
Y = [20 + k * k % 17 / 4 for k in range(30)]


def lines(template):
    rows = enumerate(zip(U, Y, strict=True))
    return "".join(
        template.format(k=k, t=1000 + 2 * k, s=2 * k, u=u, y=y) + "\n" for k, (u, y) in rows
    )


def check(log, dt):
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist(), log.dt) == (U, Y, dt)


@pytest.mark.parametrize(
    ("template", "dt"),
    [
        ("Stats {t}.2: load=0 bed: goal=60 y={y} u={u}", 2),
        ("12:00:{s:02}.100 -> y:{y},u:{u}", 2),
        ("y:{y},u:{u}", None),
        ("y:{y}\tu:{u}\r", None),
        ("y: {y} C  u: {u} %", None),
        ("y = {y}C, u = {u}%", None),
        ("y:{y}\nu:{u}", None),
        ("Reading sensor 1\ny (C): {y}\nHeater u: {u}", None),
        ("12:00:{s:02}.100 -> y:{y}\n12:00:{s:02}.100 -> u:{u}", 2),
        ("2024-03-04 12:00:{s:02},250 INFO loop: u={u} state=run y={y:e}", 2),
        ("Mar  4 12:00:{s:02} pi rig[12]: u={u} y={y}", 2),
        ("I ({t}) pid: u={u} y={y}", 2),
        ("[ {t}.000] u={u};y={y}", 2),
        ('{{"u": {u}, "y": {y}}}', None),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_named_values_are_read_with_their_stamps(read, template, dt, encoding):
    check(read(("Booting v1.2\n" + lines(template)).encode(encoding), time=None, warns=None), dt)


PRINTER = "[bed_mesh]\nmax_temp = 130\n" + "\t0.1, 0.2, 0.3\n" * 9 + "gcode = G28 X\n" * 6000
PRINTER += lines(
    "Stats {t}.2: gcodein=0  mcu: freq=16000 heater_bed: target=60 temp={y} pwm={u} sysload=0.1 "
    "extruder: target=0 temp=25 pwm=0\nwebhooks client {k}: New connection"
)


def test_a_repeated_key_goes_by_its_section(read):
    check(read(PRINTER, "heater_bed.pwm", "heater_bed.temp", None), 2)
    assert read(PRINTER, "heater_bed.pwm", "mcu.freq", "time").y[0, 0] == 16000
    with pytest.raises(GainloopError, match=r"'heater_bed.pwm', 'extruder.pwm'"):
        read(PRINTER, "pwm", "temp", None)
    with pytest.raises(GainloopError, match=r"'gcodein', 'freq', 'heater_bed.target'"):
        read(PRINTER, "power", "heater_bed.temp", None)


def test_one_key_in_two_kinds_of_line_is_two_channels(read):
    content = lines("Bed temp: {u}\nNozzle temp: {y}")
    check(read(content, "Bed temp", "Nozzle.temp", None), None)
    with pytest.raises(GainloopError, match="could mean"):
        read(content, "temp", "Nozzle temp", None)
    check(read(lines("Sensor 1: {u}\nSensor 2: {y}"), "Sensor 1", "Sensor 2", None), None)


def test_a_key_can_be_the_time(read):
    check(read(lines("t={t}\nu={u}\ny={y}")), 2)


def test_a_last_value_cut_short_is_dropped(read):
    check(read(lines("u={u} y={y}") + "u=40.0 y=2", time=None, warns="cut short"), None)


@pytest.mark.parametrize(
    ("content", "columns"),
    [
        ("t,u,y,note\n" + lines("{t},{u},{y},u=3 y=4"), ("u", "y", "t")),
        ("".join(f"p{k}={k}\n" for k in range(99)) + "t,u,y\n" + lines("{t},{u},{y}"), "uyt"),
        ("t,u,y\n" + lines("# u=1 y=2\n2024-03-04T12:00:{s:02},{u},{y}"), ("u", "y", "t")),
        (lines("t: {t} u: {u} y: {y}"), (3, 5, 1)),
        (lines("12:00:{s:02}.100 -> {u} {y}"), (2, 3, 0)),
    ],
    ids=range(5),
)
def test_tables_stay_tables(read, content, columns):
    check(read(content, *columns), 2)


def test_monitor_stamps_time_plain_rows(read):
    rows = lines("12:00:{s:02}.100 -> {u},{y}")
    check(read(rows, 0, 1, None), 2)
    for time in (None, "time"):
        check(read("11:59:58.000 -> u,y\n" + rows, time=time), 2)


def lvm(x_columns, segments=1, restart=False, separator="\t", mark="."):
    word = "Comma" if separator == "," else "Tab"
    text = (
        f"LabVIEW Measurement|\nWriter_Version|2\nSeparator|{word}\n"
        f"Decimal_Separator|.\nX_Columns|{x_columns}\n***End_of_Header***|\n"
    )
    gap = "||" if x_columns == "Multi" else "|"
    count = len(U) // segments
    for first in range(0, len(U), count):
        start = 0 if restart else first / 2
        entries = {
            "Samples": count,
            "Date": "2024/03/14",
            "Time": f"12:00:{first / 2 + 0.25:010.7f}",
            "X0": f"{start:.6E}",
            "Delta_X": "0.500000",
        }
        text += "|\nChannels|2||\n" + "".join(f"{k}|{v}{gap}{v}|\n" for k, v in entries.items())
        text += f"***End_of_Header***|\nX_Value|u|{'X_Value|' * (x_columns == 'Multi')}y|Comment\n"
        for k in range(count):
            x = "" if x_columns == "No" else f"{start + k / 2:.6f}"
            second = f"{x}|" * (x_columns == "Multi")
            text += f"{x}|{U[first + k]:.3f}|{second}{Y[first + k]:.3f}{'|run 2' * (k == 0)}\n"
    return text.replace("|", separator).replace(".", mark).replace("\n", "\r\n")


@pytest.mark.parametrize("x_columns", ["No", "One", "Multi"])
@pytest.mark.parametrize(("segments", "restart"), [(1, False), (3, False), (3, True), (30, True)])
@pytest.mark.parametrize(("separator", "mark"), ["\t.", "\t,", ",.", ",,"])
def test_labview_segments_make_one_run(read, x_columns, segments, restart, separator, mark):
    for time in (None, "X_Value"):
        log = read(lvm(x_columns, segments, restart, separator, mark), time=time)
        check(log, 0.5)
        assert (len(log.runs), log.time_unit) == (1, "s")


def test_a_pause_between_labview_segments_starts_a_run(read):
    content = lvm("No", 2, restart=True).replace("12:00:07", "12:30:07")
    assert len(read(content, time=None, warns="pauses").runs) == 2


def test_labview_channels_keep_their_own_rates(read):
    content = lvm("No").replace("Delta_X\t0.500000", "Delta_X\t1.000000")
    log = read(content, time=None, warns=None)
    np.testing.assert_array_equal(log.u[:, 0], np.repeat(U, 2)[:30])


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
@pytest.mark.parametrize(
    ("name", "u", "y", "dt"),
    [
        ("key_value.log", "duty", "bed.temp", 1),
        ("serial_monitor.txt", "Q1", "T1", 1),
        ("no_x_column.lvm", "u", "y", 0.5),
    ],
)
def test_the_field_files_bring_their_time(name, u, y, dt):
    log = read_log(shared(f"field/{name}"), u, y)
    assert (len(log), log.dt) == (600, pytest.approx(dt, rel=1e-3))
