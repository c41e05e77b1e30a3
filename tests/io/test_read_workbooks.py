"""Workbooks as several libraries write them."""

import datetime
import io
import sys

import openpyxl
import pandas as pd
import pytest

from gainloop import GainloopError

U = [k // 3 % 2 * 40 for k in range(12)]
Y = [20 + k * k % 17 / 4 for k in range(12)]
DATA = [[2 * k, u, y] for k, (u, y) in enumerate(zip(U, Y, strict=True))]
ROWS = [["t", "u", "y"], *DATA]


def check(log, dt=2):
    assert (log.u[:, 0].tolist(), log.y[:, 0].tolist(), log.dt) == (U, Y, dt)


def by_xlsxwriter(rows, edit=lambda book, sheet: None, **options):
    file = io.BytesIO()
    with pytest.importorskip("xlsxwriter").Workbook(file, options) as book:
        sheet = book.add_worksheet("data")
        for i, row in enumerate(rows):
            sheet.write_row(i, 0, row)
        edit(book, sheet)
    return file.getvalue()


def by_openpyxl(rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def by_xlwt(rows, first_format="General"):
    pytest.importorskip("python_calamine")
    xlwt = pytest.importorskip("xlwt")
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("data")
    for i, row in enumerate(rows):
        for j, cell in enumerate(row):
            sheet.write(i, j, cell, xlwt.easyxf(num_format_str="General" if j else first_format))
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("write", [by_xlsxwriter, by_openpyxl])
def test_formulas_never_computed_are_refused_where_they_are_read(read, write):
    held = [ROWS[0], *([t, "=B2" if t % 6 else u, y] for t, u, y in DATA)]
    with pytest.raises(GainloopError, match=r"'u' has formulas.*rows 3, 4.*Open the file.*save"):
        read(write(held))
    check(read(write([[*row, "=1+1"] for row in ROWS])))
    check(read(write([*ROWS, ["Mean", "=AVERAGE(B2:B13)", "=AVERAGE(C2:C13)"]]), warns="summary"))


def test_formulas_with_stored_results_are_read(read):
    def edit(book, sheet):
        for i, u in enumerate(U):
            sheet.write_formula(i + 1, 1, f"={u}", None, u)

    check(read(by_xlsxwriter(ROWS, edit)))


@pytest.mark.parametrize("kind", ["1900", "1904", "xls"])
def test_a_clock_goes_on_past_one_day(read, kind):
    days = [0.75 + k / 4 for k in range(12)]

    def edit(book, sheet):
        sheet.write_column(1, 0, days, book.add_format({"num_format": "h:mm:ss"}))

    if kind == "xls":
        content = by_xlwt([ROWS[0], *zip(days, U, Y, strict=True)], "h:mm:ss")
    else:
        content = by_xlsxwriter(ROWS, edit, date_1904=kind == "1904")
    check(read(content), 21600)


def test_positions_of_sheets_count_charts(read):
    def edit(book, sheet):
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=data!$B$2:$B$5"})
        book.add_chartsheet("plot").set_chart(chart)
        last = book.add_worksheet("last")
        for i, row in enumerate(ROWS):
            last.write_row(i, 0, row)

    content = by_xlsxwriter(ROWS[:5], edit)
    check(read(content, sheet=2))
    with pytest.raises(GainloopError, match=r"'plot' is a chart.*'data', 'last'"):
        read(content, sheet=1)


TWO_ROWS = [["Time", "Zone 1", None, "Zone 2"], [None, "Power", "Temp", "Temp"]]


@pytest.mark.parametrize("write", [by_xlsxwriter, by_xlwt])
@pytest.mark.parametrize(
    ("header", "names", "warns"),
    [
        ([["t", 101, 102]], ("101", "102", "t"), ()),
        ([["t", 0.1, 2.5]], ("0.1", "2.5", "t"), ()),
        ([["t", 0, 1]], ("0", "1", "t"), ()),
        ([[100, 101, 102]], ("101", "102", "100"), "for the header"),
        ([["t", "Heater\r\npower", "Temp\n(C)"]], ("Heater power", "Temp\n(C)", "t"), ()),
        (TWO_ROWS, ("Power", "Zone 1 Temp", "Time"), ()),
        ([["Rig 3"], *TWO_ROWS], ("Zone 1.Power", "Zone 1.Temp", "Time"), ()),
    ],
)
def test_a_column_goes_by_the_name_that_is_seen(read, write, header, names, warns):
    rows = [[*row, 7][: len(header[-1])] for row in DATA]
    check(read(write([*header, *rows]), *names, warns=warns))


def test_both_rows_of_a_header_are_in_the_list_of_names(read):
    with pytest.raises(GainloopError, match="'Time', 'Power', 'Zone 1 Temp', 'Zone 2 Temp'"):
        read(by_openpyxl([*TWO_ROWS, *([*row, 7] for row in DATA)]), "Power", "Heat", "Time")


def test_ods_is_read(read):
    pytest.importorskip("python_calamine")
    pytest.importorskip("odf")
    frame, file = pd.DataFrame(DATA, columns=ROWS[0]), io.BytesIO()
    frame["t"] = datetime.datetime(2024, 3, 4, 23, 59, 50) + pd.to_timedelta(frame["t"], "s")
    frame.to_excel(file, engine="odf", index=False)
    check(read(file.getvalue()))


def test_only_xls_and_ods_need_calamine(read, monkeypatch):
    old = by_xlwt(ROWS)
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    check(read(by_openpyxl(ROWS)))
    with pytest.raises(GainloopError, match=r"pip install python.calamine"):
        read(old)


def test_an_ods_clock_goes_on_past_one_day(read):
    pytest.importorskip("python_calamine")
    odf = pytest.importorskip("odf.table")
    book = pytest.importorskip("odf.opendocument").OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(sheet := odf.Table(name="data"))
    for t, *values in DATA:
        sheet.addElement(row := odf.TableRow())
        row.addElement(odf.TableCell(valuetype="time", timevalue=f"PT{18 + t}H00M00S"))
        for value in values:
            row.addElement(odf.TableCell(valuetype="float", value=value))
    book.write(file := io.BytesIO())
    check(read(file.getvalue(), 1, 2, 0), 7200)
