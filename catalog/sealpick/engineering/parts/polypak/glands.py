"""The gland for a size, and the seal that goes in it."""

from decimal import Decimal

from sealpick.engineering.bench import finish
from sealpick.engineering.parts import gaps, ring_grooves
from sealpick.engineering.parts.inch_sizes import Size
from sealpick.engineering.parts.kind import Fitting
from sealpick.engineering.parts.polypak import part_numbers, sections
from sealpick.store.catalog import Catalog, remembered
from sealpick.store.tables.polypak import GlandRow, SealHeight
from sealpick.values.findings import Position
from sealpick.values.geometry import one_sided, outward
from sealpick.values.seals import Alternative, Gland, Seal
from sealpick.values.units import Limits


@remembered(256)
def groove_length(catalog: Catalog, row: GlandRow, height: SealHeight, backup: bool) -> Limits:
    """The table's length, plus 1.1 x section for a modular back-up (catalog, note 2)."""
    extra = catalog.figures["backup_factor"] * row.depth if backup else 0
    return one_sided(height.groove_length + extra, catalog.figures["length_tolerance"])


@remembered(8192)
def table_gland(
    catalog: Catalog, position: Position, row: GlandRow, height: SealHeight, diameter: Decimal, backup: bool
) -> Gland:
    """The table's formulas about `diameter`: groove = d ± 2 x section, shoulder = d ± clearance.

    Taken about an off-size diameter, they move the groove and shoulder by the offset and nothing else.
    """
    sign, chamfer = outward(position), sections.chamfer(catalog, row.section)
    return Gland(
        diameter=sections.hardware_limits(position, row, diameter),
        groove_diameter=one_sided(diameter + sign * 2 * row.depth, sign * row.groove_tolerance),
        shoulder_diameter=one_sided(diameter + sign * row.clearance, sign * row.shoulder_tolerance),
        groove_length=groove_length(catalog, row, height, backup),
        chamfer=chamfer.length,
        radius=chamfer.radius,
    )


def build_seal(catalog: Catalog, size: Size, fitting: Fitting) -> Seal:
    position, fit, row, height, style = size
    standard = gland = table_gland(catalog, position, row, height, fit.standard_diameter, fitting.backup)
    if fit.offset:
        gland = table_gland(catalog, position, row, height, fit.diameter, fitting.backup)
    ring, shoulder = None, fitting.shoulder
    if fitting.ring:
        ring, ring_shoulder = ring_grooves.lay_out(catalog, position, gland.diameter, fitting.ring)
        shoulder = shoulder or ring_shoulder
    if shoulder:
        gland = Gland(
            gland.diameter, gland.groove_diameter, shoulder, gland.groove_length, gland.chamfer, gland.radius
        )
    support = (ring.groove_diameter, ring.thickness) if ring else None
    gap = gaps.gap(position, gland.diameter, gland.shoulder_diameter, support)

    inside = fit.standard_diameter if position == "rod" else fit.standard_diameter - 2 * row.section
    number = part_numbers.part_number(row.section, inside, height.height, style)
    alternatives = [
        Alternative(
            part_numbers.part_number(row.section, inside, other.height, style),
            other.height,
            fitting.backup,
            groove_length(catalog, row, other, fitting.backup),
            other.note,
        )
        for other in sections.heights(catalog, row)
        if style != "standard" and other.height not in (height.height, row.section)
    ]
    if not fitting.backup and gaps.too_large(catalog, gap):
        longer = groove_length(catalog, row, height, True)
        alternatives.append(Alternative(number, height.height, True, longer, None))

    both_ways = position == "piston" and fitting.double_acting
    kind = finish.class_of(catalog, fitting.material.family if fitting.material else None)
    return Seal(
        position=position,
        style=style,
        quantity=2 if both_ways and style != "b" else 1,
        part_number=number,
        section=row.section,
        inside_diameter=inside,
        outside_diameter=inside + 2 * row.section,
        height=height.height,
        backup=fitting.backup,
        pip_ring=both_ways and style == "b",
        material=fitting.material,
        fit=fit,
        gland=gland,
        standard_gland=standard,
        gap=gap,
        wear_ring=ring,
        dynamic_finish=finish.limits(catalog, fitting.medium, "dynamic", kind),
        static_finish=finish.limits(catalog, fitting.medium, "static", kind),
        alternatives=tuple(alternatives),
    )
