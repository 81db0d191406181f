"""CSV and TSV text."""

import csv
import io
from collections.abc import Iterator

from sealpick.files.grids import (
    HEAD_ROWS,
    MAX_LINES,
    MAX_ROWS,
    Grid,
    filled,
    too_long_row,
    too_many_rows,
)
from sealpick.files.reading import MEGABYTE, encoding_of
from sealpick.values.errors import FileError


def readings(data: bytes, name: str, encoding: str | None) -> list[Grid]:
    """The text under each delimiter that people use. Its header decides between them."""
    encoding = encoding_of(data, name, encoding)
    if max(data.count(b"\n"), data.count(b"\r")) > MAX_LINES:
        raise too_many_rows(name)
    return [_delimited(data, name, encoding, delimiter) for delimiter in ",;\t|"]


def _delimited(data: bytes, name: str, encoding: str, delimiter: str) -> Grid:
    def records(strict: bool) -> Iterator[list[str]]:
        lines = io.TextIOWrapper(io.BytesIO(data), encoding, newline="")
        reader = csv.reader(_bounded(lines, name), delimiter=delimiter, skipinitialspace=True, strict=strict)
        while True:
            line = reader.line_num + 1
            try:
                yield next(reader)
            except StopIteration:
                return
            except csv.Error as error:
                # A stray quote within one line spoils one cell. Across lines, it swallows rows.
                if reader.line_num > line or "expected after" not in str(error):
                    raise FileError(
                        f"Line {line} of {name} has a quote that is not closed, or a cell that is too long."
                    ) from None
                yield ["a row, for the count"]

    def count() -> int:
        total = 0
        for total, _ in enumerate(filled(records(True), name), 1):
            if total > MAX_ROWS + HEAD_ROWS:
                raise too_many_rows(name)
        return total

    return Grid(None, lambda: filled(records(False), name), count, encoding, delimiter)


def _bounded(lines: io.TextIOWrapper, name: str) -> Iterator[str]:
    while line := lines.readline(MEGABYTE):
        if len(line) == MEGABYTE:
            raise too_long_row(name)
        yield line
