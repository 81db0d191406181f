"""Sheets as a PDF. A page that is a little too long is shrunk to fit, and a longer one runs on."""

from collections.abc import Iterable, Iterator
from typing import Any, BinaryIO

from reportlab.lib import colors
from reportlab.platypus import CondPageBreak, Flowable, KeepInFrame, KeepTogether, PageBreak, Spacer

from sealpick.reports.formats import pdf_parts as parts
from sealpick.reports.formats.pdf_parts import BOLD, text
from sealpick.reports.sheet import (
    STATUS,
    Block,
    Dimensions,
    Facts,
    Figure,
    Item,
    Listing,
    Page,
    Remarks,
    Sheet,
    Table,
    Text,
    counted,
    filled,
    listed,
)
from sealpick.values.grouping import chunks

_SCALES = (1, 1.08, 1.16, 1.24, 1.32, 1.4, 1.48)
_ROWS_AT_ONCE = 200  # splitting one long table across pages takes time in the square of its rows
_TONES: dict[str, dict[str, Any]] = {
    "plain": {"size": 9},
    "strong": {"size": 10, "bold": True},
    "quiet": {"size": 7},
}


def write_pdf(file: BinaryIO, sheets: Iterable[Sheet], title: str, paper: str) -> None:
    with parts.noting_lost_characters():
        story = [
            each
            for sheet in sheets
            for page in sheet.pages
            for each in _page(sheet, page, *parts.body_size(paper))
        ]
        parts.build(file, story, paper, title)


def _page(sheet: Sheet, page: Page, width: float, height: float) -> list[Flowable]:
    sections = [each._replace(blocks=list(map(listed, each.blocks))) for each in filled(page.sections)]

    def laid_out(scale: float) -> list[list[Flowable]]:
        """Wider than the page by `scale`, to be shrunk to it."""
        groups = [_head(sheet, page, width * scale)]
        for section in sections:
            body = [each for block in section.blocks for each in _block(block, width * scale, width)]
            groups.append([*([parts.title(section.title)] if section.title else []), *body])
        return groups

    groups = laid_out(1)
    drawings = sum(isinstance(each, parts.Drawing) for group in groups for each in group)
    by_hand = any(getattr(block, "to_fill", False) for section in sections for block in section.blocks)
    # What is taken to the bench is one page. A list shrinks only a little before it runs on.
    for scale in _SCALES if by_hand or drawings == 1 else () if drawings else _SCALES[:3]:
        everything = [each for group in (laid_out(scale) if scale > 1 else groups) for each in group]
        tall = _height(everything, width * scale, 2 * height)
        if tall <= scale * height:
            return [KeepInFrame(width, height, everything, mode="shrink", fakeWidth=False), PageBreak()]
        if tall > 2 * height:
            break
    story: list[Flowable] = []
    for group in groups:
        drawn = any(isinstance(each, parts.Drawing) for each in group)
        story += (
            [KeepTogether(group)]
            if drawn and len(story) > len(groups[0]) + 1
            else [CondPageBreak(80), *group]
        )
    return [*story, PageBreak()]


def _height(flowables: list[Flowable], width: float, enough: float) -> float:
    tall = 0.0
    for each in flowables:
        if (
            tall := tall + each.wrap(width, enough)[1] + each.getSpaceBefore() + each.getSpaceAfter()
        ) > enough:
            break
    return tall


def _head(sheet: Sheet, page: Page, width: float) -> list[Flowable]:
    heading, name = sheet.heading, sheet.title(page.title)
    cells = [text(name, 15, bold=True), text(heading.day.isoformat() if heading else "", 10)]
    cells.append(text(STATUS.get(sheet.status or "", ""), 13, bold=True, alignment=1))
    style: list[tuple[Any, ...]] = [
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("RIGHTPADDING", (2, 0), (2, 0), 0),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 4),
    ]
    style += [("BOX", (2, 0), (2, 0), 1.2, colors.black)] if sheet.status else []
    lines = [";  ".join(f"{label} {value}" for label, value in sheet.lead)]
    lines += [f"Note: {heading.note}"] if heading and heading.note else []
    return [
        parts.table([cells], [width - 150, 70, 80], *style),
        Spacer(0, 4),
        *(text(line, 9) for line in lines),
    ]


def _block(block: Block, width: float, picture_width: float) -> list[Flowable]:
    match block:
        case Text(words, "stop"):
            banner = text(words, 18, bold=True, alignment=1, textColor=colors.white)
            padding = [(f"{side}PADDING", (0, 0), (0, 0), 14) for side in ("TOP", "BOTTOM")]
            return [
                parts.table([[banner]], [width], ("BACKGROUND", (0, 0), (0, 0), colors.black), *padding),
                Spacer(0, 6),
            ]
        case Text(words, tone):
            return [text(words, **_TONES[tone], spaceAfter=2)]
        case Item():
            name = text(f"{counted(block.quantity, block.name)}   {block.about}", 11, bold=True)
            return [name, *(text(each, 9, bold=True) for each in block.extras)]
        case Facts():
            return [parts.labelled(block.rows, width)]
        case Remarks():
            rows = [
                ("Note" if severity == "note" else severity.upper(), words) for severity, words in block.rows
            ]
            return [parts.labelled(rows, width, 50)]
        case Listing():
            items = [
                (f"{number}." if block.checklist else "•", item) for number, item in enumerate(block.items, 1)
            ]
            return [parts.labelled(items, width, 16)] if items else []
        case Figure():
            picture = parts.drawing(block.picture(), picture_width)
            picture.hAlign = "CENTER"
            return [picture, Spacer(0, 4)]
        case Dimensions():
            return [_dimensions(block, width), Spacer(0, 4)]
        case Table():
            return list(_table(block, width))


def _dimensions(block: Dimensions, width: float) -> Flowable:
    header = [f"{block.title} ({block.units})", "Min", "Max", "Measured", "Standard size (do not cut)"]
    rows = [
        header,
        *([row.label, str(row.low or "–"), str(row.high or "–"), "", row.was] for row in block.rows),
    ]
    shares = (27, 14, 14, 21, 24)[: 5 if any(row.was for row in block.rows) else 3 + block.to_cut]
    style = [("FONT", (1, 1), (2, -1), BOLD, 10), ("ALIGN", (1, 0), (-1, -1), "CENTER")]
    return parts.grid(
        [row[: len(shares)] for row in rows], [width * share / sum(shares) for share in shares], *style, pad=1
    )


def _table(block: Table, width: float) -> Iterator[Flowable]:
    shares = block.shares or [1] * len(block.header)
    for some in chunks(block.rows, _ROWS_AT_ONCE):
        body = [[text(cell, 8.5) for cell in row] for row in some]
        yield parts.grid(
            [block.header, *body],
            [width * share / sum(shares) for share in shares],
            pad=7 if block.to_fill else 2,
        )
