"""Historians' tables, in which each tag has its own times."""

import numpy as np
import pandas as pd
import pytest

import gainloop as gl
from gainloop._cli import main
from reference import held, lag, white
from shared_files import shared

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")

U = np.round(50 + 30 * held(600, 1, 40)[:, 0], 1)
Y = np.round(lag(U[:, None] - U[0], 12, 0.5)[:, 0] + 40 + 0.02 * white(600, 1, 3)[:, 0], 2)
T = 2.0 * np.arange(600)
MOVES = np.flatnonzero(np.diff(U, prepend=np.nan))


def long_table(u_rows=MOVES, y_rows=slice(None), y=Y):
    parts = [("OP", T[u_rows], U[u_rows]), ("PV", T[y_rows], y[y_rows]), ("mode", T[:9], "auto")]
    tables = [pd.DataFrame({"tag": tag, "time": t, "value": value}) for tag, t, value in parts]
    return pd.concat(tables, ignore_index=True)


def read(table, tmp_path, **options):
    table.to_csv(path := tmp_path / "log.csv", index=False)
    return gl.read_log(path, "OP", "PV", **options)


def assert_whole(log):
    assert np.array_equal(log.u[:, 0], U) and np.array_equal(log.y[:, 0], Y) and log.dt == 2
    assert any("sample time of 2:" in note for note in log.notes) and not log.warnings


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("long_by_entity.csv", ("number.heater", "sensor.temp", "last_changed")),
        ("long_interleaved.csv", ("TIC1.OP", "TIC1.PV", "Timestamp")),
        ("time_per_tag.csv", ("OP Value", "PV Value", "PV Time")),
        ("time_per_tag.csv", ("OP Value", "PV Value")),
    ],
)
def test_field_layouts_give_their_gain(name, arguments):
    fit = gl.estimate_gain(gl.read_log(shared(f"field/{name}"), *arguments))
    assert fit.gain.item() == pytest.approx(0.5, abs=0.02)


@pytest.mark.parametrize("time", ["time", None])
@pytest.mark.parametrize("order", ["by tag", "by time", "newest first"])
def test_a_long_table_gives_the_log_that_it_was_made_from(order, time, tmp_path):
    table = long_table()
    if order != "by tag":
        table = table.sort_values("time", ascending=order == "by time")
    assert_whole(read(table, tmp_path, time=time))


def test_any_format_can_hold_a_long_table(tmp_path):
    assert_whole(gl.read_log(long_table(), "OP", "PV", "time"))
    with pd.ExcelWriter(path := tmp_path / "log.xlsx") as book:
        pd.DataFrame({"about": ["a test"]}).to_excel(book, sheet_name="notes")
        long_table().to_excel(book, sheet_name="data", index=False)
    assert_whole(gl.read_log(path, "OP", "PV", "time"))


@pytest.mark.parametrize("flags", [("Good", "Bad"), (192, 0), (0, 2147483648), None])
def test_bad_quality_and_unavailable_are_missing(flags, tmp_path):
    table = long_table()
    is_bad = (table["tag"] == "PV") & table["time"].between(300, 340)
    table.loc[is_bad, "value"] = 0 if flags else "unavailable"
    if flags:
        table["quality"] = np.where(is_bad, flags[1], flags[0])
    first, second = (run.y for run in read(table, tmp_path).runs)
    assert np.array_equal(first[:, 0], Y[:150]) and np.array_equal(second[:, 0], Y[171:])


def test_an_output_that_is_logged_on_change_does_not_answer_before_its_input(tmp_path):
    coarse = np.round(2 * lag(U[:, None] - U[0], 4, 0.5)[:, 0]) / 2
    log = read(
        long_table(y_rows=np.flatnonzero(np.diff(coarse, prepend=np.nan)), y=coarse), tmp_path
    )
    assert log.dt == 2 and len(log.runs) == 1
    assert np.array_equal(log.y[:, 0], coarse[: len(log.y)])
    assert gl.estimate_gain(log).gain.item() == pytest.approx(0.5, abs=0.02)


def test_a_polled_input_is_not_held_through_a_pause(tmp_path):
    log = read(long_table(u_rows=np.r_[:100, 200:600]), tmp_path)
    assert np.array_equal(log.u[:, 0], U[np.r_[:101, 200:600]]) and len(log.runs) == 2


def test_tags_that_are_polled_at_other_instants_give_the_gain(tmp_path):
    table = long_table(u_rows=slice(None))
    table["time"] += np.random.default_rng(0).uniform(0, 0.3, len(table)) + 0.7 * (
        table["tag"] == "PV"
    )
    log = read(table, tmp_path)
    assert log.dt == pytest.approx(2, rel=0.01)
    assert gl.estimate_gain(log).gain.item() == pytest.approx(0.5, abs=0.01)


def test_dt_sets_the_grid(tmp_path):
    for table in long_table(), pd.DataFrame({"time": T, "OP": U, "PV": Y}):
        log = read(table, tmp_path, time="time", dt=4)
        assert log.dt == 4 and np.array_equal(log.y[:, 0], Y[::2])
        assert np.array_equal(log.u[:, 0], U[::2])
    assert read(table, tmp_path, dt=0.5).dt == 0.5
    for table in long_table(), pd.DataFrame({"time": T, "OP": U, "PV": Y}):
        with pytest.raises(gl.GainloopError, match="limit"):
            read(table, tmp_path, time="time", dt=1e-9)


def test_two_experiments_on_one_clock_are_not_shuffled_together(tmp_path):
    with pytest.raises(gl.GainloopError, match="go back"):
        read(pd.concat([long_table(), long_table()]), tmp_path)


def test_a_second_time_column_is_not_always_a_tags_own(tmp_path):
    table = pd.DataFrame({"time": T, "OP": U, "cycle time": 0.1 + T % 7, "PV": Y})
    assert np.array_equal(read(table, tmp_path, time="time").y[:, 0], Y)


def test_tags_are_listed(tmp_path, capsys):
    long_table().to_csv(path := tmp_path / "log.csv", index=False)
    with pytest.raises(gl.GainloopError, match=r"no tag 'SP'.*'OP', 'PV', 'mode'"):
        gl.read_log(path, "SP", "PV")
    assert main(["fit", str(path)]) != 0
    assert "'OP', 'PV', 'mode'" in capsys.readouterr().err


@pytest.mark.parametrize("first", ["unavailable", "", "starting up"])
def test_a_first_row_without_a_value_is_not_taken_for_the_header(first, tmp_path):
    row = pd.DataFrame({"tag": ["OP"], "time": [-2], "value": [first]})
    log = read(pd.concat([row, long_table()]), tmp_path, time="time")
    assert np.array_equal(log.u[:, 0], U) and np.array_equal(log.y[:, 0], Y)


@pytest.mark.parametrize("delay", [None, 0, 0.5])
def test_flags_beside_a_column_count(delay, tmp_path):
    is_bad = (T >= 300) & (T <= 340)
    columns = {"OP time": T, "OP": U, "PV time": T + (delay or 0), "PV": Y * ~is_bad}
    table = pd.DataFrame(columns | {"PV quality": np.where(is_bad, "Bad", "Good")})
    log = read(table.drop(columns="PV time") if delay is None else table, tmp_path, time="OP time")
    assert np.array_equal(log.y[:, 0], Y[~is_bad])


@pytest.mark.parametrize("name", ["air quality", "PV quality"])
def test_a_measured_quality_is_no_flag(name, tmp_path):
    table = pd.DataFrame({"time": T, "OP": U, "PV": Y, name: 150 + T // 10})
    assert np.array_equal(read(table, tmp_path, time="time").y[:, 0], Y)
