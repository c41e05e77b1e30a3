"""Files that are held open, awkward names, code pages, and a system without time zones."""

import contextlib
import ctypes
import errno
import io
import json
import os
import stat
import subprocess
import sys
import threading
import zoneinfo
from pathlib import Path

import numpy as np
import pytest

import gainloop as gl
from gainloop._cli import main
from gainloop._io.reading.time import clock_changes
from reference import held, lag, noisy

only_on_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows' file locks")
NAME = "température Ω 温度"  # no one code page of Windows has all these letters
FIT = ["--inputs", "1", "--outputs", "2", "--time", "t"]


def controller(step_size=0.1):
    return gl.Controller([[1]], gl.Quadratic(1), step_size=step_size)


def write_log(path):
    u = held(600, 1, 20)
    table = np.column_stack([np.arange(600), u, noisy(lag(u, 8, gain=3), 0.02)])
    np.savetxt(path, table, delimiter=",", header=f"t,u,{NAME}", comments="", encoding="utf-8")


@pytest.fixture
def hold_open(monkeypatch):
    """Opens a file. Elsewhere, os.replace is made to refuse it as Windows does."""
    files, replace = [], os.replace

    def refusing(source, target):
        if not all(file.closed for file in files):
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(source, target)

    if sys.platform != "win32":
        monkeypatch.setattr(os, "replace", refusing)
    yield lambda path: files.append(path.open()) or files[-1]
    for file in files:
        file.close()


def test_saving_over_a_file_that_is_held_open_says_so_and_loses_nothing(tmp_path, hold_open):
    (path := tmp_path / "saved.json").write_text("old")
    hold_open(path)
    with pytest.raises(gl.GainloopError, match="another program has the file open"):
        controller().save(path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_saving_waits_for_a_program_that_holds_the_file_for_a_moment(tmp_path, hold_open):
    (path := tmp_path / "saved.json").write_text("old")
    threading.Timer(0.1, hold_open(path).close).start()
    controller().save(path)
    assert isinstance(gl.load(path), gl.Controller) and b"\r" not in path.read_bytes()


def test_a_failed_save_over_a_read_only_file_leaves_no_draft(tmp_path, hold_open, monkeypatch):
    def unlink(path, delete=Path.unlink):
        if not path.stat().st_mode & stat.S_IWRITE:
            raise PermissionError(errno.EACCES, "Access is denied")
        delete(path)

    if sys.platform != "win32":
        monkeypatch.setattr(Path, "unlink", unlink)
    (path := tmp_path / "saved.json").write_text("old")
    path.chmod(stat.S_IREAD)
    hold_open(path)
    with pytest.raises(gl.GainloopError, match="Cannot save"):
        controller().save(path)
    assert list(tmp_path.iterdir()) == [path]


@only_on_windows
@pytest.mark.parametrize(
    "use",
    [
        gl.load,
        lambda path: gl.read_log(path, 1, 2),
        lambda path: gl.record([1], float, print, period=1, safe_input=0, path=path),
    ],
)
def test_a_file_that_another_program_keeps_to_itself_is_named_as_such(use, tmp_path):
    write_log(path := tmp_path / "log.csv")
    kernel32 = ctypes.WinDLL("kernel32")
    kernel32.CreateFileW.restype = ctypes.c_void_p
    read, share_nothing, existing = ctypes.c_uint(2**31), 0, 3
    handle = kernel32.CreateFileW(str(path), read, share_nothing, None, existing, 0, None)
    try:
        with pytest.raises(gl.GainloopError, match="another program has the file open"):
            use(path)
    finally:
        kernel32.CloseHandle(ctypes.c_void_p(handle))


def test_awkward_names_pass_through_a_command_whose_output_is_not_utf_8(tmp_path):
    (folder := tmp_path / NAME).mkdir()
    write_log(log := folder / f"{NAME}.csv")
    command = [sys.executable, "-m", "gainloop", "fit", log, *FIT, "--save", folder / "été.json"]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True)
    assert "température ? ??" in done.stdout.decode("cp1252")
    assert list(gl.load(folder / "été.json").outputs) == [NAME]


def test_a_redirected_excitation_keeps_its_names():
    pipe = io.TextIOWrapper(io.BytesIO(), encoding="cp1252")
    with contextlib.redirect_stdout(pipe):
        assert main(["excite", "--samples=50", "--low", "0", "--high", "1", "--inputs", NAME]) == 0
    assert NAME in pipe.buffer.getvalue().decode()


def test_a_pipe_that_closes_early_is_no_error():
    script = f"""
import errno, io, sys
from gainloop import _cli, _system
class ClosedPipe(io.TextIOWrapper):
    def write(self, text):
        raise OSError(errno.EINVAL, "Invalid argument")
if not _system.IS_WINDOWS:
    _system.IS_WINDOWS, sys.stdout = True, ClosedPipe(sys.stdout.detach())
sys.exit(_cli.main("excite --low 0 --high 1 --samples {10**5}".split()))
"""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 0)


def test_fit_expands_wildcards_but_not_brackets(tmp_path, capsys):
    for name in ("run [1] a.csv", "run [1] b.csv", "run 1 c.csv"):
        write_log(tmp_path / name)
    samples = []
    for pattern in ("run [1] a.csv", "run [1] *.csv"):
        assert main(["fit", str(tmp_path / pattern), *FIT, "--json"]) == 0
        samples.append(json.loads(capsys.readouterr().out)["samples"])
    assert samples == [600, 1200]
    assert main(["fit", str(tmp_path / "*.txt"), *FIT]) == 1


def test_a_clock_change_without_time_zones_asks_for_them(tmp_path, monkeypatch):
    def missing(name):
        raise zoneinfo.ZoneInfoNotFoundError(name)

    monkeypatch.setattr(clock_changes, "ZoneInfo", missing)
    times = [f"2024-03-31 0{hour}:{minute:02}:00" for hour in (1, 3) for minute in range(60)]
    rows = [f"{time},{k // 3 % 2},{k}\n" for k, time in enumerate(times)]
    (path := tmp_path / "log.csv").write_text("".join(["t,u,y\n", *rows]))
    with pytest.warns(gl.GainloopWarning) as caught:
        gl.read_log(path, "u", "y", "t")
    assert any("pip install tzdata" in str(warning.message) for warning in caught)
