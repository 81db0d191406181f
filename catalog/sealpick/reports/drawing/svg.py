"""Pictures as SVG. Only presentation attributes are used, so that a content security policy allows it."""

import re
import textwrap
from collections.abc import Sequence
from html import escape

from sealpick.reports import phrases
from sealpick.reports.drawing.gland import WIDTH, draw_gland
from sealpick.reports.drawing.shapes import FONT, Label, Picture
from sealpick.reports.phrases import Heading
from sealpick.values.answers import Answer

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_safe(text: str) -> str:
    return _NOT_XML.sub(" ", text)


def _shapes(picture: Picture) -> str:
    parts = []
    for stroke in picture.strokes:
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in stroke.points)
        tag = f'polygon fill="{stroke.fill}"' if stroke.fill else "polyline"
        dash = f' stroke-dasharray="{" ".join(map(str, stroke.dash))}"' if stroke.dash else ""
        parts.append(f'<{tag} points="{points}" stroke-width="{stroke.width}"{dash}/>')
    texts = [
        f'<text x="{label.x:.1f}" y="{label.y:.1f}" font-size="{label.size}" text-anchor="{label.anchor}"'
        f' font-weight="{700 if label.bold else 400}">{escape(xml_safe(label.text))}</text>'
        for label in picture.labels
    ]
    return f'<g fill="none" stroke="#000" stroke-linejoin="round">{"".join(parts)}</g>{"".join(texts)}'


def svg(pictures: Sequence[Picture], margin: float = 0) -> str:
    """The pictures one under another."""
    top, groups = margin, []
    for picture in pictures:
        groups.append(f'<g transform="translate({margin} {top:.1f})">{_shapes(picture)}</g>')
        top += picture.height
    width, height = max(picture.width for picture in pictures) + 2 * margin, top + margin
    title = escape(xml_safe(". ".join(picture.title for picture in pictures if picture.title)))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" width="{width:.0f}" '
        f'height="{height:.0f}" role="img" font-family="Roboto, Arial, Helvetica, sans-serif">'
        f'<title>{title}</title><rect width="100%" height="100%" fill="#fff"/>{"".join(groups)}</svg>'
    )


def _caption(title: str, paragraphs: Sequence[str]) -> Picture:
    heads = [(line, True) for line in textwrap.wrap(title, 68)]
    lines = heads + [(line, False) for text in paragraphs for line in textwrap.wrap(text, 115)]
    labels = [
        Label(4, 24 + 15 * row, line, 13 if bold else FONT, "start", bold)
        for row, (line, bold) in enumerate(lines)
    ]
    return Picture(WIDTH, 20 + 15 * len(lines), title, [], labels)


def answer_svg(answer: Answer, heading: Heading) -> bytes:
    if answer.status == "no_fit":
        pictures = [_caption(heading.title("NO FIT. Do not machine from this."), phrases.failures(answer))]
    else:
        pictures = []
        for seal in answer.seals:
            lines = [phrases.material_line(seal.material)] if seal.material else []
            title, cautions = phrases.caption(answer, seal, heading)
            pictures += [_caption(title, lines + cautions), draw_gland(seal, answer.units)]
    return svg([*pictures, _caption("", [phrases.CONFIRM])], margin=12).encode()
