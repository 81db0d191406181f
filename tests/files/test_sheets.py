"""A sheet is read as it is shown, in each format."""

import json
import re
import zipfile
from pathlib import Path

import pytest
import xlwt
from openpyxl import Workbook, load_workbook

from support import ask, do, refused, run

HEADER = ["rod", "fluid", "temp", "pressure"]
ODS = """<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
<office:body><office:spreadsheet><table:table table:name="A">{}</table:table>
</office:spreadsheet></office:body>
</office:document-content>"""


def as_xlsx(rows, merged, hidden):
    book = Workbook()
    for down, row in enumerate(rows, 1):
        for across, cell in enumerate(row, 1):
            value, unit = cell if isinstance(cell, tuple) else (cell, None)
            book.active.cell(down, across, value).number_format = f'0 "{unit}"' if unit else "General"
    for top, bottom, left, right in merged:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    for row in hidden:
        book.active.row_dimensions[row + 1].hidden = True
    book.save("in.xlsx")
    return Path("in.xlsx")


def repacked(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: change(archive.read(name).decode()) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


def as_strict(*sheet):
    names = r"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/"
    return repacked(as_xlsx(*sheet), lambda text: re.sub(names, r"http://purl.oclc.org/ooxml/\1/", text))


def as_xls(rows, merged, hidden):
    book = xlwt.Workbook()
    sheet = book.add_sheet("A", cell_overwrite_ok=True)
    for span in merged:
        sheet.merge(*span)
    for down, row in enumerate(rows):
        sheet.row(down).hidden = down in hidden
        for across, cell in enumerate(row):
            value, unit = cell if isinstance(cell, tuple) else (cell, None)
            sheet.write(down, across, value, xlwt.easyxf(num_format_str=f'0 "{unit}"' if unit else "General"))
    book.save("in.xls")
    return Path("in.xls")


def as_ods(rows, merged, hidden):
    def element(down, across, cell):
        value, unit = cell if isinstance(cell, tuple) else (cell, "")
        if value is None:
            return "<table:covered-table-cell/>"
        spans = "".join(
            f' table:number-rows-spanned="{b - t + 1}" table:number-columns-spanned="{r - left + 1}"'
            for t, b, left, r in merged
            if (t, left) == (down, across)
        )
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        shown = f"{value} {unit}".strip()
        return (
            f"<table:table-cell office:value-type={kind}{spans}><text:p>{shown}</text:p></table:table-cell>"
        )

    body = "".join(
        f'<table:table-row table:visibility="{"filter" if down in hidden else "visible"}">'
        + "".join(element(down, across, cell) for across, cell in enumerate(row))
        + "</table:table-row>"
        for down, row in enumerate(rows)
    )
    with zipfile.ZipFile("in.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", ODS.format(body))
    return Path("in.ods")


@pytest.fixture(params=[as_xlsx, as_strict, as_xls, as_ods])
def saved(request):
    return lambda rows, merged=(), hidden=(): request.param(rows, merged, hidden)


def test_a_unit_in_a_cells_format(saved):
    (row,) = ask("batch", saved([HEADER, [2, "AW46", (100, "°C"), (250, "bar")]]))["rows"]
    assert (row["temp"], round(row["pressure"])) == (212, 3626)


def test_a_merged_cell_serves_each_of_its_rows(saved):
    rows = [HEADER, [2, "AW46", 150, 8000], [2.5, "AW46", 150, None], [3, "AW46", 150, None]]
    assert [row["pressure"] for row in ask("batch", saved(rows, [(1, 3, 3, 3)]))["rows"]] == [8000] * 3


def test_a_header_of_two_rows(saved):
    rows = [["Rod", "Fluid", "Temperature (F)", None], [None, None, "Min", "Max"], [2, "AW46", 40, 350]]
    (row,) = ask("batch", saved(rows, [(0, 1, 0, 0), (0, 1, 1, 1), (0, 0, 2, 3)]))["rows"]
    assert (row["min_temp"], row["temp"], row["seals"][0]["material"]["family"]) == (40, 350, "fluorocarbon")


def test_a_hidden_row_is_read_and_reported(saved, local_shop):
    result = run(
        "stock import", saved([["part number", "qty"], ["25002500-375B", 1], ["25003500-375", 2]], (), [2])
    )
    assert ("hidden" in result.output, ask("stock list")["total"]) == (True, 2)


def test_a_formula_that_was_never_calculated_is_an_error():
    path = as_xlsx([HEADER, [2, "AW46", "=100+80", 3000]], (), ())
    repacked(path, lambda text: re.sub(r"</f><v ?/>|</f><v></v>", "</f><v>0</v>", text))
    (row,) = json.loads(run("batch --format json", path).stdout)["rows"]
    assert (row["status"], "formula" in row["message"]) == ("error", True)


def test_a_repeat_count_cannot_swell_a_small_file():
    path = as_ods([HEADER, [2, "AW46", 150, 1]], (), ())
    repacked(
        path,
        lambda text: text.replace(
            "<table:table-row ", '<table:table-row table:number-rows-repeated="999999999" '
        ),
    )
    assert "limit" in refused("batch", path)


def test_the_users_own_cells_come_back_as_typed():
    sheet = as_xlsx([["rod", "fluid", "temp", "remarks"], ["8.000", "AW46", 150, "one_x000D_\ntwo"]], (), ())
    do("batch -o out.xlsx", sheet)
    row = list(load_workbook("out.xlsx").worksheets[0].values)[1]
    assert ("8.000" in row, "_x000D_" in str(row)) == (True, False)
