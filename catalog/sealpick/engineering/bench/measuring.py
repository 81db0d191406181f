"""From the measurements of an existing gland to the seal that belongs there."""

from decimal import Decimal
from typing import NamedTuple

from sealpick.engineering.parts import inch_sizes
from sealpick.engineering.parts.polypak import glands, sections
from sealpick.store.catalog import Catalog
from sealpick.store.tables.polypak import GlandRow, SealHeight
from sealpick.values.answers import Check
from sealpick.values.errors import InputError
from sealpick.values.findings import Finding, Position, Severity
from sealpick.values.geometry import one_sided, outward
from sealpick.values.seals import HARDWARE, SHOULDER, Seal
from sealpick.values.units import ZERO, Limits, Units, fraction, length, span

_HALF_A_SECTION_STEP = Decimal(1) / 32


class Measured(NamedTuple):
    """`from_depth` says that the groove diameter was worked out from a depth."""

    position: Position
    diameter: Decimal
    groove: Decimal
    length: Decimal
    shoulder: Decimal | None
    uncertainty: Decimal
    from_depth: bool = False

    @property
    def radial_depth(self) -> Decimal:
        """From the sliding surface to the bottom of the groove: the room that squeezes the seal."""
        return abs(self.groove - self.diameter) / 2

    @property
    def cut_depth(self) -> Decimal:
        """The groove's depth in its own part, which refinishing the rod or bore does not change."""
        return abs(self.groove - (self.shoulder or self.diameter)) / 2


class Filling(NamedTuple):
    """One way to fill a groove's length, and how far the measured length is from it."""

    miss: Decimal
    backup: bool
    height: SealHeight


def groove_from_depth(
    catalog: Catalog, position: Position, diameter: Decimal, depth: Decimal, shoulder: Decimal | None
) -> Decimal:
    """A depth is taken from the shoulder. One that was not measured is assumed to be in mid-tolerance."""
    sign = outward(position)
    if shoulder is None:
        row = min(sections.rows(catalog, position), key=lambda row: abs(row.depth - depth))
        shoulder = diameter + sign * (row.clearance + row.shoulder_tolerance / 2)
    return shoulder + sign * 2 * depth


def check_geometry(
    position: Position, diameter: Limits, groove: Limits | None, shoulder: Limits | None
) -> None:
    """Refuse dimensions that no gland can have."""
    part, edge = HARDWARE[position], SHOULDER[position]
    larger = "larger" if position == "rod" else "smaller"

    def beyond(outer: Limits, inner: Limits) -> Decimal:
        return outer.max - inner.min if position == "rod" else inner.max - outer.min

    if groove and groove.min <= 0:
        raise InputError(f"The groove is deeper than the {part}'s radius.", "groove_depth")
    if groove and beyond(groove, diameter) <= 0:
        raise InputError(f"The groove diameter must be {larger} than the {part}.", "groove_diameter")
    if shoulder and beyond(shoulder, diameter) < 0:
        raise InputError(f"The {edge} diameter must be {larger} than the {part}.", "shoulder_diameter")
    if groove and shoulder and beyond(groove, shoulder) <= 0:
        raise InputError(f"The groove diameter must be {larger} than the {edge} diameter.", "groove_diameter")


def as_built(catalog: Catalog, measured: Measured, row: GlandRow) -> Decimal:
    """The standard diameter, if the measured one is that to within the uncertainty."""
    for size in inch_sizes.neighbours(catalog, measured.position, measured.diameter):
        if (
            size
            and sections.hardware_limits(measured.position, row, size).miss(measured.diameter)
            <= measured.uncertainty
        ):
            return size
    return measured.diameter


def depth_limits(row: GlandRow) -> Limits:
    return one_sided(row.depth, (row.diameter_tolerance + row.groove_tolerance) / 2)


def fillings(catalog: Catalog, row: GlandRow, measured: Measured) -> list[Filling]:
    """Best first. Where a plain seal and one with a back-up both fit, the plain one comes first."""
    options = [
        Filling(max(limits.miss(measured.length) - measured.uncertainty, ZERO), backup, height)
        for height in sections.heights(catalog, row)
        for backup in (False, True)
        for limits in [glands.groove_length(catalog, row, height, backup)]
    ]
    slightly = catalog.figures["length_slightly_out"]
    return sorted(
        options,
        key=lambda each: (
            each.miss > 0,
            each.miss > slightly,
            each.backup and each.miss <= slightly,
            each.miss,
        ),
    )


def likeliest_row(catalog: Catalog, measured: Measured) -> GlandRow:
    """The section whose depth is right; else the one that the groove was most likely cut for."""

    def unlikeliness(row: GlandRow) -> tuple[bool, Decimal]:
        length_miss = min(fillings(catalog, row, measured)[0].miss, 2 * _HALF_A_SECTION_STEP)
        wrong_depth = depth_limits(row).miss(measured.radial_depth) > measured.uncertainty
        return wrong_depth, abs(measured.cut_depth - row.depth) + length_miss

    return min(sections.rows(catalog, measured.position), key=unlikeliness)


def was_cut_for(catalog: Catalog, row: GlandRow, measured: Measured) -> bool:
    """Whether wear or refinishing could explain the groove as one of this section."""
    refinishing = (
        0 if measured.shoulder else measured.diameter * catalog.figures[f"{measured.position}_limit"] / 200
    )
    return (
        -_HALF_A_SECTION_STEP / 2 <= measured.cut_depth - row.depth <= _HALF_A_SECTION_STEP / 2 + refinishing
    )


def judge(
    catalog: Catalog, measured: Measured, seal: Seal, units: Units
) -> tuple[list[Check], list[Finding]]:
    """Each measurement against its limits, allowing for the uncertainty."""
    position, gland, slack = measured.position, seal.gland, measured.uncertainty
    checks: list[Check] = []
    findings: list[Finding] = []

    def check(
        name: str, value: Decimal, limits: Limits, allow: Decimal, if_out: Severity, why: str | None
    ) -> bool:
        out = limits.miss(value) > allow
        checks.append(Check(name, value, limits, if_out if out else None))
        if out and why is not None:
            label = name.replace("shoulder", SHOULDER[position]).replace("_", " ")
            message = f"The {label} is {length(value, units)}, outside {span(limits, units)}{why}."
            findings.append(Finding(name, if_out, message, position))
        return out

    check("diameter", measured.diameter, seal.standard_gland.diameter, slack, "note", None)
    limits = depth_limits(sections.asked_row(catalog, position, seal.section))
    effect = "has lost its squeeze" if measured.radial_depth > limits.max else "would be crushed"
    why = f": a {fraction(seal.section)} section seal {effect}"
    lost = check("radial_depth", measured.radial_depth, limits, slack, "fail", why)
    check(
        "groove_diameter",
        measured.groove,
        gland.groove_diameter,
        slack * (3 if measured.from_depth else 1),  # a depth counts twice, and its shoulder once
        "fail" if lost else "caution",
        None if lost else ", though the radial depth still holds",
    )
    far = gland.groove_length.miss(measured.length) > slack + catalog.figures["length_slightly_out"]
    far = far or measured.length <= seal.height + (seal.section if seal.backup else 0)
    why = ": no seal of this section is made for that length" if far else ""
    check("groove_length", measured.length, gland.groove_length, slack, "fail" if far else "caution", why)
    if measured.shoulder:
        check("shoulder_diameter", measured.shoulder, gland.shoulder_diameter, slack, "caution", "")
    return checks, findings
