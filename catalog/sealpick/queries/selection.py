"""`select` and `gland`: from a rod or bore to what to order and what to machine."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any, Literal, Unpack

from sealpick.engineering.bench import finish
from sealpick.engineering.materials import findings as material_findings
from sealpick.engineering.materials.compounds import Ranking
from sealpick.engineering.materials.need import Need
from sealpick.engineering.parts import inch_sizes, kind_of, ring_grooves
from sealpick.engineering.parts.kind import Design, Fitting, Kind, Request, Wishes
from sealpick.engineering.parts.ring_grooves import RingSpec
from sealpick.engineering.stock import shelf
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
_OF_THE_DIAMETER = ("measure_again", "metric_size")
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
    question.require(("rod", "bore"), *([("fluid",), ("temp",)] if command == "select" else []))
    diameters, need = _diameters(catalog, question), question.need(catalog)
    kind, fitting = kind_of("polypak"), _fitting(catalog, question, need)
    findings = material_findings.service_findings(catalog, need.service, need.units)
    ranking, verdicts = kind.materials(catalog, need) if command == "select" else (Ranking((), (), ()), [])
    findings += verdicts
    fitting = fitting._replace(material=ranking.qualified[0] if ranking.qualified else None)
    stopped = any(finding.severity == "fail" for finding in findings)

    seals: list[Seal] = []
    for position, diameter in diameters.items():
        request = Request(position, diameter, _wishes(question, position, diameters), fitting)
        seal, said = kind.design(catalog, request, need)
        if stopped or seal is None:
            seal, said = None, [each for each in said if seal is None or each.code in _OF_THE_DIAMETER]
        elif question.flag("in_stock"):
            seal, said = _from_stock(database, catalog, kind, request, need, seal)
        else:
            seal = answering.with_stock(database, catalog, seal, need)
            said += shelf.findings(catalog, seal, chosen=False) if catalog.has_stock else []
        findings += _with_unit_hint(catalog, question, position, diameter, said)
        seals += [seal] if seal else []

    if seals:
        findings += _cylinder_findings(question, fitting, seals, diameters)
    chosen = {seal.material.compound for seal in seals if seal.material}
    return Answer(
        command=command,
        units=need.units,
        question=tuple(question.typed),
        service=need.service,
        seals=tuple(seals),
        runners_up=tuple(each for each in ranking.qualified if each.compound not in chosen),
        turned_down=ranking.turned_down,
        findings=worst_first(findings),
        sources=answering.sources(catalog, need.service, seals),
        catalog_version=catalog.version,
    )


def _fitting(catalog: Catalog, question: Question, need: Need) -> Fitting:
    return Fitting(
        double_acting=question.double_acting(),
        backup=bool(question.flag("backup")),
        ring=_ring(catalog, question),
        medium=finish.medium_of(catalog, need.service.fluids),
    )


def _diameters(catalog: Catalog, question: Question) -> dict[Position, Decimal]:
    diameters = {
        position: question.required(name) for position, name in HARDWARE.items() if name in question.texts
    }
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
    return ring_grooves.coded_ring(catalog, code, "wear_ring")._replace(width=width) if code else None


def _with_unit_hint(
    catalog: Catalog, question: Question, position: Position, diameter: Decimal, findings: list[Finding]
) -> list[Finding]:
    """Ask about the unit where a bare diameter is very large, or outside the tables."""
    large = question.units == "in" and diameter >= _SUSPECT_BARE_INCHES
    if not (large or any(each.code == "out_of_range" for each in findings)):
        return findings
    hint = question.other_unit(catalog, position)
    if any(each.severity == "fail" for each in findings):
        return [
            replace(each, message=each.message + hint) if each.severity == "fail" else each
            for each in findings
        ]
    message = f"The {HARDWARE[position]} is taken as {length(diameter, 'in')}.{hint}"
    return [Finding("bare_number", "note", message, position), *findings] if hint else findings


def _from_stock(
    database: Database, catalog: Catalog, kind: Kind, request: Request, need: Need, usual: Seal
) -> Design:
    position, best = request.position, usual.material.title if usual.material else ""
    window = inch_sizes.serving(catalog, position, request.diameter)
    items = answering.stocked(database, catalog, *((window, None) if position == "rod" else (None, window)))
    pick = kind.pick(catalog, request, items, need)
    if pick is None:
        message = (
            f"Nothing on the shelf serves this {HARDWARE[position]} in this service. "
            f"Order {usual.part_number} in {best}: leave out --in-stock for its gland."
        )
        return Design(None, [Finding("none_in_stock", "fail", message, position)])
    fitting = request.fitting._replace(material=pick.material)
    seal, findings = kind.design(catalog, request._replace(wishes=pick.wishes, fitting=fitting), need)
    if pick.material is None:
        message = (
            f"The material of the stocked {position} seal is not known, so fluid, heat and pressure are not "
            f"checked for it. Find out before you fit it: this service calls for {best}."
        )
        findings.append(Finding("stock_material", "caution", message, position))
    seal = seal and replace(seal, stock=pick.items)
    return Design(seal, findings + (shelf.findings(catalog, seal, chosen=True) if seal else []))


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
