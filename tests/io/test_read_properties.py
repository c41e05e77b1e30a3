"""What holds for any table."""

import contextlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gainloop import GainloopError
from gainloop._io.reading.table import numerals

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=60)
numbers = (
    st.floats(-1e9, 1e9)
    | st.integers(-2000, 2000)
    | st.integers(-9999, 9999).map(lambda n: n / 1000)
)


@seeded
@given(
    rows=st.lists(st.tuples(numbers, numbers), min_size=2, max_size=12),
    marks=st.sampled_from([",.", ";.", ";,", "\t.", "\t,", " .", " ,", "|."]),
    order=st.permutations(range(4)),
    title=st.sampled_from([[], ["Rig 3"], ["# a, b; c", ""]]),
    quote=st.sampled_from(["", '"']),
    end=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_any_dialect_reads_back_exactly(read, rows, marks, order, title, quote, end, encoding):
    separator, decimal = marks
    table = [["t", "u", "y", "\u00e9tat"]]
    table += [[k / 4, u, y, "idle"] for k, (u, y) in enumerate(rows)]
    lines = [
        separator.join(quote + str(row[i]).replace(".", decimal) + quote for i in order)
        for row in table
    ]
    log = read(end.join([*title, *lines, ""]).encode(encoding))
    assert np.hstack([log.u, log.y]).tolist() == [list(row) for row in rows]
    assert log.dt == 0.25


@seeded
@given(st.lists(st.tuples(st.floats(0.4, 1.9), st.integers(-9, 9)), min_size=5, max_size=40))
def test_resampling_keeps_a_ramp_and_the_input_s_integral(read, rows):
    steps, u = np.array(rows).T
    t = np.cumsum(steps) - steps
    lines = (f"{a},{b},{a}\n" for a, b in zip(t.tolist(), u.tolist(), strict=True))
    log = read("t,u,y\n" + "".join(lines), warns=None)
    grid = log.dt * np.arange(len(log))
    if "resampled" in "".join(log.warnings):
        integral = np.interp(grid[-1], t, np.cumsum(u * steps) - u * steps)
        assert log.u[:-1].sum() * log.dt == pytest.approx(integral, abs=1e-3)
        np.testing.assert_allclose(log.y[:, 0], grid, atol=1e-5)
    elif "Filled" not in "".join(log.warnings):
        assert (log.u[:, 0].tolist(), log.y[:, 0].tolist()) == (u.tolist(), t.tolist())


@seeded
@given(st.sets(st.tuples(st.integers(0, 29), st.integers(0, 2)), min_size=1, max_size=8))
def test_no_empty_cell_goes_unreported_or_moves_a_reading(read, holes):
    def cell(k, column):
        return "" if (k, column) in holes else str([k, 7, 3 * k][column])

    lines = (f"{cell(k, 0)},{cell(k, 1)},{cell(k, 2)},x\n" for k in range(30))
    log = read("t,u,y,note\n" + "".join(lines), warns="line")
    assert (log.u == 7).all()
    for run in log.runs:
        np.testing.assert_allclose(np.diff(run.y[:, 0]), 3 * log.dt)


PIECES = [
    *',;\t \n"#:-.\0',
    "",
    "1",
    "1e308",
    "nan",
    "x",
    "12:00:01",
    "1/2/2024",
    "t,u,y\n",
    "3,4,5\n",
]


@settings(seeded, max_examples=150)
@given(
    edits=st.lists(st.tuples(st.integers(0, 60), st.integers(0, 9), st.sampled_from(PIECES))),
    columns=st.sampled_from([("u", "y", "t"), (1, 2, 0), (0, 1, None)]),
)
def test_a_damaged_file_gives_a_log_or_a_gainloop_error(read, edits, columns):
    text = "t,u,y\n" + "".join(f"{k},{k // 3},{k}.5\n" for k in range(7))
    for start, length, piece in edits:
        text = text[:start] + piece + text[start + length :]
    with contextlib.suppress(GainloopError):
        read(text, *columns, warns=None)


@seeded
@given(
    cells=st.lists(
        st.builds("{:.{}f}".format, numbers, st.integers(0, 9)) | st.just(""), min_size=1
    ),
    mark=st.sampled_from(".,"),
    width=st.sampled_from([0, 9, 15]),
)
def test_numbers_are_rounded_as_python_rounds_them(cells, mark, width):
    text = "\n".join(cell.rjust(width) for cell in cells).replace(".", mark)
    values, unreadable = numerals.parse(text, mark)
    assert list(map(repr, values.tolist())) == [repr(float(cell or "nan")) for cell in cells]
    assert not unreadable.any()


@pytest.mark.parametrize("cell", ["1-2", "--1", "1 2", "- 1", "1.2.3", "1:", "x" + "1" * 15])
def test_a_near_miss_among_plain_numbers_is_no_number(cell):
    assert numerals.parse(f"1\n{cell}\n2.5", ".")[1].tolist() == [False, True, False]
