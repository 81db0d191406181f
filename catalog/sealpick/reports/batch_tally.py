"""The totals of a batch: its order list, and the count of each status."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import date

from sealpick.queries.batch import BatchRow
from sealpick.reports import phrases
from sealpick.reports.batch_rows import material_cells
from sealpick.reports.phrases import Heading
from sealpick.reports.spreadsheet import Cell
from sealpick.values.answers import Answer
from sealpick.values.seals import Seal
from sealpick.values.units import Units

MAX_SHEETS = 200
ORDER_HEADER = ("part_number", "compound", "o_spring", "quantity", "description")


class Tally:
    """Totals the rows as they pass, and keeps no more of them than a report draws."""

    def __init__(self, units: Units) -> None:
        self.units: Units = units
        self.statuses: Counter[str] = Counter()
        self._quantities: Counter[tuple[str, str, str]] = Counter()
        self._descriptions: dict[str, str] = {}
        self._kept: list[BatchRow] = []

    def counted(self, rows: Iterable[BatchRow]) -> Iterator[BatchRow]:
        for row in rows:
            status = row.status
            self.statuses[status] += 1
            if row.answer and status != "no_fit":
                for seal in row.answer.seals:
                    self._add(seal, row.cylinders)
                if len(self._kept) <= MAX_SHEETS:
                    self._kept.append(row)
            yield row

    def _add(self, seal: Seal, cylinders: int) -> None:
        self._quantities[seal.part_number, *material_cells(seal)] += seal.quantity * cylinders
        if seal.part_number not in self._descriptions:
            self._descriptions[seal.part_number] = phrases.seal_line(seal, self.units)
        if seal.backup or seal.pip_ring or seal.wear_ring:
            for count, what in phrases.extras(seal, self.units):
                self._quantities[what, "", ""] += count * cylinders

    def order(self) -> Iterator[list[Cell]]:
        """A row with no fit or an error orders nothing. The totals are read only when this is iterated."""
        for (part, compound, spring), quantity in sorted(self._quantities.items()):
            seal = self._descriptions.get(part)
            yield [part if seal else "", compound, spring, quantity, seal or part]

    def summary(self) -> str:
        counts = ", ".join(
            f"{self.statuses[status]:,} {status}" for status in phrases.STATUS if self.statuses[status]
        )
        return f"{self.statuses.total():,} row{'s' * (self.statuses.total() != 1)}: {counts}."

    def sheets(self) -> Iterator[tuple[Answer, Heading]]:
        for row in self._kept if len(self._kept) <= MAX_SHEETS else ():
            if row.answer:
                yield (
                    row.answer,
                    Heading(
                        f"{row.job[:100]} (row {row.number})" if row.job else f"Row {row.number}",
                        date.today(),
                    ),
                )

    def sheets_note(self) -> str:
        return (
            f"Gland sheets are left out above {MAX_SHEETS} cylinders." if len(self._kept) > MAX_SHEETS else ""
        )
