"""An answer as a PDF: one page for each gland, or one page that says there is no fit."""

import io

from reportlab.lib import colors
from reportlab.platypus import Flowable, KeepInFrame, PageBreak, Spacer

from sealpick.reports import explain, phrases
from sealpick.reports import pdf_parts as parts
from sealpick.reports.drawing.gland import draw_gland
from sealpick.reports.pdf_parts import BOLD, labelled, text, title
from sealpick.reports.phrases import Heading
from sealpick.values.answers import Answer
from sealpick.values.seals import Seal
from sealpick.values.units import Units


def answer_pdf(answer: Answer, heading: Heading, paper: str) -> bytes:
    file = io.BytesIO()
    parts.build(file, pages(answer, heading, paper), paper, heading.job or "Seal selection")
    return file.getvalue()


def pages(answer: Answer, heading: Heading, paper: str) -> list[Flowable]:
    width, height = parts.body_size(paper)
    contents = (
        [_no_fit(answer, heading, width)]
        if answer.status == "no_fit"
        else [_sheet(answer, seal, heading, width) for seal in answer.seals]
    )
    if answer.ways_out:
        contents.append(_head(answer, heading, "Ways out", width) + _ways_out(answer, width))
    return [
        each
        for content in contents
        for each in (KeepInFrame(width, height, content, mode="shrink", hAlign="CENTER"), PageBreak())
    ]


def _head(answer: Answer, heading: Heading, subject: str, width: float) -> list[Flowable]:
    status = text(phrases.STATUS[answer.status], 13, bold=True, alignment=1)
    name = text(heading.title(subject), 15, bold=True)
    box = [
        ("BOX", (2, 0), (2, 0), 1.2, colors.black),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("RIGHTPADDING", (2, 0), (2, 0), 0),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 4),
    ]
    asked = ";  ".join(f"{label} {value}" for label, value in phrases.inputs(answer))
    head = parts.table([[name, text(heading.day.isoformat(), 10), status]], [width - 150, 70, 80], *box)
    return [head, Spacer(0, 4), text(asked, 9), *([text(f"Note: {heading.note}")] if heading.note else [])]


def _sheet(answer: Answer, seal: Seal, heading: Heading, width: float) -> list[Flowable]:
    units = answer.units
    story = [
        *_head(answer, heading, phrases.PARTS[seal.position], width),
        title("Order"),
        *_order(seal, units),
    ]
    story += [
        Spacer(0, 4),
        parts.drawing(draw_gland(seal, units), width),
        Spacer(0, 5),
        _dimensions(seal, units, width),
    ]
    offset = explain.offset_arithmetic(seal, units)
    story += [
        Spacer(0, 5),
        labelled([*([("Off size", offset)] if offset else []), *phrases.workshop_notes(seal, units)], width),
    ]
    return story + _checks(answer, width) + _findings(answer, seal, width) + _sources(answer)


def _order(seal: Seal, units: Units) -> list[Flowable]:
    lines: list[Flowable] = [
        text(f"{seal.quantity} x {seal.part_number}   {phrases.seal_line(seal, units)}", 11, bold=True)
    ]
    if seal.material:
        lines.append(
            text(f"{phrases.material_line(seal.material)}: {phrases.rating_line(seal.material, units)}", 9)
        )
    return lines + [text(f"{count} x {what}", 9, bold=True) for count, what in phrases.extras(seal, units)]


def _dimensions(seal: Seal, units: Units, width: float) -> Flowable:
    custom = bool(seal.fit.offset)
    rows = [
        [
            f"Machine to ({units})",
            "Min",
            "Max",
            "Measured",
            *(["Standard size (do not cut)"] if custom else []),
        ]
    ]
    for row in phrases.dimensions(seal, units):
        standard = "{} to {}".format(*row.standard) if row.standard else ""
        rows.append(
            [row.label, str(row.low or "–"), str(row.high or "–"), "", *([standard] if custom else [])]
        )
    shares = (0.25, 0.15, 0.15, 0.21, 0.24) if custom else (0.3, 0.2, 0.2, 0.3)
    style = [("FONT", (1, 1), (2, -1), BOLD, 10), ("ALIGN", (1, 0), (-1, -1), "CENTER")]
    return parts.grid(rows, [width * share for share in shares], *style, pad=0.5 if seal.wear_ring else 2)


def _checks(answer: Answer, width: float) -> list[Flowable]:
    rows = [phrases.check_row(answer, check) for check in answer.checks]
    return (
        [
            title("As measured"),
            parts.grid([["", "Measured", "Limits", "Verdict"], *rows], [width / 4] * 4, pad=1),
        ]
        if rows
        else []
    )


def _findings(answer: Answer, seal: Seal | None, width: float) -> list[Flowable]:
    """The notes run on in one paragraph, so that a caution stands out."""
    found = phrases.findings_for(answer, seal)
    rows = [("CAUTION", each.message) for each in found if each.severity == "caution"]
    if notes := " ".join(each.message for each in found if each.severity == "note"):
        rows.append(("Notes", notes))
    return [title("Findings"), labelled(rows, width)] if rows else []


def _sources(answer: Answer) -> list[Flowable]:
    return [text(f"Sources: {phrases.provenance(answer)}", 7, spaceBefore=6)]


def _no_fit(answer: Answer, heading: Heading, width: float) -> list[Flowable]:
    words = text("NO FIT: DO NOT MACHINE FROM THIS SHEET", 20, bold=True, alignment=1, textColor=colors.white)
    padding = [(f"{side}PADDING", (0, 0), (0, 0), 16) for side in ("TOP", "BOTTOM")]
    banner = parts.table([[words]], [width], ("BACKGROUND", (0, 0), (0, 0), colors.black), *padding)
    story = [
        *_head(answer, heading, "No fit", width),
        Spacer(0, 12),
        banner,
        title("Why, and what would work"),
    ]
    story += [text(reason, 11, spaceAfter=5) for reason in phrases.failures(answer)]
    if answer.ways_out:
        story.append(text("The next page gives the ways out.", 11))
    elif answer.command == "select" and answer.seals:
        story.append(
            text(f"The {answer.seals[0].position} seal does fit: ask for it alone to get its sheet.", 11)
        )
    return story + _checks(answer, width) + _findings(answer, None, width) + _sources(answer)


def _ways_out(answer: Answer, width: float) -> list[Flowable]:
    story: list[Flowable] = [text("These are alternatives. Choose one.", 11, bold=True, spaceBefore=6)]
    for number, way in enumerate(answer.ways_out, 1):
        sizes = [[row.label, row.text] for row in phrases.dimensions(way.seal, answer.units)]
        table = parts.grid([[f"Way {number} only", answer.units], *sizes], [92, 98], pad=1)
        beside = [*_order(way.seal, answer.units), *(text(note, spaceBefore=3) for note in way.notes)]
        story += [
            text(f"{number}. {way.title}", 11, bold=True, spaceBefore=12, spaceAfter=4),
            parts.table([[table, beside]], [200, width - 200]),
        ]
    return story
