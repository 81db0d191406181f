"""Shapes in points, with y downward, and the draughting strokes made of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise
from math import ceil, cos, hypot, pi, sin
from typing import Literal, NamedTuple

from sealpick.reports.rounding import Ends

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

THICK, THIN, HAIR = 1.3, 0.55, 0.35
BLACK, GREY, PALE, WHITE = "#000000", "#8c8c8c", "#d9d9d9", "#ffffff"
FONT, SMALL = 10.5, 9.0
_HATCH = 8.0


class Stroke(NamedTuple):
    """An open line, or with a `fill` a closed shape."""

    points: Sequence[Point]
    width: float = THIN
    fill: str | None = None
    dash: tuple[float, ...] = ()


class Label(NamedTuple):
    x: float
    y: float
    text: str
    size: float = FONT
    anchor: Anchor = "middle"
    bold: bool = False


@dataclass
class Picture:
    width: float
    height: float
    title: str
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    links: list[tuple[str, str, float, float, float, float]] = field(default_factory=list)  # key, name, box

    def line(self, *points: Point, width: float = THIN) -> None:
        self.strokes.append(Stroke(points, width))

    def arrowhead(self, tip: Point, tail: Point, size: float = 7) -> None:
        reach = hypot(tail[0] - tip[0], tail[1] - tip[1])
        dx, dy = (tail[0] - tip[0]) / reach * size, (tail[1] - tip[1]) / reach * size
        x, y = tip[0] + dx, tip[1] + dy
        self.strokes.append(Stroke((tip, (x - dy / 4, y + dx / 4), (x + dy / 4, y - dx / 4)), HAIR, BLACK))

    def disc(self, centre: Point, radius: float, fill: str) -> None:
        self.strokes.append(Stroke(arc(centre, radius, 0, 360), THIN, fill))

    def hatch(self, outline: Sequence[Point], slope: int) -> None:
        """Lines at 45 degrees, clipped to a polygon."""
        levels = [x + slope * y for x, y in outline]
        for step in range(ceil(min(levels) / _HATCH), ceil(max(levels) / _HATCH)):
            level, cuts = step * _HATCH + 0.01, []
            for (a, at), (b, bt) in pairwise(zip([*outline, outline[0]], [*levels, levels[0]], strict=True)):
                if (at < level) != (bt < level):
                    share = (level - at) / (bt - at)
                    cuts.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
            cuts.sort()
            for start, end in zip(cuts[::2], cuts[1::2], strict=True):
                self.line(start, end, width=HAIR)

    def lines_of_text(
        self, x: float, y: float, texts: Sequence[str], size: float = FONT, anchor: Anchor = "middle"
    ) -> None:
        self.labels += [
            Label(x, y + row * (size + 1.5), text, size, anchor) for row, text in enumerate(texts)
        ]


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    steps = max(4, round(abs(end - start) / 12))
    angles = (pi / 180 * (start + (end - start) * step / steps) for step in range(steps + 1))
    return [(centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)) for angle in angles]


class Notch(NamedTuple):
    name: str
    diameter: Ends
    length: Ends
    radius: Decimal


class Profile(NamedTuple):
    """A turned part at true scale, in the sheet's units. `inner` grooves open toward the axis."""

    units: str
    inner: bool
    mating: tuple[str, Ends]
    shoulder: tuple[str, Ends] | None
    notches: Sequence[Notch]
    notes: Sequence[str]


def side_by_side(pictures: Sequence[Picture], captions: Sequence[str]) -> Picture:
    joined = Picture(
        0, max(picture.height for picture in pictures), ". ".join(picture.title for picture in pictures)
    )
    for picture, caption in zip(pictures, captions, strict=True):
        left, joined.width = joined.width, joined.width + picture.width
        joined.strokes += [
            stroke._replace(points=[(x + left, y) for x, y in stroke.points]) for stroke in picture.strokes
        ]
        joined.labels += [label._replace(x=label.x + left) for label in picture.labels]
        joined.labels.append(Label(left + 260, 16, caption, FONT + 2, "start", True))
    return joined
