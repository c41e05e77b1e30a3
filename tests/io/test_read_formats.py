"""Workbooks, MATLAB and NumPy files, DataFrames, real recordings and the limits."""

import datetime
import io
import pickle
import subprocess
import sys

import numpy as np
import openpyxl
import pandas as pd
import pytest
import scipy.io

from gainloop import GainloopError, GainloopWarning, read_log
from gainloop._io.reading.table import limits
from shared_files import shared

T = np.arange(8) / 2
U = np.column_stack([T // 1, -T])
Y = 1.234 + T


def saved(save, *arrays, **named):
    file = io.BytesIO()
    save(file, *arrays, **named)
    return file.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(list(row))
    return saved(book.save)


ROWS = [["t", "a", "b", "y"], *np.column_stack([T, U, Y]).tolist()]
RECORDS = np.rec.fromarrays([T, *U.T, Y], names="t,a,b,y")
FILES = {
    "npy": (saved(np.save, np.column_stack([T, U, Y])), [1, 2], 3, 0),
    "npy by rows": (saved(np.save, np.vstack([T, U.T, Y])), [1, 2], 3, 0),
    "npy with fields": (saved(np.save, RECORDS), ["a", "b"]),
    "npz": (saved(np.savez_compressed, t=T, u=U, y=Y, rate=2), "u"),
    "npz by column": (saved(np.savez, t=T, u=U, y=Y), ["u[0]", "u[1]"]),
    "mat": (saved(scipy.io.savemat, {"t": T, "u": U, "y": Y}, do_compression=True), "u"),
    "mat struct": (saved(scipy.io.savemat, {"run": {"t": T, "u": U, "y": Y}, "by": "me"}), "run.u"),
    "xlsx": (workbook(data=ROWS), ["a", "b"]),
    "xlsx with notes": (workbook(notes=[["Rig", 3]], data=[["Title"], [], *ROWS]), ["a", "b"]),
}


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_log(read, name):
    log = read(*FILES[name])
    np.testing.assert_array_equal(log.u, U)
    np.testing.assert_allclose(log.y[:, 0], Y, rtol=1e-15)
    assert log.dt == 0.5


@pytest.mark.parametrize("name", ["npy", "npz", "mat", "xlsx"])
def test_a_truncated_file_is_refused(read, name):
    content, *columns = FILES[name]
    with pytest.raises(GainloopError, match="cannot be read"):
        read(content[:-30], *columns)


def test_outputs_may_have_one_more_row_than_inputs(read):
    assert read(saved(np.savez, u=T[:-1], y=Y), time=None).y[:, 0].tolist() == Y.tolist()
    with pytest.raises(GainloopError, match="'u' has 6, 'y' has 8"):
        read(saved(np.savez, u=T[:-2], y=Y), time=None)


def test_two_sheets_that_fit_need_the_option(read):
    content = workbook(monday=ROWS[:4], tuesday=ROWS)
    with pytest.raises(GainloopError, match=r"'monday', 'tuesday'.*--sheet"):
        read(content, "a")
    assert [len(read(content, "a", sheet=key)) for key in ("Tuesday", 0, "1")] == [8, 3, 8]


@pytest.mark.parametrize(
    "stamp",
    [
        lambda k: datetime.datetime(2024, 1, 2, 3, 4, k),
        lambda k: datetime.time(3, 4, k),
        lambda k: datetime.timedelta(hours=30, seconds=k),
    ],
)
def test_a_workbook_s_times_are_seconds(read, stamp):
    log = read(workbook(data=[["t", "u", "y"], *([stamp(2 * k), 1, k] for k in range(5))]))
    assert (log.dt, log.time_unit) == (2, "s")


def test_a_decimal_comma_in_text_cells_leaves_number_cells_alone(read):
    content = workbook(data=[["t", "u", "y"], [0, 1, 1.234], [1, 1, "2,5"], [2, 1, 3]])
    assert read(content).y[:, 0].tolist() == [1.234, 2.5, 3]


def test_a_data_frame_s_index_can_be_its_time():
    index = pd.date_range("2024-03-31 01:59:58", periods=8, freq="500ms", tz="Europe/Berlin")
    frame = pd.DataFrame({"u": U[:, 0], "y": Y, "note": "x"}, index=index)
    log = read_log(frame, "U", 1, "index")
    assert (log.dt, log.time_unit, log.y[:, 0].tolist()) == (0.5, "s", Y.tolist())


def test_a_data_frame_s_missing_cells_are_filled_in_a_copy():
    frame = pd.DataFrame({"u": pd.array([1, None, 2], "Int64"), "y": [1, np.nan, 3]})
    with pytest.warns(GainloopWarning, match="row 1"):
        log = read_log(frame, "u", "y")
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist()) == ([1, 1, 2], [1, 2, 3])
    assert frame.isna().sum().tolist() == [1, 1]


def test_a_number_that_is_both_label_and_position_is_refused():
    with pytest.raises(GainloopError, match="labels as strings"):
        read_log(pd.DataFrame(np.eye(3), columns=[1, 2, 3]), 1, 2)


class Tripwire:
    def __reduce__(self):
        return pytest.fail, ("unpickled",)


def test_reading_never_unpickles(read):
    objects = np.array([Tripwire(), Tripwire()])
    for content in (
        saved(np.save, objects),
        saved(np.savez, t=T, u=objects),
        pickle.dumps(objects),
    ):
        with pytest.raises(GainloopError, match="pickl"):
            read(content)


@pytest.mark.parametrize(
    "content",
    [
        b"0,0,0\n" * 9000,
        saved(np.savez_compressed, u=np.zeros(9000)),
        saved(scipy.io.savemat, {"run": {"u": np.zeros(9000)}}, do_compression=True),
        workbook(data=[[0, 0, 0]] * 900),
    ],
    ids=["text", "npz", "mat", "xlsx"],
)
def test_the_size_limit_counts_unpacked_bytes(read, monkeypatch, content):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 50_000)
    with pytest.raises(GainloopError, match="limit is 50,000"):
        read(content)


def test_the_row_limit_counts_filled_rows(read, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 6)
    with pytest.raises(GainloopError, match=r"even grid.*limit"):
        read("t,u,y\n0,0,0\n1,0,0\n2,0,0\n3,0,0\n6,0,0\n")


@pytest.mark.parametrize(("name", "module"), [("xlsx", "openpyxl"), ("mat", "scipy.io")])
def test_a_missing_library_is_named(read, monkeypatch, name, module):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(GainloopError, match=f"pip install {module.split('.')[0]}"):
        read(*FILES[name])


def test_a_path_that_is_no_file_is_refused(tmp_path):
    for path, message in [(tmp_path / "x.csv", "x.csv"), (tmp_path, "folder"), (U, r"Log\(u, y\)")]:
        with pytest.raises(GainloopError, match=message):
            read_log(path, 0, 1)


def test_a_text_file_loads_no_heavy_library(tmp_path):
    (path := tmp_path / "log.csv").write_text("0,1\n3,4\n")
    code = (
        "import sys, gainloop; gainloop.read_log(sys.argv[1], 0, 1);"
        "assert not {'pandas', 'scipy', 'openpyxl', 'dateutil'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code, path], check=True)


@pytest.mark.parametrize(
    ("name", "header"), [("tclab_prbs.csv", 1), ("tclab_unsettled.txt", 1), ("heater_steps.csv", 0)]
)
def test_real_recordings_come_through_row_for_row(name, header):
    path = shared(f"logs/{name}")
    log = read_log(path, 1, 2, 0)
    expected = np.loadtxt(path, delimiter=",", skiprows=header)
    np.testing.assert_array_equal(np.hstack([log.u, log.y]), expected[:, 1:3])
    assert log.dt == pytest.approx(1, rel=0.005)


def test_a_real_workbook_matches_its_csv():
    book, text = (read_log(shared(f"logs/heater_steps.{end}"), 1, 2, 0) for end in ("xlsx", "csv"))
    np.testing.assert_allclose(book.y, text.y)


def test_the_repeated_stamps_of_a_real_recording_mark_its_step():
    with pytest.warns(GainloopWarning, match="lines 6003, 6004"):
        log = read_log(shared("logs/tclab_random_1.csv"), "Q1", "T1", "time")
    assert (len(log), log.dt, log.u[5999:6001, 0].tolist()) == (31201, 0.25, [50, 38.751])
