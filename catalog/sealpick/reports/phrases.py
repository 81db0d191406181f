"""The words for a seal, its gland and its question, shared by every format so that they cannot disagree."""

from datetime import date, datetime
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

from sealpick.engineering.materials import needs_backup, pressure_rating
from sealpick.values import units as show
from sealpick.values.answers import Answer, Check, Service
from sealpick.values.findings import Finding, Position
from sealpick.values.records import Job
from sealpick.values.seals import HARDWARE, SHOULDER, STRAIN, STYLE_NAMES, Finish, Material, Seal
from sealpick.values.units import Limits, Units, fraction, inward, length, plain, shown, span

CONFIRM = "Confirm this with the seal's maker, and test it in service."
INDEPENDENT = "sealpick is independent of Parker Hannifin, whose marks PolyPak and the material names are."
STATUS = {"ok": "OK", "caution": "CAUTION", "no_fit": "NO FIT", "error": "ERROR"}
PARTS = {"rod": "Rod gland", "piston": "Piston"}
_OWN = ", the shop's own"
_BASES = {"maker": "maker", "chart": "charts", "inferred": "inferred", "shop": "the shop's own"}


class Heading(NamedTuple):
    """What a report says of the job besides its answer."""

    job: str | None
    day: date
    note: str | None = None

    def title(self, subject: str) -> str:
        return f"{self.job}: {subject}" if self.job else subject


def day(saved_at: str) -> date:
    """On this computer's clock."""
    return datetime.fromisoformat(saved_at).astimezone().date()


def heading_of(job: Job) -> Heading:
    return Heading(job.name, day(job.saved_at), job.note)


class Dimension(NamedTuple):
    """A row of the table to machine from. A missing limit is open."""

    label: str
    low: Decimal | None
    high: Decimal | None
    standard: tuple[Decimal, Decimal] | None = None

    @property
    def text(self) -> str:
        if self.low is None or self.high is None:
            return f"{self.high} max" if self.low is None else f"{self.low} min"
        return str(self.low) if self.low == self.high else f"{self.low} to {self.high}"


def dimensions(seal: Seal, units: Units) -> list[Dimension]:
    def row(label: str, limits: Limits, standard: Limits | None = None) -> Dimension:
        return Dimension(
            label, *inward(limits, units), inward(standard, units) if standard and seal.fit.offset else None
        )

    gland, table, ring = seal.gland, seal.standard_gland, seal.wear_ring
    kept = gland.shoulder_diameter.min == gland.shoulder_diameter.max
    shoulder = f"{SHOULDER[seal.position].title()} " + ("as it is" if kept else "diameter")
    rows = [
        row(HARDWARE[seal.position].title(), gland.diameter, table.diameter),
        row("Groove diameter", gland.groove_diameter, table.groove_diameter),
        row(shoulder, gland.shoulder_diameter, None if ring or kept else table.shoulder_diameter),
        row(
            "Length, seal alone" if seal.pip_ring else "Groove length",
            gland.groove_length,
            table.groove_length,
        ),
    ]
    if ring:
        rows += [
            row("Ring groove diam.", ring.groove_diameter),
            row("Ring groove length", ring.groove_length),
        ]
        rows += [Dimension("Ring groove radius", None, shown(ring.radius, units, ROUND_FLOOR))]
    return [
        *rows,
        Dimension("Corner radius", None, shown(gland.radius, units, ROUND_FLOOR)),
        Dimension("Lead-in chamfer", shown(gland.chamfer, units, ROUND_CEILING), None),
    ]


def size(inside: Decimal, outside: Decimal, height: Decimal, units: Units) -> str:
    """Inside x outside x height. An inch seal is ordered in fractions."""
    ends = (inside, outside, height)
    return (
        " x ".join(fraction(each) if units == "in" else plain(shown(each, units), 2) for each in ends)
        + f" {units}"
    )


def seal_line(seal: Seal, units: Units) -> str:
    line = f"{STYLE_NAMES[seal.style]}, {fraction(seal.section)} section, "
    line += size(seal.inside_diameter, seal.outside_diameter, seal.height, "in")
    return (
        line
        if units == "in"
        else f"{line} ({size(seal.inside_diameter, seal.outside_diameter, seal.height, units)})"
    )


def extras(seal: Seal, units: Units) -> list[tuple[int, str]]:
    """What is ordered beside the seal, with its quantity."""
    diameters = f"{fraction(seal.inside_diameter)} x {fraction(seal.outside_diameter)} in"
    lines = [(seal.quantity, f"modular back-up, {diameters}")] if seal.backup else []
    if seal.pip_ring:
        lines.append((1, f"PIP ring for {seal.part_number}"))
    if ring := seal.wear_ring:
        basic = seal.fit.diameter if seal.fit.offset else seal.fit.standard_diameter
        lines.append(
            (
                1,
                f"wear ring {ring.code}, {length(ring.width, units)} wide, "
                f"for a {length(basic, units)} {HARDWARE[seal.position]}",
            )
        )
    return lines


def o_spring(material: Material) -> str:
    return "EPR" if material.o_spring == "epr" else material.o_spring or ""


def material_line(material: Material) -> str:
    polymer = "" if (material.family or "") in material.name.lower() else material.family
    looks = ", ".join(filter(None, (" ".join(filter(None, (material.colour, polymer))), material.hardness)))
    spring = f", {o_spring(material)} O-spring" if material.o_spring else ""
    return material.title + (f" ({looks})" if looks else "") + spring


def temperature_range(low: int | None, high: int | None, units: Units) -> str:
    if low is None or high is None:
        return "not known"
    return f"{plain(show.degrees(low, units))} to {show.temperature(high, units)}"


def rating_line(material: Material, units: Units) -> str:
    rating = f"{material.rating} ({_BASES[material.basis]}); " if material.basis in _BASES else ""
    span = temperature_range(material.pair_min_temp, material.max_temp, units)
    return f"{rating}{span}; {pressure_rating(material, units)}"


def doubts(material: Material, service: Service) -> list[str]:
    """What counts against a material that qualifies."""
    found = [doubt for doubt in (material.rating, material.basis) if doubt in ("conditional", "inferred")]
    return [*filter(None, found), *(["needs a back-up"] if needs_backup(material, service.pressure) else [])]


def runner_up(material: Material, service: Service, units: Units) -> tuple[str, str]:
    parts = [
        material.name,
        f"to {show.temperature(material.max_temp or 0, units)}",
        pressure_rating(material, units),
    ]
    return material.compound or "", ", ".join(parts + doubts(material, service))


def gap(limits: Limits, units: Units) -> str:
    least = f"{shown(limits.min, units)} to" if limits.min else "up to"
    return f"{least} {length(limits.max, units)}, radial"


def off_size(seal: Seal, units: Units) -> str | None:
    fit = seal.fit
    if not fit.offset:
        return None
    strain = f"{plain(fit.percent, 2)} % {STRAIN[seal.position]} (limit {fit.limit_percent} %)"
    if fit.offset < 0:
        strain = f"{plain(-fit.percent, 2)} % the wrong way"
    return f"{fraction(fit.standard_diameter)} in seal, offset {length(fit.offset, units)}, {strain}"


def finish(limits: Finish, units: Units) -> str:
    ra = show.roughness(limits.ra_max, units, ROUND_FLOOR)
    low = limits.ra_min and plain(show.roughness_in(limits.ra_min, units, ROUND_CEILING), 3)
    parts = [f"Ra {low} to {ra}" if low else f"Ra {ra} max"]
    if limits.rp_ratio:
        parts.append(f"Rp {limits.rp_ratio} x Ra max")
    cap = f" and {show.roughness(limits.rz_max, units, ROUND_FLOOR)}" if limits.rz_max else ""
    parts.append(f"Rz {limits.rz_ratio} x Ra{cap} max")
    if limits.rmr_min:
        parts.append(f"Rmr {limits.rmr_min} to {limits.rmr_max} %")
    return ", ".join(parts)


def lubricant(material: Material) -> str:
    return material.lubricant or "not known: the guide lists none for this service, so ask the maker"


def arrangement(seal: Seal) -> str:
    if seal.quantity == 2:
        return "Two seals in separate grooves, heels toward each other, lips toward the pressure."
    return "Lips toward the pressure."


def alternatives(seal: Seal, units: Units) -> list[str]:
    return [
        f"{other.part_number} "
        f"{'with a back-up' if other.backup and not seal.backup else f'({fraction(other.height)} high)'}"
        f", groove length {span(other.groove_length, units)}{f'; {other.note}' if other.note else ''}"
        for other in seal.alternatives
    ]


def workshop_notes(seal: Seal, units: Units) -> list[tuple[str, str]]:
    """Labelled lines for the machinist and the fitter."""
    part = HARDWARE[seal.position]
    fitting = (
        f"{arrangement(seal)} {'The back-up goes behind the heel. ' if seal.backup else ''}"
        "Break sharp edges, cover threads, and wipe everything clean with a lint-free cloth."
    )
    notes = [
        (f"{part.title()} finish", finish(seal.dynamic_finish, units)),
        ("Groove finish", finish(seal.static_finish, units)),
        ("Extrusion gap", gap(seal.gap, units)),
        (
            "Chamfer",
            f"On the {'end of the rod' if part == 'rod' else 'mouth of the bore'}. "
            "The source gives its length and no angle.",
        ),
        ("Fitting", fitting),
    ]
    if seal.material:
        notes.append(("Lubricant", lubricant(seal.material)))
    return notes + [("Alternative", line) for line in alternatives(seal, units)]


def service_inputs(service: Service, units: Units) -> list[tuple[str, str]]:
    rows = [
        ("Fluid", f"{fluid.name} ({fluid.fluid_class}{_OWN if fluid.own else ''})")
        for fluid in service.fluids
    ]
    for label, degrees in (("Hottest", service.temp), ("Coldest", service.min_temp)):
        rows += [] if degrees is None else [(label, show.temperature(degrees, units))]
    rows += [("Pressure", show.pressure(service.pressure, units))] if service.pressure else []
    return rows + ([("Speed", show.speed(service.speed, units))] if service.speed else [])


def inputs(answer: Answer) -> list[tuple[str, str]]:
    """The question: sizes and wishes as they were typed, the service as it was understood."""
    understood = ("fluid", "temp", "min_temp", "pressure", "speed", "units")
    words = ("acting", "style", "material", "backup", "wear_ring", "in_stock")
    rows = [
        (
            name.replace("_", " ").capitalize(),
            f"{text} {answer.units}"
            if name not in words and text[-1].isdigit() and ("/" not in text or answer.units == "in")
            else text,
        )
        for name, text in answer.question
        if name not in understood
    ]
    return rows + service_inputs(answer.service, answer.units)


def findings_for(answer: Answer, seal: Seal | None) -> list[Finding]:
    """One gland's findings, and a pointer if the answer's status comes from the other's."""
    mine = [each for each in answer.findings if seal is None or each.position in (None, seal.position)]
    if answer.status == "caution" and all(each.severity == "note" for each in mine):
        mine.append(Finding("other_sheet", "note", "The other gland's sheet has a caution of its own."))
    return mine


def failures(answer: Answer) -> list[str]:
    return [each.message for each in answer.findings if each.severity == "fail"]


def caption(answer: Answer, seal: Seal, heading: Heading) -> tuple[str, list[str]]:
    """The title and the cautions that go with a drawing that has no sheet around it."""
    cautions = [
        f"CAUTION: {each.message}" for each in findings_for(answer, seal) if each.severity == "caution"
    ]
    return heading.title(f"{PARTS[seal.position]}, {seal.quantity} x {seal.part_number}"), cautions


def measured_position(answer: Answer) -> Position:
    """From the question, since `identify` may name no seal."""
    return "rod" if "rod" in dict(answer.question) else "piston"


def check_row(answer: Answer, check: Check) -> list[str]:
    position = measured_position(answer)
    label = (
        HARDWARE[position] if check.name == "diameter" else check.name.replace("shoulder", SHOULDER[position])
    )
    verdict = {None: "within limits", "note": "off size", "caution": "OUT: caution", "fail": "OUT: fails"}
    return [
        label.replace("_", " ").capitalize(),
        length(check.measured, answer.units),
        span(check.limits, answer.units),
        verdict[check.severity],
    ]


def turned_down(answer: Answer) -> list[tuple[str, str]]:
    """Compounds grouped by the reason against them."""
    groups: dict[str, list[str]] = {}
    for rejection in answer.turned_down:
        groups.setdefault(rejection.reason, []).append(rejection.compound)
    return [(", ".join(codes), reason) for reason, codes in groups.items()]


def provenance(answer: Answer) -> str:
    cited = " ".join(f"({number}) {source.citation}." for number, source in enumerate(answer.sources, 1))
    labelled = " Fluid ratings are model-labelled from these." if answer.service.fluids else ""
    return f"{cited}{labelled} Catalog version {answer.catalog_version}."
