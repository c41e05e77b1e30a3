"""A file whose table lacks the chosen columns may have them in another form."""

import numpy as np
import pytest

import gainloop as gl
from gainloop._io.reading.reader import names_in

ROWS = [f"{k % 2},{k / 2},{k}" for k in range(1400)]
KEYS = [f"Stats {k}.0: u={k // 5 % 2} y={k / 10:.2f}" for k in range(30)]
TABLES = {
    "other names": ["a,b,c", *ROWS],
    "a name twice": ["u,u,y", *ROWS],
    "too few names": ["u,y", *ROWS],
    "no numbers in the head": [*["dump"] * 1000, *ROWS],
    "an open quote in the head": ["u,y,t", *ROWS[:5], '"', *ROWS[5:]],
    "an open quote in the body": ["u,y,t", *ROWS[:1300], '"', *ROWS[1300:]],
    "rows of other lengths": ["u,y,t", *ROWS[:1100], *["1,2,3,4,5"] * 300],
    "too many columns": ["u,y,t", *ROWS[:990], "1," * 17_000, *ROWS[990:]],
}


@pytest.mark.parametrize("table", TABLES)
def test_keys_are_read_where_the_table_does_not_give_the_columns(read, table):
    log = read("\n".join([*TABLES[table], *KEYS, ""]), time=None)
    assert log.y.ravel().tolist() == [k / 10 for k in range(30)]
    assert log.notes[0].startswith("Read the name=value lines")


def test_a_name_in_neither_form_lists_both(read):
    with pytest.raises(gl.GainloopError, match=r"'a', 'b', 'c'.*\n.*name=value.*'u', 'y'"):
        read("\n".join([*TABLES["other names"], *KEYS, ""]), "valve", time=None)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["a,b,c", *ROWS], "The columns are 'a', 'b', 'c'."),
        (["a,b,c", *ROWS, *KEYS], "name=value lines. The columns are 'u', 'y', 'time'."),
        (["t,tag,value", *(f"{k // 2},{'uy'[k % 2]},{k}" for k in range(20))], "are 'u', 'y';"),
    ],
    ids=["columns", "keys", "tags"],
)
def test_the_names_in_a_file_are_returned(tmp_path, lines, words):
    path = tmp_path / "log.txt"
    path.write_text("\n".join([*lines, ""]))
    assert words in names_in(path, None, None)


def test_arrays_that_make_no_table_are_still_listed(tmp_path):
    path = tmp_path / "log.npz"
    np.savez(path, u=np.arange(9), y=np.arange(20), t=np.arange(5))
    assert "The columns are 'u', 'y', 't'." in names_in(path, None, None)
