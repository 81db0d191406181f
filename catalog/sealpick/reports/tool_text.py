"""The calculators' results for the terminal."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from sealpick.reports import answer_text, layout, phrases
from sealpick.reports.layout import block, labelled, wrapped
from sealpick.values.findings import Judged
from sealpick.values.results import (
    Clearance,
    CompressionSet,
    CustomGroove,
    Diagnosis,
    FinishCheck,
    Part,
    Reading,
)
from sealpick.values.seals import HARDWARE, SHOULDER, STRAIN, STYLE_NAMES
from sealpick.values.units import Units, fraction, length, plain, roughness, span


def _page(result: Judged, title: str, body: list[str]) -> str:
    lines = [*wrapped(title, f"{phrases.STATUS[result.status]}  "), "", *body]
    return layout.joined([*lines, *block("FINDINGS", layout.findings(result.findings)), "", phrases.CONFIRM])


def part_text(part: Part) -> str:
    units = part.units
    rows = [("Style", STYLE_NAMES[part.style])] if part.style else []
    sizes = {
        "Section": part.section,
        "Inside diameter": part.inside_diameter,
        "Outside diameter": part.outside_diameter,
        "Height": part.height,
    }
    rows += [
        (name, length(value, units) + (f" ({fraction(value)} in)" if part.style else ""))
        for name, value in sizes.items()
    ]
    rows += [("Compound", part.compound)] if part.compound else []
    body = labelled(rows) + block(f"GLANDS ({units})", answer_text.machining(part.seals, units))
    return _page(part, part.part_number or "not a PolyPak size", body)


def offset_text(groove: CustomGroove) -> str:
    units, fit, position = groove.units, groove.fit, groove.position
    rows = [
        ("Offset", length(fit.offset, units)),
        (STRAIN[position].title(), f"{plain(fit.percent, 2)} % (limit {fit.limit_percent} %)"),
    ]
    if groove.status != "no_fit":
        rows.append(("Groove diameter", span(groove.groove_diameter, units)))
        if groove.shoulder_diameter:
            rows.append((f"{SHOULDER[position].title()} diameter", span(groove.shoulder_diameter, units)))
    title = (
        f"{HARDWARE[position]} {length(fit.diameter, units)}, "
        f"from the standard {length(fit.standard_diameter, units)}"
    )
    return _page(groove, title, labelled(rows))


def clearance_text(result: Clearance) -> str:
    units, ring = result.units, result.ring
    rows = [(f"{SHOULDER[result.position].title()} diameter", span(result.shoulder_diameter, units))]
    if ring:
        rows = [
            (
                "Ring",
                f"{ring.code or ''} {span(ring.thickness, units)} thick, "
                f"{length(ring.width, units)} wide".strip(),
            ),
            ("Groove diameter", span(ring.groove_diameter, units)),
            *rows,
            ("Groove length", span(ring.groove_length, units)),
            ("Groove radius", f"{length(ring.radius, units, ROUND_FLOOR)} max"),
        ]
    rows.append(("Extrusion gap", phrases.gap(result.gap, units)))
    return _page(result, f"{HARDWARE[result.position]} {span(result.diameter, units)}", labelled(rows))


def _reading(reading: Reading, units: Units) -> list[str]:
    def value(number: Decimal, rounding: str = "ROUND_HALF_UP") -> str:
        return f"{plain(number)} %" if reading.name == "Rmr" else roughness(number, units, rounding)

    limits = f"{value(reading.max, ROUND_FLOOR)} max" if reading.max else "-"
    if reading.min and reading.max:
        limits = f"{value(reading.min, ROUND_CEILING)} to {value(reading.max, ROUND_FLOOR)}"
    about = "about " if reading.approximate and reading.name == "Ra" else ""
    return [
        reading.name,
        about + value(reading.measured),
        limits,
        {True: "passes", False: "FAILS", None: "not judged"}[reading.passes],
    ]


def finish_text(check: FinishCheck) -> str:
    limits = phrases.finish(check.limits, check.units).split(", ")
    body = labelled([("" if place else "Limits", text) for place, text in enumerate(limits)])
    if check.limits.rp_ratio:
        body += wrapped(
            f"Where Ra is under {roughness(check.smooth_below, check.units)}, "
            f"Rp may be {check.smooth_rp_ratio} x Ra."
        )
    if check.readings:
        body += block(
            "MEASURED", layout.table([_reading(reading, check.units) for reading in check.readings])
        )
    return _page(
        check, f"{check.surface} surface, {check.family} seal, in {check.medium} (EPS 5370, table 2-8)", body
    )


def compression_set_text(result: CompressionSet) -> str:
    new, squeezed, used = (
        length(each, result.units) for each in (result.original, result.compressed, result.recovered)
    )
    return _page(
        result,
        f"compression set {plain(result.percent)} %",
        wrapped(f"({new} - {used}) / ({new} - {squeezed}) x 100"),
    )


def diagnosis_text(diagnosis: Diagnosis) -> str:
    lines = []
    for failure in diagnosis.matches:
        causes = (
            f"{each.cause}. {each.remedy}." + (f" Check: sealpick\xa0{each.command}" if each.command else "")
            for each in failure.causes
        )
        lines += block(failure.title.upper(), layout.bullets(causes))
    return layout.joined([*lines, "", phrases.CONFIRM])
