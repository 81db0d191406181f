"""`batch`: answer a spreadsheet of cylinders, one row at a time."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from sealpick.files.headers import Field
from sealpick.files.tables import UNITS, Table
from sealpick.queries import kit, selection
from sealpick.queries.question import Question
from sealpick.store.database import Target, open_database
from sealpick.values.answers import Answer
from sealpick.values.errors import FileError, InputError, quoted
from sealpick.values.grouping import in_runs
from sealpick.values.notation import LENGTH, PRESSURE, SPEED, TEMPERATURE


def _qualified(words: str, qualifiers: str) -> str:
    """Each word with each qualifier, before it and after it: `max temp`, `temp max`."""
    pairs = product(words.split(","), qualifiers.split(","))
    return ",".join(f"{qualifier} {word},{word} {qualifier}" for word, qualifier in pairs)


_HIGHEST = ",max,maximum,peak,operating,working,system,max operating,max working"


FIELDS = (
    Field("rod", "rod size,rod od,piston rod", "shaft", LENGTH),
    Field("bore", "bore size,bore id,cylinder bore,barrel id,tube id", "", LENGTH),
    Field(
        "fluid",
        "fluids,fluid name,fluid type,hydraulic fluid",
        "oil,oil type,hydraulic oil,medium,media",
        repeats=True,
    ),
    Field("temp", _qualified("temp,temperature", f"{_HIGHEST},fluid,oil"), "", TEMPERATURE),
    Field(
        "min_temp",
        _qualified("temp,temperature", "min,minimum,low,lowest,cold,min operating"),
        "",
        TEMPERATURE,
    ),
    Field(
        "pressure",
        _qualified("pressure,press", _HIGHEST),
        _qualified("psi,bar,mpa", _HIGHEST),
        PRESSURE,
        telltale="pressure",
    ),
    Field("speed", "max speed,velocity,rod speed", "", SPEED),
    Field("acting", "action"),
    Field("series", "seal series"),
    Field("style", "seal style"),
    Field("section", "cross section,cs,seal section", "", LENGTH),
    Field("height", "seal height", "", LENGTH),
    Field("material", "compound,seal material"),
    Field("nominal", "nominal size", "", LENGTH),
    Field("backup", "backup ring"),
    Field("wear_ring", "wear ring code"),
    Field("ring_width", "wear ring width", "", LENGTH),
    Field("in_stock", "from stock"),
    Field("cylinders", "number of cylinders", "qty,quantity"),
    Field("job", "job #,job no,job number,job name,job id", "name,work order,wo,ref,reference,id,tag"),
    UNITS,
)
KIT_FIELDS = (
    *FIELDS,
    Field("rod_end", "rod end size,piston bore,piston hole", "", LENGTH),
    Field("groove", "grooves", repeats=True),
)


class BatchRow(NamedTuple):
    """Either an `answer` or an `error`. `cells` are the user's own, and `cylinders` multiplies the order."""

    number: int
    cells: list[str]
    job: str
    cylinders: int
    answer: Answer | None
    error: str | None

    @property
    def status(self) -> str:
        return self.answer.status if self.answer else "error"


class Batch:
    """The file is checked when this is made; the rows are answered as they are iterated."""

    def __init__(
        self,
        path: Path,
        *,
        columns: Sequence[str] = (),
        encoding: str | None = None,
        units: str | None = None,
        kits: bool = False,
        db: Target = None,
    ) -> None:
        self.units = Question({"units": units}).units
        self._table = table = Table(path, KIT_FIELDS if kits else FIELDS, columns, encoding)
        table.require(*([("rod",), ("bore",)] if kits else [("rod", "bore")]), ("fluid",), ("temp",))
        self.kits = kits
        if next(iter(table), None) is None:
            raise FileError(f"{path.name} has a header and no rows.")
        self.name, self.headers, self.count, self.notices = (
            path.name,
            table.headers,
            table.count,
            table.notices,
        )
        if unused := table.unused():
            self.notices.append(f"Kept but not used: {', '.join(map(quoted, unused[:12]))}.")
        self._database = open_database(db)

    def __iter__(self) -> Iterator[BatchRow]:
        catalog, jobs = self._database.catalog(), self._table.columns.get("job")
        for row in in_runs(self._table):
            job = row.cells[jobs[0].place].strip() if jobs else ""
            try:
                options: dict[str, Any] = self._table.values(row)
                options.pop("job", None)
                cylinders = _cylinders(options.pop("cylinders", "1"))
                options |= {"fluid": re.split("[;|\n]", options.get("fluid", "")), "units": self.units}
                if self.kits:
                    options["groove"] = re.split("[;|\n]", options["groove"]) if "groove" in options else None
                    answer = kit.answer(self._database, catalog, options)
                else:
                    answer = selection.answer(self._database, catalog, "select", options)
            except InputError as error:
                yield BatchRow(row.number, row.cells, job, 0, None, str(error))
            else:
                yield BatchRow(row.number, row.cells, job, cylinders, answer, None)


def _cylinders(text: str) -> int:
    match = re.fullmatch(r"([1-9][0-9]{0,4})(?:[.,]00?)?", text)
    if not match:
        raise InputError(f"The number of cylinders, {quoted(text)}, must be a whole number from 1 to 99999.")
    return int(match[1])
