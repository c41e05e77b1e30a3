"""Reading a file leaves the rest of the process as it is."""

import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

import gainloop as gl


def test_workbooks_read_in_two_threads_silence_no_other_thread(tmp_path, monkeypatch):
    book = openpyxl.Workbook()
    for row in [("u", "y"), (0, 1), (1, 2), (1, 3)]:
        book.active.append(row)
    book.save(path := tmp_path / "log.xlsx")
    load, entered, gates = openpyxl.load_workbook, threading.Semaphore(0), []

    def load_slowly(*arguments, **options):
        gates.append(gate := threading.Event())
        entered.release()
        assert gate.wait(30)
        warnings.warn("Workbook contains no default style", stacklevel=1)
        return load(*arguments, **options)

    def assert_warnings_arrive():
        with pytest.raises(gl.GainloopWarning):
            warnings.warn("A tick was skipped.", gl.GainloopWarning, stacklevel=1)

    monkeypatch.setattr(openpyxl, "load_workbook", load_slowly)
    warnings.simplefilter("error", UserWarning)
    before, reads = list(warnings.filters), []
    with ThreadPoolExecutor(2) as pool:
        for _ in range(2):
            reads.append(pool.submit(gl.read_log, path, "u", "y"))
            assert entered.acquire(timeout=30)
        for gate, read in zip(gates, reads, strict=True):  # the first in is the first out
            assert_warnings_arrive()
            gate.set()
            assert len(read.result()) == 3
    assert_warnings_arrive()
    assert warnings.filters == before
