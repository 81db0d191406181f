"""One answer as a file, in the format that a suffix names. A format's library loads on first use."""

import io
import json
import os
from collections.abc import Collection
from datetime import date
from pathlib import Path

from sealpick.files.writing import replacing
from sealpick.reports.data import to_dict
from sealpick.reports.phrases import Heading
from sealpick.values.answers import Answer
from sealpick.values.errors import FileError, InputError, quoted
from sealpick.values.notation import as_text
from sealpick.values.units import Units

FORMATS = ("pdf", "html", "svg", "dxf", "xlsx", "csv", "json")


def format_of(path: Path, formats: Collection[str] = FORMATS) -> str:
    suffix = path.suffix.lower().removeprefix(".")
    if suffix not in formats:
        raise FileError(f"{quoted(path.name)} must end in one of .{', .'.join(formats)}.", "output")
    return suffix


def paper_for(paper: str | None, units: Units) -> str:
    if paper and paper.lower() not in ("letter", "a4"):
        raise InputError(f"paper {quoted(paper)} is not one of letter, a4.", "paper")
    return paper.lower() if paper else "letter" if units == "in" else "a4"


def write_report(
    answer: Answer,
    path: str | os.PathLike[str],
    *,
    job: str | None = None,
    note: str | None = None,
    day: date | None = None,
    paper: str | None = None,
) -> None:
    """Write a .pdf, .html, .svg, .dxf, .xlsx, .csv or .json report. A failure leaves an old file whole."""
    heading = Heading(as_text(job, "job") if job else None, day or date.today(), note)
    content = render(answer, format_of(Path(path)), heading, paper)
    with replacing(Path(path)) as file:
        file.write(content)


def render(answer: Answer, suffix: str, heading: Heading, paper: str | None = None) -> bytes:
    if suffix == "pdf":
        from sealpick.reports.pdf import answer_pdf

        return answer_pdf(answer, heading, paper_for(paper, answer.units))
    if suffix == "html":
        from sealpick.reports.html import answer_html

        return answer_html(answer, heading)
    if suffix == "svg":
        from sealpick.reports.drawing.svg import answer_svg

        return answer_svg(answer, heading)
    if suffix == "dxf":
        from sealpick.reports.dxf import answer_dxf

        return answer_dxf(answer, heading)
    if suffix == "json":
        return json.dumps(to_dict(answer), indent=2).encode() + b"\n"
    from sealpick.reports.answer_rows import answer_rows
    from sealpick.reports.spreadsheet import write_csv, write_xlsx

    file, rows = io.BytesIO(), answer_rows(answer, heading)
    if suffix == "csv":
        write_csv(file, rows)
    else:
        write_xlsx(file, [("Selection", rows)])
    return file.getvalue()
