"""One answer as spreadsheet rows, one fact to a row."""

from collections.abc import Iterator

from sealpick.reports import phrases
from sealpick.reports.phrases import Heading
from sealpick.reports.spreadsheet import Cell
from sealpick.values.answers import Answer
from sealpick.values.seals import Seal


def answer_rows(answer: Answer, heading: Heading) -> Iterator[list[Cell]]:
    yield ["part", "item", "min", "max", "units", "text"]

    def facts(part: str, pairs: list[tuple[str, str]]) -> Iterator[list[Cell]]:
        return ([part, item, None, None, None, text] for item, text in pairs if text)

    def gland(part: str, seal: Seal) -> Iterator[list[Cell]]:
        order = [
            ("Part number", seal.part_number),
            ("Quantity", str(seal.quantity)),
            ("Seal", phrases.seal_line(seal, answer.units)),
        ]
        if seal.material:
            order += [
                ("Material", phrases.material_line(seal.material)),
                ("Rating", phrases.rating_line(seal.material, answer.units)),
            ]
        yield from facts(
            part,
            order
            + [("Also order", f"{count} x {what}") for count, what in phrases.extras(seal, answer.units)],
        )
        for row in phrases.dimensions(seal, answer.units):
            yield [part, row.label, row.low, row.high, answer.units, None]
        yield from facts(
            part,
            [
                ("Off size", phrases.off_size(seal, answer.units) or ""),
                *phrases.workshop_notes(seal, answer.units),
            ],
        )

    status = (
        "NO FIT: do not machine from this" if answer.status == "no_fit" else phrases.STATUS[answer.status]
    )
    yield from facts(
        "job",
        [
            ("Status", status),
            ("Name", heading.job or ""),
            ("Date", heading.day.isoformat()),
            ("Note", heading.note or ""),
        ],
    )
    yield from facts("input", phrases.inputs(answer))
    for seal in answer.seals if answer.status != "no_fit" else ():
        yield from gland(seal.position, seal)
    yield from facts(
        "measured",
        [
            (label, "; ".join(rest))
            for label, *rest in (phrases.check_row(answer, each) for each in answer.checks)
        ],
    )
    for number, way in enumerate(answer.ways_out, 1):
        yield from facts(f"way out {number}", [("What", way.title), *(("Note", note) for note in way.notes)])
        yield from gland(f"way out {number}", way.seal)
    yield from facts("finding", [(finding.severity, finding.message) for finding in answer.findings])
    yield from facts("job", [("Sources", phrases.provenance(answer)), ("Notice", phrases.CONFIRM)])
