"""Write a batch. All formats but PDF stream, so that memory does not grow with the rows."""

import json
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from sealpick.files.writing import replacing
from sealpick.queries.batch import FIELDS, Batch, BatchRow
from sealpick.reports import layout, phrases
from sealpick.reports.batch_rows import flat_rows, given, outcome
from sealpick.reports.batch_tally import ORDER_HEADER, Tally
from sealpick.reports.data import to_dict
from sealpick.reports.export import format_of, paper_for
from sealpick.reports.spreadsheet import write_csv, write_xlsx
from sealpick.values.errors import FileError

FORMATS = ("csv", "xlsx", "json", "html", "pdf")
MAX_PDF_ROWS = 10_000
_EXAMPLE = {
    "job": "example",
    "rod": "2-1/2 in",
    "bore": "6 in",
    "fluid": "AW 46",
    "temp": "180 F",
    "pressure": "3000 psi",
}


def files_for(path: Path) -> list[Path]:
    """A CSV file holds one table, so its order list goes beside it."""
    return [path, path.with_suffix(".order.csv")] if format_of(path, FORMATS) == "csv" else [path]


def write_batch(
    batch: Batch, rows: Iterable[BatchRow], tally: Tally, path: Path, paper: str | None = None
) -> None:
    """`rows` must come through `tally.counted`."""
    suffix, order = format_of(path, FORMATS), chain([ORDER_HEADER], tally.order())
    if suffix == "pdf" and batch.count > MAX_PDF_ROWS:
        raise FileError(f"A PDF is limited to {MAX_PDF_ROWS:,} rows. Write .xlsx or .csv instead.")
    with replacing(path) as file:
        if suffix == "csv":
            write_csv(file, flat_rows(batch, rows))
            with replacing(files_for(path)[1]) as second:
                write_csv(second, order)
        elif suffix == "xlsx":
            write_xlsx(file, [("Cylinders", flat_rows(batch, rows)), ("Order", order)])
        elif suffix == "pdf":
            _pdf(file, batch, rows, tally, paper_for(paper, batch.units))
        else:
            pieces = json_pieces(batch, rows, tally) if suffix == "json" else _html(batch, rows, tally)
            file.writelines(piece.encode() for piece in pieces)


def write_template(path: Path) -> None:
    suffix = format_of(path, ("csv", "xlsx"))
    if path.exists():
        raise FileError(f"{path} exists, and may have been filled in. Name a new file.")
    keys = dict.fromkeys([*_EXAMPLE, *(field.key for field in FIELDS if field.key != "units")])
    rows = [[key.replace("_", " ") for key in keys], [_EXAMPLE.get(key, "") for key in keys]]
    with replacing(path) as file:
        if suffix == "csv":
            write_csv(file, rows)
        else:
            write_xlsx(file, [("Cylinders", rows)], as_text=True)


def json_pieces(batch: Batch, rows: Iterable[BatchRow], tally: Tally) -> Iterator[str]:
    names = [
        name if name and name not in batch.headers[:place] else f"{name} ({place + 1})".strip()
        for place, name in enumerate(batch.headers)
    ]
    yield '{"rows": ['
    for place, row in enumerate(rows):
        answer = to_dict(row.answer) if row.answer else {"status": "error", "message": row.error}
        data = {"row": row.number, "input": dict(zip(names, row.cells, strict=False)), **answer}
        yield f"{',' if place else ''}\n{json.dumps(data)}"
    order = [dict(zip(ORDER_HEADER, line, strict=True)) for line in tally.order()]
    yield f'\n],\n"order": {json.dumps(order, indent=1)}}}\n'


def text_pieces(rows: Iterable[BatchRow], tally: Tally) -> Iterator[str]:
    for row in rows:
        label = f"row {row.number}" + (f" ({row.job[:40]})" if row.job else "")
        yield (
            layout.joined(layout.wrapped(f"{label} {phrases.STATUS[row.status]}  {outcome(row)}", "", "    "))
            + "\n"
        )
    order = [[f"{quantity} x", *map(str, rest), str(what)] for *rest, quantity, what in tally.order()]
    yield (
        "\n"
        + layout.joined(
            [*layout.block("ORDER LIST", layout.table(order)), "", tally.summary(), phrases.CONFIRM]
        )
        + "\n"
    )


def _html(batch: Batch, rows: Iterable[BatchRow], tally: Tally) -> Iterator[str]:
    from sealpick.reports.html import environment

    template = environment().get_template("batch.html")
    return template.generate(
        batch=batch, rows=rows, tally=tally, today=date.today(), given=given, outcome=outcome
    )


def _pdf(file: BinaryIO, batch: Batch, rows: Iterable[BatchRow], tally: Tally, paper: str) -> None:
    from reportlab.platypus import CondPageBreak, Flowable, PageBreak

    from sealpick.reports import pdf_parts as parts
    from sealpick.reports.pdf import pages

    def tables(header: list[str], lines: list[list[str]], shares: tuple[float, ...]) -> Iterator[Flowable]:
        # Splitting one long table across pages takes time in the square of its rows.
        for start in range(0, len(lines), 200):
            body = [
                [parts.text(cell[:1500] + "..." * (len(cell) > 1500), 8) for cell in line]
                for line in lines[start : start + 200]
            ]
            yield parts.grid([header, *body], [parts.body_size(paper)[0] * share for share in shares], pad=2)

    listed = [[str(row.number), given(batch, row), phrases.STATUS[row.status], outcome(row)] for row in rows]
    order = [list(map(str, line)) for line in tally.order()]
    story: list[Flowable] = [
        parts.text(batch.name, 15, bold=True),
        parts.text(f"{date.today()}. {tally.summary()} {tally.sheets_note()}", 9),
    ]
    story += [
        parts.title("Cylinders"),
        *tables(["Row", "As given", "Status", "Answer"], listed, (0.07, 0.38, 0.1, 0.45)),
    ]
    story += [
        CondPageBreak(80),  # room for the title and a first row
        parts.title("Order list"),
        *tables(
            ["Part number", "Compound", "O-spring", "Quantity", "Description"],
            order,
            (0.18, 0.14, 0.13, 0.1, 0.45),
        ),
    ]
    sheets = [each for answer, heading in tally.sheets() for each in pages(answer, heading, paper)]
    parts.build(file, [*story, PageBreak(), *sheets], paper, batch.name)
