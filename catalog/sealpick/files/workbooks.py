"""The sheets of an XLSX workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time
from itertools import repeat
from typing import Any

from sealpick.files.grids import (
    HEAD_ROWS,
    MAX_CELLS,
    MAX_LINES,
    MAX_ROWS,
    Grid,
    filled,
    too_long_row,
    too_many_cells,
    too_many_rows,
)
from sealpick.files.reading import MEGABYTE
from sealpick.values.errors import FileError

MAX_UNPACKED = 250 * MEGABYTE
_MAX_ROW_XML = 2 * MEGABYTE
_MAX_OTHER_XML = 50 * MEGABYTE
_CELL = re.compile(rb"[<:]c[ />]")
_UNCALCULATED = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")


def sheets(data: bytes, name: str) -> list[Grid]:
    from openpyxl import load_workbook

    def damaged() -> FileError:
        return FileError(f"{name} is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.")

    def cells(values: Any, formulas: Any) -> Iterator[list[str]]:
        """A formula that was never calculated shows as itself, and so is never taken for a blank."""
        for sheet in filter(None, (values, formulas)):
            sheet.reset_dimensions()  # the size that a sheet declares is often wrong
        written = formulas.iter_rows(values_only=True) if formulas else repeat(())
        rows = zip(values.iter_rows(values_only=True), written, strict=False)
        while True:
            try:
                with warnings.catch_warnings(action="ignore"):
                    row, formula = next(rows)
            except StopIteration:
                return
            except Exception:  # openpyxl has no error of its own for a broken file
                raise damaged() from None
            if formula:
                row = [f if value is None else value for value, f in zip(row, formula, strict=False)]
            yield [_text(value) for value in row]

    def grid(sheet: Any) -> Grid:
        twin = formulas[sheet.title] if formulas else None
        return Grid(sheet.title, lambda: filled(cells(sheet, twin), name), lambda: count)

    try:
        count, uncalculated = _survey(data, name)
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            formulas = (
                load_workbook(io.BytesIO(data), read_only=True, keep_links=False) if uncalculated else None
            )
        return [grid(sheet) for sheet in book.worksheets if sheet.sheet_state == "visible"]
    except FileError:
        raise
    except Exception:
        raise damaged() from None


def _survey(data: bytes, name: str) -> tuple[int, bool]:
    """Check the limits on the raw XML, which is many times quicker than parsing it.

    Gives the filled rows of the longest sheet, and whether a formula lacks its value.
    """
    longest, uncalculated = 0, False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        sheets = [part for part in parts if "worksheets/" in part.filename]
        others = sum(
            part.file_size
            for part in parts
            if part.filename.endswith(".xml") and "worksheets/" not in part.filename
        )
        if sum(part.file_size for part in parts) > MAX_UNPACKED or others > _MAX_OTHER_XML:
            raise FileError(
                f"{name} unpacks to more than the limit of {MAX_UNPACKED // MEGABYTE} MB, or "
                f"{_MAX_OTHER_XML // MEGABYTE} MB of text and styles. Split it, or save it as CSV."
            )
        for part in sheets:
            count, lines, cells, rest = 0, 0, 0, b""
            with archive.open(part) as xml:
                while chunk := xml.read(MEGABYTE):
                    *rows, rest = (rest + chunk).split(b"row>")
                    count += sum(b"v>" in row or b"is>" in row for row in rows)
                    lines += chunk.count(b"<row")
                    cells += chunk.count(b"<c")
                    uncalculated = uncalculated or (b"</f>" in chunk and any(map(_lacks_value, rows)))
                    if count > MAX_ROWS + HEAD_ROWS or lines > MAX_LINES:
                        raise too_many_rows(name)
                    if cells > MAX_CELLS:
                        raise too_many_cells(name)
                    # Links and merged ranges follow the last row, and may be long without any cell.
                    if len(rest) > _MAX_ROW_XML and _CELL.search(rest):
                        raise too_long_row(name)
                    rest = rest[-2 * _MAX_ROW_XML :]
            longest = max(longest, count)
    return longest, uncalculated


def _lacks_value(row: bytes) -> bool:
    """Excel marks a formula that gives empty text as a string; that one has been calculated."""
    return any(
        b't="str"' not in row[row.rfind(b"<c ", 0, m.start()) : m.start()]
        for m in _UNCALCULATED.finditer(row)
    )


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    if isinstance(value, date | time):
        return value.isoformat()
    return "" if value is None else str(value)
