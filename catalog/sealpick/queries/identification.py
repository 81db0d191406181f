"""`identify`: from the measurements of a gland on the bench to its seal, or to the ways out."""

from dataclasses import replace
from decimal import Decimal
from typing import Unpack

from sealpick.engineering.bench import finish, measuring, metric
from sealpick.engineering.bench.measuring import Filling, Measured
from sealpick.engineering.materials import compounds
from sealpick.engineering.materials import findings as material_findings
from sealpick.engineering.materials.need import Need
from sealpick.engineering.parts import gaps
from sealpick.engineering.parts.kind import Fitting, Wishes
from sealpick.engineering.parts.polypak import choice, glands, repairs, sections
from sealpick.engineering.parts.polypak.findings import seal_findings
from sealpick.engineering.stock import shelf
from sealpick.queries import answering
from sealpick.queries.options import OPTIONS, IdentifyOptions
from sealpick.queries.question import Question
from sealpick.store.catalog import Catalog
from sealpick.store.database import Database, Target, open_database
from sealpick.store.tables.polypak import GlandRow
from sealpick.values.answers import Answer, MetricGroove
from sealpick.values.errors import InputError
from sealpick.values.findings import Finding, worst_first
from sealpick.values.seals import HARDWARE, SHOULDER, STRAIN, STYLE_NAMES, Seal
from sealpick.values.units import MM_PER_INCH, Limits, Units, fraction, length, plain

_MOST_UNCERTAINTY = Decimal(1) / 32  # half the step between sections: any more cannot tell them apart


def identify(*, db: Target = None, **options: Unpack[IdentifyOptions]) -> Answer:
    """Name the seal for a measured gland, and judge each measurement.

    >>> identify(rod=2.5, groove_diameter=3.001, groove_length=0.42).seals[0].part_number
    '25002500-375B'
    """
    database = open_database(db)
    catalog = database.catalog()
    question = Question(options, OPTIONS["identify"])
    serviced = question.texts.keys() & {"fluid", "temp", "min_temp", "material"}
    sizes = [("bore", "rod"), ("groove_diameter", "groove_depth"), ("groove_length",)]
    question.require(*sizes, *([("fluid",), ("temp",)] if serviced else []))
    measured = _measured(catalog, question)
    service = question.service(catalog)
    need = Need(service, question.compounds(catalog), False, question.units)
    answer = Answer(
        command="identify",
        units=question.units,
        question=tuple(question.typed),
        service=service,
        seals=(),
        findings=tuple(material_findings.service_findings(catalog, service, question.units)),
        sources=(),
        catalog_version=catalog.version,
    )
    row = measuring.likeliest_row(catalog, measured)
    groove = metric.metric_groove(catalog, measured, row)
    if groove and not metric.may_be_refinished(catalog, measured, row):
        answer = _adding(replace(answer, metric=groove), _metric_findings(database, catalog, groove, need))
    else:
        answer = _inch(database, catalog, question, measured, row, need, answer)
        if groove:
            message = (
                f"These numbers also fit a metric groove, {metric.describe(groove)}. Ask how it was built."
            )
            answer = _adding(answer, [Finding("maybe_metric", "caution", message, measured.position)])
    every_seal = [*answer.seals, *(way.seal for way in answer.ways_out)]
    return replace(
        answer, findings=worst_first(answer.findings), sources=answering.sources(catalog, service, every_seal)
    )


def _adding(answer: Answer, findings: list[Finding]) -> Answer:
    return replace(answer, findings=(*answer.findings, *findings))


def _measured(catalog: Catalog, question: Question) -> Measured:
    position = question.position()
    diameter, shoulder = question.required(HARDWARE[position]), question.quantity("shoulder_diameter")
    groove, depth = question.quantity("groove_diameter"), question.quantity("groove_depth")
    if depth and not groove:
        groove = measuring.groove_from_depth(catalog, position, diameter, depth, shoulder)
    elif depth or not groove:
        raise InputError("Give either the groove diameter or the groove depth.", "groove_diameter")
    measuring.check_geometry(
        position,
        Limits(diameter, diameter),
        Limits(groove, groove),
        Limits(shoulder, shoulder) if shoulder else None,
    )
    uncertainty = question.quantity("uncertainty", zero=True)
    if uncertainty is None:
        uncertainty = catalog.figures["uncertainty"]
    if uncertainty >= _MOST_UNCERTAINTY:
        raise InputError(
            "An uncertainty of 1/32 in or more cannot tell one section from the next.", "uncertainty"
        )
    return Measured(
        position, diameter, groove, question.required("groove_length"), shoulder, uncertainty, bool(depth)
    )


def _metric_findings(database: Database, catalog: Catalog, groove: MetricGroove, need: Need) -> list[Finding]:
    message = (
        f"This is a metric groove: {metric.describe(groove)}. Order a metric seal of that size; "
        "no inch seal fits it."
    )
    findings = [Finding("metric_groove", "fail", message, groove.position)]
    if catalog.has_stock:
        inside, outside = (
            Limits(mm / MM_PER_INCH, mm / MM_PER_INCH) for mm in (groove.inside_mm, groove.outside_mm)
        )
        play = catalog.figures["metric_length_play"]
        sized = answering.stocked(database, catalog, inside, outside)
        short = (
            item for item in sized if 0 <= groove.length_mm - round(item.height * MM_PER_INCH, 1) <= play
        )
        items = [item for item, _ in shelf.usable(catalog, short, need)]
        code, message = (
            ("in_stock", f"On the shelf in that size: {shelf.listing(items)}.")
            if items
            else ("not_in_stock", "No seal for it is on the shelf.")
        )
        findings.append(Finding(code, "note", message, groove.position))
    return findings


def _inch(
    database: Database,
    catalog: Catalog,
    question: Question,
    measured: Measured,
    row: GlandRow,
    need: Need,
    answer: Answer,
) -> Answer:
    position, units, service = measured.position, need.units, need.service
    filling, *others = measuring.fillings(catalog, row, measured)
    diameter = measuring.as_built(catalog, measured, row)
    findings = choice.diameter_findings(catalog, position, diameter, units)
    size = choice.choose_size(
        catalog, position, diameter, Wishes(None, row.section, filling.height.height), units
    )
    if isinstance(size, Finding):
        hint = question.other_unit(catalog, position) if size.code == "out_of_range" else ""
        return _adding(answer, [*findings, replace(size, message=size.message + hint)])

    fitting = Fitting(
        question.double_acting(), None, filling.backup, None, finish.medium_of(catalog, service.fluids)
    )
    if service.fluids:
        ranking = compounds.rank(catalog, service, need.asked, not filling.backup, units)
        answer = replace(answer, runners_up=ranking.qualified[1:], turned_down=ranking.turned_down)
        if ranking.qualified:
            fitting = fitting._replace(material=ranking.qualified[0])
            findings += material_findings.material_findings(catalog, ranking.qualified[0], service, units)
        else:
            findings.append(material_findings.no_material(catalog, ranking, service, need.asked, units))
    else:
        findings.append(
            Finding("material_not_chosen", "note", "Give a fluid and a temperature for the material.")
        )
    answerable = not any(finding.severity == "fail" for finding in (*answer.findings, *findings))

    seal = answering.with_stock(database, catalog, glands.build_seal(catalog, size, fitting), need)
    checks, faults = measuring.judge(catalog, measured, seal, units)
    serves = not any(fault.severity == "fail" for fault in faults)
    gap, loose = seal.gap, False
    if measured.shoulder:
        gap = gaps.gap(
            position,
            Limits(measured.diameter, measured.diameter),
            Limits(measured.shoulder, measured.shoulder),
            None,
        )
        loose = gaps.too_large(catalog, gap) and gap.max > seal.gap.max
    if loose:
        message = gaps.gap_message(catalog, position, gap, units) + " That is without wear rings."
        faults.append(Finding("large_gap", "caution", message, position))
    ways = (
        repairs.ways_out(catalog, measured, size, fitting, serves, units)
        if answerable and (loose or not serves)
        else []
    )
    ways = [replace(way, seal=answering.with_stock(database, catalog, way.seal, need)) for way in ways]
    if not serves and len(ways) == 1:
        faults.append(
            Finding("no_recut", "note", "No section can be cut from the old groove by removing metal only.")
        )

    belongs = serves or measuring.was_cut_for(catalog, row, measured)
    if serves:
        findings += _fitting_findings(catalog, measured, seal, others, units)
    elif not belongs:
        faults.append(
            Finding("not_polypak", "fail", "This groove was not cut for any inch PolyPak section.", position)
        )
    if belongs and catalog.has_stock:
        findings += shelf.findings(catalog, seal, chosen=False)
    findings += [*_assumption(measured, seal), answering.AVAILABILITY]
    answer = replace(
        answer, seals=(seal,) if belongs else (), checks=tuple(checks), gap=gap, ways_out=tuple(ways)
    )
    return _adding(answer, faults + findings)


def _fitting_findings(
    catalog: Catalog, measured: Measured, seal: Seal, others: list[Filling], units: Units
) -> list[Finding]:
    """About a seal that goes into the groove as it is."""
    position = measured.position
    dropped = ("off_size", *(("large_gap",) if measured.shoulder else ()))
    findings = [finding for finding in seal_findings(catalog, seal, units) if finding.code not in dropped]
    if seal.fit.offset > 0:
        message = (
            f"The {HARDWARE[position]} is {length(seal.fit.offset, units)} off size, "
            "and the groove's depth suits it: "
            f"{plain(seal.fit.percent, 2)} % {STRAIN[position]}."
        )
        findings.append(Finding("off_size", "note", message, position))
    for other in others:
        if not other.miss:
            name = STYLE_NAMES[sections.style_for(position, other.height)]
            message = (
                f"The length also fits a {name} seal {fraction(other.height.height)} in high"
                f"{' with a back-up' if other.backup else ''}: look at what came out."
            )
            findings.append(Finding("also_fits", "note", message, position))
    return findings


def _assumption(measured: Measured, seal: Seal) -> list[Finding]:
    """A depth says nothing of the squeeze unless its shoulder was made for this rod or bore."""
    if measured.shoulder:
        return []
    edge, part = SHOULDER[measured.position], HARDWARE[measured.position]
    message = f"The {edge} diameter was not given, so the gap assumes that it is within its limits."
    if measured.from_depth:
        message = (
            f"The depth is taken from a {edge} that is assumed to be made for this {part}. If the {part} was "
            f"refinished since, the seal has less squeeze than this shows: measure the {edge} diameter."
        )
    doubtful = measured.from_depth and seal.fit.offset
    return [Finding("shoulder_assumed", "caution" if doubtful else "note", message, measured.position)]
