"""A table as people save it reads like a clean one, or is refused with the reason."""

import re

import pytest

from gainloop import GainloopError
from gainloop._io.reading.text import delimited
from shared_files import shared

U = [0, 0, 50, 50, 12.5, 12.5]
Y = [20.25, 20.5, -1.75, 1022.125, 23, 24.5]
BODY = "".join(f"{k / 2},{u},{y}\n" for k, (u, y) in enumerate(zip(U, Y, strict=True)))
CLEAN = "t,u,y\n" + BODY
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
SPACED = BODY.replace(",", "   ")


def ramp(rows=30):
    return ["t,u,y", *(f"{k},{k // 10},{100.5 + k}" for k in range(rows))]


FORMS = {
    "clean": CLEAN,
    "no last line end": CLEAN.rstrip(),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "doubled cr": CLEAN.replace("\n", "\r\r\n"),
    **{code: CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    "code page": CLEAN.replace("y", "y (\u00b0C)").encode("cp1252"),
    "zeros after a power cut": CLEAN + "\0" * 500,
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "decimal commas": GERMAN,
    "thousands": GERMAN.replace("1022", "1.022"),
    "decimal commas and tabs": GERMAN.replace(";", "\t"),
    "decimal commas and spaces": GERMAN.replace(";", " "),
    "quoted decimal commas": re.sub(r"[^;\n]+", r'"\g<0>"', GERMAN).replace(";", ","),
    "aligned": "  t   u   y\n" + SPACED,
    "aligned with units": "t (s) u (%) y [deg C]\n" + SPACED,
    "header in a comment": "# rig 3\n# t u y\n" + SPACED,
    "titles": 'Rig 3, "north"\n\nRate,2\nRange,0,100\n2024-01-05\n' + CLEAN,
    "comments": "# one\n% two\n" + CLEAN.replace("\n1.0", "\n# 9,9,9\n1.0"),
    "units": "t,u,y\ns,%,degC\n" + BODY,
    "groups": "Clock,Signals,\n" + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n\n") + ",,\n  \n",
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "trailing separators in the data": "t,u,y\n" + BODY.replace("\n", ",\n"),
    "text column": "t,u,y,note\n" + BODY.replace("\n", ',"a, b\nc"\n'),
    "odd remark": CLEAN.replace("20.5\n", "20.5,door open\n"),
    "case and spaces": " T , U,Y \n" + BODY,
    "separator hint": "sep=;\n" + GERMAN,
    "single quotes": re.sub(r"[^,\n]+", r"'\g<0>'", CLEAN),
    "quoted rows": re.sub(r".+", r'"\g<0>"', CLEAN),
    "cells as formulas": re.sub(r"[^,\n]+", r'="\g<0>"', CLEAN),
    "closing semicolon": "t,u,y\n" + BODY.replace("\n", ";\n"),
    "closing semicolons": CLEAN.replace("\n", ";;;\n"),
    "comment after a row": CLEAN.replace("20.5\n", "20.5 # door open\n"),
    "typographic minus": CLEAN.replace("-", "\u2212"),
    "unit in each cell": "t,u,y\n" + BODY.replace("\n", " \u00b0C\n"),
}


@pytest.mark.parametrize("form", FORMS)
def test_the_form_of_a_table_does_not_change_its_numbers(read, form):
    log = read(FORMS[form])
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist(), log.dt) == (U, Y, 0.5)
    assert (log.inputs, log.outputs) == (["u"], ["y"])


@pytest.mark.parametrize("top", ["", "Heater test\n", "t,u,y\n", "t,u,y\ns,%,K\n"])
def test_positions_count_from_zero_as_numbers_or_digits(read, top):
    log = read(top + BODY, "1", [2], "0")
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist()) == (U, Y)
    assert log.outputs == (["y"] if "y" in top else ["column 2"])


def test_digits_name_a_column_before_they_give_a_position(read):
    assert read("t,2,1\n" + BODY, "2", "1").y[:, 0].tolist() == Y


def test_the_numbered_header_of_pandas_is_no_sample(read):
    assert read("0,1,2\n" + BODY.replace(",0,", ",0.0,"), 1, 2, None, warns="header").y[0] == Y[0]


def test_aligned_names_may_hold_spaces(read):
    assert read("t   Heater 1   Temp 1\n" + SPACED, "heater 1", "Temp 1").y[:, 0].tolist() == Y


@pytest.mark.parametrize(
    ("header", "gap"), [("t\t\tu\ty", "\t"), ("t\tu\ty", "\t\t"), ("t\t\tu\ty", "\t\t\t")]
)
def test_tabs_that_only_align_do_not_shift_the_names(read, header, gap):
    log = read(f"{header}\n" + BODY.replace(",", gap), warns="several tabs")
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist()) == (U, Y)


@pytest.mark.parametrize("separator", ["\t", ","])
@pytest.mark.parametrize("indent", [",", ",,", ",,,,", "#,"])
def test_an_indented_header_does_not_shift_the_names(read, indent, separator):
    content = f"{indent}t,u,y\n{indent}(s),(%),(K)\n" + BODY
    log = read(content.replace(",", separator), warns="indented")
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist(), log.time_unit) == (U, Y, "s")


def test_an_indent_that_may_be_an_index_is_refused(read):
    rows = (f"{k}\t{2 * k}\t{u}\t{y}\n" for k, (u, y) in enumerate(zip(U, Y, strict=True)))
    with pytest.raises(GainloopError, match="indented, or the first column has no name"):
        read("\tt\tu\ty\tnote\n" + "".join(rows))


def test_an_indent_over_rows_that_end_in_a_tab_is_pointed_out(read):
    rows = (f"{5 * k}\t{k}\t{u}\t{y}\t\n" for k, (u, y) in enumerate(zip(U, Y, strict=True)))
    read("\tt\tu\ty\tnote\n" + "".join(rows), warns="left where they are")


def test_the_field_file_with_an_indented_header(read):
    content = shared("field/indented_header.tsv").read_bytes()
    log = read(content, "drive", "temp", "ms", warns="indented")
    assert (len(log), log.dt, log.u[0, 0], log.y[0, 0]) == (60, 1000, 96.65, 22)


def test_an_unnamed_index_and_an_empty_column_are_no_alignment(read):
    rows = (f"{k}\t{k}\t{u}\t{y}\t\n" for k, (u, y) in enumerate(zip(U, Y, strict=True)))
    assert read("\tt\tu\ty\tnote\n" + "".join(rows)).y[:, 0].tolist() == Y


def test_a_first_line_cut_short_is_no_title(read):
    assert read("0.25\n" + BODY, 1, 2, 0, warns="line 1").y[:, 0].tolist() == Y


@pytest.mark.parametrize("line", [",,", "#3,0,103.5"])
def test_without_time_a_row_that_is_left_out_is_noted(read, line):
    lines = ramp()
    lines[4] = line
    assert "before line 6" in " ".join(read("\n".join(lines), time=None).notes)


def test_case_tells_names_apart_where_it_must(read):
    assert read("t,u,T (K)\n" + BODY, outputs="T").y[:, 0].tolist() == Y


def test_the_code_page_is_the_one_that_spells_the_names(read):
    name = "\u0422\u0435\u043c\u043f"
    content = CLEAN.replace("y", name).encode("cp1251")
    assert read(content, outputs=name).y[:, 0].tolist() == Y
    assert read(content, outputs=2, encoding="cp1251").outputs == [name]


def test_a_stray_byte_does_not_garble_names_in_utf_8(read):
    content = CLEAN.replace("y", "\u00e9tat").encode() + b"# 20 \xb0C\n"
    assert read(content, outputs=2).outputs == ["\u00e9tat"]


def test_a_name_typed_in_an_ascii_locale_is_found(read):
    typed = "\u00e9tat".encode().decode("ascii", "surrogateescape")
    assert read(CLEAN.replace("y", "\u00e9tat"), outputs=typed).outputs == ["\u00e9tat"]


def test_switch_positions_are_zero_and_one(read):
    assert read("t,u,y\n0,OFF,1\n1,on,2\n2,False,3\n").u[:, 0].tolist() == [0, 1, 0]


@pytest.mark.parametrize(("mark", "first"), [(",", 1.234), (".", 1234)])
def test_a_mark_that_may_group_thousands_needs_the_option(read, mark, first):
    content = "t;u;y\n0;1;1,234\n1;2;1,250\n2;2;999\n"
    with pytest.raises(GainloopError, match=r"'1,234' \(line 2\).*--decimal"):
        read(content)
    assert read(content, decimal=mark).y[0, 0] == first


def test_another_column_settles_the_decimal_mark(read):
    assert read("t;u;y\n0;0,5;1,234\n1;2;1,250\n").y[:, 0].tolist() == [1.234, 1.25]


@pytest.mark.parametrize("last", ["30,3", "30,3,1", "30,3,", "Total,45,3000"])
@pytest.mark.parametrize("time", ["t", None])
def test_a_cut_or_summary_line_at_the_end_is_dropped(read, last, time):
    log = read("\n".join([*ramp(), last]), time=time, warns="line 32")
    assert log.y[:, 0].tolist() == [100.5 + k for k in range(30)]


@pytest.mark.parametrize("line", ["0,105.5", "5,0,10,6,0,106.5", "5,0,ERR", "5,0,1_0", "5,0,inf"])
@pytest.mark.parametrize("time", ["t", None])
def test_a_garbled_line_is_filled_from_its_neighbours(read, line, time):
    lines = ramp()
    lines[6] = line
    log = read("\n".join(lines), time=time, warns="line 7")
    assert log.y[:, 0].tolist() == [100.5 + k for k in range(30)]


@pytest.mark.parametrize("time", ["t", None])
def test_a_second_recording_in_the_file_is_a_second_run(read, time):
    log = read(CLEAN + CLEAN, time=time, warns="line 8")
    assert [run.y[:, 0].tolist() for run in log.runs] == [Y, Y]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("t,u,y\n", "no rows of numbers"),
        ("t,u,y\n0,1,2\n", "fewer than two"),
        ("t,u,temp\n" + BODY, "no column 'y'.*'t', 't?u', 'temp'"),
        (BODY, "no names.*0 to 2"),
        ("t,u,y,y\n" + BODY.replace("\n", ",1\n"), "positions 2, 3"),
        ("t,u,y (C),y (F)\n" + BODY.replace("\n", ",1\n"), "full name"),
        ("t,u,y\n" + BODY.replace(".", ","), "Decimal commas need quotes|columns are unclear"),
        ("t,u,y\n" + re.sub(r"(?m)^(?=.)", "1,", BODY), "3 names.*4 cells"),
        (CLEAN + "t,y,u\n" + BODY, "second header on line 8"),
        (CLEAN.replace("20.5", '"20.5'), "Line 3 opens a quote"),
        (GERMAN.replace("20,5", "20.5"), "'20.5' .line 3. and '20,25'"),
        ("t,u,y\n0,1,hot\n1,2,cold\n2,2,hot\n", "'y' has 3 cells.*'hot'"),
        ("t,u,y\n0,1,\n1,2,\n", "'y' holds no values"),
        ("t,u,y\n0,1,12:00:00\n1,2,12:00:01\n", "dates or times"),
        (bytes(range(256)) * 9, "not text"),
        (b"\x1f\x8b\x08", "Unpack"),
        (b"\xd0\xcf\x11\xe0", "xlsx"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_an_unclear_table_is_refused_with_the_reason(read, content, message):
    with pytest.raises(GainloopError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"inputs": []}, "`inputs` is empty"),
        ({"inputs": {"u"}}, "no order"),
        ({"inputs": 1.5}, "name or a position"),
        ({"outputs": -1}, "name or a position"),
        ({"outputs": 3}, "0 to 2"),
        ({"outputs": 1}, "chosen twice"),
        ({"decimal": ";"}, "`decimal` must be"),
        ({"encoding": "zip"}, "not a text encoding"),
        ({"sheet": 0}, "does not apply"),
        ({"time_format": "dmy"}, "does not apply"),
    ],
)
def test_a_bad_argument_is_named(read, arguments, message):
    with pytest.raises(GainloopError, match=message):
        read(CLEAN, **arguments)


@pytest.mark.parametrize(
    "form",
    [
        "{},{},{},ok",
        "{} \t{}  {} ok",
        '"{}", "{}","{}","a,b"',
        "{};{};{};\u00e9",
        '{},{},{},"a\nb"',
    ],
)
def test_a_long_file_reads_like_a_short_one(read, monkeypatch, form):
    monkeypatch.setattr(delimited, "_BLOCK", 300)
    lines = [form.format(*row) for row in [("t", "u", "y"), *((k, -k, k / 4) for k in range(300))]]
    lines[101] += "\n"
    lines[201] = form.format(200, -200, "bad")
    content = "\n".join(lines)
    line = content.count("\n", 0, content.index("bad")) + 1
    log = read(content, warns=f"'bad' (line {line})")
    assert log.u[:, 0].tolist() == [-k for k in range(300)]
    assert log.y[:, 0].tolist() == [k / 4 for k in range(300)]


@pytest.mark.parametrize("separator", ", ")
def test_a_short_and_a_long_row_do_not_cancel(read, monkeypatch, separator):
    monkeypatch.setattr(delimited, "_BLOCK", 300)
    lines = ramp(300)
    lines[150:152] = ["149,14", "150,15,250.5,7"]
    log = read("\n".join(lines).replace(",", separator), warns="lines 151, 152")
    assert log.y[:, 0].tolist() == [100.5 + k for k in range(300)]
