"""The dimensioned drawing of a gland with its seal in it, and the sketch of where to measure one."""

from decimal import ROUND_CEILING, ROUND_FLOOR

from sealpick.reports.drawing.half_section import COLUMN, CORNER, GAP, LEFT, Groove, HalfSection
from sealpick.reports.drawing.shapes import BLACK, GREY, PALE, SMALL, WHITE, Label, Picture, Point, Stroke
from sealpick.values.findings import Position
from sealpick.values.seals import HARDWARE, SHOULDER, STYLE_NAMES, Seal
from sealpick.values.units import Limits, Units, inward, shown

WIDTH = 660.0
_DEPTH = 54.0  # of a seal groove, where the width allows
_LEAST_LAND = 24.0
_NOTE_WIDTH = 84.0


def draw_gland(seal: Seal, units: Units) -> Picture:
    gland, ring, rod = seal.gland, seal.wear_ring, seal.position == "rod"
    kinds = ["seal"] * seal.quantity
    if ring:
        kinds.insert(0 if rod else 1, "ring")
    overrun = 60.0 if seal.quantity == 2 else 16.0
    right = WIDTH - COLUMN * (4 if ring else 3) - overrun - 10
    sizes = {"seal": (float(gland.groove_length.min), float(seal.section))}
    if ring:
        width = min(max(ring.groove_length.min, seal.section * 3 / 2), seal.section * 3)
        sizes["ring"] = (float(width), float(min(ring.thickness.max, seal.section * 3 / 2)))
    total = sum(sizes[kind][0] for kind in kinds)
    scale = min(
        _DEPTH / max(depth for _, depth in sizes.values()),
        (right - LEFT - _LEAST_LAND * (len(kinds) + 1)) / total,
    )
    land = (right - LEFT - total * scale) / (len(kinds) + 1)
    grooves: list[Groove] = []
    for kind in kinds:
        start = (grooves[-1].end if grooves else LEFT) + land
        grooves.append(Groove(start, sizes[kind][0] * scale, max(sizes[kind][1] * scale, GAP + 7)))
    seals = [groove for groove, kind in zip(grooves, kinds, strict=True) if kind == "seal"]

    def both(limits: Limits) -> list[str]:
        return [str(limit) for limit in reversed(inward(limits, units))]

    title = f"Section of the {seal.position} gland, with the seal {seal.part_number}"
    view = HalfSection(seal.position, grooves, right, overrun, WIDTH, title)
    notes: list[tuple[Point, list[str], bool]] = []
    for groove, flipped in zip(seals, (False, True), strict=False):
        body, backup = _seal(view, seal, groove, scale, flipped)
        view.pressure(from_right=flipped)
        if not flipped:
            notes.append((body, [f"{STYLE_NAMES[seal.style].upper()} SEAL", seal.part_number], True))
            notes += [(backup, ["BACK-UP"], True)] if seal.backup else []
    view.length(seals[0], both(gland.groove_length), "2X" if seal.quantity == 2 else "")
    diameters = [
        (view.far, 0.0, both(gland.diameter), HARDWARE[seal.position].upper()),
        (right, GAP, both(gland.shoulder_diameter), SHOULDER[seal.position].upper()),
        (seals[-1].end, seals[-1].depth, both(gland.groove_diameter), "GROOVE"),
    ]
    if ring:
        groove = grooves[kinds.index("ring")]
        _block(view, groove.start + 1.5, groove.end - 1.5, groove.depth, WHITE)
        view.length(groove, both(ring.groove_length))
        notes.append((view.at(groove.middle, groove.depth / 2), ["WEAR RING", ring.code or ""], True))
        diameters.append((groove.end, groove.depth, both(ring.groove_diameter), "RING"))
    view.diameters(diameters)

    chamfer = ["CHAMFER", f"{shown(gland.chamfer, units, ROUND_CEILING)} MIN"]
    radius = [f"R{shown(gland.radius, units, ROUND_FLOOR)} MAX", "SEAL GROOVE"]
    corner = view.at(seals[-1].end - CORNER * 0.3, seals[-1].depth - CORNER * 0.3)
    if rod:
        view.leader(corner, corner[0] + 46, radius, above=True)
        notes.append((view.chamfer, chamfer, False))
    else:
        view.leader(view.chamfer, 38, chamfer, above=True)
        notes.append((corner, radius, False))
    notes.sort(key=lambda note: note[0][0])
    x = -_NOTE_WIDTH / 2
    for place, (target, texts, inside) in enumerate(notes):
        last = view.far - 30 - _NOTE_WIDTH * (len(notes) - 1 - place)
        x = min(max(target[0] + (-22 if inside else 26), x + _NOTE_WIDTH), last)
        view.leader(target, x, texts, above=False, inside=inside)
    pip = " PIP RING NOT SHOWN: THE LENGTH IS FOR THE SEAL ALONE." if seal.pip_ring else ""
    view.footnote(
        f"{'INCHES' if units == 'in' else 'MILLIMETRES'}. HALF SECTION, NOT TO SCALE. "
        f"LANDS ARE YOURS TO SIZE.{pip}"
    )
    return view.picture


def _block(view: HalfSection, start: float, end: float, depth: float, fill: str) -> None:
    """A ring that fills its groove's depth, with its corners clear of the groove's radii."""
    low, high = sorted((start, end))
    corners = [
        (low, 0),
        (low, depth - 2),
        (low + 2, depth),
        (high - 2, depth),
        (high, depth - 2),
        (high, 0.0),
    ]
    view.picture.strokes.append(Stroke([view.at(*corner) for corner in corners], 0.9, fill))


def _seal(view: HalfSection, seal: Seal, groove: Groove, scale: float, flipped: bool) -> tuple[Point, Point]:
    """Draw the seal, pushed away from the pressure. Gives a point in its body and one in its back-up."""
    depth, height, toward = groove.depth, float(seal.height) * scale, 1 if flipped else -1
    wall = (groove.start if flipped else groove.end) + toward * 0.8
    heel = wall + toward * (depth if seal.backup else 0)
    if seal.backup:
        _block(view, wall, heel, depth, GREY)

    def at(behind_lips: float, across: float) -> Point:
        return view.at(heel + toward * (height - behind_lips * depth), across * depth)

    lip = [(0.0, 0.1), (0.2, 0.0)] if seal.style == "b" else [(0.0, 0.0), (0.06, 0.0)]
    half = [(0.3, 0.5), (0.16, 0.3), (0.0, 0.27), *lip, (0.72, 0.07), (height / depth, 0.07)]
    outline = [at(x, v) for x, v in half] + [at(x, 1 - v) for x, v in reversed(half)]
    view.picture.strokes.append(Stroke(outline, 0.9, PALE))
    view.picture.disc(at(0.29, 0.5), 0.255 * depth, BLACK)
    return at((height / depth + 0.55) / 2, 0.5), view.at((wall + heel) / 2, depth / 2)


def draw_where_to_measure(position: Position) -> Picture:
    groove, right = Groove(LEFT + 40, 84, 46), LEFT + 190
    view = HalfSection(
        position, [groove], right, 16, right + 26 + 3 * COLUMN, f"Where to measure a {position} gland"
    )
    view.length(groove, ["Groove length"])
    view.diameters(
        [
            (view.far, 0, [HARDWARE[position].title()], ""),
            (right, GAP, ["Shoulder", "diameter"], f"({SHOULDER[position]})"),
            (groove.end, groove.depth, ["Groove", "diameter"], ""),
        ],
        "",
    )
    edge, bottom = (view.at(groove.start + 16, v) for v in (GAP, groove.depth))
    view.picture.line(view.at(groove.start + 2, GAP), view.at(groove.start + 22, GAP))
    view.picture.line(edge, bottom)
    view.picture.arrowhead(edge, bottom)
    view.picture.arrowhead(bottom, edge)
    view.picture.lines_of_text(
        groove.start + 25, (edge[1] + bottom[1]) / 2 - 2, ["Groove", "depth"], anchor="start"
    )
    view.picture.height -= 32
    view.picture.labels.append(Label(16, view.axis + 14, "Centre line", SMALL, "start"))
    return view.picture
