"""Wear ring grooves and extrusion gaps. Every gap here is radial."""

from decimal import Decimal
from typing import NamedTuple

from sealpick.engineering.sections import one_sided
from sealpick.store.catalog import Catalog
from sealpick.values.errors import InputError, quoted
from sealpick.values.findings import Finding, Position
from sealpick.values.seals import WearRing
from sealpick.values.units import MM_PER_INCH, ZERO, Limits, Units, length, settled


class RingSpec(NamedTuple):
    """What is left as None takes the catalog's default."""

    code: str | None
    thickness: Limits
    width: Decimal | None = None
    tolerance: Decimal | None = None
    clearance: Decimal | None = None


def coded_ring(catalog: Catalog, code: str, field: str) -> RingSpec:
    ring = catalog.rings.get(code.upper())
    if ring is None:
        raise InputError(f"There is no wear ring {quoted(code)}. Use {', '.join(catalog.rings)}.", field)
    return RingSpec(ring.code, Limits(ring.min_thickness, ring.max_thickness))


def lay_out(
    catalog: Catalog, position: Position, diameter: Limits, spec: RingSpec
) -> tuple[WearRing, Limits]:
    """The ring's groove, and the shoulder diameter that replaces the seal's (HPS sheet, EPS 5370 C-3).

    Rod: groove min = rod max + .001 + 2 H max; throat min = groove max - 2 H min + 2 c.
    Piston: groove max = bore min - .001 - 2 H max; piston max = groove min + 2 H min - 2 c.
    """
    figures, thickness = catalog.figures, spec.thickness
    tolerance = figures["ring_tolerance"] if spec.tolerance is None else spec.tolerance
    clearance = figures["ring_clearance"] if spec.clearance is None else spec.clearance
    width = spec.width or figures["ring_width"]
    depth, step = figures["ring_play"] + 2 * thickness.max, 2 * (thickness.min - clearance)
    if position == "rod":
        groove = one_sided(diameter.max + depth, tolerance)
        shoulder = one_sided(groove.max - step, tolerance)
    else:
        groove = one_sided(diameter.min - depth, -tolerance)
        shoulder = one_sided(groove.min + step, -tolerance)
    if groove.min <= 0:
        raise InputError(
            "The wear ring is too thick for this bore: its groove would have no diameter.", "thickness"
        )
    if step <= tolerance:
        raise InputError(
            "The clearance and tolerance use up the ring's thickness: it has no groove.", "clearance"
        )
    band = next((band for band in catalog.ring_bands if settled(width) < band.below), None)
    if band is None:
        widest = catalog.ring_bands[-1].below
        raise InputError(f"A wear ring {widest} in or wider is outside the sheet: ask its maker.", "width")
    groove_length = Limits(width + band.min_extra, width + band.max_extra)
    return WearRing(spec.code, thickness, width, groove, groove_length, figures["ring_radius"]), shoulder


def gap(position: Position, diameter: Limits, shoulder: Limits, ring: tuple[Limits, Limits] | None) -> Limits:
    """Least and greatest gap. `ring` is its groove diameter and thickness.

    With a ring, the greatest is half the diametral clearance plus half the play in the ring.
    Without one, the parts can touch, and the whole diametral clearance can lie on one side.
    """
    clearance = shoulder.max - diameter.min if position == "rod" else diameter.max - shoulder.min
    if ring is None:
        return Limits(ZERO, clearance)
    groove, thickness = ring
    if position == "rod":
        face = groove.max - 2 * thickness.min
        least, play = shoulder.min - face, face - diameter.min
    else:
        face = groove.min + 2 * thickness.min
        least, play = face - shoulder.max, diameter.max - face
    return Limits(least / 2, (clearance + play) / 2)


def too_large(catalog: Catalog, gap: Limits) -> bool:
    return settled(gap.max) > catalog.figures["rated_gap"]


def gap_message(catalog: Catalog, position: Position, gap: Limits, units: Units) -> str:
    return (
        f"The {position} extrusion gap can reach {length(gap.max, units)} on one side, and pressure ratings "
        f"hold only to {length(catalog.figures['rated_gap'], units)}."
    )


def contact_findings(catalog: Catalog, position: Position, gap: Limits, units: Units) -> list[Finding]:
    """Judge the least gap that a wear ring leaves."""
    least, wanted, second = (
        settled(gap.min),
        catalog.figures["ring_clearance"],
        catalog.figures["ring_clearance_mm"],
    )
    start = f"The least radial gap at the {position} is {length(least, units)}"
    if least <= 0:
        message = f"{start}: metal can touch metal. Open the clearance or use a thicker ring."
        return [Finding("metal_contact", "fail", message, position)]
    if least < wanted:
        message = f"{start}, under the {length(wanted, units)} that keeps metal off metal."
        return [Finding("small_gap", "caution", message, position)]
    if settled(gap.min * MM_PER_INCH) < second:
        message = f"{start}. That meets Parker's minimum; a second source wants {second} mm."
        return [Finding("small_gap", "note", message, position)]
    return []
