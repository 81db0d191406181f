"""The groove's profile at true scale, as DXF: x runs along the axis and y is the radius."""

import io
import textwrap
from decimal import ROUND_CEILING, ROUND_FLOOR
from math import pi, tan
from typing import Any

from sealpick.reports import phrases
from sealpick.reports.phrases import Heading
from sealpick.values.answers import Answer
from sealpick.values.errors import missing_extra, printable
from sealpick.values.seals import HARDWARE, SHOULDER, Seal
from sealpick.values.units import Limits, Units, inward, shown

_QUARTER_TURN = tan(pi / 8)  # the bulge of a 90 degree arc
_STYLE = {
    **{"dimtxt": 1, "dimasz": 0.8, "dimexo": 0.25, "dimexe": 0.5, "dimgap": 0.4},  # in text heights
    **{"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtsz": 0, "dimblk": ""},  # along the line, with arrows
    **{"dimlfac": 1, "dimzin": 0, "dimdsep": ord(".")},
}


def answer_dxf(answer: Answer, heading: Heading) -> bytes:
    try:
        from ezdxf.filemanagement import new
        from ezdxf.units import IN, MM
    except ImportError:
        raise missing_extra("cad", "A DXF report") from None

    document = new("R2010", setup=["linetypes"], units=IN if answer.units == "in" else MM)
    for layer, colour, linetype in (
        ("PROFILE", 7, "Continuous"),
        ("SLIDING", 8, "Continuous"),
        ("AXIS", 1, "CENTER"),
        ("DIMENSIONS", 5, "Continuous"),
        ("NOTES", 7, "Continuous"),
    ):
        document.layers.add(layer, color=colour, linetype=linetype)
    space = document.modelspace()
    if answer.status == "no_fit":
        _notes(
            space, 0, 0, 1, [heading.title("NO FIT. DO NOT MACHINE FROM THIS."), *phrases.failures(answer)]
        )
    else:
        x = 0.0
        size = max(
            float(shown(max(seal.section / 6, seal.outside_diameter / 45), answer.units))
            for seal in answer.seals
        )
        for seal in answer.seals:
            title, cautions = phrases.caption(answer, seal, heading)
            x = _gland(space, seal, answer.units, x, size, [title, *cautions])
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


def _gland(space: Any, seal: Seal, units: Units, left: float, size: float, notes: list[str]) -> float:
    """Draw one gland at its lower limits, with text `size` high. Gives the x where the next may start."""
    gland, ring, sign = seal.gland, seal.wear_ring, 1 if seal.position == "rod" else -1

    def low(limits: Limits) -> float:
        return float(inward(limits, units)[0])

    def dimension(limits: Limits, text: str, **geometry: Any) -> None:
        """In `text`, <> is the length that CAD measures, and {} the upper limit."""
        least, most = inward(limits, units)
        style = _STYLE | {"dimscale": size, "dimdec": -int(least.as_tuple().exponent)}
        space.add_linear_dim(
            text=text.format(most),
            dimstyle="Standard",
            override=style,
            dxfattribs={"layer": "DIMENSIONS"},
            **geometry,
        ).render()

    grooves = [(gland.groove_diameter, gland.groove_length, gland.radius, "GROOVE")] * seal.quantity
    if ring:
        grooves.insert(
            0 if sign > 0 else 1, (ring.groove_diameter, ring.groove_length, ring.radius, "RING GROOVE")
        )
    land, shoulder = max(float(shown(seal.section, units)), 5 * size), low(gland.shoulder_diameter) / 2
    top = max(low(limits) for limits in (gland.diameter, *(groove[0] for groove in grooves))) / 2
    x, profile = left + land, [(left, shoulder, 0.0)]
    diameters = {}
    for diameter, length, corner, name in grooves:
        y, end, radius = low(diameter) / 2, x + low(length), float(shown(corner, units, ROUND_FLOOR))
        bulge, side = -sign * _QUARTER_TURN, y - sign * radius
        profile += [
            (x, shoulder, 0),
            (x, side, bulge),
            (x + radius, y, 0),
            (end - radius, y, bulge),
            (end, side, 0),
            (end, shoulder, 0),
        ]
        edge, line = max(y, shoulder), top + 2.5 * size
        dimension(
            length,
            r"{}\P<>",
            base=(x, line),
            p1=(x, edge),
            p2=(end, edge),
            location=((x + end) / 2, line + 2 * size),
        )
        diameters[name] = (diameter, end - radius)
        x = end + land
    profile.append((x, shoulder, 0))
    for mirror in (1, -1):
        space.add_lwpolyline(
            [(px, mirror * py, mirror * bulge) for px, py, bulge in profile],
            "xyb",
            dxfattribs={"layer": "PROFILE"},
        )
        y = mirror * low(gland.diameter) / 2
        space.add_line((left, y), (x, y), dxfattribs={"layer": "SLIDING"})
    space.add_line((left - size, 0), (x + size, 0), dxfattribs={"layer": "AXIS"})
    diameters[HARDWARE[seal.position].upper()] = (gland.diameter, x)
    diameters[SHOULDER[seal.position].upper()] = (gland.shoulder_diameter, x)
    for name, (limits, start) in sorted(diameters.items(), key=lambda item: item[1][0].min):
        x, y = x + 4 * size, low(limits) / 2
        dimension(limits, "%%c<> - {}", base=(x, 0), p1=(start, -y), p2=(start, y), angle=90)
        space.add_text(
            name,
            height=size * 0.7,
            rotation=90,
            dxfattribs={"layer": "NOTES", "insert": (x + size * 0.3, top + 2 * size)},
        )
    notes += [
        f"{'Inches' if units == 'in' else 'Millimetres'}, 1:1, drawn at the lower limits. "
        "Pressure from the left"
        f"{' and right' if seal.quantity == 2 else ''}. Lands are yours to size.",
        f"Seal groove corners R{shown(gland.radius, units, ROUND_FLOOR)} max. Lead-in chamfer on the "
        f"{HARDWARE[seal.position]} {shown(gland.chamfer, units, ROUND_CEILING)} long, min.",
        phrases.CONFIRM,
    ]
    _notes(space, left, -top - 3 * size, size * 0.8, notes)
    return max(x + 8 * size, left + 42 * size)
