"""Small imitations of what Klipper, Marlin, LabVIEW, Dymola and Home Assistant really write."""

import io
import zipfile

import numpy as np
import pytest

from gainloop import GainloopError

U = [float(k // 5 % 2 * 40) for k in range(30)]
Y = [20 + k * k % 17 / 4 for k in range(30)]


def lines(template):
    return [template.format(k=k, u=u, y=y) for k, (u, y) in enumerate(zip(U, Y, strict=True))]


def check(log, dt):
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist(), log.dt) == (U, Y, dt)


@pytest.mark.parametrize("template", ["u={u} y={y}\n", "u={u}\ny={y}\n", "rig: u={u} y={y}\n"])
@pytest.mark.parametrize("odd", [[7], [0, 7, 8, 29], range(18, 30)])
def test_a_key_in_another_case_is_the_same_key(read, template, odd):
    content = "".join(line.upper() if k in odd else line for k, line in enumerate(lines(template)))
    check(read(content, time=None, warns="another case"), None)


@pytest.mark.parametrize("between", [" ", "\n"])
def test_keys_that_always_differ_in_case_are_two(read, between):
    check(read("".join(lines("t={u}" + between + "T={y}\n")), "t", "T", None), None)


@pytest.mark.parametrize("garbled", ["v=40", "u=?", ""])
def test_a_lost_line_does_not_shift_the_later_samples(read, garbled):
    rounds = lines("u={u}\ny={y}\n")
    rounds[7] = f"{garbled}\ny={Y[7]}\n"
    check(read("".join(rounds), time=None, warns="missing cell"), None)


def test_marlin_reports_with_and_without_ok_are_one_channel(read):
    reports = lines(" T:{y} /210.00 B:60.00 /60.00 @:{u} B@:0\n")
    content = "".join("ok" * (k % 3 == 0) + line for k, line in enumerate(reports))
    check(read(content, "@", "T", None), None)


def test_reports_are_found_among_far_more_commands(read):
    stamp = "2024-01-05 10:00:{k:02},123 - "
    command = stamp + "Send: N{k} G1 X10.2 Y33*55\n"
    content = "".join(lines(stamp + "Recv: T:{y} /0.00 @:{u}\n" + 8 * command))
    check(read(content, "@", "T", None), 1)
    with pytest.raises(GainloopError, match="'T', '@'"):
        read(content, "power", "T", None)


def test_a_dump_after_a_shutdown_does_not_hide_klipper_s_stats(read):
    counters = " ".join(f"count_{i}=0" for i in range(45))
    content = "".join(lines("Stats 10{k:02}.2: mcu: " + counters + " bed: temp={y} pwm={u}\n"))
    content += "Receive: 0 5410.2 5410.2 5: seq: 1d, analog_in_state oid=20\n" * 1200
    check(read(content, "bed.pwm", "bed.temp", None), 1)
    with pytest.raises(GainloopError, match="'temp', 'pwm'"):
        read(content, "power", "bed.temp", None)


def test_among_very_many_names_the_nearest_are_given(read):
    names = [f"wall{i}" for i in range(250)] + ["room.T", "u"]
    with pytest.raises(GainloopError, match=r"and 52 more.*nearest are 'room.T'"):
        read(",".join(names) + ("\n" + ",".join("1" * len(names))) * 3, "u", "room.Temp", None)


@pytest.mark.parametrize("x_columns", ["One", "No"])
@pytest.mark.parametrize("heading_each_write", [False, True])
def test_a_labview_scalar_has_the_time_of_its_write(read, x_columns, heading_each_write):
    """LabVIEW gives it a Delta_X of 1 and the date of its epoch, whatever the rate of the loop."""
    text = "LabVIEW Measurement\t\nSeparator\tTab\n***End_of_Header***\t\n"
    for k, (u, y) in enumerate(zip(U, Y, strict=True)):
        if k == 0 or (heading_each_write and k % 5 == 0):
            text += (
                "\t\nChannels\t2\nSamples\t5\t1\t\nDate\t2023/10/26\t1903/12/31\t\n"
                f"Time\t11:20:{k / 2:04.1f}\t19:00:00\t\nX0\t{k / 2}\t0.0\t\nDelta_X\t0.5\t1.0\t\n"
                "***End_of_Header***\t\nX_Value\ty\tu\tComment\n"
            )
        text += f"{k / 2 if x_columns == 'One' else ''}\t{y}\t{'' if k % 5 else u}\t\n"
    check(read(text, time=None), 0.5)


def test_dymola_s_export_of_a_plot(read):
    scipy_io = pytest.importorskip("scipy.io")
    matrices = {
        "Aclass": ["Atrajectory", "1.0", "Stored by Dymola", "binNormal"],
        "names": ["Time", "heater.Q", "room.T"],
        "data": np.column_stack([np.arange(30) / 2, U, Y]),
    }
    scipy_io.savemat(file := io.BytesIO(), matrices, format="4")
    check(read(file.getvalue(), "heater.Q", "room.T", None), 0.5)
    check(read(file.getvalue(), "data[1]", "data[2]", "data[0]"), 0.5)


@pytest.mark.parametrize("order", ["csh", "sch", "hsc"])
def test_home_assistant_s_thermostats_have_longer_rows(read, order):
    stamp = "2024-01-05T10:{k:02}:00.000Z"
    rows = {
        "c": lines("climate.room,heat," + stamp + ",{y},idle,,,{u}\n"),
        "s": lines("sensor.temp,{y}," + stamp + "\n"),
        "h": lines("number.heater,{u}," + stamp + "\n"),
    }
    content = (
        "entity_id,state,last_changed,current_temperature,hvac_action,target_temp_high,"
        "target_temp_low,temperature\n" + "".join(row for each in order for row in rows[each])
    )
    check(read(content, "number.heater", "sensor.temp", None), 60)
    check(read(content, "climate.room.temperature", "climate.room.current_temperature", None), 60)


def test_xlsb_is_refused_with_the_way_out(read):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("[Content_Types].xml", "")
        archive.writestr("xl/workbook.bin", "")
    with pytest.raises(GainloopError, match=r"xlsb.*save it as \.xlsx"):
        read(file.getvalue())


def test_unnamed_columns_of_stamps_time_the_tags_beside_them(read):
    changes = [f"2024-01-05 10:{k:02}:00,{U[k]}" for k in range(0, 30, 5)] + [","] * 24
    readings = lines(",2024-01-05 10:{k:02}:00,{y}\n")
    for header in ",u,,y\n", "u,,y,\n":
        check(read(header + "".join(map(str.__add__, changes, readings)), time=None), 60)
    days = [f",{45296 + k / 1440},{Y[k]}\n" for k in range(30)]
    changes = [f"{45296 + k / 1440},{U[k]}" for k in range(0, 30, 5)] + [","] * 24
    content = ",u,,y\n" + "".join(map(str.__add__, changes, days))
    check(read(content, time=None, warns="day numbers"), 60)
    check(read(",u,,y\n" + "".join(lines("{k},{u},,{y}\n")), time=None), None)


def test_a_column_that_says_good_holds_flags_whatever_its_name(read):
    rounds = lines("u,{k},{u},Good\ny,{k},{y},Good\n")
    rounds[7] = "u,7,40,Good\ny,7,0,Bad\n"
    log = read("NAME,TS,VALUE,QSTATUS\n" + "".join(rounds), time=None, warns="quality 'Bad'")
    assert log.y[7, 0] == (Y[6] + Y[8]) / 2


@pytest.mark.parametrize("has_own_x", [False, True])
def test_a_slower_labview_waveform_fills_the_top_of_each_write(read, has_own_x):
    gap = "\t" * (1 + has_own_x)
    text = (
        f"LabVIEW Measurement\n***End_of_Header***\nSamples\t10{gap}2\nX0\t0{gap}0\n"
        f"Delta_X\t0.5{gap}2.5\n***End_of_Header***\nX_Value\ty" + "\tX_Value" * has_own_x + "\tu\n"
    )
    for k, y in enumerate(Y):
        sample = k - k % 10 + 5 * (k % 10)
        cells = [sample / 2, U[sample]] if k % 10 < 2 else ["", ""]
        text += "\t".join(map(str, [k / 2, y, *cells[not has_own_x :]])) + "\n"
    check(read(text, time=None), 0.5)


@pytest.mark.parametrize("repeats", [1, 3])
def test_a_home_assistant_set_point_holds_until_its_next_row(read, repeats):
    """It changes on a schedule, or is written again with each change of an attribute."""
    stamp = "2024-01-05T{:02}:{:02}:00.000Z\n"
    minutes = [*range(30), *range(90, 120)]
    rows = [f"number.set,{k // repeats}," + stamp.format(*divmod(k, 60)) for k in minutes]
    rows += [f"sensor.temp,{k}," + stamp.format(*divmod(k, 60)) for k in range(180)]
    log = read("entity_id,state,last_changed\n" + "".join(rows), "number.set", "sensor.temp", None)
    assert log.u[:, 0].tolist() == [
        max(m for m in minutes if m <= k) // repeats for k in range(180)
    ]
