"""The compiled parsers and the reading in blocks, against `float`, `csv` and `bytes.decode`."""

import csv
import io
import math
import random
import re
import struct
import tracemalloc
from decimal import Decimal

import numpy as np
import pytest

import gainloop as gl
from gainloop._io.reading.table import limits, numerals
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.text import decoding
from gainloop._native import core


def soup(rng, pieces, most):
    return "".join(rng.choices(pieces, k=rng.randint(0, most)))


def spellings(rng):
    """Any double, a usual one, any digits, and the ties between two doubles."""
    wild = struct.unpack("d", rng.randbytes(8))[0]
    usual = rng.gauss(0, 1) * 10.0 ** rng.randint(-12, 25)
    for value in [usual, wild] if math.isfinite(wild) else [usual]:
        yield from (repr(value), f"{value:.18e}", f"{value:+.{rng.randint(0, 22)}f}")
    yield f"{rng.randrange(10 ** rng.randint(1, 21))}E{rng.randint(-30, 30)}"
    tie = Decimal(2 * rng.randrange(2**52, 2**53) + 1) * Decimal(2) ** rng.randint(-4, 9)
    yield str(tie)
    yield from (f"{Decimal(usual) + Decimal(math.ulp(usual)) / 2:.{n}e}" for n in (17, 18, 25))


@pytest.mark.parametrize("mark", ".,")
def test_numbers_round_as_float_rounds_them(mark):
    rng = random.Random(0)
    cells = [cell for _ in range(3000) for cell in spellings(rng)]
    cells += ["-0", "0e999", "1e-999", "5e-324", "1e23", "0." + "0" * 400 + "1e401", "5.", ".5"]
    values, unreadable = numerals.parse("\n".join(cells).replace(".", mark), mark)
    assert list(map(repr, values.tolist())) == [repr(float(cell)) for cell in cells]
    assert not unreadable.any()


def test_the_core_reads_a_cell_as_float_does_or_hands_it_back():
    rng = random.Random(1)
    pieces = [*"0011259..eE+- \t,_x:/\0\u00e9", "9" * 20, ".123", "4567"]
    for _ in range(2000):
        cells = [soup(rng, pieces, 6) for _ in range(rng.randint(1, 9))]
        values, rows, others = core.parse_decimals("\n".join(cells), ".")
        assert others == "".join(cells[row].lstrip(" \t") + "\n" for row in rows)
        for row, (cell, value) in enumerate(zip(cells, values.tolist(), strict=True)):
            expected = float(cell) if cell.strip() and row not in rows else math.nan
            assert repr(value) == repr(expected)


@pytest.mark.parametrize("separator", ",;\t ")
def test_the_core_splits_as_csv_does_or_declines(separator):
    rng = random.Random(2)
    pieces = ["1.5"] * 20 + ["x" * 17, "\u00e9", '"', '"a,b; c"', '""', " ", "\t", ",", "\n", "\0"]
    accepted = 0
    for _ in range(3000):
        width = rng.randint(1, 4)
        wanted = rng.sample(range(width), rng.randint(1, width))
        text = "\n".join(
            separator.join(soup(rng, pieces, 2) for _ in range(width))
            for _ in range(rng.randint(1, 3))
        )
        if (columns := core.split_columns(text, separator, width, wanted)) is None:
            continue
        accepted += 1
        lines = text.replace("\0", "?").split("\n")  # csv refuses zeros before Python 3.11
        if separator == " ":
            lines = [line.replace("\t", " ").strip() for line in lines]
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
        assert [len(row) for row in rows if any(row)] == [width] * core.count_lines(text)
        expected = ["\n".join(row[i] for row in rows) for i in wanted]
        assert [column.replace("\0", "?") for column in columns] == expected
    assert accepted > 300


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be", "utf-32"])
def test_the_size_of_the_blocks_does_not_change_the_text(encoding):
    rng = random.Random(3)
    for _ in range(300):
        text = "1" * 200 + soup(rng, "1,\r\r\n\u20ac\x85\0", 9) + "\0" * rng.randint(0, 9)
        file = io.BytesIO(text.encode(encoding))
        request = Request([0], [1], [], encoding, None, None, None)
        blocks, _ = decoding.decode_blocks(file, request, rng.randint(1, 9))
        expected = re.sub(r"\r\r\n|\r\n|\r|\x85", "\n", text.rstrip("\0"))
        assert "\n".join(blocks) == expected.replace("\0", "\ufffd")


def peak_memory(call):
    tracemalloc.start()
    try:
        call()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_memory_does_not_hold_the_columns_that_were_not_chosen(tmp_path):
    path = tmp_path / "log.csv"
    path.write_text("u,y,note\n" + f"1,2,{'x' * 500}\n" * 40_000)
    assert peak_memory(lambda: gl.read_log(path, "u", "y")) < path.stat().st_size / 2


def test_a_line_past_the_limit_is_refused_before_it_is_loaded(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_LINE", 200_000)
    path = tmp_path / "log.csv"
    path.write_text("u,y\n1,2\n" + "1," * 5_000_000)

    def refused():
        with pytest.raises(gl.GainloopError, match="200,000 characters, which is the limit"):
            gl.read_log(path, "u", "y")

    assert peak_memory(refused) < path.stat().st_size / 4


def experiment():
    u = np.repeat([20.0, 60, 30, 50], 25)
    return np.column_stack([np.arange(100), u, 2 * u + np.random.default_rng(0).normal(size=100)])


def written(rows, form):
    return "t,u,y\n" + "\n".join(",".join(map(form.format, row)) for row in rows.tolist())


@pytest.mark.parametrize(
    ("form", "lost"), [("{:.3f}", 1), ("{:.3f}", 4), ("{:.4e}", 1), ("{}", 16), ("{}", 8)]
)
def test_a_last_number_cut_off_in_its_digits_is_dropped(read, form, lost):
    content = written(experiment(), form)
    assert len(read(content).y) == 100
    assert len(read(content[:-lost], warns="cut short").y) == 99


@pytest.mark.parametrize("form", ["{:.1f}", "{:.6g}", "{}"])
@pytest.mark.parametrize("time", ["t", None])
@pytest.mark.parametrize("statistics", [[np.mean], [np.sum], [np.mean, np.std]])
def test_an_unlabelled_summary_is_dropped(read, form, time, statistics):
    rows = experiment()
    content = written(np.vstack([rows, *(f(rows, axis=0) for f in statistics)]), form) + "\n"
    if time and statistics == [np.sum]:
        content = content.replace(form.format(4950.0), "")
    assert len(read(content, time=time, warns="means or sums").y) == 100


def test_a_last_sample_at_the_middle_level_is_no_summary(read):
    u = [*[4, 5, 6] * 30, 5]
    assert len(read("u,y\n" + "".join(f"{k},{2 * k}\n" for k in u), time=None).y) == 91


def test_a_point_that_may_group_thousands_is_not_taken_in_silence(read):
    content = "t\tu\ty\n0\t1\t1.200\n1\t2\t1.350\n2\t2\t1.400\n"
    assert read(content, warns=["'1.200' (line 2)", "--decimal"]).y[0, 0] == 1.2
    assert read(content, decimal=",").y[0, 0] == 1200
    assert read(content.replace("1.400", "0.400")).y[0, 0] == 1.2
