"""What goes with a Sheet's figures in a format that holds nothing but drawings."""

from collections.abc import Sequence

from sealpick.reports.sheet import Block, Figure, Remarks, Sheet, Text, filled
from sealpick.values.options import spelled


def captioned(sheet: Sheet) -> tuple[list[tuple[Figure, list[str]]], list[str]]:
    """Each figure with the cautions that bear on it, and all else that the sheet warns of or notes.

    A section's own remarks bear on its figure. Where it has none, those of its page do.
    """
    figures, rest = [], []
    for page in sheet.pages:
        sections = list(filled(page.sections))
        everything = [block for section in sections for block in section.blocks]
        alone = sum(isinstance(block, Figure) for block in everything) == 1
        for section in sections:
            warned = [
                line for line in _said(everything if alone else section.blocks) if not line.startswith("Note")
            ]
            figures += [
                (each, [*each.caption, *warned]) for each in section.blocks if isinstance(each, Figure)
            ]
        rest += _said(everything)
    placed = {line for _, lines in figures for line in lines}
    return figures, [line for line in dict.fromkeys(rest) if line not in placed] or [""]


def _said(blocks: Sequence[Block]) -> list[str]:
    stops = [block.words for block in blocks if isinstance(block, Text) and block.tone == "stop"]
    return stops + [
        f"{'Note' if severity == 'note' else severity.upper()}: {spelled(words, 'paper')}"
        for block in blocks
        if isinstance(block, Remarks)
        for severity, words in block.rows
    ]
