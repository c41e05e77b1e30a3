"""Files that were cut off, saved again by a spreadsheet, or written by a script."""

import csv
import io

import numpy as np
import openpyxl
import pytest

from gainloop import GainloopError
from gainloop._cli import main
from gainloop._io.reading.text import delimited

U = [k // 5 % 2 * 40 for k in range(30)]
Y = [20 + k * k % 17 / 4 for k in range(30)]
DATA = [[2 * k, u, y] for k, (u, y) in enumerate(zip(U, Y, strict=True))]
LVM = "LabVIEW Measurement\nSeparator\tTab\n***End_of_Header***\nTime\t12:00:00,5\t12:00:00,5\n"
LVM += "X0\t0\t0\nDelta_X\t2\t2\n***End_of_Header***\nX_Value\tu\ty\tComment\n"
LONG = "".join(f"{t},OP,{u}\n{t},PV,{y}\n" for t, u, y in DATA)


def check(log):
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist(), log.dt) == (U, Y, 2)


@pytest.mark.parametrize("form", ["{:.5g}", "{}", "{:.3f}"])
@pytest.mark.parametrize(
    ("head", "row"), [("t,u,y\n", "{},{},"), ("", "{} u={} y="), (LVM, "{}\t{}\t")], ids=range(3)
)
def test_a_last_number_that_lost_digits_is_never_passed_in_silence(read, form, head, row):
    y = np.random.default_rng(0).normal(50, 5, 30)
    content = head + "\n".join(row.format(k, U[k]) + form.format(y[k]) for k in range(30))
    assert len(read(content, time=None, warns=None).y) == 30
    for lost in range(1, len(form.format(y[-1]))):
        log = read(content[:-lost], time=None, warns=None)
        said = log.warnings + log.notes * (lost == 1)
        assert any("ends in" in message for message in said), lost


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_a_labview_file_that_a_spreadsheet_saved_is_read(read, separator, quoting):
    rows = [line.split("\t") for line in LVM.splitlines()]
    rows += [["", u, str(y).replace(".", ",")] for _, u, y in DATA]
    writer = csv.writer(file := io.StringIO(), delimiter=separator, quoting=quoting)
    writer.writerows([*row, "", "", ""][:4] for row in rows)
    check(read(file.getvalue(), time=None))


@pytest.mark.parametrize(
    ("head", "line"),
    [
        (LVM, "\t{u}\t{y}"),
        ("", "Tick\t{t}.5:\tbed:\tu={u}\ty={y}"),
        ("", "12:00:{t:02}.100 -> u:{u},y:{y}"),
        ("11:59:58.100 -> u,y\n", "12:00:{t:02}.100 -> {u},{y}"),
    ],
    ids=range(4),
)
def test_a_printed_log_is_read_after_a_spreadsheet_has_saved_it(read, head, line):
    lines = head.splitlines() + [line.format(t=t, u=u, y=y) for t, u, y in DATA]
    rows = [each.split("\t") for each in lines]
    csv.writer(saved := io.StringIO()).writerows(rows)
    check(read(saved.getvalue(), time=None))
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([float(c) if c.replace(".", "").isdecimal() else c for c in row])
    book.save(file := io.BytesIO())
    check(read(file.getvalue(), time=None))


def test_tags_in_a_title_do_not_make_it_the_header(read):
    check(read("Tag,OP,%\nTag,PV,C\nt,tag,value\n" + LONG, "OP", "PV"))


def test_a_garbled_first_row_of_a_long_table_is_reported(read):
    check(read("tag,value,t\nOP,about 3,-2\n" + swapped(LONG), "OP", "PV", warns="line 2"))


def swapped(rows):
    return "".join("{1},{2},{0}\n".format(*row.split(",")) for row in rows.split())


@pytest.mark.parametrize(
    "content",
    [
        "t,tag,value\n" + LONG,
        "OP time,OP,PV time,PV,PV quality\n"
        + "".join(f"{t},{u},{t},{y},Good\n" for t, u, y in DATA),
    ],
    ids=["long", "own times"],
)
def test_a_historians_file_is_opened_once(read, content, monkeypatch):
    calls, decode = [], delimited.decode_blocks
    monkeypatch.setattr(delimited, "decode_blocks", lambda *a: calls.append(a) or decode(*a))
    check(read(content, "OP", "PV", "t" if content[0] == "t" else "OP time"))
    assert len(calls) == 1


def test_the_names_are_listed_without_a_complaint(tmp_path, capsys):
    (path := tmp_path / "log.txt").write_text("".join(f"u: {u} y: {y}\n" for _, u, y in DATA))
    assert main(["fit", str(path)]) != 0
    message = capsys.readouterr().err
    assert "'u', 'y'" in message and "There is no" not in message


def ods(held=None, repeats=1):
    """`held` are the attributes of the input's cells between its steps."""
    pytest.importorskip("python_calamine")
    odf = pytest.importorskip("odf.table")
    book = pytest.importorskip("odf.opendocument").OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(odf.Table(name="empty"))
    book.spreadsheet.addElement(sheet := odf.Table(name="data"))
    for t, u, y in DATA:
        sheet.addElement(row := odf.TableRow(numberrowsrepeated=repeats))
        cells = [{"valuetype": "float", "value": value} for value in (t, u, y)]
        if held and t % 10:
            cells[1] = {"formula": "of:=[.B1]", **held(u)}
        for cell in cells:
            row.addElement(odf.TableCell(**cell))
    sheet.addElement(row := odf.TableRow(numberrowsrepeated=10**6))
    row.addElement(odf.TableCell(numbercolumnsrepeated=16384))
    book.write(file := io.BytesIO())
    return file.getvalue()


def test_ods_formulas_need_their_results(read):
    check(read(ods(lambda u: {"valuetype": "float", "value": u}), 1, 2, 0))
    for stored in ({}, {"valuetype": "float", "value": 0}):
        with pytest.raises(GainloopError, match=r"never computed \(rows 2, 3"):
            read(ods(lambda u, stored=stored: stored), 1, 2, 0)


def test_an_ods_sheet_past_the_limit_is_refused_before_it_is_loaded(read, monkeypatch):
    content = ods(repeats=10**6)
    monkeypatch.setattr("python_calamine.CalamineWorkbook", None)
    with pytest.raises(GainloopError, match="limit"):
        read(content, 1, 2, 0)


def xls(formula_column):
    pytest.importorskip("python_calamine")
    xlwt = pytest.importorskip("xlwt")
    book = xlwt.Workbook()
    book.add_sheet("notes").write(1, 1, xlwt.Formula("1+1"))
    sheet = book.add_sheet("data")
    for i, row in enumerate([["t", "u", "y", "z"], *([*row, 1] for row in DATA)]):
        for j, cell in enumerate(row):
            sheet.write(i, j, xlwt.Formula("B2") if j == formula_column and i % 5 > 1 else cell)
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_xls_formulas_need_their_results(read):
    check(read(xls(3)))
    with pytest.raises(GainloopError, match=r"'u' has formulas.*rows 3, 4"):
        read(xls(1))


def test_a_panic_in_calamine_is_our_error(read, monkeypatch):
    def panic(file):
        raise type("PanicException", (BaseException,), {})("out of range")

    content = xls(3)
    monkeypatch.setattr(
        "python_calamine.CalamineWorkbook", type("Book", (), {"from_filelike": panic})
    )
    with pytest.raises(GainloopError, match="out of range"):
        read(content)


def test_an_xls_cell_past_the_last_column_is_refused(read):
    cell = b"\xfd\x00\x0a\x00\x00\x00\x03\x00"  # the record of the cell D1
    content = xls(3)
    assert content.count(cell) == 1
    with pytest.raises(GainloopError, match=r"Sheet 'data': .* columns; the limit"):
        read(content.replace(cell, cell[:-1] + b"\xf0"))
