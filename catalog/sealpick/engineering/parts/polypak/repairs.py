"""The ways out for a groove that no longer serves."""

from dataclasses import replace
from decimal import Decimal

from sealpick.engineering.bench.measuring import Measured
from sealpick.engineering.parts import gaps, ring_grooves
from sealpick.engineering.parts.inch_sizes import Size
from sealpick.engineering.parts.kind import Fitting, Wishes
from sealpick.engineering.parts.polypak import choice, glands, sections
from sealpick.engineering.parts.polypak.findings import seal_findings
from sealpick.store.catalog import Catalog
from sealpick.values.answers import WayOut
from sealpick.values.geometry import outward
from sealpick.values.seals import SHOULDER, Seal
from sealpick.values.units import Limits, Units, fraction, length

USUAL_RING = "WR"
_WALL = "Check the wall that is left under and beside each groove before you cut."


def ways_out(
    catalog: Catalog, measured: Measured, size: Size, fitting: Fitting, serves: bool, units: Units
) -> list[WayOut]:
    """`serves` says that the old groove is sound, and only the gap has grown."""
    part = "piston" if measured.position == "piston" else "gland"
    new = glands.build_seal(catalog, size, fitting)
    ways = [WayOut("new_part", f"Make a new {part}", new, _remarks(catalog, new, units))]
    recut = size if serves else _recut(catalog, measured, size, fitting)
    if recut is None:
        return ways
    old = measured.shoulder or measured.groove - outward(measured.position) * (
        2 * size.row.depth - size.row.clearance
    )
    guess = f"The old {SHOULDER[measured.position]} diameter is assumed to be {length(old, units)}"
    assumed = () if measured.shoulder else (f"{guess}: measure it.",)
    seal = _in_old_part(catalog, recut, fitting, old)
    loose = gaps.too_large(catalog, seal.gap) and seal.gland.shoulder_diameter == Limits(old, old)
    if not serves:
        notes = [_WALL, *assumed, *_remarks(catalog, seal, units)]
        if loose:
            notes.append(
                gaps.gap_message(catalog, measured.position, seal.gap, units)
                + " Add wear rings and a back-up, unless the maker confirms this gap."
            )
        ways.append(
            WayOut(
                "recut", f"Re-cut the old {part} for a {fraction(seal.section)} section", seal, tuple(notes)
            )
        )
    if loose:
        ringed = fitting._replace(backup=True, ring=ring_grooves.coded_ring(catalog, USUAL_RING, "wear_ring"))
        seal = _in_old_part(catalog, recut, ringed, old)
        if serves:
            seal = _keeping_groove(seal, measured)
        ring_groove = seal.wear_ring.groove_diameter if seal.wear_ring else seal.gland.groove_diameter
        if old < ring_groove.min if measured.position == "rod" else old > ring_groove.max:
            notes = [
                "The rings centre the part and the back-up bridges the gap; "
                "only the right groove depth restores "
                "the squeeze. Choose the rings' number and width for the side load (`sealpick wear-ring`).",
                _WALL,
                *assumed,
                *_remarks(catalog, seal, units),
            ]
            title = f"Re-cut the old {part} for a {fraction(seal.section)} section, wear rings and a back-up"
            ways.append(WayOut("wear_rings", title, seal, tuple(notes)))
    return ways


def _recut(catalog: Catalog, measured: Measured, size: Size, fitting: Fitting) -> Size | None:
    """The smallest seal whose groove can be cut from the old one by removing metal only."""
    position, slack = measured.position, measured.uncertainty
    for row in sections.rows(catalog, position):
        if row.section < size.row.section:
            continue
        for height in sections.heights(catalog, row):
            if height.height == row.section and size.style != "standard":
                continue
            wishes = Wishes(section=row.section, height=height.height)
            option = choice.choose_size(catalog, position, size.fit.diameter, wishes, "in")
            if isinstance(option, Size):
                gland = glands.build_seal(catalog, option, fitting).gland
                groove = gland.groove_diameter
                deep_enough = (
                    measured.groove <= groove.max if position == "rod" else measured.groove >= groove.min
                )
                if deep_enough and measured.length <= gland.groove_length.max + slack:
                    return option
    return None


def _in_old_part(catalog: Catalog, size: Size, fitting: Fitting, old: Decimal) -> Seal:
    """Keep the old shoulder where it is already past its limits: metal cannot be put back."""
    seal = glands.build_seal(catalog, size, fitting)
    wanted = seal.gland.shoulder_diameter
    if old > wanted.max if size.position == "rod" else old < wanted.min:
        return glands.build_seal(catalog, size, fitting._replace(shoulder=Limits(old, old)))
    return seal


def _keeping_groove(seal: Seal, measured: Measured) -> Seal:
    """A groove that serves stays as it is wherever it is already a little past its limits."""
    diameter, groove, long = seal.gland.groove_diameter, measured.groove, seal.gland.groove_length
    if groove > diameter.max if seal.position == "rod" else groove < diameter.min:
        diameter = Limits(groove, groove)
    if measured.length > long.max:
        long = Limits(measured.length, measured.length)
    return replace(seal, gland=replace(seal.gland, groove_diameter=diameter, groove_length=long))


def _remarks(catalog: Catalog, seal: Seal, units: Units) -> tuple[str, ...]:
    kept = ("snap_in", "backup_wetted", "table_doubt", *(("large_gap",) if seal.wear_ring else ()))
    return tuple(finding.message for finding in seal_findings(catalog, seal, units) if finding.code in kept)
