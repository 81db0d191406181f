"""The one reader of spreadsheets: batches and stock lists both come through it."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import NamedTuple, cast

from sealpick.files import delimited, grids, headers
from sealpick.files.grids import HEAD_ROWS, MAX_BYTES, MAX_ROWS, Grid, Uncalculated
from sealpick.files.headers import Field
from sealpick.files.reading import read_bytes
from sealpick.values.errors import FileError, InputError, quoted
from sealpick.values.notation import MAX_TEXT, TOTAL, is_bare, label, tidy, unit_key
from sealpick.values.units import Units

_ROW_UNITS: dict[str, Units | None] = {
    **dict.fromkeys(("in", "inch", "inches", '"', "imperial"), "in"),
    **dict.fromkeys(("mm", "metric", "millimetre", "millimeter", "millimetres", "millimeters"), "mm"),
    **dict.fromkeys(
        ("", "ea", "each", "pc", "pcs", "piece", "set", "kit", "pair")
    ),  # a unit of sale says nothing of size
}
_NOTHING = frozenset(
    case(word)
    for word in ("-", "–", "—", "n/a", "na", "null")
    for case in (str.lower, str.upper, str.title, str.capitalize)
)
UNITS = Field("units", "unit,size unit,dimension unit", "uom,unit of measure,measurement system")


class Row(NamedTuple):
    """`number` is the row that a spreadsheet shows it on."""

    number: int
    cells: list[str]


class Table:
    """A sheet whose header has been found. It is read as it is iterated, so its size costs no memory."""

    def __init__(
        self, path: Path, fields: Sequence[Field], columns: Sequence[str] = (), encoding: str | None = None
    ) -> None:
        self.name, self.fields = path.name, {field.key: field for field in fields}
        mapping = headers.read_mapping(columns, fields)
        options = _grids(read_bytes(path, MAX_BYTES), self.name, encoding)
        self._grid, self._skip, header, self.notices = _find_header(options, fields, mapping, self.name)
        around = [
            cells[: grids.MAX_COLUMNS]
            for _, cells in islice(self._grid.rows(), max(self._skip - 2, 0), self._skip + 1)
        ]
        above, below = (around[0] if self._skip > 1 else []), around[1 + (self._skip > 1) :]
        if below and (both := headers.two_rows(header[: grids.MAX_COLUMNS], below[0], fields)):
            header, self._skip = both, self._skip + 1
        elif both := headers.two_rows(above, header[: grids.MAX_COLUMNS], fields):
            header = both
        self.headers = [cell.strip() for cell in header[: grids.MAX_COLUMNS]]
        while not self.headers[-1]:
            self.headers.pop()
        self.columns = headers.assign(self.headers, fields, mapping)
        self._take_units_row()
        self.count = max(self._grid.count_rows() - self._skip, 0)
        if self.count > MAX_ROWS:
            raise grids.too_many_rows(self.name)
        self.decimal_mark = "," if self._grid.delimiter == ";" else "."
        self._plan = [
            (key, self.fields[key].dimension, *column)
            for key, columns in self.columns.items()
            if key != UNITS.key
            for column in columns
        ]
        self._notice_hidden()

    def _notice_hidden(self) -> None:
        rows, columns = self._grid.hidden()
        if rows:
            self.notices.append(
                f"{rows:,} row{' is' if rows == 1 else 's are'} hidden or filtered out in the sheet, "
                f"and read all the same."
            )
        if used := [quoted(self.headers[place]) for _, _, place, _ in self._plan if place in columns]:
            self.notices.append(f"Hidden in the sheet, and read all the same: the column {', '.join(used)}.")

    def _take_units_row(self) -> None:
        """A row of nothing but units under the header belongs to the header."""
        first = next(iter(self), None)
        found = {
            key: unit_key(tidy(first.cells[columns[0].place][:MAX_TEXT])).strip("()[]")
            for key, columns in self.columns.items()
            if first and self.fields[key].dimension and first.cells[columns[0].place].strip()
        }
        if found and all(headers.unit_in(text, self.fields[key]) == text for key, text in found.items()):
            self._skip += 1
            for key, unit in found.items():
                self.columns[key] = [self.columns[key][0]._replace(unit=unit)]

    def __iter__(self) -> Iterator[Row]:
        width = len(self.headers)
        for count, (number, cells) in enumerate(islice(self._grid.rows(), self._skip, None)):
            if count >= MAX_ROWS:
                raise grids.too_many_rows(self.name)
            while len(cells) > width and not cells[-1].strip():
                cells.pop()
            if cells != self.headers:  # a printed list repeats its header
                yield Row(number, cells if len(cells) >= width else cells + [""] * (width - len(cells)))

    def require(self, *groups: Sequence[str]) -> None:
        """Each group needs a column for at least one of its fields."""
        for group in groups:
            if not self.columns.keys() & set(group):
                raise FileError(
                    f"{self.name} has no {' or '.join(group)} column. Its header is "
                    f"{', '.join(map(quoted, self.headers[:12]))}. Rename one, "
                    f'or give --column "{group[0]}=HEADER".'
                )

    def values(self, row: Row) -> dict[str, str]:
        """The row's filled fields. A bare number gets the unit of its header, else of its row."""
        if len(row.cells) > len(self.headers) and self._grid.sheet is None:
            raise InputError(
                f"The row has {len(row.cells)} cells and the header {len(self.headers)}. "
                "A comma inside a value needs quotes around the value."
            )
        cells, values = row.cells, dict[str, str]()
        if _is_totals(cells):
            raise InputError("It is a row of totals.")
        units = _row_units(cells[self.columns[UNITS.key][0].place]) if UNITS.key in self.columns else None
        for key, dimension, place, unit in self._plan:
            if type(cell := cells[place]) is Uncalculated:
                raise InputError(
                    f"The {label(key)} is the formula {quoted(cell)}, which was never calculated. "
                    f"Open the file in a spreadsheet, recalculate it and save it.",
                    key,
                )
            text = cell.strip()
            if not text or text in _NOTHING:
                continue
            if dimension and (unit or units):
                text = _with_unit(text, unit or dimension.bare[units or "in"])
            values[key] = f"{values[key]};{text}" if key in values else text
        return values

    def unused(self) -> list[str]:
        used = {column.place for columns in self.columns.values() for column in columns}
        return [header for place, header in enumerate(self.headers) if header and place not in used]


def _is_totals(cells: list[str]) -> bool:
    """The word, and then only sums. Total is also a maker of oil, and may be a customer."""
    filled = filter(None, cells)
    return bool(TOTAL.fullmatch(next(filled, "").strip())) and not any(
        cell.strip()[:1].isalpha() and not TOTAL.fullmatch(cell.strip()) for cell in filled
    )


@lru_cache(maxsize=256)
def _row_units(text: str) -> Units | None:
    key = tidy(text[:MAX_TEXT]).rstrip(".")
    if key not in _ROW_UNITS:
        raise InputError(f"The unit {quoted(text)} is neither in nor mm.", "units")
    return _ROW_UNITS[key]


@lru_cache(maxsize=8192)
def _with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}" if len(text) <= MAX_TEXT and is_bare(text) else text


def _grids(data: bytes, name: str, encoding: str | None) -> list[Grid]:
    """The content decides the format, since a suffix often lies."""
    if data.startswith(b"PK\x03\x04"):
        from sealpick.files import archives

        with archives.explained(name):
            archive = archives.opened(data, name)
            reader = import_module(
                f"sealpick.files.{'ods' if 'content.xml' in archive.namelist() else 'xlsx'}"
            )
            return cast(list[Grid], reader.sheets(archive, name))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        from sealpick.files import xls

        return xls.sheets(data, name)
    return delimited.readings(data, name, encoding)


def _find_header(
    options: list[Grid], fields: Sequence[Field], mapping: dict[str, str], name: str
) -> tuple[Grid, int, list[str], list[str]]:
    """The sheet or delimiter, and the row, that name most fields. Of equals, the first."""
    found, faults = [], []
    for grid in options:
        try:
            for skip, (_, cells) in enumerate(islice(grid.rows(), HEAD_ROWS), 1):
                if score := headers.likeness(cells[: grids.MAX_COLUMNS], fields, mapping):
                    found.append((score, grid, skip, cells))
                    if score > 2:
                        break
        except FileError as error:  # a wrong delimiter may fail where the right one does not
            faults.append(error)
    if not found:
        wanted = ", ".join(field.key for field in fields[:4])
        raise (
            faults[0]
            if faults
            else FileError(f"{name} has no header row that names columns such as {wanted}.")
        )
    _, grid, skip, header = max(found, key=lambda each: each[0])
    notices = []
    if grid.sheet and len(options) > 1:
        notices.append(f"Only the sheet {quoted(grid.sheet)} is read.")
    if grid.encoding == "cp1252":
        notices.append("The file is read as Windows-1252.")
    return grid, skip, header, notices
