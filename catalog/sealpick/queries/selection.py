"""`select` and `gland`: from a rod or bore to what to order and what to machine."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any, Literal, Unpack

from sealpick.engineering import (
    finish,
    glands,
    material_findings,
    materials,
    shelf,
    sizes,
    sizing,
    wear_rings,
)
from sealpick.engineering.glands import Fitting
from sealpick.engineering.materials import Ranking
from sealpick.engineering.seal_findings import seal_findings
from sealpick.engineering.shelf import Need
from sealpick.engineering.sizing import Wishes
from sealpick.engineering.wear_rings import RingSpec
from sealpick.queries import answering
from sealpick.queries.options import OPTIONS, GlandOptions, SelectOptions
from sealpick.queries.question import Question
from sealpick.store.catalog import Catalog
from sealpick.store.database import Database, Target, open_database
from sealpick.values.answers import Answer
from sealpick.values.errors import InputError
from sealpick.values.findings import Finding, Position, worst_first
from sealpick.values.seals import HARDWARE, Seal, Style
from sealpick.values.units import length

_STYLES: dict[str, Style] = {
    "standard": "standard",
    "deep": "deep",
    "b": "b",
    "std": "standard",
    "typeb": "b",
}
_SUSPECT_BARE_INCHES = 20  # from here up, a bare number is as likely to be millimetres
_RAM = Finding(
    "squeeze_friction",
    "note",
    "A PolyPak is a squeeze seal and drags more than a lip seal: a ram that returns by gravity may hang.",
)


def select(*, db: Target = None, **options: Unpack[SelectOptions]) -> Answer:
    """Pick the seal, its material and its gland for a `rod`, a `bore` or both, a `fluid` and a `temp`.

    >>> seal = select(bore="4.030", fluid="mobil dte 25", temp=180).seals[0]
    >>> seal.part_number, seal.material.compound, str(seal.gland.groove_diameter.max)
    ('25003500-375', 'P4615A90', '3.530')
    """
    database = open_database(db)
    return answer(database, database.catalog(), "select", options)


def gland(*, db: Target = None, **options: Unpack[GlandOptions]) -> Answer:
    """The seal's size and its gland, without a material.

    >>> str(gland(rod='2-1/2"').seals[0].gland.groove_diameter.min)
    '3.000'
    """
    database = open_database(db)
    return answer(database, database.catalog(), "gland", options)


def answer(
    database: Database, catalog: Catalog, command: Literal["select", "gland"], options: Mapping[str, Any]
) -> Answer:
    question = Question(options, OPTIONS[command])
    units, diameters = question.units, _diameters(catalog, question)
    if command == "select":
        question.require_service()
    service, backup, in_stock = question.service(catalog), question.flag("backup"), question.flag("in_stock")
    need = Need(service, question.compounds(catalog), backup is False, units)
    fitting = Fitting(
        question.double_acting(),
        None,
        bool(backup),
        _ring(catalog, question),
        finish.medium_of(catalog, service.fluids),
    )

    findings = material_findings.service_findings(catalog, service, units)
    ranking = Ranking((), (), ())
    if command == "select":
        ranking = materials.rank(catalog, service, need.asked, need.no_backup, units)
        if not ranking.qualified:
            findings.append(material_findings.no_material(catalog, ranking, service, need.asked, units))
    buildable = not any(finding.severity == "fail" for finding in findings)

    seals: list[Seal] = []
    for position, diameter in diameters.items():
        wishes = _wishes(question, position, diameters)
        size = sizing.choose_size(catalog, position, diameter, wishes, units)
        findings += sizing.diameter_findings(catalog, position, diameter, units)
        findings += _size_findings(catalog, question, position, diameter, size)
        if isinstance(size, Finding) or not buildable:
            continue
        material, pick = ranking.qualified[0] if ranking.qualified else None, None
        if in_stock:
            window = sizes.serving(catalog, position, diameter)
            items = answering.stocked(
                database, catalog, *((window, None) if position == "rod" else (None, window))
            )
            pick = shelf.pick(catalog, position, diameter, wishes, fitting.double_acting, items, need)
            findings += _pick_findings(position, pick, glands.build_seal(catalog, size, fitting), ranking)
            if pick is None:
                continue
            size, material = pick.size, pick.material
        elif ranking.qualified:
            findings += material_findings.backup_way_out(ranking, service, units)
        needed = material is not None and materials.needs_backup(material, service.pressure)
        seal = glands.build_seal(
            catalog, size, fitting._replace(material=material, backup=fitting.backup or needed)
        )
        seal = (
            replace(seal, stock=pick.items) if pick else answering.with_stock(database, catalog, seal, need)
        )
        if material and not (seals and seals[0].material is material):
            findings += material_findings.material_findings(catalog, material, service, units)
        findings += seal_findings(catalog, seal, units)
        findings += shelf.findings(catalog, seal, chosen=bool(pick)) if catalog.has_stock else []
        seals.append(seal)

    if seals:
        findings += _cylinder_findings(question, fitting, seals, diameters)
    chosen = {seal.material.compound for seal in seals if seal.material}
    return Answer(
        command=command,
        units=units,
        question=tuple(question.typed),
        service=service,
        seals=tuple(seals),
        runners_up=tuple(each for each in ranking.qualified if each.compound not in chosen),
        turned_down=ranking.turned_down,
        findings=worst_first(findings),
        sources=answering.sources(catalog, service, seals),
        catalog_version=catalog.version,
    )


def _diameters(catalog: Catalog, question: Question) -> dict[Position, Decimal]:
    diameters = {
        position: question.required(name) for position, name in HARDWARE.items() if name in question.texts
    }
    if not diameters:
        raise InputError("Give a rod, a bore or both.", "rod")
    if len(diameters) == 2 and diameters["rod"] >= diameters["piston"]:
        hint = question.other_unit(catalog, "rod" if question.units == "in" else "piston")
        rod, bore = (length(diameter, question.units) for diameter in diameters.values())
        raise InputError(f"The rod, {rod}, must be smaller than the bore, {bore}.{hint}", "rod")
    return diameters


def _wishes(question: Question, position: Position, diameters: dict[Position, Decimal]) -> Wishes:
    """With both a rod and a bore, the nominal size belongs to the one that it is nearer."""
    nominal = question.seal_size("nominal")
    if nominal and any(
        abs(other - nominal) < abs(diameters[position] - nominal) for other in diameters.values()
    ):
        nominal = None
    return Wishes(
        question.choice("style", _STYLES),
        question.seal_size("section"),
        question.seal_size("height"),
        nominal,
    )


def _ring(catalog: Catalog, question: Question) -> RingSpec | None:
    code, width = question.texts.get("wear_ring"), question.quantity("ring_width")
    if width and not code:
        raise InputError("A ring width needs a wear ring's code.", "wear_ring")
    return wear_rings.coded_ring(catalog, code, "wear_ring")._replace(width=width) if code else None


def _size_findings(
    catalog: Catalog, question: Question, position: Position, diameter: Decimal, size: sizes.Size | Finding
) -> list[Finding]:
    large = question.units == "in" and diameter >= _SUSPECT_BARE_INCHES
    if isinstance(size, Finding):
        suspect = large or size.code == "out_of_range"
        return [
            replace(size, message=size.message + question.other_unit(catalog, position)) if suspect else size
        ]
    if large and (hint := question.other_unit(catalog, position)):
        message = f"The {HARDWARE[position]} is taken as {length(diameter, 'in')}.{hint}"
        return [Finding("bare_number", "note", message, position)]
    return []


def _pick_findings(
    position: Position, pick: shelf.Pick | None, usual: Seal, ranking: Ranking
) -> list[Finding]:
    best = ranking.qualified[0].title
    if pick is None:
        message = (
            f"Nothing on the shelf serves this {HARDWARE[position]} in this service. "
            f"Order {usual.part_number} in {best}: leave out --in-stock for its gland."
        )
        return [Finding("none_in_stock", "fail", message, position)]
    if pick.material is None:
        message = (
            f"The material of the stocked {position} seal is not known, so fluid, "
            "heat and pressure are not checked "
            f"for it. Find out before you fit it: this service calls for {best}."
        )
        return [Finding("stock_material", "caution", message, position)]
    return []


def _cylinder_findings(
    question: Question, fitting: Fitting, seals: list[Seal], diameters: dict[Position, Decimal]
) -> list[Finding]:
    findings = [] if fitting.double_acting else [_RAM]
    first = seals[0]
    if (
        first.position == "rod"
        and "piston" in diameters
        and first.gland.groove_diameter.max >= diameters["piston"]
    ):
        message = (
            "The rod groove is as large as the bore: a head that fits inside the tube has no wall there."
        )
        findings.append(Finding("no_wall", "caution", message, "rod"))
    if first.wear_ring and "ring_width" not in question.texts:
        message = (
            f"The wear ring is taken as {length(first.wear_ring.width, question.units)} wide. "
            "Choose its width for the side load, with --ring-width."
        )
        findings.append(Finding("ring_width", "note", message))
    return findings if all(seal.stock for seal in seals) else [*findings, answering.AVAILABILITY]
