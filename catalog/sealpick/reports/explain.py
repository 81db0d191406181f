"""The arithmetic behind an answer, and the source of each figure."""

from sealpick.reports import phrases
from sealpick.values.seals import HARDWARE, SHOULDER, STRAIN, Material, Seal
from sealpick.values.units import Limits, Units, fraction, inward, plain, shown, span


def offset_arithmetic(seal: Seal, units: Units) -> str | None:
    fit, part = seal.fit, HARDWARE[seal.position]
    if not fit.offset:
        return None
    actual, standard, offset = (
        shown(each, units) for each in (fit.diameter, fit.standard_diameter, fit.offset)
    )
    terms = (
        f"standard {standard} - {part} {actual}"
        if part == "rod"
        else f"{part} {actual} - standard {standard}"
    )
    return (
        f"Offset = {terms} = {offset} {units}. {STRAIN[seal.position].title()} = {offset} / {standard} = "
        f"{plain(fit.percent, 2)} % (limit {fit.limit_percent} %). The groove and {SHOULDER[seal.position]} "
        "diameters move by the offset; radial depth and length do not change."
    )


def gland_arithmetic(seal: Seal, units: Units) -> list[str]:
    gland, rod, ring = seal.gland, seal.position == "rod", seal.wear_ring
    table, sign = f"PolyPak catalog, {seal.position} table", "+" if rod else "-"
    basic = gland.diameter.max if rod else gland.diameter.min

    def formula(name: str, limits: Limits, times: int) -> str:
        step = abs((limits.min if rod else limits.max) - basic) / times
        low, high = inward(limits, units)
        return (
            f"{name} = {shown(basic, units)} {sign} {'2 x ' if times == 2 else ''}{shown(step, units)}, "
            f"tolerance {sign}{high - low}: {span(limits, units)} [{table}]"
        )

    lines = [
        f"The {fraction(seal.fit.standard_diameter)} in size serves the "
        f"{HARDWARE[seal.position]} [our own policy]; "
        f"section {fraction(seal.section)} [the catalog's suggested sections, unless asked for or measured]"
    ]
    if offset := offset_arithmetic(seal, units):
        lines.append(f"{offset} [EPS 5370, custom grooves]")
    lines.append(formula("Groove diameter", gland.groove_diameter, 2))
    shoulder = f"{SHOULDER[seal.position].title()} diameter"
    if ring:
        source = "[HPS sheet; EPS 5370, custom grooves]"
        thickest, thinnest = shown(ring.thickness.max, units), shown(ring.thickness.min, units)
        play = (
            abs((ring.groove_diameter.min if rod else ring.groove_diameter.max) - basic)
            - 2 * ring.thickness.max
        )
        far, back = (ring.groove_diameter.max, "-") if rod else (ring.groove_diameter.min, "+")
        lines += [
            f"Ring groove = {shown(basic, units)} {sign} {shown(play, units)} {sign} 2 x {thickest}: "
            f"{span(ring.groove_diameter, units)} {source}",
            f"{shoulder} = {shown(far, units)} {back} 2 x {thinnest} "
            f"{sign} 2 x {shown(seal.gap.min, units)}: "
            f"{span(gland.shoulder_diameter, units)} {source}",
        ]
    else:
        lines.append(formula(shoulder, gland.shoulder_diameter, 1))
    backup = ", plus 1.1 x section for the back-up" if seal.backup else ""
    return [
        *lines,
        f"Groove length for a {fraction(seal.height)} in high seal{backup}: "
        f"{span(gland.groove_length, units)} [{table}]",
        "Greatest radial gap = "
        f"{'(diametral clearance + play in the ring) / 2' if ring else 'the whole diametral clearance'}"
        f": {shown(seal.gap.max, units)} {units} [{'extrusion gap tables' if ring else 'EPS 5370'}]",
        "Chamfer and radius [EPS 5370, table 2-6]; finish [table 2-8]; lubricant [table 2-9]",
    ]


def material_grounds(material: Material, units: Units) -> list[str]:
    return [
        f"{material.title}: {phrases.rating_line(material, units)} [{', '.join(material.sources)}]",
        *material.remarks,
        "Ranked by rating, then its basis, pressure, temperature margin and a fixed order [our own policy]",
    ]
