import csv
import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gainloop._io.csv_header import csv_header

ROWS = "".join(f"{k},{k % 3},{k + 0.5}\n" for k in range(8))
NAMES = [
    "a;=1+1;",
    "=1+1",
    " -a",
    "a; +1",
    "a; = 1",
    'a;"=1+1";',
    "a,@b",
    "a\t=1",
    "a\n=1",
    "a|-1",
    "a:=1",
    "a =1",
    "a;\uff1d1",
    "a\uff1b\uff0b1",
    "\u200b=1",
    "a;'=1",
    "a;=1 (V)",
]


def formulas(header):
    """The cells that start a formula, for each separator, with quotes heeded or ignored."""
    line = header.removesuffix("\n")
    for separator in ",;\t|: \uff1b":
        for cell in (*next(csv.reader([line], delimiter=separator)), *line.split(separator)):
            text = "".join(filter(str.isprintable, unicodedata.normalize("NFKC", cell)))
            if re.match(r'[\s"]*[-=+@].', text):
                yield cell


@pytest.mark.parametrize("name", NAMES)
def test_a_name_is_no_formula_and_still_finds_its_column(read, name):
    header = csv_header(["t", name, "y"])
    assert not list(formulas(header))
    assert read(header + ROWS, name).u[:4, 0].tolist() == [0, 1, 2, 0]


@given(st.lists(st.text("aa1=+-@,;|: \t\n\"'\uff1d\uff1b\u200b", max_size=8), max_size=3))
def test_no_names_make_a_formula(names):
    assert not list(formulas(csv_header(["t", *names])))


def test_ordinary_names_are_written_as_they_are():
    names = ["T1 - T2", "flow-rate", "gain (-)", "m s^-1", "a+b", "x'-y"]
    assert csv_header(names) == ",".join(names) + "\n"


def test_guarded_names_that_differ_in_case_stay_apart(read):
    log = read(csv_header(["t", "a;=b", "a;=B"]) + ROWS, "a;=b", "a;=B")
    assert (log.inputs, log.outputs, log.y[0, 0]) == (["a;=b"], ["a;=B"], 0.5)


def test_a_column_chosen_by_position_gets_its_original_name(read):
    assert read(csv_header(["t", "a;=1", "y"]) + ROWS, 1).inputs == ["a;=1"]


def test_headers_of_version_0_1_still_read(read):
    log = read("t,a;=1+1;,'=b\n" + ROWS, "a;=1+1;", "=b")
    assert (log.inputs, log.outputs, log.y[0, 0]) == (["a;=1+1;"], ["=b"], 0.5)
