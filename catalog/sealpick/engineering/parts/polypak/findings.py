"""What a machinist should know about one seal in its gland."""

from decimal import Decimal

from sealpick.engineering.parts import gaps, inch_sizes
from sealpick.engineering.parts.polypak import sections
from sealpick.store.catalog import Catalog, remembered
from sealpick.store.tables.polypak import SnapLimit
from sealpick.values.findings import Finding, Position, Severity
from sealpick.values.seals import HARDWARE, STRAIN, Seal
from sealpick.values.units import Units, fraction, length, plain, span


def seal_findings(catalog: Catalog, seal: Seal, units: Units) -> list[Finding]:
    findings: list[Finding] = []
    position, fit, part = seal.position, seal.fit, HARDWARE[seal.position]
    family = catalog.families[seal.material.family] if seal.material and seal.material.family else None

    def say(code: str, severity: Severity, message: str) -> None:
        findings.append(Finding(code, severity, message, position))

    if fit.offset > 0:
        say(
            "off_size",
            "note",
            f"The {length(fit.diameter, units)} {part} takes the "
            f"{fraction(fit.standard_diameter)} in seal at "
            f"{plain(fit.percent, 2)} % {STRAIN[position]}. These are dimensions to machine: "
            "the old groove, left as it is, is now too deep.",
        )
    elif fit.offset < 0:
        say(
            "negative_offset",
            "caution",
            f"The {part} is {length(-fit.offset, units)} {'over' if position == 'rod' else 'under'} "
            f"{fraction(fit.standard_diameter)} in, a direction that the maker advises against. "
            f"These are dimensions to machine; better, bring the {part} to size.",
        )
    if fit.offset and family and family.hard:
        say(
            "hard_shell",
            "caution",
            f"{family.title} is a hard shell, and the off-size limits are stated for softer ones: "
            f"have the maker confirm the {position} seal.",
        )
    if not inch_sizes.is_size(catalog, fit.standard_diameter, "common"):
        say("uncommon_size", "note", f"A {fraction(fit.standard_diameter)} in {part} is not a common size.")
    if seal.pip_ring:
        say(
            "pip_ring",
            "caution",
            "Two Type B seals on a double-acting piston trap pressure, "
            "so this is one Type B with a PIP ring. "
            "That groove is not in this catalog: the length shown is for the seal alone. "
            "Get the groove from the maker before you cut, or use two Deep seals.",
        )
    if seal.backup:
        say(
            "backup_wetted",
            "note",
            "The back-up is wetted too and no source rates it: "
            "its compound must suit the fluid and temperature.",
        )
    row = sections.asked_row(catalog, position, seal.section)
    if row.doubt:
        say("table_doubt", "note", f"In the catalog's {fraction(row.section)} in piston row, {row.doubt}.")
    snaps_like = family.snaps_like if family else "urethane"
    if snaps_like and (
        split := _must_open(catalog, position, fit.standard_diameter, seal.section, snaps_like)
    ):
        say("snap_in", "note", split if family else f"{split} (Judged for urethane.)")
    return findings + gap_findings(catalog, seal, units)


def gap_findings(catalog: Catalog, seal: Seal, units: Units) -> list[Finding]:
    ring, findings = seal.wear_ring, []
    if ring:
        findings += gaps.contact_findings(catalog, seal.position, seal.gap, units)
    if gaps.too_large(catalog, seal.gap):
        message = gaps.gap_message(catalog, seal.position, seal.gap, units)
        if not ring:
            message += " The catalog's own tolerances cause this."
        for other in seal.alternatives:
            if other.backup and not seal.backup:
                message += f" With a back-up, the groove length is {span(other.groove_length, units)}."
        if seal.backup:
            message += " Have the maker confirm the back-up for this gap."
        findings.append(Finding("large_gap", "caution" if ring else "note", message, seal.position))
    return findings


@remembered(4096)
def _must_open(
    catalog: Catalog, position: Position, diameter: Decimal, section: Decimal, family: str
) -> str | None:
    """EPS 5370 table 2-10: the smallest inside diameter that snaps into a closed groove."""

    def snaps(section: Decimal) -> bool:
        limit = next(
            row
            for row in catalog.rows(SnapLimit)
            if (row.position, row.family) == (position, family) and row.section >= section
        )
        return (diameter if position == "rod" else diameter - 2 * section) >= limit.min_inside

    if snaps(section):
        return None
    rows = [
        row
        for row in sections.rows(catalog, position)
        if sections.covers(row, diameter) and snaps(row.section)
    ]
    other = f"A {fraction(rows[-1].section)} section would" if rows else "No section of this diameter would"
    return (
        f"The {position} seal is too small to snap into a closed groove, so the gland must open. "
        f"{other} snap in."
    )
