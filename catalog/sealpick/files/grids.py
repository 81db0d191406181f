"""The cells of a file as text, and the limits that hold for every format."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from sealpick.files.reading import MEGABYTE
from sealpick.values.errors import FileError

MAX_BYTES = 50 * MEGABYTE
MAX_ROWS = 200_000
MAX_COLUMNS = 1000
MAX_CELLS = 10_000_000
HEAD_ROWS = 50  # the header is looked for in this many filled rows

MAX_LINES = 1_100_000  # a full Excel sheet of blank rows still reads

Rows = Iterator[tuple[int, list[str]]]


class Grid(NamedTuple):
    """One way to read a file: a sheet, or a delimiter. `rows` gives the filled rows, numbered from 1."""

    sheet: str | None
    rows: Callable[[], Rows]
    count_rows: Callable[[], int]
    encoding: str | None = None


def too_many_rows(name: str) -> FileError:
    return FileError(f"{name} has more than the limit of {MAX_ROWS:,} rows. Split it.")


def too_many_cells(name: str) -> FileError:
    return FileError(f"{name} has more than the limit of {MAX_CELLS:,} cells. Delete unused columns.")


def too_long_row(name: str) -> FileError:
    return FileError(f"{name} has a row over the limit of 1 MB.")


def filled(rows: Iterator[list[str]], name: str) -> Rows:
    cells = 0
    for number, row in enumerate(rows, 1):
        cells += len(row)
        if cells > MAX_CELLS:
            raise too_many_cells(name)
        if number > MAX_LINES:
            raise too_many_rows(name)
        text = "".join(row)
        if len(text) > MEGABYTE:
            raise too_long_row(name)
        if text.strip(" \t\xa0\x1a\ufeff"):
            if "".join(row[MAX_COLUMNS:]).strip():
                raise FileError(f"Row {number} of {name} has more than the limit of {MAX_COLUMNS:,} columns.")
            yield number, row
