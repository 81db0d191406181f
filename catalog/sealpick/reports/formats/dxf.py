"""A Sheet's profiles at true scale, as DXF: x runs along the axis and y is the radius."""

import io
import textwrap
from math import pi, tan
from typing import Any

from sealpick.reports.drawing.shapes import Profile
from sealpick.reports.formats.captions import captioned
from sealpick.reports.rounding import Ends
from sealpick.reports.sheet import Sheet
from sealpick.values.errors import missing_extra, printable

_QUARTER_TURN = tan(pi / 8)  # the bulge of a 90 degree arc
_STYLE = {
    **{"dimtxt": 1, "dimasz": 0.8, "dimexo": 0.25, "dimexe": 0.5, "dimgap": 0.4},  # in text heights
    **{"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtsz": 0, "dimblk": ""},  # along the line, with arrows
    **{"dimlfac": 1, "dimzin": 0, "dimdsep": ord(".")},
}


def sheet_dxf(sheet: Sheet) -> bytes:
    try:
        from ezdxf.filemanagement import new
        from ezdxf.units import IN, MM
    except ImportError:
        raise missing_extra("cad", "A DXF report") from None

    document = new("R2010", setup=["linetypes"])
    for layer, colour, linetype in (
        ("PROFILE", 7, "Continuous"),
        ("SLIDING", 8, "Continuous"),
        ("AXIS", 1, "CENTER"),
        ("DIMENSIONS", 5, "Continuous"),
        ("NOTES", 7, "Continuous"),
    ):
        document.layers.add(layer, color=colour, linetype=linetype)
    space = document.modelspace()
    figures, rest = captioned(sheet)
    drawn = [
        (figure.profile(), [sheet.title(figure.title), *lines]) for figure, lines in figures if figure.profile
    ]
    rest = [line for figure, lines in figures if not figure.profile for line in lines] + rest
    x, size = 0.0, max((_text_height(profile) for profile, _ in drawn), default=1.0)
    for profile, notes in drawn:
        x = _profile(space, profile, x, size, [*notes, *profile.notes, sheet.notice])
    document.units = MM if any(profile.units == "mm" for profile, _ in drawn) else IN
    said = {line for _, notes in drawn for line in notes}
    rest = [line for line in rest if line not in said]
    _notes(
        space, x, 0, size * 0.8, rest if drawn else [sheet.title("No groove to cut."), *rest, sheet.notice]
    )
    document.header["$LTSCALE"] = size * 2
    document.set_modelspace_vport(height=size * 90, center=(x / 2, 0))
    text = io.StringIO()
    document.write(text)
    return text.getvalue().encode()


def _notes(space: Any, x: float, y: float, size: float, paragraphs: list[str]) -> None:
    lines = [line for paragraph in paragraphs for line in textwrap.wrap(paragraph, 48)]
    for row, line in enumerate(lines):
        # TEXT has no markup but these three sequences.
        plain = printable(line).replace("%%", "% %").replace("\\U+", "\\ U+").replace("^", "^ ")
        space.add_text(plain, height=size, dxfattribs={"layer": "NOTES", "insert": (x, y - 1.7 * size * row)})


def _depth(profile: Profile) -> float:
    return float(max(abs(notch.diameter[0] - profile.mating[1][0]) for notch in profile.notches)) / 2


def _text_height(profile: Profile) -> float:
    return max(_depth(profile) / 6, float(max(profile.mating[1][0], profile.notches[0].diameter[0])) / 45)


def _profile(space: Any, profile: Profile, left: float, size: float, notes: list[str]) -> float:
    """Draw one profile at its lower limits, with text `size` high. Gives the x where the next may start."""
    sign = 1 if profile.inner else -1

    def low(ends: Ends) -> float:
        return float(ends[0])

    def dimension(ends: Ends, text: str, **geometry: Any) -> None:
        """In `text`, <> is the length that CAD measures, and {} the upper limit."""
        style = _STYLE | {"dimscale": size, "dimdec": -int(ends[0].as_tuple().exponent)}
        layer = {"layer": "DIMENSIONS"}
        space.add_linear_dim(
            text=text.format(ends[1]), dimstyle="Standard", override=style, dxfattribs=layer, **geometry
        ).render()

    land, shoulder = max(_depth(profile), 5 * size), low((profile.shoulder or profile.mating)[1]) / 2
    top = max(low(ends) for ends in (profile.mating[1], *(notch.diameter for notch in profile.notches))) / 2
    x, outline = left + land, [(left, shoulder, 0.0)]
    diameters = {}
    for name, diameter, long, corner in profile.notches:
        y, end, radius = low(diameter) / 2, x + low(long), float(corner)
        bulge, side = -sign * _QUARTER_TURN, y - sign * radius
        outline += [
            (x, shoulder, 0),
            (x, side, bulge),
            (x + radius, y, 0),
            (end - radius, y, bulge),
            (end, side, 0),
            (end, shoulder, 0),
        ]
        edge, line = max(y, shoulder), top + 2.5 * size
        dimension(
            long,
            r"{}\P<>",
            base=(x, line),
            p1=(x, edge),
            p2=(end, edge),
            location=((x + end) / 2, line + 2 * size),
        )
        diameters[name] = (diameter, end - radius)
        x = end + land
    outline.append((x, shoulder, 0))
    for mirror in (1, -1):
        space.add_lwpolyline(
            [(px, mirror * py, mirror * bulge) for px, py, bulge in outline],
            "xyb",
            dxfattribs={"layer": "PROFILE"},
        )
        y = mirror * low(profile.mating[1]) / 2
        space.add_line((left, y), (x, y), dxfattribs={"layer": "SLIDING"})
    space.add_line((left - size, 0), (x + size, 0), dxfattribs={"layer": "AXIS"})
    diameters |= {name.upper(): (ends, x) for name, ends in filter(None, (profile.mating, profile.shoulder))}
    for name, (limits, start) in sorted(diameters.items(), key=lambda item: item[1][0]):
        x, y = x + 4 * size, low(limits) / 2
        dimension(limits, "%%c<> - {}", base=(x, 0), p1=(start, -y), p2=(start, y), angle=90)
        space.add_text(
            name,
            height=size * 0.7,
            rotation=90,
            dxfattribs={"layer": "NOTES", "insert": (x + size * 0.3, top + 2 * size)},
        )
    _notes(space, left, -top - 3 * size, size * 0.8, notes)
    return max(x + 8 * size, left + 42 * size)
