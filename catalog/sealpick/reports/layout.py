"""Plain-text layout for an 80-column terminal."""

import re
import textwrap
from collections.abc import Iterable, Sequence

from sealpick.values.errors import printable
from sealpick.values.findings import Finding

WIDTH = 79
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=°|%|µ|(?:in|mm|psi|bar)\b)")  # no line breaks here


def wrapped(text: str, first: str = "  ", rest: str | None = None) -> list[str]:
    indent = " " * len(first) if rest is None else rest
    lines = textwrap.wrap(
        _BEFORE_UNIT.sub("\xa0", text),
        WIDTH,
        initial_indent=first,
        subsequent_indent=indent,
        break_on_hyphens=False,
        break_long_words=False,
    )
    return [line.replace("\xa0", " ") for line in lines]


def table(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]


def labelled(rows: Sequence[tuple[str, str]]) -> list[str]:
    """A column of labels, and wrapped text beside it."""
    width = max((len(label) for label, _ in rows), default=0)
    return [line for label, text in rows for line in wrapped(text, f"  {label:{width}}  ")]


def block(title: str, lines: Iterable[str]) -> list[str]:
    body = list(lines)
    return ["", *wrapped(title, "", "    "), *body] if body else []


def bullets(texts: Iterable[str]) -> list[str]:
    return [line for text in texts for line in wrapped(text, "  - ")]


def findings(found: Iterable[Finding]) -> list[str]:
    return labelled(
        [
            (each.severity if each.severity == "note" else each.severity.upper(), each.message)
            for each in found
        ]
    )


def joined(lines: Iterable[str]) -> str:
    """Control characters in a user's text must not reach the terminal."""
    return "\n".join(map(printable, lines)).strip("\n")
