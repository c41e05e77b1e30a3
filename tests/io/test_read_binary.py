"""MATLAB 7.3 and its objects, Modelica results, TDMS and Parquet."""

import datetime
import decimal
import io
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
import scipy.io

from gainloop import GainloopError, read_log
from gainloop._io.reading.table import limits
from shared_files import shared

T = 0.5 * np.arange(40)
U = np.column_stack([np.arange(40) // 5 % 2, np.arange(40) // 7 % 3]).astype(float)
Y = 3 + 0.25 * T  # a line, which interpolation keeps
START = np.datetime64("2024-03-04T12:00:00", "us")
STAMPS = START + (1000 * T).astype("timedelta64[ms]")
versions = pytest.mark.parametrize("version", ["v7", "v7.3"])


def assert_is_the_log(log, u=U[:, :1], unit="s"):
    assert (log.dt, log.time_unit) == (0.5, unit)
    np.testing.assert_allclose(log.u, u)
    np.testing.assert_allclose(log.y[:, 0], Y)


def scipy_file(variables, **options):
    scipy.io.savemat(buffer := io.BytesIO(), variables, **options)
    return buffer.getvalue()


@pytest.fixture
def mat(tmp_path):
    with pd.option_context("future.infer_string", True):  # which the import would leave set
        matio = pytest.importorskip("matio", reason="needs mat-io")

    def mat(variables, version="v7.3"):
        matio.save_to_mat(tmp_path / "made.mat", variables, version=version)
        return (tmp_path / "made.mat").read_bytes()

    return mat


def timeseries(data, times=None, start=0.0, increment=0.5, length=40, units="seconds", **more):
    from matio.utils.matclass import MatlabOpaque

    empty = np.empty((0, 0))
    info = {"Units": units, "Length": float(length), "Time_": empty, **more}
    if times is None:
        info |= {"Start_": start, "Increment_": increment}
    else:
        info |= {"Start_": empty, "Increment_": empty, "Time_": times[:, None]}
    series = {
        "Name": "unnamed",
        "Data_": data[:, None] if data.ndim == 1 else data,
        "Time_": empty,
        "TimeInfo": MatlabOpaque(info, "tsdata.timemetadata"),
    }
    return MatlabOpaque(series, "timeseries")


def test_version_7_3_holds_arrays_and_structures(read, mat):
    content = mat({"t": T, "run": {"u": U, "y": Y, "by": "me"}})
    assert_is_the_log(read(content, "run.u"), U, None)


@versions
@pytest.mark.parametrize("times", [None, T], ids=["even", "listed"])
@pytest.mark.parametrize("data", [U, U.T[:, None, :]], ids=["N x k", "k x 1 x N"])
def test_a_timeseries_brings_its_time(read, mat, version, times, data):
    content = mat({"s": timeseries(data, times), "y": timeseries(Y, times)}, version)
    assert_is_the_log(read(content, "s", "y", None), U)
    assert_is_the_log(read(content, "s[1]", "y", "y.Time"), U[:, 1:])


@versions
@pytest.mark.parametrize("time", [None, "y.Time"])
def test_timeseries_of_one_length_are_aligned_by_their_times(read, mat, version, time):
    late = timeseries(U[:, 0], start=1000.0, increment=500.0, units="milliseconds")
    content = mat({"u": late, "y": timeseries(Y)}, version)
    log = read(content, time=time)
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist()) == (U[:-2, 0].tolist(), Y[2:].tolist())


@versions
def test_positions_count_the_data_before_the_times(read, mat, version):
    assert_is_the_log(read(mat({"u": timeseries(U), "y": timeseries(Y)}, version), 0, 2, None))


@versions
def test_timeseries_are_found_in_structures_and_logged_signals(read, mat, version):
    from matio.utils.matclass import MatlabOpaque

    def structure(field, value):
        return np.array([[(value,)]], dtype=[(field, object)])

    y = timeseries(Y)
    y.properties["Name"] = "level"
    logged = MatlabOpaque({"Values": y}, "Simulink.SimulationData.Signal")
    out = MatlabOpaque({"Data": structure("logsout", logged)}, "Simulink.SimulationOutput")
    content = mat({"bus": structure("u", timeseries(U)), "out": out}, version)
    assert_is_the_log(read(content, "bus.u", "level", None), U)


def test_start_dates_shift_timeseries(read, mat):
    u = timeseries(U[:, 0], StartDate="04-Mar-2024 12:00:01")
    y = timeseries(Y, StartDate="04-Mar-2024 12:00:00")
    assert read(mat({"u": u, "y": y}), time=None).y[0, 0] == Y[2]


def test_a_timeseries_keeps_its_unit_of_time(read, mat):
    content = mat({"s": timeseries(np.column_stack([U[:, 0], Y]), units="minutes")})
    assert_is_the_log(read(content, "s[0]", "s[1]", None), unit="min")


def test_one_time_column_cannot_serve_timeseries_that_differ(read, mat):
    with pytest.raises(GainloopError, match="leave out `time`"):
        read(mat({"u": timeseries(U, start=1.0), "y": timeseries(Y), "t": T}))


def test_a_broken_timeseries_matters_only_if_chosen(read, mat):
    content = mat({"bad": timeseries(Y, length=1e15), "u": timeseries(U), "y": timeseries(Y)})
    assert_is_the_log(read(content, time=None), U)
    with pytest.raises(GainloopError, match=r"'bad' cannot be read.*differ in length"):
        read(content, "bad", time=None)


@versions
@pytest.mark.filterwarnings("ignore:duration_to_mat")
@pytest.mark.parametrize("index", [STAMPS, STAMPS - START], ids=["datetime", "duration"])
def test_tables_and_timetables(read, mat, version, index):
    table = pd.DataFrame({"u": U[:, 0], "y": Y, "t": T})
    assert_is_the_log(read(mat({"log": table}, version)), unit=None)
    content = mat({"log": table.set_index(pd.Index(index, name="Time").as_unit("ms"))}, version)
    assert_is_the_log(read(content, time=None))
    assert_is_the_log(read(content, "log.u", time="Time"))


def test_simulinks_structure_brings_its_time(read):
    def structure(values):
        return {"time": T, "signals": {"values": values, "label": ""}, "blockName": "rig/Scope"}

    content = scipy_file({"u": structure(U.T[:, None, :]), "y": structure(Y)})
    assert_is_the_log(read(content, time=None), U)
    assert_is_the_log(read(content, "u.signals.values", "y.signals.values", "u.time"), U)


def test_arrays_beside_objects_need_only_scipy(read, mat, monkeypatch):
    content = mat({"s": timeseries(Y), "t": T, "u": U, "y": Y}, "v7")
    assert_is_the_log(read(content, 1, 3, 0), unit=None)
    monkeypatch.setitem(sys.modules, "matio", None)
    assert_is_the_log(read(content, 1, 3, 0), unit=None)
    with pytest.raises(GainloopError, match="pip install mat-io"):
        read(content, outputs="s")


def modelica(layout="binTrans", rows=None):
    def characters(strings):
        return np.array([list(string.ljust(12)) for string in strings])

    matrices = {
        "name": characters(["Time", "heater.Q", "room.T", "port.Q", "k"]),
        "dataInfo": np.array([[0, 1], [2, 2], [2, 3], [2, -2], [1, 2]], np.int32),
        "data_1": np.array([[0, 7], [T[-1], 7]]),
        "data_2": np.column_stack([T, U[:, 0], Y]) if rows is None else rows,
    }
    if layout == "binTrans":
        matrices = {name: matrix.T.copy() for name, matrix in matrices.items()}
    kind = characters(["Atrajectory", "1.1", "", layout])
    return scipy_file({"Aclass": kind, **matrices}, format="4")


@pytest.mark.parametrize("layout", ["binTrans", "binNormal"])
@pytest.mark.parametrize("time", [None, "time"])
def test_modelica_names_aliases_and_parameters(read, layout, time):
    log = read(modelica(layout), ["heater.Q", "port.Q", "k"], "room.T", time)
    assert_is_the_log(log, np.column_stack([U[:, 0], -U[:, 0], np.full(40, 7)]))


def test_a_modelica_event_gives_the_values_after_it(read):
    rows = np.column_stack([T, U[:, 0], Y])
    before = np.column_stack([T, np.roll(U[:, 0], 1), Y])
    rows = np.stack([before, rows], axis=1).reshape(-1, 3).astype(np.float32)
    assert_is_the_log(read(modelica(rows=rows), "heater.Q", "room.T", "Time"))


@pytest.mark.parametrize("has_events", [False, True])
@pytest.mark.parametrize(("start", "step"), [(3e7, 1), (2e6, 0.1), (1e6, 0.1), (2**24 - 100, 1)])
def test_single_precision_times_late_in_a_run_are_no_events(read, start, step, has_events):
    k = np.arange(300)
    rows = np.column_stack([start + step * k, k // 37 % 2, k]).astype(np.float32)
    moves = np.flatnonzero(np.diff(rows[:, 1], prepend=0) * has_events)
    before = rows[moves]
    before[:, 1] = rows[moves - 1, 1]
    written = np.vstack([np.insert(rows, moves, before, axis=0), rows[-1]])
    log = read(modelica(rows=written), "heater.Q", "room.T", None)
    assert log.dt == pytest.approx(step)
    np.testing.assert_array_equal(np.hstack([log.u, log.y]), rows[:, 1:])


def test_coarse_modelica_times_on_no_grid_are_reported(read):
    times = 3e7 + np.random.default_rng(0).uniform(0.2, 1.5, 40).cumsum()
    rows = np.column_stack([times, U[:, 0], Y]).astype(np.float32)
    read(modelica(rows=rows), "heater.Q", "room.T", None, warns="single precision")


def test_modelicas_matrix_can_still_be_chosen(read):
    assert_is_the_log(read(modelica(), "data_2[1]", "data_2[2]", "data_2[0]"), unit=None)


def tdms(*channels):
    nptdms = pytest.importorskip("nptdms", reason="needs npTDMS")
    with nptdms.TdmsWriter(buffer := io.BytesIO()) as writer:
        for half in (0, 1):
            writer.write_segment(
                [
                    nptdms.ChannelObject(group, name, np.array_split(values, 2)[half], properties)
                    for group, name, values, properties in channels
                ]
            )
    return buffer.getvalue()


def waveforms(delay=0):
    u, y = (
        {"wf_increment": 0.5, "wf_start_time": START + np.timedelta64(s, "s")} for s in (delay, 0)
    )
    return tdms(("out", "u", U[:, 0], u), ("in", "y", Y, y))


def test_tdms_waveforms_bring_their_time(read):
    assert_is_the_log(read(waveforms(), "out.u", time=None))
    log = read(waveforms(delay=1), time=None)
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist()) == (U[:-2, 0].tolist(), Y[2:].tolist())


def test_a_tdms_time_channel_overrides_the_waveform(read):
    columns = {"t": STAMPS, "u": U[:, 0], "y": Y}
    content = tdms(*(("g", name, v, {"wf_increment": 1.0}) for name, v in columns.items()))
    assert_is_the_log(read(content))


def test_a_tdms_name_in_two_groups_needs_its_group(read):
    with pytest.raises(GainloopError, match=r"a\.y.*b\.y"):
        read(tdms(("a", "u", Y, {}), ("a", "y", Y, {}), ("b", "y", Y, {})), time=None)


def test_a_cut_tdms_file_is_reported(read):
    log = read(waveforms()[:-20], time=None, warns="cut off")
    assert log.y[:, 0].tolist() == Y[:37].tolist()


def parquet(**columns):
    arrow = pytest.importorskip("pyarrow", reason="needs pyarrow")
    table = arrow.table({"t": STAMPS, "u": U[:, 0], "y": Y, "lists": [[1]] * 40} | columns)
    pytest.importorskip("pyarrow.parquet").write_table(table, buffer := io.BytesIO(), 15)
    return buffer.getvalue()


@pytest.mark.parametrize(
    "columns",
    [
        {"u": U[:, 0] > 0},
        {"t": STAMPS - START, "u": U[:, 0].astype(np.int8)},
        {"t": STAMPS.astype(str), "y": Y.astype(str)},
        {"t": [stamp.time() for stamp in STAMPS.tolist()]},
        {"t": [stamp.replace(tzinfo=datetime.timezone.utc) for stamp in STAMPS.tolist()]},
        {"y": list(map(decimal.Decimal, Y))},
    ],
)
def test_parquet_types(read, columns):
    assert_is_the_log(read(parquet(**columns)))


@pytest.mark.parametrize("kind", [float, str])
def test_a_parquet_null_is_missing(read, kind):
    y = [None if k == 20 else kind(value) for k, value in enumerate(Y)]
    assert_is_the_log(read(parquet(y=y), warns="row 20"))


def test_a_heading_like_a_signature_is_text(read):
    assert read("PAR1,y\n1,2\n3,4\n", "PAR1", time=None).u[:, 0].tolist() == [1, 3]


def test_pandas_is_not_needed_for_parquet_nor_changed_by_mat_io(tmp_path, mat):
    (tmp_path / "a").write_bytes(parquet(y=Y.astype(str)))
    (tmp_path / "b").write_bytes(mat({"u": U, "y": Y}))
    script = """
import sys, gainloop
class NoPandas:
    def find_spec(name, *_):
        if name == "pandas":
            raise ModuleNotFoundError(name)
sys.meta_path.insert(0, NoPandas)
assert gainloop.read_log(sys.argv[1] + "/a", "u", "y", "t").dt == 0.5
sys.meta_path.remove(NoPandas)
import pandas
before = pandas.options.future.infer_string
gainloop.read_log(sys.argv[1] + "/b", "u", "y")
assert pandas.options.future.infer_string == before
"""
    subprocess.run([sys.executable, "-c", script, tmp_path], check=True)


@pytest.fixture(params=["matio", "nptdms", "pyarrow"])
def library_and_file(request):
    if request.param == "matio":
        return "matio", request.getfixturevalue("mat")({"u": timeseries(U), "y": timeseries(Y)})
    return request.param, waveforms() if request.param == "nptdms" else parquet()


def test_a_missing_library_gives_its_command(read, monkeypatch, library_and_file):
    module, content = library_and_file
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(GainloopError, match=f"`pip install {module.replace('matio', 'mat-io')}`"):
        read(content)


def test_too_many_rows_are_refused(read, monkeypatch, library_and_file):
    monkeypatch.setattr(limits, "MAX_ROWS", 39)
    with pytest.raises(GainloopError, match="limit"):
        read(library_and_file[1], time=None)


def test_a_small_file_that_unpacks_past_the_limit_is_refused(read, mat, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 100_000)
    for content in (mat({"u": np.zeros(50_000)}), parquet(y=["1" * 5000] * 40)):
        with pytest.raises(GainloopError, match=r"Unpacked.*limit"):
            read(content)


def test_the_start_of_a_file_is_refused(read, library_and_file):
    with pytest.raises(GainloopError):
        read(library_and_file[1][:200], time=None)


@pytest.mark.parametrize(
    ("name", "columns"), [("v73", ("u", "y", "t")), ("modelica", ("heater.Q", "room.T", "Time"))]
)
def test_field_files(name, columns, request):
    if name == "v73":
        request.getfixturevalue("mat")
    log = read_log(shared(f"field/{name}.mat"), *columns)
    assert (log.u.shape, log.dt) == ((600, 1), 1)


@pytest.mark.parametrize("source", ["parquet", "tdms", "frame"])
def test_stamps_in_utc_have_no_summer_time(read, source):
    """The logger is off for the very hour that Europe's local clocks skip."""
    arrow = pytest.importorskip("pyarrow", reason="needs pyarrow")
    minutes = np.r_[100:120, 180:200].astype("timedelta64[m]")
    stamps = np.datetime64("2024-03-31T00:00", "us") + minutes
    zoned = arrow.array(stamps, arrow.timestamp("us", "UTC"))
    if source == "frame":
        frame = pd.DataFrame({"t": pd.arrays.ArrowExtensionArray(zoned), "u": U[:, 0], "y": Y})
        with pytest.warns(UserWarning, match="pauses"):
            log = read_log(frame, "u", "y", "t")
    elif source == "tdms":
        content = tdms(("g", "t", stamps, {}), ("g", "u", U[:, 0], {}), ("g", "y", Y, {}))
        log = read(content, warns="pauses")
    else:
        log = read(parquet(t=zoned), warns="pauses")
        assert len(read(parquet(t=stamps), warns="summer time").runs) == 1
    assert [len(run) for run in log.runs] == [20, 20]


def test_a_mat_io_that_cuts_fractions_of_a_second_is_refused(read, mat, tmp_path, monkeypatch):
    content = mat({"u": U[:, :1], "y": Y[:, None]})
    (folder := tmp_path / "mat_io-1.0.1.dist-info").mkdir()
    (folder / "METADATA").write_text("Name: mat-io\nVersion: 1.0.1\n")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(GainloopError, match="pip install -U mat-io"):
        read(content, time=None)
